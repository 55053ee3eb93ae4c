import type { HermitianMatrix } from "./hermitian-matrix.js";
import type { Tridiagonal } from "./tridiagonal-eigenvalues.js";

/** Householder's reduction of `scale` times the matrix, from its lower triangle. */
export function tridiagonalize(matrix: HermitianMatrix, scale: number): Tridiagonal {
  const n = matrix.size;
  const a = matrix.real.map((entry) => entry * scale);
  const b = matrix.imaginary?.map((entry) => entry * scale) ?? new Float64Array(n * n);
  const [diagonal, squares, vr, vi, wr, wi] = Array.from({ length: 6 }, () => new Float64Array(n));
  for (let k = n - 1; k >= 0; k--) {
    diagonal[k] = a[k * n + k];
    let square = 0;
    for (let j = 0; j < k; j++) {
      vr[j] = a[k * n + j];
      vi[j] = -b[k * n + j];
      square += vr[j] ** 2 + vi[j] ** 2;
      wr[j] = wi[j] = 0;
    }
    if (square < 1e-200) continue;
    squares[k - 1] = square;
    const norm = Math.sqrt(square);
    const last = Math.hypot(vr[k - 1], vi[k - 1]);
    vr[k - 1] += last > 1e-150 ? (vr[k - 1] / last) * norm : norm;
    vi[k - 1] += last > 1e-150 ? (vi[k - 1] / last) * norm : 0;
    const factor = 1 / (norm * (norm + last));
    for (let i = 0; i < k; i++) {
      let sr = a[i * n + i] * vr[i];
      let si = a[i * n + i] * vi[i];
      for (let j = 0, at = i * n; j < i; j++, at++) {
        sr += a[at] * vr[j] - b[at] * vi[j];
        si += a[at] * vi[j] + b[at] * vr[j];
        wr[j] += a[at] * vr[i] + b[at] * vi[i];
        wi[j] += a[at] * vi[i] - b[at] * vr[i];
      }
      wr[i] += sr;
      wi[i] += si;
    }
    let half = 0;
    for (let j = 0; j < k; j++) half += ((vr[j] * wr[j] + vi[j] * wi[j]) * factor) / 2;
    for (let i = 0; i < k; i++) {
      wr[i] = factor * (wr[i] - half * vr[i]);
      wi[i] = factor * (wi[i] - half * vi[i]);
      for (let j = 0, at = i * n; j <= i; j++, at++) {
        a[at] -= vr[i] * wr[j] + vi[i] * wi[j] + wr[i] * vr[j] + wi[i] * vi[j];
        b[at] -= vi[i] * wr[j] - vr[i] * wi[j] + wi[i] * vr[j] - wr[i] * vi[j];
      }
    }
  }
  return { diagonal, squares };
}
