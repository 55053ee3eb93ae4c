"""Scaled by the largest value, through solvers that are stable only in norm: QZ, QR and the SVD."""

import numpy as np
from scipy import linalg

from textbook import Textbook


class Pencil(Textbook):
    def invert(self, moments):
        """The values are the eigenvalues of the shifted Hankel matrix against the plain one."""
        size = len(moments) // 2
        unit = max(abs(moment) ** (1 / k) for k, moment in enumerate(moments) if k > 0)
        gamma = self.array(moments) / unit ** np.arange(2 * size)
        index = np.add.outer(range(size), range(size))
        values = linalg.eigvals(gamma[index + 1], gamma[index])
        if np.any(values.imag != 0) or not np.all(np.isfinite(values)):
            return None
        values = np.sort(values.real)
        q, r = np.linalg.qr(self.powers(values, size))
        weights = linalg.solve_triangular(r, q.T @ gamma[:size])
        return {"values": unit * values, "weights": weights} if min(*values, *weights) > 0 else None

    def estimate(self, eigenvalues, samples, distinct):
        """The Hankel system by least squares, and the weights from partial fractions."""
        unit = eigenvalues[-1]
        gamma = self.gamma(self.array(eigenvalues) / unit, samples, 2 * distinct - 1)
        s, _, rank, _ = np.linalg.lstsq(gamma[np.add.outer(range(distinct), range(distinct))], -gamma[distinct:], 1e-15)
        q = [1, *s[::-1]]
        values = np.sort(np.roots(q))
        if rank < distinct or np.iscomplexobj(values):
            return None
        weights = np.polyval(np.convolve(q, gamma)[:distinct], values) / np.polyval(np.polyder(q), values)
        return {"values": unit * values, "weights": weights} if min(*values, *weights) > 0 else None

    def mestre(self, eigenvalues, samples, multiplicities):
        """The zeros as eigenvalues of a matrix that is not symmetric."""
        values = self.array(eigenvalues)
        zeros = np.sort(np.linalg.eigvals(np.diag(values) - values[:, None] / samples).real)
        clusters = np.split(values - zeros, np.cumsum(multiplicities)[:-1])
        return {"values": [samples * cluster.mean() for cluster in clusters]}

    def support(self, values, weights, ratio):
        unit = values[-1]
        return {"intervals": unit * super().support(self.array(values) / unit, weights, ratio)["intervals"]}
