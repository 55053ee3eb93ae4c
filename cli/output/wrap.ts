/** Breaks a paragraph at spaces. A word longer than `width` stays whole. */
export function wrap(text: string, width = 100): string {
  return text.replace(new RegExp(`(.{1,${width}}|\\S+)(?: +|$)`, "gu"), "$1\n").trimEnd();
}
