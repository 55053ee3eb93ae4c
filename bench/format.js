const rounded = (value, digits) => Number(value.toPrecision(digits)).toLocaleString("en");

export function duration(seconds) {
  if (seconds < 1e-3) return `${rounded(seconds * 1e6, 2)} µs`;
  return seconds < 1 ? `${rounded(seconds * 1e3, 2)} ms` : `${rounded(seconds, 2)} s`;
}

export const megabytes = (bytes) => `${Math.round(bytes / 1e6)} MB`;

export const factor = (ratio) => `${rounded(ratio, 3 - Number(ratio < 10))}×`;

/** A peer's time over ours, in words, with its range over the rounds. */
export function speedUp({ ratio, range }) {
  const shown = (value) => (ratio >= 1 ? value : 1 / value);
  const [low, high] = range.map(shown).sort((a, b) => a - b);
  return `${factor(shown(ratio))} ${ratio >= 1 ? "faster" : "slower"} (${rounded(low, 2)}–${rounded(high, 2)})`;
}

export const targetInWords = (ratio) =>
  ratio >= 1 ? `${factor(ratio)} faster` : `within ${factor(1 / ratio)}`;

export const tableRow = (cells) => `| ${cells.join(" | ")} |`;

export const tableHead = (cells) => `\n${tableRow(cells)}\n|${"---|".repeat(cells.length)}`;
