"""The NumPy peers. The estimators are those of examples/python."""

import ctypes
import sys
from pathlib import Path

import numpy as np
from timing_loop import serve

sys.path.append(str(Path(__file__).parents[2] / "examples" / "python"))
import estimators

random = np.random.default_rng(1)


def estimate(eigenvalues, samples, distinct):
    solution = estimators.estimate(eigenvalues, samples, distinct)
    return solution and np.concatenate(solution)


def draw(values, multiplicities, samples, **_):
    deviations = np.sqrt(np.repeat(values, multiplicities) / (2 * samples))
    data = random.standard_normal((len(deviations), 2 * samples)).view(complex) * deviations[:, None]
    return np.linalg.eigvalsh(data @ data.conj().T)


def draw_by_bartlett(values, multiplicities, samples, **_):
    """The same law from a triangular factor, which needs a fifth of the random numbers."""
    deviations = np.sqrt(np.repeat(values, multiplicities) / (2 * samples))
    size = len(deviations)
    factor = np.diag(np.sqrt(random.chisquare(2 * (samples - np.arange(size)))).astype(complex))
    factor[np.tri(size, k=-1, dtype=bool)] = random.standard_normal(size * (size - 1)).view(complex)
    factor *= deviations[:, None]
    return np.linalg.eigvalsh(factor @ factor.conj().T)


def from_observations(observations, **_):
    return np.linalg.eigvalsh(observations.T @ observations) / len(observations)


def version():
    """OpenBLAS picks a kernel for the processor, and the dense rows depend on which."""
    try:
        library = ctypes.CDLL(np.linalg._umath_linalg.__file__)
        library.openblas_get_config.restype = ctypes.c_char_p
        return f"NumPy {np.__version__} ({library.openblas_get_config().decode()})"
    except (AttributeError, OSError):
        return f"NumPy {np.__version__} (BLAS not identified)"


def load(fields):
    def array(value):
        if isinstance(value, dict):
            return np.load(value["npy"])
        return np.array(value) if isinstance(value, list) else value

    return {name: array(value) for name, value in fields.items()}


works = {
    "estimate": estimate,
    "mestre": estimators.mestre,
    "draw": draw,
    "drawByBartlett": draw_by_bartlett,
    "observations": from_observations,
    "version": version,
}
serve(works, load, lambda answer: np.asarray(answer).tolist())
