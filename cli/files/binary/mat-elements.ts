import { InputError } from "../../../src/input/input-error.js";
import { bytesOf, decodeElements, type ElementType } from "./elements.js";

/** The numeric data types of a level 5 file, by their number. */
const storageTypes: Record<number, ElementType | undefined> = {
  1: "int8",
  2: "uint8",
  3: "int16",
  4: "uint16",
  5: "int32",
  6: "uint32",
  7: "float32",
  9: "float64",
  12: "int64",
  13: "uint64",
};

export const tagLength = 8;

export const damaged = (how: string) => new InputError(`The .mat file is damaged: ${how}.`);

/** Numbers as stored. MATLAB narrows whole doubles to the smallest integer type that holds them. */
export interface StoredNumbers {
  readonly count: number;
  read(first: number, count: number): Float64Array;
}

/** Walks through the tagged data elements inside one variable. */
export class MatElements {
  readonly #bytes: Buffer;
  readonly #littleEndian: boolean;
  #position = tagLength;

  /** `bytes` begin with the variable's own tag. */
  constructor(bytes: Buffer, littleEndian: boolean) {
    this.#bytes = bytes;
    this.#littleEndian = littleEndian;
  }

  nextText(): string {
    return this.#next().data.toString("utf8");
  }

  nextNumbers(): StoredNumbers {
    const { code, data } = this.#next();
    const type = storageTypes[code];
    if (!type || data.length % bytesOf(type) !== 0) throw damaged(`data of type ${code} stand for numbers`);
    const size = bytesOf(type);
    return {
      count: data.length / size,
      read: (first, count) =>
        decodeElements(data.subarray(first * size, (first + count) * size), type, this.#littleEndian),
    };
  }

  nextList(): number[] {
    const { count, read } = this.nextNumbers();
    return [...read(0, count)];
  }

  /** An element of up to four bytes packs its length into the upper half of its type. */
  #next(): { code: number; data: Buffer } {
    const tag = this.#slice(this.#position, tagLength);
    const [first, second] = decodeElements(tag, "uint32", this.#littleEndian);
    const isSmall = first >>> 16 !== 0;
    const data = isSmall
      ? tag.subarray(4, 4 + (first >>> 16))
      : this.#slice(this.#position + tagLength, second);
    this.#position += tagLength + (isSmall ? 0 : Math.ceil(second / 8) * 8);
    return { code: first & 0xffff, data };
  }

  #slice(start: number, length: number): Buffer {
    if (start + length > this.#bytes.length) throw damaged("a variable ends early");
    return this.#bytes.subarray(start, start + length);
  }
}
