import type { HermitianMatrix, Row } from "./hermitian-matrix.js";
import { openWorkspace } from "./workspace.js";

// The kernel multiplies panels: four columns of every row, stored together. A complex column takes two of the
// four, so that one real product yields all of xx′, xy′, yx′ and yy′.

/** The number of rows to add at a time. Two panels of that many rows fit the first-level cache. */
export const blockRows = 256;

function packRow({ real, imaginary }: Row, panels: Float64Array, start: number, stride: number): void {
  if (!imaginary) {
    for (let j = 0; j < real.length; j++) panels[start + (j >> 2) * stride + (j & 3)] = real[j];
    return;
  }
  for (let j = 0; j < real.length; j++) {
    const at = start + (j >> 1) * stride + 2 * (j & 1);
    panels[at] = real[j];
    panels[at + 1] = imaginary[j];
  }
}

/** Adds row `i` of the lower triangle, from the 4×4 tiles of the panel that holds column `i`. */
function addRowOfTiles({ size, real, imaginary }: HermitianMatrix, tiles: Float64Array, i: number): void {
  const start = i * size;
  if (!imaginary) {
    for (let j = 0; j <= i; j++) real[start + j] += tiles[16 * (j >> 2) + 4 * (i & 3) + (j & 3)];
    return;
  }
  for (let j = 0; j <= i; j++) {
    const at = 16 * (j >> 1) + 8 * (i & 1) + 2 * (j & 1);
    real[start + j] += tiles[at] + tiles[at + 5];
    imaginary[start + j] += tiles[at + 4] - tiles[at + 1];
  }
}

/**
 * Adds Σ x x* over `rows` to the lower triangle of `sum`, which must be of the same field. A short row counts as
 * padded with zeros, and those cost nothing when the rows grow longer, as a triangular factor's do.
 */
export function addOuterProducts(sum: HermitianMatrix, rows: readonly Row[]): void {
  const panelColumns = sum.imaginary ? 2 : 4;
  const panelCount = Math.ceil(sum.size / panelColumns);
  // Two spare rows keep the stride off a power of two, at which all panels would compete for one cache set.
  const stride = 4 * (rows.length + 2);
  const { kernels, arrays } = openWorkspace([panelCount * stride, panelCount * 16]);
  const [panels, tiles] = arrays;
  for (let row = 0; row < rows.length; row++) packRow(rows[row], panels, 4 * row, stride);
  for (let panel = 0, firstRow = 0; panel < panelCount; panel++) {
    const column = panel * panelColumns;
    while (firstRow < rows.length && rows[firstRow].real.length <= column) firstRow++;
    if (firstRow === rows.length) return;
    const address = panels.byteOffset + 32 * firstRow;
    kernels.panelProducts(address, 8 * stride, panel, rows.length - firstRow, tiles.byteOffset);
    for (let i = column; i < Math.min(column + panelColumns, sum.size); i++) addRowOfTiles(sum, tiles, i);
  }
}
