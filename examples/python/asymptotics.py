"""The limiting law of the sample eigenvalues and the estimators' covariances, in plain NumPy."""

import numpy as np


def moment_covariance(values, weights, ratio, order):
    """V_kl = -(k l / c^2) [u^k v^l] log(1 - S), where S = c sum gamma_{a+b} u^a v^b over a, b >= 1."""
    gamma = np.vander(np.asarray(values, dtype=float), 2 * order + 1, increasing=True).T @ weights
    k = np.arange(1, order + 1)
    s = ratio * gamma[k[:, None] + k]
    # T = u d/du of -log(1 - S) satisfies T = u dS/du + S T.
    t = k[:, None] * s
    for a in range(1, order):
        for b in range(1, order):
            t[a, b] += np.sum(s[:a, :b][::-1, ::-1] * t[:a, :b])
    return t * k / ratio**2


def covariance(values, weights, ratio):
    """Theta = J^-1 W J^-T. The rows of J^-1 are the coefficients of the Hermite basis polynomials."""
    values = np.asarray(values, dtype=float)
    weight_rows, value_rows = [], []
    for i, (value, weight) in enumerate(zip(values, weights)):
        others = np.delete(values, i)
        lagrange = np.atleast_1d(np.poly(others)) / np.prod(value - others)
        square, slope = np.convolve(lagrange, lagrange), np.sum(1 / (value - others))
        weight_rows.append(np.convolve(square, [-2 * slope, 1 + 2 * slope * value]))
        value_rows.append(np.convolve(square, [1, -value]) / weight)
    inverse = np.array(weight_rows + value_rows)[:, -2::-1]  # Powers 1 .. 2L-1: gamma_0 does not vary.
    return inverse @ moment_covariance(values, weights, ratio, 2 * len(values) - 1) @ inverse.T


class Law:
    """The Marchenko-Pastur equation in w = -1/m: z(w) = w + c sum c_i rho_i w / (w - rho_i)."""

    def __init__(self, values, weights, ratio):
        self.values = np.asarray(values, dtype=float)
        self.masses = ratio * np.asarray(weights) * self.values

    def z(self, w):
        return w * (1 + (1 / np.subtract.outer(w, self.values)) @ self.masses)

    def slope(self, w):
        return 1 - np.subtract.outer(w, self.values) ** -2 @ (self.masses * self.values)

    def preimages(self, points):
        """For each x, the L + 1 solutions of z(w) = x by real part: an arrowhead matrix's eigenvalues."""
        x = np.asarray(points, dtype=float)[:, None]
        arrow = np.tile(np.diag([*self.values, 0]), (len(x), 1, 1))
        arrow[:, :-1, -1] = np.sqrt(self.masses * self.values)
        arrow[:, -1] = -arrow[:, :, -1]
        arrow[:, -1, -1:] = x - np.sum(self.masses)
        w = np.sort_complex(np.linalg.eigvals(arrow))
        with np.errstate(all="ignore"):
            for _ in range(2):  # Newton steps give the small solutions their relative accuracy.
                polished = w - (self.z(w) - x) / self.slope(w)
                w = np.where(abs(self.z(polished) - x) < abs(self.z(w) - x), polished, w)
        return w


def bisect(function, negative, positive):
    """A zero of the function between an end where it is negative and one where it is positive."""
    while (middle := (negative + positive) / 2) not in (negative, positive):
        negative, positive = (middle, positive) if function(middle) < 0 else (negative, middle)
    return middle


def support(values, weights, ratio):
    """The edges are the values of z at the real zeros of z', which is concave between its poles."""
    # On so few numbers, plain floats are many times as fast as arrays.
    terms = [(value, ratio * weight * value**2) for value, weight in zip(values, weights)]
    slope = lambda w: 1 - sum(strength / (w - value) ** 2 for value, strength in terms)
    curvature = lambda w: sum(strength / (w - value) ** 3 for value, strength in terms)
    reach = 2 * sum(strength for _, strength in terms) ** 0.5
    zeros = [bisect(slope, values[0], values[0] - reach)]
    for left, right in zip(values, values[1:]):
        peak = bisect(curvature, right, left)
        if left < peak < right and slope(peak) > 0:
            zeros += [bisect(slope, left, peak), bisect(slope, right, peak)]
    zeros.append(bisect(slope, values[-1], values[-1] + reach))
    return Law(values, weights, ratio).z(np.array(zeros)).reshape(-1, 2)


def density(values, weights, ratio, points):
    """f(x) = Im m(x + i0) / (pi c). Inside the support, one pair of the solutions is not real."""
    w = Law(values, weights, ratio).preimages(points)
    return np.max(w.imag / np.maximum(abs(w) ** 2, np.finfo(float).tiny), axis=1) / (np.pi * ratio)


def mestre_covariance(values, weights, ratio):
    """The double contour integral, with the inner one done by residues.

    Over interval l of the support, let w be the solution of z(w) = x above the real axis, and w_k the real
    one beside rho_k. Then Theta_lk = integral of Im w / z'(w_k) dx / (pi c^2 c_l c_k) for k > l. The
    diagonal follows from sum_k c_k Theta_lk = rho_l^2 / c.
    """
    law, weights = Law(values, weights, ratio), np.asarray(weights)
    theta = np.zeros((len(weights), len(weights)))
    for l, (low, high) in enumerate(support(values, weights, ratio)[:-1]):

        def integrand(angles):
            w = law.preimages(low + (high - low) * np.sin(angles / 2) ** 2)
            return (abs(w[:, l].imag) * np.sin(angles))[:, None] / law.slope(w[:, l + 2 :].real)

        theta[l, l + 1 :] = integrate(integrand) * (high - low) / 2
    theta = (theta + theta.T) / (np.pi * ratio**2 * np.outer(weights, weights))
    return theta + np.diag((law.values**2 / ratio - theta @ weights) / weights)


def integrate(function):
    """The midpoint rule on (0, pi). On a smooth periodic function, doubling the nodes squares its error."""
    previous = np.inf
    for nodes in 2 ** np.arange(5, 16):
        total = np.pi * np.mean(function(np.pi * (np.arange(nodes) + 0.5) / nodes), axis=0)
        if np.allclose(total, previous, rtol=1e-8, atol=0):
            break
        previous = total
    return total
