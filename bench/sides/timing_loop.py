"""For each line {work, inputs, passes}, does the work on every input that many times."""

import json
import sys
import time


def serve(works, load, dump):
    """Only the work is timed: `load` and `dump` convert an input and an answer off the clock."""
    for line in sys.stdin:
        request = json.loads(line)
        work, inputs = works[request["work"]], [load(fields) for fields in request["inputs"]]
        start = time.process_time()
        for _ in range(request["passes"]):
            answers = [work(**fields) for fields in inputs]
        seconds = time.process_time() - start
        answers = [None if answer is None else dump(answer) for answer in answers]
        print(json.dumps({"seconds": seconds, "answers": answers}), flush=True)
