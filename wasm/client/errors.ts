import type { Message } from "./types";

/** A problem, an option or a file that cannot be used as given. */
export class InputError extends Error {
  override readonly name = "InputError";

  constructor(
    readonly field: string,
    readonly reason: string,
    /** The reason as a code and arguments. Most errors have none. */
    readonly detail?: Message,
  ) {
    super(`${field}: ${reason}`);
  }
}
