import type { Request } from "../ops/shapes.js";
import { opFor } from "../ops/table.js";
import type { Accuracy } from "../tolerance/accuracy.js";
import { type Expectation, undecidable } from "../tolerance/expectation.js";
import { isFair } from "./validity.js";

/** The oracles are most of a run's cost, and runs in one process ask for the same requests. */
const known = new Map<string, Expectation>();
const MOST_KNOWN = 10_000;

/** The right answers to a request, for a candidate of this accuracy. */
export function expectationOf(request: Request, accuracy: Accuracy): Expectation {
  const key = JSON.stringify([request, accuracy]);
  let expectation = known.get(key);
  if (!expectation) {
    expectation = isFair(request, accuracy) ? opFor(request).expect(request, accuracy) : undecidable;
    if (known.size >= MOST_KNOWN) known.clear();
    known.set(key, expectation);
  }
  return expectation;
}
