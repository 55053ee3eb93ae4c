// Uses Toeplitz solves, Cholesky factors, Jacobi rotations, Newton continuation and quadrature on circles.

const EPSILON = Number.EPSILON;
const NO_SOLUTION = { status: "no-solution" };
const MAX_SWEEPS = 60;
const MAX_ITERATIONS = 300;
const MAX_CONTOUR_NODES = 1024;
const CONTOUR_TOLERANCE = 1e-13;

function tabulate(length, entry) {
  return Array.from({ length }, (_, i) => entry(i));
}

function sum(terms) {
  return terms.reduce((total, term) => total + term, 0);
}

function dot(a, b) {
  return a.reduce((total, entry, i) => total + entry * b[i], 0);
}

function apply(matrix, vector) {
  return matrix.map((row) => dot(row, vector));
}

/** The lower triangular matrix that multiplies by a series, up to `size` coefficients. */
function toeplitz(series, size) {
  return tabulate(size, (i) => tabulate(size, (j) => series[i - j] ?? 0));
}

function solveLower(matrix, right) {
  const solution = [];
  for (let i = 0; i < right.length; i++) {
    solution.push((right[i] - dot(solution, matrix[i])) / matrix[i][i]);
  }
  return solution;
}

/** The shortest x with rows · x = right, by modified Gram–Schmidt on the rows. */
function solveShortest(rows, right) {
  const basis = [];
  const coordinates = [];
  for (let i = 0; i < rows.length; i++) {
    let row = rows[i];
    let rest = right[i];
    for (let j = 0; j < i; j++) {
      const overlap = dot(row, basis[j]);
      row = row.map((entry, k) => entry - overlap * basis[j][k]);
      rest -= overlap * coordinates[j];
    }
    const norm = Math.hypot(...row);
    basis.push(row.map((entry) => entry / norm));
    coordinates.push(rest / norm);
  }
  return rows[0].map((_, k) => sum(basis.map((unit, j) => coordinates[j] * unit[k])));
}

function rotate(vector, p, q, cosine, sine) {
  const first = vector[p];
  vector[p] = cosine * first - sine * vector[q];
  vector[q] = sine * first + cosine * vector[q];
}

/** Ascending eigenvalues of a symmetric tridiagonal matrix, each with its eigenvector's first entry. */
function eigenpairs(diagonal, offDiagonal) {
  const size = diagonal.length;
  const a = tabulate(size, (i) =>
    tabulate(size, (j) => (Math.abs(i - j) === 1 ? offDiagonal[Math.min(i, j)] : 0)),
  );
  const values = [...diagonal];
  const heads = tabulate(size, (i) => (i === 0 ? 1 : 0));
  // Cyclic Jacobi rotations drive `a`, the part off the diagonal, to zero.
  for (let sweep = 0, rotated = true; rotated && sweep < MAX_SWEEPS; sweep++) {
    rotated = false;
    for (let p = 0; p < size; p++) {
      for (let q = p + 1; q < size; q++) {
        const pivot = a[p][q];
        if (Math.abs(pivot) <= EPSILON ** 2 * Math.min(Math.abs(values[p]), Math.abs(values[q]))) continue;
        const cotangent = (values[q] - values[p]) / (2 * pivot);
        const tangent = (cotangent < 0 ? -1 : 1) / (Math.abs(cotangent) + Math.hypot(1, cotangent));
        const cosine = 1 / Math.hypot(1, tangent);
        values[p] -= tangent * pivot;
        values[q] += tangent * pivot;
        a[p][q] = 0;
        a[q][p] = 0;
        for (const row of [heads, ...a]) rotate(row, p, q, cosine, tangent * cosine);
        a[p] = a.map((row) => row[p]);
        a[q] = a.map((row) => row[q]);
        rotated = true;
      }
    }
  }
  return values.map((value, i) => ({ value, head: heads[i] })).sort((x, y) => x.value - y.value);
}

/** Where `evaluate`, which gives [value, slope], turns positive: Newton's method, kept inside a bracket. */
function findRoot(evaluate, start, end) {
  let low = start;
  let high = end;
  let x = (low + high) / 2;
  for (let i = 0; i < MAX_ITERATIONS && low < x && x < high; i++) {
    const [value, slope] = evaluate(x);
    if (value < 0) low = x;
    else high = x;
    const next = x - value / slope;
    if (Math.abs(next - x) <= EPSILON * Math.abs(x)) break;
    x = low < next && next < high ? next : (low + high) / 2;
  }
  return x;
}

