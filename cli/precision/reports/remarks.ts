import { printableLine } from "../../output/printable.js";
import { excerpt } from "../../output/wording.js";
import { isSweep, type Result } from "./result.js";

const mostMessages = 3;

/** What the reader must know beside the figures. The user's own text in it is made safe to print. */
export function remarksOn(result: Result): string[] {
  if (result.candidate === null) return [...result.notes];
  const runs = (isSweep(result) ? result.points : result.accuracy).flatMap(({ algorithms }) => algorithms);
  const messages = [...new Set(runs.flatMap(({ message }) => message ?? []))];
  const remarks = [
    ...result.notes,
    `Your program is ${result.candidate}. It computes in its own arithmetic.`,
    "It gets the rounded moments as the nearest doubles, or with --send-strings exactly.",
    ...messages.slice(0, mostMessages).map((message) => `It failed with: ${excerpt(message)}`),
  ];
  if (messages.length > mostMessages) remarks.push("The JSON output has all its messages.");
  return remarks.map(printableLine);
}
