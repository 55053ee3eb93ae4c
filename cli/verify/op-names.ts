import { type OpName, opNames } from "../../properties/ops/shapes.js";

/** The ops of `--ops`. They are checked after the flags are parsed, since the shapes are slow to load. */
export function toOpNames(names: readonly string[] | undefined): OpName[] | undefined {
  return names?.map((name) => {
    const op = opNames.find((each) => each === name);
    if (op) return op;
    throw new Error(`--ops names an unknown op, ${JSON.stringify(name)}. The ops are ${opNames.join(", ")}.`);
  });
}
