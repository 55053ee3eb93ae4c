import { readFileSync } from "node:fs";
import { join } from "node:path";

/** Each entry point of the package in `folder`, with the names of the values and types that it declares. */
export function surfaceOf(folder) {
  const { name, exports } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  return Object.entries(exports)
    .filter(([path]) => path !== "./package.json")
    .map(([path, { types }]) => ({
      specifier: name + path.slice(1),
      ...namesIn(readFileSync(join(folder, types), "utf8")),
    }));
}

const reexport = /export (type )?\{([^}]*)\} from "[^"]+";/g;

export function namesIn(declarations) {
  const rest = declarations.replace(reexport, "").replace(/\/\*[\s\S]*?\*\//g, "");
  if (rest.trim()) throw new Error(`An entry point may only re-export by name, but it has: ${rest.trim()}`);
  const names = { values: [], types: [] };
  for (const [, allTypes, list] of declarations.matchAll(reexport)) {
    for (const words of list.split(",").map((item) => item.trim().split(" "))) {
      if (words[0]) names[allTypes || words[0] === "type" ? "types" : "values"].push(words.at(-1));
    }
  }
  return { values: names.values.sort(), types: names.types.sort() };
}