/** Ascending numbers over a power of two near the largest, which keeps their powers in range and rounds nothing. */
function normalize(numbers) {
  const scale = 2 ** Math.round(Math.log2(numbers.at(-1) || 1));
  return { scale, scaled: numbers.map((x) => x / scale) };
}

function weightedMoment(values, weights, k) {
  return sum(values.map((value, i) => weights[i] * value ** k));
}

/** γ̂_k = −[u^k] A^(1−k) / (c (k − 1)), in units of `scale`; each Toeplitz solve divides by A once more. */
function scaledMoments(eigenvalues, samples, order) {
  const { scale, scaled } = normalize(eigenvalues);
  const ratio = eigenvalues.length / samples;
  const series = tabulate(order + 1, (k) => (k === 0 ? 1 : sum(scaled.map((x) => x ** k)) / samples));
  const matrix = toeplitz(series, order + 1);
  const gamma = [1, series[1] / ratio];
  let power = tabulate(order + 1, (k) => (k === 0 ? 1 : 0));
  for (let k = 2; k <= order; k++) {
    power = solveLower(matrix, power);
    gamma.push(-power[k] / (ratio * (k - 1)));
  }
  return { scale, gamma };
}

function moments({ eigenvalues, samples, order }) {
  const { scale, gamma } = scaledMoments(eigenvalues, samples, order);
  return { moments: gamma.map((moment, k) => moment * scale ** k) };
}

/** Golub and Welsch: the Cholesky factor of the L×(L+1) Hankel matrix gives the Jacobi matrix of the measure. */
function gaussRule(gamma, scale) {
  const distinct = gamma.length / 2;
  const factor = [];
  for (let i = 0; i < distinct; i++) {
    const row = tabulate(distinct + 1, (j) => gamma[i + j] - sum(factor.map((above) => above[i] * above[j])));
    if (!(row[i] > 0)) return NO_SOLUTION;
    factor.push(row.map((entry) => entry / Math.sqrt(row[i])));
  }
  const shifts = factor.map((row, i) => row[i + 1] / row[i]);
  const pairs = eigenpairs(
    shifts.map((shift, i) => (i === 0 ? shift : shift - shifts[i - 1])),
    tabulate(distinct - 1, (i) => factor[i + 1][i + 1] / factor[i][i]),
  );
  if (!(pairs[0].value > 0)) return NO_SOLUTION;
  return {
    values: pairs.map(({ value }) => value * scale),
    weights: pairs.map(({ head }) => gamma[0] * head ** 2),
  };
}

function invert({ moments: gamma }) {
  return gaussRule(gamma, 1);
}

function estimate({ eigenvalues, samples, distinct }) {
  const { scale, gamma } = scaledMoments(eigenvalues, samples, 2 * distinct - 1);
  return gaussRule(gamma, scale);
}

function estimateEqual({ eigenvalues, samples, distinct }) {
  const { scale, gamma } = scaledMoments(eigenvalues, samples, distinct);
  // Newton–Girard as a triangular system: k a_k + Σ_{0<j<k} p_{k−j} a_j = −p_k, with p_k = L γ̂_k.
  const powerSums = gamma.map((moment) => distinct * moment);
  const system = toeplitz(powerSums, distinct).map((row, i) => row.with(i, i + 1));
  const right = powerSums.slice(1).map((p) => -p);
  // Euclid's algorithm on Q and Q′/L: upper = (X − α) lower − β next. All β > 0 iff the roots are real and distinct.
  let upper = [1, ...solveLower(system, right)];
  let lower = tabulate(distinct, (k) => (upper[k] * (distinct - k)) / distinct);
  const diagonal = [];
  const offDiagonal = [];
  while (lower.length > 1) {
    const alpha = lower[1] - upper[1];
    const remainder = tabulate(
      lower.length - 1,
      (k) => (lower[k + 2] ?? 0) - alpha * lower[k + 1] - upper[k + 2],
    );
    if (!(remainder[0] > 0)) return NO_SOLUTION;
    diagonal.push(alpha);
    offDiagonal.push(Math.sqrt(remainder[0]));
    upper = lower;
    lower = remainder.map((coefficient) => coefficient / remainder[0]);
  }
  diagonal.push(-upper[1]);
  const values = eigenpairs(diagonal, offDiagonal).map(({ value }) => value * scale);
  return values[0] > 0 ? { values } : NO_SOLUTION;
}

