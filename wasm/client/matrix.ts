// A small matrix as a person writes it. Not part of the public interface.
import { connection } from "./connection";
import { packArguments } from "./pack";

/** The matrix is of correlations if there are volatilities. Means and volatilities are fractions: 0.2 is 20%. */
export interface WrittenMatrix {
  names?: string[];
  means?: number[];
  volatilities?: number[];
  matrix: number[][];
}

export interface Indefinite {
  /** Names a set of items that is impossible, and the entries to blame. */
  text: string;
  /** Those entries as row and column from 0, where the row is at most the column. */
  entries: [number, number][];
  /** The nearest matrix that the solver accepts, in the same terms and with few digits. */
  nearest: number[][];
}

/**
 * Reads a text of at most 40 items as it was written: symmetric, but never repaired. One that is only a vector has
 * an empty `matrix`, and `means` unless its name says that it holds volatilities. Any other text is an InputError.
 */
export async function readMatrix(text: string): Promise<WrittenMatrix> {
  return connection.ask("readMatrix", packArguments({ text }));
}

/** Converts between a covariance, and volatilities with correlations. */
export async function inTerms(written: WrittenMatrix, terms: "covariance" | "volatility"): Promise<WrittenMatrix> {
  return connection.ask("inTerms", packArguments({ written, asVolatilities: terms === "volatility" }));
}

/** Undefined if the solver would accept the matrix. */
export async function whyIndefinite(written: WrittenMatrix): Promise<Indefinite | undefined> {
  const why: Indefinite | null = await connection.ask("whyIndefinite", packArguments({ written }));
  return why ?? undefined;
}
