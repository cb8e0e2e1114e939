/** A problem, an option or a file that cannot be used as given. */
export class InputError extends Error {
  override readonly name = "InputError";

  constructor(
    readonly field: string,
    readonly reason: string,
  ) {
    super(`${field}: ${reason}`);
  }
}