/** Ascending values near `start` with the moments γ₁…γ_order, by shortest Newton steps in the weights' norm; or null. */
function matchMoments(start, weights, gamma, order) {
  const roots = weights.map(Math.sqrt);
  const powers = tabulate(order, (k) => k + 1);
  let values = start;
  for (let iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
    const residuals = powers.map((k) => gamma[k] - weightedMoment(values, weights, k));
    const noise = powers.map(
      (k) => (k + values.length) * EPSILON * weightedMoment(values.map(Math.abs), weights, k),
    );
    if (residuals.every((residual, k) => Math.abs(residual) <= noise[k])) return values;
    const jacobian = powers.map((k) => values.map((value, i) => k * roots[i] * value ** (k - 1)));
    const step = solveShortest(jacobian, residuals).map((entry, i) => entry / roots[i]);
    // No gap changes by more than half in one step, so the order is kept.
    const strains = tabulate(values.length - 1, (i) =>
      Math.abs((step[i + 1] - step[i]) / (values[i + 1] - values[i])),
    );
    const damping = Math.min(1, 0.5 / Math.max(0, ...strains));
    values = values.map((value, i) => value + damping * step[i]);
  }
  return null;
}

function estimateKnown({ eigenvalues, samples, multiplicities }) {
  const distinct = multiplicities.length;
  const { scale, gamma } = scaledMoments(eigenvalues, samples, distinct);
  const weights = multiplicities.map((count) => count / eigenvalues.length);
  // Start from evenly spaced values, and take in one more equation at a time.
  let values = tabulate(distinct, (i) => (gamma[1] * (i + 1)) / distinct);
  for (let order = 1; order <= distinct; order++) {
    values = matchMoments(values, weights, gamma, order);
    if (values === null) return NO_SOLUTION;
  }
  return values[0] > 0 ? { values: values.map((value) => value * scale) } : NO_SOLUTION;
}

/** δ = λ_j − μ_j, from the secular equation Σ λ_i/(λ_i − λ_j + δ) = M, multiplied by δ to remove its pole. */
function secularShift(eigenvalues, samples, j) {
  const gap = eigenvalues[j] - (j === 0 ? 0 : eigenvalues[j - 1]);
  if (gap === 0) return 0;
  const evaluate = (shift) => {
    let total = 0;
    let slope = 0;
    for (const eigenvalue of eigenvalues) {
      const distance = eigenvalue - eigenvalues[j] + shift;
      const term = eigenvalue / distance;
      total += term;
      slope += term * (shift / distance);
    }
    return [shift * (samples - total), samples - total + slope];
  };
  return findRoot(evaluate, 0, gap);
}

/** ρ̃_k = (M/N_k) Σ (λ_j − μ_j) over cluster k. */
function mestre({ eigenvalues, samples, multiplicities }) {
  const shifts = eigenvalues.map((_, j) => secularShift(eigenvalues, samples, j));
  return { values: multiplicities.map((count) => (samples / count) * sum(shifts.splice(0, count))) };
}

/** V_kl = (l/c²) [v^l] G_k, where Σ G_k u^k = −u ∂_u log(1 − Σ S_a(v) u^a), so G_k = k S_k + Σ_{a<k} S_a G_{k−a}. */
function fluctuations(values, weights, ratio, order) {
  const gamma = tabulate(2 * order + 1, (k) => weightedMoment(values, weights, k));
  const kernel = tabulate(order + 1, (a) =>
    tabulate(order + 1, (b) => (a * b === 0 ? 0 : ratio * gamma[a + b])),
  );
  const multipliers = kernel.map((series) => toeplitz(series, order + 1));
  const rows = [];
  for (let k = 0; k <= order; k++) {
    const products = rows.map((row, j) => apply(multipliers[k - j], row));
    rows.push(kernel[k].map((entry, l) => k * entry + sum(products.map((product) => product[l]))));
  }
  // Row and column 0 belong to γ̂₀, and are zero.
  return rows.map((row) => row.map((entry, l) => (l * entry) / ratio ** 2));
}

