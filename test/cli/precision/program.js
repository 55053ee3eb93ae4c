// Inverts the moments of two values by the quadratic formula. Its argument names a way to misbehave.
import { createInterface } from "node:readline";

const fault = process.argv[2];

for await (const line of createInterface({ input: process.stdin })) {
  const { id, moments } = JSON.parse(line);
  const [, mean, second, third] = moments.map(Number);
  const variance = second - mean ** 2;
  if (fault === "crash" || (fault === "fragile" && variance < 1e-4)) throw new Error("singular matrix");
  const sum = (third - mean * second) / variance;
  const gap = Math.sqrt(sum ** 2 - 4 * (sum * mean - second));
  const values = [(sum - gap) / 2, (sum + gap) / 2];
  const weights = [(values[1] - mean) / gap, (mean - values[0]) / gap];
  const answers = {
    complain: { status: "error", message: `=${typeof moments[0]} <img src=x.png>\u001b[2J` },
    unsupported: { status: "unsupported" },
  };
  if (fault !== "hang") console.log(JSON.stringify({ id, status: "ok", values, weights, ...answers[fault] }));
}
