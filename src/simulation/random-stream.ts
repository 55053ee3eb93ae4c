import { uniformFloat64 } from "pure-rand/distribution/uniformFloat64";
import { xoroshiro128plusFromState } from "pure-rand/generator/xoroshiro128plus";
import { fillByZiggurat } from "./ziggurat.js";

/** The output function of Steele, Lea and Flood's SplitMix64: a bijection of 64-bit words that mixes well. */
function mix(word: bigint): bigint {
  let mixed = BigInt.asUintN(64, word + 0x9e3779b97f4a7c15n);
  mixed = BigInt.asUintN(64, (mixed ^ (mixed >> 30n)) * 0xbf58476d1ce4e5b9n);
  mixed = BigInt.asUintN(64, (mixed ^ (mixed >> 27n)) * 0x94d049bb133111ebn);
  return mixed ^ (mixed >> 31n);
}

/** Feistel rounds are invertible, so no two pairs share a state. */
function initialState(seed: number, trial: number): number[] {
  let [left, right] = [BigInt(seed), BigInt(trial)];
  for (let round = 0; round < 4; round++) [left, right] = [right, left ^ mix(right)];
  return [left >> 32n, left, right >> 32n, right].map((word) => Number(BigInt.asIntN(32, word)));
}

/** The random numbers of one trial. Each pair of whole numbers (seed, trial) under 2⁵³ has its own stream. */
export class RandomStream {
  readonly #generator: ReturnType<typeof xoroshiro128plusFromState>;
  readonly #spareNormals = new Float64Array(8);
  #spareCount = 0;

  constructor(seed: number, trial = 0) {
    this.#generator = xoroshiro128plusFromState(initialState(seed, trial));
  }

  /** Uniform on [0, 1). */
  uniform(): number {
    return uniformFloat64(this.#generator);
  }

  /** Fills `target` with normal numbers of mean zero. */
  fillNormal(target: Float64Array, deviation = 1): void {
    fillByZiggurat(this.#generator, target, deviation);
  }

  /** Standard normal. */
  normal(): number {
    if (this.#spareCount === 0) {
      this.fillNormal(this.#spareNormals);
      this.#spareCount = this.#spareNormals.length;
    }
    return this.#spareNormals[--this.#spareCount];
  }

  /** Chi-square with a whole number of degrees of freedom, by Marsaglia and Tsang's method for the gamma law. */
  chiSquare(degrees: number): number {
    if (degrees === 1) return this.normal() ** 2;
    const offset = degrees / 2 - 1 / 3;
    for (;;) {
      const z = this.normal();
      const root = 1 + z / Math.sqrt(9 * offset);
      const cube = root * root * root;
      if (cube > 0 && Math.log(this.uniform()) < (z * z) / 2 + offset * (1 - cube + Math.log(cube))) {
        return 2 * offset * cube;
      }
    }
  }
}
