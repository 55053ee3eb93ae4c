export const failuresOf = (result) =>
  result.ops.flatMap((op) => op.properties.flatMap(({ failure }) => failure ?? []));

export const verdictsOf = (result) => Object.fromEntries(result.ops.map(({ op, verdict }) => [op, verdict]));
