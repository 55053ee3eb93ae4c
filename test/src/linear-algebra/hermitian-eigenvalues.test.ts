import { execFileSync } from "node:child_process";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { InputError } from "../../../src/input/input-error.js";
import { hermitianEigenvalues } from "../../../src/linear-algebra/hermitian-eigenvalues.js";
import { RandomStream } from "../../../src/simulation/random-stream.js";
import { runs } from "../../effort.js";
import { findPython } from "../../programs.js";
import { disagreement, hermitian } from "./matrices.js";

const python = findPython();
const eigvalsh = `
import json, sys, numpy as np
def solve(size, real, imaginary):
    matrix = np.array(real, float) + (1j * np.array(imaginary) if imaginary else 0)
    return np.linalg.eigvalsh(matrix.reshape(size, size)).tolist()
print(json.dumps([solve(*case) for case in json.load(sys.stdin)]))`;

function byNumPy(matrices) {
  const input = JSON.stringify(matrices.map((m) => [m.size, [...m.real], [...(m.imaginary ?? [])]]));
  return JSON.parse(execFileSync(python, ["-c", eigvalsh], { input, encoding: "utf8" }));
}

const random = new RandomStream(1);
const noise = (scale) => [scale * random.normal(), scale * random.normal()];
const kinds = {
  dense: () => noise(1),
  sparse: () => noise(Number(random.uniform() < 0.1)),
  "graded down": (i, j) => noise(0.01 ** (i + j)),
  "graded up": (i, j, size) => noise(0.01 ** (2 * size - i - j)),
  "wildly scaled": () => noise(10 ** (-300 * random.uniform())),
  "nearly the identity": (i, j) => (i === j ? [1] : noise(1e-15)),
  "rank one": (i, j) => [Math.cos(i - j), Math.sin(i - j)],
  "all ones": () => [1],
  "zero diagonal": (i, j) => noise(Number(i === j + 1)),
  "zero diagonal, wildly scaled": (i, j) => noise(i === j + 1 ? 10 ** (-100 * random.uniform()) : 0),
  "purely imaginary": () => [0, random.normal()],
  Wilkinson: (i, j, size) => [i === j ? Math.abs(i - (size - 1) / 2) : Number(i === j + 1)],
};

describe.each([false, true])("complex: %s", (isComplex) => {
  test.skipIf(!python)("agrees with LAPACK on every kind of matrix", () => {
    const cases = Object.entries(kinds).flatMap(([kind, entry]) =>
      [1, 2, 3, 4, 5, 6, 7, 21, 40, 65].map((size) => ({
        name: `${kind}, size ${size}`,
        matrix: hermitian(size, isComplex, (i, j) => entry(i, j, size)),
      })),
    );
    const expected = byNumPy(cases.map(({ matrix }) => matrix));
    for (const [index, { name, matrix }] of cases.entries()) {
      expect(disagreement(hermitianEigenvalues(matrix), expected[index]), name).toBeLessThan(1);
    }
  });

  test("finds the known spectrum of a large dense matrix, and notices one changed entry", () => {
    // min(i, j) has the eigenvalues 1/(4 sin²((2k−1)π/(4n+2))), and phases e^{i(i−j)} do not change them.
    const size = 301;
    const phase = (i, j) => (isComplex ? [Math.cos(i - j), Math.sin(i - j)] : [1]);
    const matrix = hermitian(size, isComplex, (i, j) => phase(i, j).map((part) => part * (j + 1)));
    const expected = Array.from(
      { length: size },
      (_, k) => 0.25 / Math.sin(((2 * k + 1) * Math.PI) / (4 * size + 2)) ** 2,
    ).reverse();
    expect(disagreement(hermitianEigenvalues(matrix), expected)).toBeLessThan(1);
    matrix.real[200 * size + 3] += 1e-4;
    expect(disagreement(hermitianEigenvalues(matrix), expected)).toBeGreaterThan(1);
  });

  test("scales exactly, from subnormal entries to the largest", () => {
    const whole = hermitian(9, isComplex, () => noise(8).map(Math.round));
    const expected = hermitianEigenvalues(whole);
    for (const scale of [2 ** -1060, 2 ** -1000, 2 ** -540, 2 ** 520, 2 ** 1015]) {
      const times = (part) => part?.map((entry) => entry * scale);
      const scaled = { size: 9, real: times(whole.real), imaginary: times(whole.imaginary) };
      expect(disagreement(hermitianEigenvalues(scaled), times(expected))).toBeLessThanOrEqual(1);
    }
  });

  test("keeps the trace and the Frobenius norm of any matrix", () => {
    const entry = fc.oneof(fc.integer({ min: -2, max: 2 }), fc.double({ min: -2, max: 2, noNaN: true }));
    const entries = fc.array(fc.tuple(entry, entry), { minLength: 36, maxLength: 36 });
    const sum = (list, power) => list.reduce((total, value) => total + value ** power, 0);
    const property = fc.property(fc.integer({ min: 1, max: 6 }), entries, (size, list) => {
      const matrix = hermitian(size, isComplex, (i, j) => list[6 * i + j]);
      const eigenvalues = hermitianEigenvalues(matrix);
      const diagonal = matrix.real.filter((_, at) => at % (size + 1) === 0);
      expect(sum(eigenvalues, 1)).toBeCloseTo(sum(diagonal, 1), 12);
      expect(sum(eigenvalues, 2)).toBeCloseTo(sum(matrix.real, 2) + sum(matrix.imaginary ?? [], 2), 11);
    });
    fc.assert(property, runs(2000));
  });
});

test("reads the lower triangle only, and changes nothing", () => {
  const real = Float64Array.of(2, Number.NaN, 0, 2);
  const imaginary = Float64Array.of(0, Number.NaN, 1, 0);
  expect([...hermitianEigenvalues({ size: 2, real, imaginary })]).toEqual([1, 3]);
  expect([...real, ...imaginary]).toEqual([2, Number.NaN, 0, 2, 0, Number.NaN, 1, 0]);
});

test.each([
  [{ size: 2, real: Float64Array.of(Number.NaN, 0, 0, 1) }, /not a finite number/],
  [{ size: 2, real: new Float64Array(3) }, /needs 4 entries/],
  [{ size: 10_001, real: new Float64Array(0) }, /up to 10000 rows/],
  [{ size: 2, real: new Float64Array(4).fill(1.7e308) }, /largest double/],
])("refuses a matrix that it cannot solve: %#", (matrix, message) => {
  expect(() => hermitianEigenvalues(matrix)).toThrow(InputError);
  expect(() => hermitianEigenvalues(matrix)).toThrow(message);
});
