"""Holds the implementation behind adapter.py to eigenoracle's test vectors. It needs no Node:

    pytest test_vectors.py

Copy vectors/standard.json beside this file, or name a file in EIGENORACLE_VECTORS.
"""

import json
import os
from pathlib import Path

import numpy as np
import pytest
from adapter import answer


def load_vectors():
    here = Path(__file__).resolve().parent
    copy, shipped = here / "standard.json", here.parent.parent / "vectors" / "standard.json"
    default = shipped if shipped.exists() and not copy.exists() else copy
    path = Path(os.environ.get("EIGENORACLE_VECTORS", default))
    suite = json.loads(path.read_text(encoding="utf-8"))
    assert (suite["format"], suite["version"]) == ("eigenoracle-vectors", 1)
    return suite


SUITE = load_vectors()


@pytest.mark.parametrize("vector", SUITE["vectors"], ids=lambda vector: vector["id"])
def test_vector(vector):
    actual, expected = answer(**vector["request"]), vector["answer"]
    if actual["status"] == "unsupported":
        pytest.skip("the op is not implemented")
    if actual["status"] == "no-solution" and vector["refusalAllowed"]:
        return

    hints = "".join(f"\n{flag}: {SUITE['notes'][flag]}" for flag in vector["flags"])
    assert actual["status"] == expected["status"], hints
    for name, tolerance in vector["tolerance"].items():
        given, exact = np.asarray(actual[name]), np.array(expected[name], dtype=float)
        assert given.shape == exact.shape, hints
        is_near = np.all(np.abs(given - exact) <= tolerance)  # Written so that NaN fails.
        assert is_near, f"{name} is {given.tolist()}, not {exact.tolist()}{hints}"
