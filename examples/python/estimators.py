"""Yao, Kammoun and Najim's estimators and Mestre's, in plain NumPy. None stands for "no solution"."""

import numpy as np


def moments(eigenvalues, samples, order):
    """gamma_0 .. gamma_K, where gamma_k = -[u^k] A(u)^-(k-1) / (c (k-1)) and A(u) = 1 + c sum m_k u^k."""
    eigenvalues = np.asarray(eigenvalues, dtype=float)
    c = len(eigenvalues) / samples
    m = np.array([np.mean(eigenvalues**k) for k in range(order + 1)])

    reciprocal = np.ones(order + 1)  # The series of 1 / A.
    for k in range(1, order + 1):
        reciprocal[k] = -c * m[k:0:-1] @ reciprocal[:k]

    gamma, power = m.copy(), reciprocal
    for k in range(2, order + 1):
        gamma[k] = -power[k] / (c * (k - 1))
        power = np.convolve(power, reciprocal)[: order + 1]
    return gamma


def positive_roots(coefficients):
    roots = np.roots(coefficients)
    return np.sort(roots) if np.isrealobj(roots) and np.all(roots > 0) else None


def invert(moments):
    """The paper's route: a Hankel system gives Q, its roots the values, a Vandermonde system the weights."""
    gamma = np.asarray(moments, dtype=float)
    distinct = len(gamma) // 2
    hankel = np.array([gamma[i : i + distinct] for i in range(distinct)])
    try:
        values = positive_roots([1, *np.linalg.solve(hankel, -gamma[distinct:])[::-1]])
        if values is None:
            return None
        weights = np.linalg.solve(np.vander(values, increasing=True).T, gamma[:distinct])
    except np.linalg.LinAlgError:
        return None
    return (values, weights) if np.all(weights > 0) else None


def estimate(eigenvalues, samples, distinct):
    return invert(moments(eigenvalues, samples, 2 * distinct - 1))


def estimate_equal(eigenvalues, samples, distinct):
    """The Newton-Girard identities turn the power sums L gamma_k into a polynomial's coefficients."""
    sums = distinct * moments(eigenvalues, samples, distinct)
    coefficients = np.ones(distinct + 1)
    for k in range(1, distinct + 1):
        coefficients[k] = -(sums[k:0:-1] @ coefficients[:k]) / k
    return positive_roots(coefficients)


def estimate_known(eigenvalues, samples, multiplicities):
    """Solves sum c_i rho_i^k = gamma_k for k = 1 .. L, with 0 < rho_1 < ... < rho_L.

    Plain Newton steps often end at a solution in another order. So the equations are taken on one at a
    time, and the unknowns are the gaps between the values, none of which may shrink by more than half.
    """
    weights = np.asarray(multiplicities) / np.sum(multiplicities)
    gamma = moments(eigenvalues, samples, len(weights))[1:]
    if np.any(gamma <= 0):
        return None
    gaps = np.full(len(weights), gamma[0] / len(weights))
    for count in range(1, len(weights) + 1):
        gaps = match_moments(gaps, weights, gamma[:count])
        if gaps is None:
            return None
    return np.cumsum(gaps)


def match_moments(gaps, weights, gamma):
    k, sums, eps = np.arange(1, len(gamma) + 1)[:, None], np.tri(len(gaps)), np.finfo(float).eps
    for _ in range(200):
        values = sums @ gaps
        terms = weights * values**k / gamma[:, None]
        residual = 1 - terms.sum(axis=1)
        if abs(residual).max() < 4 * len(weights) * eps:
            return gaps
        if gaps.min() < eps * values[-1]:  # Two values have met.
            break
        # The smallest relative change of the gaps that solves the linearized equations.
        step = np.linalg.lstsq((k * terms / values) @ sums * gaps, residual, rcond=1e-300)[0]
        gaps = gaps * (1 + step / max(1, 2 * abs(step).max()))
    return None


def mestre(eigenvalues, samples, multiplicities):
    """rho_k = (M / N_k) sum (lambda - mu) over cluster k, with the mu from a rank-one update."""
    eigenvalues = np.asarray(eigenvalues, dtype=float)
    root = np.sqrt(eigenvalues)
    mu = np.linalg.eigvalsh(np.diag(eigenvalues) - np.outer(root, root) / samples)
    clusters = np.split(eigenvalues - mu, np.cumsum(multiplicities)[:-1])
    return np.array([samples * np.mean(cluster) for cluster in clusters])