function momentCovariance({ values, weights, ratio, order }) {
  const rows = fluctuations(values, weights, ratio, order).slice(1);
  return { matrix: rows.map((row) => row.slice(1)) };
}

/** Θ = J⁻¹ W J⁻ᵀ. With Lagrange's ℓ_i, the rows of J⁻¹ are (1 − 2ℓ_i′(ρ_i)(X − ρ_i)) ℓ_i² and (X − ρ_i) ℓ_i²/c_i. */
function covariance({ values, weights, ratio }) {
  const { scale, scaled } = normalize(values);
  const size = 2 * values.length;
  const weightRows = [];
  const valueRows = [];
  for (const [i, value] of scaled.entries()) {
    let square = tabulate(size, (k) => (k === 0 ? 1 : 0));
    let slope = 0;
    for (const other of scaled.toSpliced(i, 1)) {
      const factor = toeplitz([-other / (value - other), 1 / (value - other)], size);
      square = apply(factor, apply(factor, square));
      slope += 1 / (value - other);
    }
    const shifted = apply(toeplitz([-value, 1], size), square);
    weightRows.push(square.map((coefficient, k) => coefficient - 2 * slope * shifted[k]));
    valueRows.push(shifted.map((coefficient) => (scale * coefficient) / weights[i]));
  }
  const inverse = [...weightRows, ...valueRows];
  const middle = fluctuations(scaled, weights, ratio, size - 1);
  return { matrix: inverse.map((row) => apply(inverse, apply(middle, row))) };
}

/** The real intervals of w where z′ = 1 − Σ a_i/(w − ρ_i)² < 0, with a_i = c c_i ρ_i², and the peaks of z′ between. */
function clusters(values, weights, ratio) {
  const strengths = values.map((value, i) => ratio * weights[i] * value ** 2);
  const poles = (w, power) => sum(values.map((value, i) => strengths[i] / (w - value) ** power));
  const lowEdge = (from, to) => findRoot((w) => [poles(w, 2) - 1, -2 * poles(w, 3)], from, to);
  const highEdge = (from, to) => findRoot((w) => [1 - poles(w, 2), 2 * poles(w, 3)], from, to);
  const reach = 2 * Math.sqrt(sum(strengths));
  const found = [];
  let before = values[0] - reach;
  let first = values[0];
  for (let i = 1; i < values.length; i++) {
    const peak = findRoot((w) => [-poles(w, 3), 3 * poles(w, 4)], values[i - 1], values[i]);
    if (poles(peak, 2) >= 1) continue;
    found.push({ before, low: lowEdge(before, first), high: highEdge(values[i - 1], peak), after: peak });
    before = peak;
    first = values[i];
  }
  const after = values.at(-1) + reach;
  return [...found, { before, low: lowEdge(before, first), high: highEdge(values.at(-1), after), after }];
}

/** The edges are z(w) = w (1 + c Σ c_i ρ_i/(w − ρ_i)) at the zeros of z′. */
function support({ values, weights, ratio }) {
  const { scale, scaled } = normalize(values);
  const z = (w) => w * (1 + ratio * sum(scaled.map((value, i) => (weights[i] * value) / (w - value))));
  const found = clusters(scaled, weights, ratio);
  return { intervals: found.map(({ low, high }) => [scale * Math.max(0, z(low)), scale * z(high)]) };
}

function multiply(a, b) {
  return { re: a.re * b.re - a.im * b.im, im: a.re * b.im + a.im * b.re };
}

/** A real number over re + i im. */
function over(numerator, re, im) {
  const factor = numerator / (re * re + im * im);
  return { re: factor * re, im: -factor * im };
}

/** One Newton step for z(w) = target, kept above the real axis. */
function newtonStep(w, target, values, weights, ratio) {
  const quotient = { re: 1, im: 0 };
  const slope = { re: 1, im: 0 };
  for (const [i, value] of values.entries()) {
    const pole = over(value, w.re - value, w.im);
    const square = multiply(pole, pole);
    const mass = ratio * weights[i];
    quotient.re += mass * pole.re;
    quotient.im += mass * pole.im;
    slope.re -= mass * square.re;
    slope.im -= mass * square.im;
  }
  const z = multiply(w, quotient);
  const step = multiply({ re: target.re - z.re, im: target.im - z.im }, over(1, slope.re, slope.im));
  return { re: w.re + step.re, im: Math.abs(w.im + step.im) };
}

