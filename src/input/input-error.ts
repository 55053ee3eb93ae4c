/** Invalid input. An outcome that the mathematics allows, such as complex roots, is a result instead. */
export class InputError extends Error {
  override readonly name = "InputError";
}
