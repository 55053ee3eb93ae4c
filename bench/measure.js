// Each measurement resolves to the `cells` of a table row, and whether its target is `met`.
import { findPython } from "../test/programs.js";
import { launching, main } from "./contestants.js";
import { duration, factor, megabytes, speedUp, targetInWords } from "./format.js";
import { MissingProgram } from "./programs.js";
import { race } from "./race.js";

/** Gives `use` the contestants that `source` starts, and stops them whatever happens. */
async function withContestants(source, use) {
  const started = [];
  try {
    for (const contestant of source) started.push(contestant);
    return await use(started);
  } finally {
    for (const { stop } of started) stop();
  }
}

async function checkAnswers(check, [ours, ...peers]) {
  const { answers } = await ours.run(1);
  for (const peer of peers) check(answers, (await peer.run(1)).answers);
}

export const checkComparison = ({ contestants, check }) =>
  withContestants(contestants(), async (started) => {
    await checkAnswers(check, started);
    return { cells: [started.map(({ name }) => name).join(", ")], met: true };
  });

export const measureComparison = ({ contestants, check, target }) =>
  withContestants(contestants(), async (started) => {
    await checkAnswers(check, started);
    const [ours, ...peers] = await race(started);
    peers.sort((a, b) => a.ratio - b.ratio);
    const peerTimes = peers.map(({ name, seconds }) => `${name} ${duration(seconds)}`).join("; ");
    return {
      cells: [duration(ours.seconds), peerTimes, speedUp(peers[0]), targetInWords(target)],
      met: peers[0].ratio >= target,
    };
  });

/** Time has grown faster than the job only if it has in every round. Memory is that of a new process's first pass. */
export const measureGrowth = ({ unit, sizes, job, at }) =>
  withContestants(sizes.map(at), async (started) => {
    const peaks = [];
    for (const contestant of started) peaks.push((await contestant.run(1)).peakBytes);
    const [usual, large] = await race(started);
    const cells = [
      `${sizes.map((size) => size.toLocaleString("en")).join(" → ")} ${unit}`,
      factor(job),
      `${duration(usual.seconds)} → ${duration(large.seconds)} (${factor(large.ratio)})`,
      `${peaks.map(megabytes).join(" → ")} (${factor(peaks[1] / peaks[0])})`,
    ];
    return { cells, met: large.range[0] <= job && peaks[1] / peaks[0] <= job };
  });

export async function measureVerify({ target }) {
  const python = findPython("numpy");
  if (!python) throw new MissingProgram("NumPy is missing. On Debian: apt-get install python3-numpy");
  const { seconds } = await launching([main, "verify", "--", python, "-B", "examples/python/adapter.py"]).run(
    1,
  );
  return { cells: [duration(seconds), duration(target)], met: seconds <= target };
}
