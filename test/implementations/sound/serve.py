"""Speaks the protocol for one of the sound implementations: `python3 serve.py NAME`."""

import json
import sys
import warnings

import numpy as np

from contour import Contour
from orthogonal import Orthogonal
from pencil import Pencil
from textbook import Textbook

IMPLEMENTATIONS = {
    "textbook": Textbook(np.float64),
    "float32": Textbook(np.float32),
    "contour": Contour(np.float64),
    "orthogonal": Orthogonal(np.float64),
    "pencil": Pencil(np.float64),
}

warnings.simplefilter("ignore")
implementation = IMPLEMENTATIONS[sys.argv[1]]
for line in sys.stdin:
    request = json.loads(line)
    answer = {"id": request.pop("id"), "status": "no-solution"}
    try:
        fields = getattr(implementation, request.pop("op"))(**request)
    except np.linalg.LinAlgError:
        fields = None
    except ValueError as error:
        fields = None
        answer.update(status="error", message=repr(error))
    if fields is not None:
        answer.update({name: np.asarray(value, float).tolist() for name, value in fields.items()}, status="ok")
    print(json.dumps(answer), flush=True)
