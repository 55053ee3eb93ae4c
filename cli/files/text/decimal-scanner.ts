import { productError } from "../../../src/arithmetic/float64.js";

const [plus, minus, zero, lowerE] = [..."+-0e"].map((character) => character.charCodeAt(0));
const lowerCaseBit = 32;
/** The powers of ten that doubles hold exactly. */
const powersOfTen = Array.from({ length: 23 }, (_, exponent) => Number(`1e${exponent}`));
/** Under this, one more digit leaves a whole number that a double holds exactly. */
const fullHead = 1e14;
const longestTail = 6;

/** Reads decimals out of a line without cutting it into strings. Each is rounded just as `Number` rounds it. */
export class DecimalScanner {
  position = 0;
  readonly #text: string;
  readonly #mark: number;

  constructor(text: string, decimalMark: string) {
    this.#text = text;
    this.#mark = decimalMark.charCodeAt(0);
  }

  /** The code of the character at `position`, or −1 at the end. */
  peek(): number {
    return codeAt(this.#text, this.position);
  }

  /** The decimal at `position`, which moves past it. NaN if there is none. */
  next(): number {
    const text = this.#text;
    const sign = this.peek();
    const start = this.position + Number(sign === minus || sign === plus);
    // The digits spell head·10^tailLength + tail.
    let head = 0;
    let tail = 0;
    let tailLength = 0;
    let markAt = -1;
    let at = start;
    for (; at < text.length; at++) {
      const digit = text.charCodeAt(at) - zero;
      if (digit < 0 || digit > 9) {
        if (digit + zero !== this.#mark || markAt >= 0) break;
        markAt = at;
      } else if (head < fullHead) head = 10 * head + digit;
      else {
        tail = 10 * tail + digit;
        tailLength++;
      }
    }
    if (at - start === Number(markAt >= 0)) return Number.NaN;
    this.position = at;
    const decimals = (markAt < 0 ? 0 : at - markAt - 1) - this.#exponent();
    let size = quotient(head, tail, tailLength, decimals);
    if (Number.isNaN(size)) size = Number(text.slice(start, this.position).replace(",", "."));
    return sign === minus ? -size : size;
  }

  /** 0 if there is none, and NaN if it has no digits. */
  #exponent(): number {
    if ((this.peek() | lowerCaseBit) !== lowerE) return 0;
    this.position++;
    const sign = this.peek();
    if (sign === minus || sign === plus) this.position++;
    const start = this.position;
    let size = 0;
    for (let digit = this.peek() - zero; digit >= 0 && digit <= 9; digit = this.peek() - zero) {
      size = 10 * size + digit;
      this.position++;
    }
    return this.position === start ? Number.NaN : sign === minus ? -size : size;
  }
}

const codeAt = (text: string, at: number) => (at < text.length ? text.charCodeAt(at) : -1);

/**
 * (head·10^tailLength + tail) / 10^decimals, correctly rounded, or NaN where doubles cannot be sure of that.
 * With no tail, one division of exact operands rounds correctly (Clinger). Otherwise the exact remainder of
 * that division corrects it, and the result stands if the correction's own rounding could not change it.
 */
function quotient(head: number, tail: number, tailLength: number, decimals: number): number {
  if (!(decimals >= 0 && decimals < powersOfTen.length) || tailLength > longestTail) return Number.NaN;
  const divisor = powersOfTen[decimals];
  if (tailLength === 0) return head / divisor;
  const shift = powersOfTen[tailLength];
  const high = head * shift;
  const low = productError(head, shift, high) + tail;
  const first = high / divisor;
  const product = first * divisor;
  const correction = (high - product - productError(first, divisor, product) + low) / divisor;
  const result = first + correction * (1 + 2 ** -48);
  return result === first + correction * (1 - 2 ** -48) ? result : Number.NaN;
}
