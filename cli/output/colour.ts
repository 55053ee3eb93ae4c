import picocolors from "picocolors";

export type Colours = ReturnType<typeof picocolors.createColors>;

/**
 * Colours for text bound for `stream`. They do nothing unless it is a terminal or FORCE_COLOR asks for them,
 * and never under NO_COLOR. (picocolors' own test also colours whenever CI is set, which litters log files.)
 */
export function coloursFor(stream: { isTTY?: boolean } = process.stdout, environment = process.env): Colours {
  const { NO_COLOR, FORCE_COLOR, TERM } = environment;
  if (NO_COLOR) return picocolors.createColors(false);
  if (FORCE_COLOR) return picocolors.createColors(FORCE_COLOR !== "0" && FORCE_COLOR !== "false");
  return picocolors.createColors(stream.isTTY === true && TERM !== "dumb");
}
