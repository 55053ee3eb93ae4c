import type { Polynomial } from "./polynomial.js";

export function product(a: Polynomial, b: Polynomial): bigint[] {
  const result = new Array<bigint>(a.length + b.length - 1).fill(0n);
  for (let i = 0; i < a.length; i++) for (let j = 0; j < b.length; j++) result[i + j] += a[i] * b[j];
  return result;
}

/** x·a + y·b */
export function combination(x: bigint, a: Polynomial, y: bigint, b: Polynomial): bigint[] {
  return Array.from({ length: Math.max(a.length, b.length) }, (_, i) => x * (a[i] ?? 0n) + y * (b[i] ?? 0n));
}

/** Π (X − root) */
export function withRoots(roots: readonly bigint[]): bigint[] {
  return roots.reduce((result, root) => product(result, [-root, 1n]), [1n]);
}
