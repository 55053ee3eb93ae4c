/** A .npy file of doubles. With fewer `numbers` than the shape needs, it is a truncated one. */
export function npyBytes(shape, numbers, { isFortran = false } = {}) {
  const header = `{'descr': '<f8', 'fortran_order': ${isFortran ? "True" : "False"}, 'shape': (${shape}), }`;
  const opening = Buffer.from(`\x93NUMPY\x01\0\x76\0${header.padEnd(117)}\n`, "latin1");
  return Buffer.concat([opening, Buffer.from(new Float64Array(numbers).buffer)]);
}
