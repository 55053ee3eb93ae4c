"""The paper to the letter: quadrature of its contour integrals, and explicit inverses of its Jacobian."""

import numpy as np

from textbook import Textbook, log


def circle(centre, radius, nodes):
    """The nodes of the trapezoidal rule, and their weights dz / (2 pi i)."""
    offsets = radius * np.exp(2j * np.pi * (np.arange(nodes) + 0.5) / nodes)
    return centre + offsets, offsets / nodes


class Contour(Textbook):
    def gamma(self, eigenvalues, samples, order):
        values, dimension = self.array(eigenvalues), len(eigenvalues)
        z, dz = circle(values[-1] / 2, values[-1], 128)
        companion = ((1 / (values - z[:, None])).sum(axis=1) - (samples - dimension) / z) / samples
        integral = lambda k: (-1) ** k * samples / (dimension * (k - 1)) * (companion ** (1 - k) @ dz).real
        return self.array([1, values.mean(), *map(integral, range(2, order + 1))])

    def momentCovariance(self, values, weights, ratio, order):
        values, masses = self.array(values), ratio * self.array(weights)
        w, dw = circle(0, 1.4 * (values[-1] + np.sqrt(masses @ values**2)), 144)
        poles = values / (w[:, None] - values)
        k = np.arange(1, order + 1)[:, None]
        tests = k * w ** (k - 1) * dw
        return {"matrix": -(tests @ log(1 - (poles * masses) @ poles.T) @ tests.T).real / ratio**2}

    def covariance(self, values, weights, ratio):
        jacobian, inner = self.linearized(values, weights, ratio)
        inverse = np.linalg.inv(jacobian)
        return {"matrix": inverse @ inner @ inverse.T}
