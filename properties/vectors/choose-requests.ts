import { casesOf } from "../cases/cases.js";
import { expectationOf } from "../cases/expectations.js";
import { flagsOf } from "../cases/flags.js";
import { complexity } from "../cases/simpler.js";
import type { OpName, Request } from "../ops/shapes.js";
import { ops } from "../ops/table.js";
import { accuracyOf } from "../tolerance/accuracy.js";
import { hasOneAnswer } from "./solve-requests.js";
import type { VectorSettings } from "./vector-file.js";

/**
 * At most `count` of an op's requests: its hand-sized examples, and then cases of the run with these settings.
 * Each next one has the flag that is rarest so far, so that a few requests reach every corner.
 */
export function chooseRequests(op: OpName, settings: VectorSettings, count: number): Request[] {
  const accuracy = accuracyOf(settings);
  const examples = ops[op].examples.map((fields) => ({ op, ...fields }) as Request);
  const drawn = casesOf(op, settings).map(({ request }) => request());
  const distinct = new Map([...examples, ...drawn].map((request) => [JSON.stringify(request), request]));
  const pool = [...distinct.values()].flatMap((request) => {
    const expectation = expectationOf(request, accuracy);
    return hasOneAnswer(expectation) ? { request, flags: flagsOf(request, expectation) } : [];
  });
  type Entry = (typeof pool)[number];

  const chosen = pool.filter(({ request }) => examples.includes(request)).slice(0, count);
  // Among the long lists, the short ones prove as much and keep the file small.
  const isLong = ({ flags }: Entry) => flags.includes("large-dimension");
  const long = pool.filter(isLong).sort((a, b) => complexity(a.request) - complexity(b.request));
  const rest = [...pool.filter((entry) => !isLong(entry) && !chosen.includes(entry)), ...long];
  // A request with no flag, an ordinary one, is a kind of its own.
  const uses = (flag?: string) =>
    chosen.filter(({ flags }) => (flag ? (flags as string[]).includes(flag) : flags.length === 0)).length;
  while (chosen.length < count && rest.length > 0) {
    const rarities = rest.map(({ flags }) => (flags.length > 0 ? Math.min(...flags.map(uses)) : uses()));
    chosen.push(...rest.splice(rarities.indexOf(Math.min(...rarities)), 1));
  }
  return chosen.map(({ request }) => request);
}
