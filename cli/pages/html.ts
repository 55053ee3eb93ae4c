/** Markup that is safe to put in a page. Plain strings never are: `html` escapes them. */
export class Html {
  /** `markup` is taken as it is, so it must never hold a user's text. */
  constructor(readonly markup: string) {}
}

/** What `html` takes. Lists are joined, and `false`, `null` and `undefined` leave nothing. */
export type Content = Html | string | number | false | null | undefined | readonly Content[];

const entities: Record<string, string> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "'": "&#39;",
};

/** Control characters have no place in HTML, so they become their visible pictures, such as ␛. */
function escapeText(text: string): string {
  return text
    .replace(/[&<>"']/g, (character) => entities[character])
    .replace(/(?![\t\n\r])\p{Cc}/gu, (control) =>
      control < " " ? String.fromCharCode(0x2400 + control.charCodeAt(0)) : "\ufffd",
    );
}

function toMarkup(content: Content): string {
  if (content instanceof Html) return content.markup;
  if (content === false || content === null || content === undefined) return "";
  return typeof content === "object" ? content.map(toMarkup).join("") : escapeText(String(content));
}

/** A template tag that escapes all that is not already `Html`. Attribute values must stand in quotes. */
export function html(parts: TemplateStringsArray, ...contents: Content[]): Html {
  return new Html(parts.map((part, index) => part + toMarkup(contents[index])).join(""));
}