/** f(x) = Im(−1/w)/(πc), following the root of z(w) = x + iη from far above the axis, where w ≈ z, down to it. */
function density({ values, weights, ratio, points }) {
  const { scale, scaled } = normalize(values);
  const { intervals } = support({ values: scaled, weights, ratio });
  const height = 4 * intervals.at(-1)[1];
  const at = (x) => {
    if (!intervals.some(([low, high]) => low < x && x < high)) return 0;
    let w = { re: x, im: height };
    for (let eta = height; eta > (EPSILON * x) / 16; eta /= 2) {
      for (let i = 0; i < 3; i++) w = newtonStep(w, { re: x, im: eta }, scaled, weights, ratio);
    }
    return over(-1, w.re, w.im).im / (Math.PI * ratio);
  };
  return { density: points.map((point) => at(point / scale) / scale) };
}

/** Nodes on a circle, crowded where it crosses the axis, each with dw/(2πi) and the vector √a_i/(w − ρ_i). */
function contourNodes({ centre, radius }, values, amplitudes, count) {
  return tabulate(count, (j) => {
    const t = (2 * Math.PI * (j + 0.5)) / count;
    const angle = t - Math.sin(2 * t) / 2;
    const re = radius * Math.cos(angle);
    const im = radius * Math.sin(angle);
    const speed = (1 - Math.cos(2 * t)) / count;
    const poles = values.map((value, i) => over(amplitudes[i], centre - value + re, im));
    return { element: { re: speed * re, im: speed * im }, poles };
  });
}

/** ∮∮ log D dw₁dw₂/(2πi)² by the trapezoidal rule. The lower half of the first circle gives the conjugate. */
function integrateLog(firstNodes, secondNodes) {
  let total = 0;
  for (const first of firstNodes.slice(0, firstNodes.length / 2)) {
    let inner = 0;
    for (const second of secondNodes) {
      let re = 1;
      let im = 0;
      for (let i = 0; i < first.poles.length; i++) {
        const term = multiply(first.poles[i], second.poles[i]);
        re -= term.re;
        im -= term.im;
      }
      const area = multiply(first.element, second.element);
      inner += (area.re * Math.log(re * re + im * im)) / 2 - area.im * Math.atan2(im, re);
    }
    total += inner;
  }
  return 2 * total;
}

/** Θ_kl = −∮∮ log D dw₁dw₂ / ((2πi)² c² c_k c_l), doubling the nodes until the integral settles. */
function mestreCovariance({ values, weights, ratio }) {
  const { scale, scaled } = normalize(values);
  const found = clusters(scaled, weights, ratio);
  if (found.length < values.length) return NO_SOLUTION;
  // A circle that crosses the axis where z′ > 0 has |1 − D| < 1 all along, so the principal logarithm serves.
  const circles = found.map(({ before, low, high, after }) => {
    const left = Math.max(before, low - (high - low));
    const right = Math.min(after, high + (high - low));
    return { centre: (left + right) / 2, radius: (right - left) / 2 };
  });
  const amplitudes = scaled.map((value, i) => value * Math.sqrt(ratio * weights[i]));
  const entry = (k, l) => {
    const nodes = (i, count) => contourNodes(circles[i], scaled, amplitudes, count);
    let integral = Number.POSITIVE_INFINITY;
    for (let count = 32; count <= MAX_CONTOUR_NODES; count *= 2) {
      const previous = integral;
      integral = integrateLog(nodes(k, count), nodes(l, count));
      if (Math.abs(integral - previous) <= CONTOUR_TOLERANCE * circles[k].radius * circles[l].radius) break;
    }
    return (-integral * (scale / ratio) ** 2) / (weights[k] * weights[l]);
  };
  const lower = values.map((_, k) => tabulate(k + 1, (l) => entry(k, l)));
  return { matrix: values.map((_, k) => values.map((_, l) => lower[Math.max(k, l)][Math.min(k, l)])) };
}

export default {
  moments,
  invert,
  estimate,
  estimateEqual,
  estimateKnown,
  mestre,
  momentCovariance,
  covariance,
  mestreCovariance,
  density,
  support,
};
