/** A string (left alone), or a bare word that Python, R, Octave or C prints for a number that is not finite. */
const stringOrWord = /"(?:[^"\\]+|\\.)*"?|[+-]?\b(?:nan|na|inf|infinity)\b/gi;

const notANumber = "\u0000NaN";

/** JSON, with bare `NaN`, `NA`, `Inf` and `Infinity` read as numbers. Undefined if it is anything else. */
export function parseLenientJson(text: string): unknown {
  const spell = (token: string) => {
    if (token.startsWith('"')) return token;
    if (/inf/i.test(token)) return token.startsWith("-") ? "-1e999" : "1e999";
    return JSON.stringify(notANumber);
  };
  try {
    return JSON.parse(text.replace(stringOrWord, spell), (_, value) =>
      value === notANumber ? Number.NaN : value,
    );
  } catch {
    return undefined;
  }
}
