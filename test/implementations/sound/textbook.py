"""Every op as a first draft would have it: nothing scaled, polynomials expanded, pivoted LU, companion matrices.

All arithmetic is in the given type. SciPy's LAPACK calls keep float32, where NumPy's would work in float64.
"""

import numpy as np
from scipy import linalg, signal


def roots(coefficients):
    """LAPACK would balance by itself, but SciPy 1.17 gives wrong eigenvalues if a float32 entry exceeds 2^40."""
    balanced, _ = linalg.matrix_balance(linalg.companion(coefficients), permute=False)
    return linalg.eigvals(balanced)


def real_roots(coefficients):
    found = roots(coefficients)
    return np.sort(found.real) if np.all(found.imag == 0) else None


def log(z):
    """Several times as fast as NumPy's, which takes great care near the unit circle."""
    return np.log(z.real**2 + z.imag**2) / 2 + 1j * np.arctan2(z.imag, z.real)


def solve(matrix, right):
    solution = linalg.lu_solve(linalg.lu_factor(matrix, check_finite=False), right, check_finite=False)
    if not np.all(np.isfinite(solution)):
        raise np.linalg.LinAlgError
    return solution


class Textbook:
    def __init__(self, real):
        self.real = real

    def array(self, numbers):
        return np.array(numbers, dtype=self.real)

    def powers(self, values, count):
        return np.array([values**k for k in range(count)], dtype=self.real)

    def gamma(self, eigenvalues, samples, order):
        """Solves the forward map for one moment after the other, as Bai, Chen and Yao do."""
        c = self.real(len(eigenvalues) / samples)
        m = self.powers(self.array(eigenvalues), order + 1).mean(axis=1)
        gamma = m.copy()
        for k in range(2, order + 1):
            series = self.array([1, *(c * gamma[1:k]), 0])
            power = series
            for _ in range(k):
                power = np.convolve(power, series)[: k + 1]
            gamma[k] = m[k] - power[k] / c / self.real(k + 1)
        return gamma

    def moments(self, eigenvalues, samples, order):
        return {"moments": self.gamma(eigenvalues, samples, order)}

    def invert(self, moments):
        gamma, size = self.array(moments), len(moments) // 2
        s = solve(linalg.hankel(gamma[:size], gamma[size - 1 : -1]), -gamma[size:])
        values = real_roots(self.array([1, *s[::-1]]))
        if values is None:
            return None
        return {"values": values, "weights": solve(self.powers(values, size), gamma[:size])}

    def estimate(self, eigenvalues, samples, distinct):
        return self.invert(self.gamma(eigenvalues, samples, 2 * distinct - 1))

    def newton_girard(self, gamma):
        sums, coefficients = self.real(len(gamma) - 1) * gamma, [self.real(1)]
        for k in range(1, len(gamma)):
            coefficients.append(-(sums[k:0:-1] @ self.array(coefficients)) / self.real(k))
        return self.array(coefficients)

    def estimateEqual(self, eigenvalues, samples, distinct):
        values = real_roots(self.newton_girard(self.gamma(eigenvalues, samples, distinct)))
        return None if values is None else {"values": values}

    def estimateKnown(self, eigenvalues, samples, multiplicities):
        """Newton's method from many ordered starts, on the standardized values."""
        weights, size = self.array(multiplicities) / self.real(len(eigenvalues)), len(multiplicities)
        gamma = self.gamma(eigenvalues, samples, size)
        if size == 1:
            return {"values": gamma[1:]}
        mean, variance = gamma[1], gamma[2] - gamma[1] ** 2
        if variance <= 0:
            return None
        deviation, k = np.sqrt(variance), self.array(range(1, size + 1))[:, None]
        shifts = [self.array(np.poly([mean] * n))[::-1] for n in range(1, size + 1)]
        wanted = self.array([shift @ gamma[: len(shift)] / deviation ** (len(shift) - 1) for shift in shifts])
        x = self.array(np.cumsum(np.random.default_rng(0).exponential(size=(24, size)) ** 2, axis=1))
        x -= (x @ weights)[:, None]
        x /= np.sqrt(x**2 @ weights)[:, None]
        for _ in range(40):
            terms = x[:, None, :] ** (k - 1) * weights
            residual = (terms * x[:, None, :]).sum(axis=2) - wanted
            step = (np.linalg.pinv(k * terms, rcond=0) @ residual[..., None])[..., 0]
            x = np.sort(x - np.clip(step, -0.5, 0.5), axis=1)
            settled = np.abs(step).max(axis=1) < np.finfo(self.real).eps ** 0.6
            if settled.any():
                return {"values": mean + deviation * x[settled][0]}
        return None

    def mestre(self, eigenvalues, samples, multiplicities):
        values, samples = self.array(eigenvalues), self.real(samples)
        zeros = linalg.eigvalsh(np.diag(values) - np.outer(np.sqrt(values), np.sqrt(values)) / samples)
        ends = np.cumsum(multiplicities)
        shift = lambda start, end: values[start:end].sum() - zeros[start:end].sum()
        return {"values": [samples * shift(end - n, end) / self.real(n) for n, end in zip(multiplicities, ends)]}

    def momentCovariance(self, values, weights, ratio, order):
        """Sums the series of the logarithm, term by term."""
        c, k = self.real(ratio), np.arange(order + 1)
        gamma = self.powers(self.array(values), 2 * order + 1) @ self.array(weights)
        series = c * gamma[k[:, None] + k]
        series[0] = series[:, 0] = 0
        total, power = series, series
        for n in range(2, order + 1):
            power = signal.convolve2d(power, series)[: order + 1, : order + 1]
            total = total + power / self.real(n)
        return {"matrix": (self.array(np.outer(k, k)) * total / c / c)[1:, 1:]}

    def linearized(self, values, weights, ratio):
        """The paper's matrices M and W."""
        size = 2 * len(values)
        powers = self.powers(self.array(values), size)
        slopes = self.array(range(size))[:, None] * np.roll(powers, 1, axis=0) * self.array(weights)
        inner = self.momentCovariance(values, weights, ratio, size - 1)["matrix"]
        return np.hstack([powers, slopes]), np.pad(inner, (1, 0))

    def covariance(self, values, weights, ratio):
        jacobian, inner = self.linearized(values, weights, ratio)
        return {"matrix": solve(jacobian, solve(jacobian, inner).T)}

    def mestreCovariance(self, values, weights, ratio):
        """The trapezoidal rule on a circle about each value, with the radius at which it converges fastest."""
        values, masses = self.array(values), self.real(ratio) * self.array(weights)
        radii, rate = [], 0.5
        for i, value in enumerate(values):
            room = np.min([*np.abs(np.delete(values, i) - value), 8 * value * np.sqrt(masses[i])])
            trials = room * self.array(np.linspace(0.05, 0.9, 35))
            crowding = lambda w: (values / (w[:, None] - values)) ** 2 @ masses
            rates = np.max([crowding(value - trials), crowding(value + trials), trials / room], axis=0)
            radii.append(trials[np.argmin(rates)])
            rate = max(rate, rates.min())
        nodes = int(np.log(np.finfo(self.real).eps) / np.log(rate)) + 1
        circle = np.exp(2j * np.pi * (np.arange(nodes) + 0.5) / nodes).astype(np.result_type(self.real, 1j))
        steps = [radius * circle for radius in radii]
        poles = [values / ((value + step)[:, None] - values) for value, step in zip(values, steps)]
        matrix = np.zeros((len(values), len(values)), self.real)
        for k, l in zip(*np.triu_indices(len(values))):
            integral = steps[k] @ log(1 - (poles[k] * masses) @ poles[l].T) @ steps[l]
            matrix[k, l] = matrix[l, k] = -integral.real / self.real(nodes**2) / masses[k] / masses[l]
        return {"matrix": matrix}

    def product(self, zeros):
        coefficients = self.array([1])
        for zero in zeros:
            coefficients = np.convolve(coefficients, self.array([1, -zero]))
        return coefficients

    def density(self, values, weights, ratio, points):
        """Clears the denominators of z(w) = x, and takes the root above the real axis."""
        values, c = self.array(values), self.real(ratio)
        masses = c * self.array(weights) * values
        rest = sum(mass * self.product([0, *np.delete(values, i)]) for i, mass in enumerate(masses))
        density = []
        for x in self.array(points):
            w = max(roots(np.polyadd(self.product([x, *values]), rest)), key=np.imag)
            density.append(w.imag / abs(w) ** 2 / self.real(np.pi) / c if w.imag > 0 else 0)
        return {"density": density}

    def support(self, values, weights, ratio):
        """The real roots of the numerator of z', which has degree 2L."""
        values = self.array(values)
        masses = self.real(ratio) * self.array(weights) * values
        rest = sum(mass * values[i] * self.product(np.repeat(np.delete(values, i), 2)) for i, mass in enumerate(masses))
        found = roots(np.polysub(self.product(np.repeat(values, 2)), rest))
        w = np.sort(found[found.imag == 0].real)
        return {"intervals": (w * (1 + (1 / (w[:, None] - values)) @ masses)).reshape(-1, 2)}
