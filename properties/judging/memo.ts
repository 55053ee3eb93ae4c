/** A cache of the `most` entries that were used last. Runs in one process repeat much of each other's work. */
export function memo<Value>(most: number): (key: unknown, compute: () => Value) => Value {
  const known = new Map<string, Value>();
  return (key, compute) => {
    const text = JSON.stringify(key);
    const value = known.get(text) ?? compute();
    known.delete(text);
    known.set(text, value);
    for (const oldest of known.keys()) {
      if (known.size <= most) break;
      known.delete(oldest);
    }
    return value;
  };
}
