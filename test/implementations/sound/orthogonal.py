"""Scaled by the mean, through orthogonal polynomials and bracketed roots. It refuses whatever is not admissible."""

import numpy as np
from scipy import optimize

from textbook import Textbook


def bracketed(function, low, high):
    return optimize.brentq(function, low, high, xtol=1e-300, rtol=1e-15, maxiter=500)


class Orthogonal(Textbook):
    def gamma(self, eigenvalues, samples, order):
        """Miller's recurrence for the power of a series, with sums taken in plain order."""
        c, mean = len(eigenvalues) / samples, sum(eigenvalues) / len(eigenvalues)
        series = [sum((value / mean) ** k for value in eigenvalues) / samples for k in range(order + 1)]
        gamma = [1, mean]
        for k in range(2, order + 1):
            power = [1]
            for n in range(1, k + 1):
                power.append(sum(((2 - k) * j - n) * series[j] * power[n - j] for j in range(1, n + 1)) / n)
            gamma.append(-power[k] / (c * (k - 1)) * mean**k)
        return self.array(gamma)

    def invert(self, moments):
        """Golub and Welsch: the Cholesky factor of the Hankel matrix gives a Jacobi matrix."""
        mean, size = moments[1], len(moments) // 2
        if mean <= 0:
            return None
        gamma = self.array(moments) / mean ** np.arange(2 * size)
        factor = np.linalg.cholesky(gamma[np.add.outer(range(size), range(size))])
        pivots = np.diag(factor)
        above = np.append(np.diag(factor, -1), np.linalg.solve(factor, gamma[size:])[-1]) / pivots
        jacobi = np.diag(np.diff(above, prepend=0)) + np.diag(pivots[1:] / pivots[:-1], -1)
        values, vectors = np.linalg.eigh(jacobi)
        return {"values": mean * values, "weights": vectors[0] ** 2} if values[0] > 0 else None

    def mestre(self, eigenvalues, samples, multiplicities):
        """Solves the secular equation between each pair of eigenvalues."""
        values = self.array(eigenvalues)
        secular = lambda mu: (values / (values - mu)).sum() - samples
        zeros = []
        for below, above in zip([0, *values], values):
            low, high = max(np.nextafter(below, above), above * 1e-30), np.nextafter(above, below)
            inside = low < high and secular(low) < 0 < secular(high)
            zeros.append(bracketed(secular, low, high) if inside else below if secular(low) >= 0 else above)
        clusters = np.split(values - zeros, np.cumsum(multiplicities)[:-1])
        return {"values": [samples * cluster.mean() for cluster in clusters]}

    def covariance(self, values, weights, ratio):
        unit = np.dot(values, weights)
        degrees = np.repeat([1, unit], len(values))
        scaled = super().covariance(self.array(values) / unit, weights, ratio)["matrix"]
        return {"matrix": scaled * np.outer(degrees, degrees)}

    def density(self, values, weights, ratio, points):
        """The polynomial in m, where the textbook has the one in w = -1/m."""
        poly, unit = np.polynomial.Polynomial, np.dot(values, weights)
        values = self.array(values) / unit
        factors = [poly([1, value]) for value in values]
        product = lambda some: np.prod([poly([1]), *some])
        rest = sum(ratio * weights[i] * value * product(factors[:i] + factors[i + 1 :]) for i, value in enumerate(values))
        whole, rest = product(factors), poly([0, 1]) * rest
        equation = lambda x: poly([1, x / unit]) * whole - rest
        return {"density": [np.max(equation(x).roots().imag) / (np.pi * ratio * unit) for x in points]}
