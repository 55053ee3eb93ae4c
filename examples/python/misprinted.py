"""The NumPy example with one fault, to see a failing verdict: it follows Lemma 1 as the paper prints it."""

import numpy as np

import adapter
import estimators

corrected = estimators.moments


def moments(eigenvalues, samples, order):
    """For k >= 2 the printed integral comes to -gamma_{k+1}."""
    gamma = corrected(eigenvalues, samples, order + 1)
    return np.concatenate([gamma[:2], -gamma[3:]])


estimators.moments = moments
adapter.OPS["moments"] = (moments, ["moments"])

if __name__ == "__main__":
    adapter.main()
