import { Polynomial } from "./polynomial.js";
import { range } from "./series.js";

const weight = (i: number) => Polynomial.variable(`w${i}`);
const value = (i: number) => Polynomial.variable(`rho${i}`);

/** γ_k = Σ c_i ρ_i^k over L values. */
function moment(k: number, distinct: number): Polynomial {
  return Polynomial.sum(range(1, distinct).map((i) => weight(i).times(value(i).toPower(k))));
}

/** Γ = (γ_{i+j}), L×L. */
export function hankelMatrix(distinct: number): Polynomial[][] {
  const indices = range(0, distinct - 1);
  return indices.map((i) => indices.map((j) => moment(i + j, distinct)));
}

/** J, the paper's M: the derivatives of γ₀…γ_{2L−1} by the weights and then the values. */
export function jacobianMatrix(distinct: number): Polynomial[][] {
  const variables = ["w", "rho"].flatMap((family) => range(1, distinct).map((i) => `${family}${i}`));
  return range(0, 2 * distinct - 1).map((k) => variables.map((name) => moment(k, distinct).derivative(name)));
}

/** Π c_i Π_{i<j} (ρ_j − ρ_i)^exponent */
export function weightedDifferences(distinct: number, exponent: number): Polynomial {
  const indices = range(1, distinct);
  const differences = indices.flatMap((j) =>
    range(1, j - 1).map((i) => value(j).minus(value(i)).toPower(exponent)),
  );
  return Polynomial.product([...indices.map(weight), ...differences]);
}

/** Laplace's expansion, with each minor found once. It needs no division. */
export function determinant(matrix: readonly (readonly Polynomial[])[]): Polynomial {
  const minors = new Map([["", Polynomial.constant(1)]]);
  const minor = (columns: number[]): Polynomial => {
    const row = matrix[matrix.length - columns.length];
    const result =
      minors.get(columns.join()) ??
      Polynomial.sum(
        columns.map((column, j) => row[column].scaled((-1) ** j).times(minor(columns.toSpliced(j, 1)))),
      );
    minors.set(columns.join(), result);
    return result;
  };
  return minor(range(0, matrix.length - 1));
}
