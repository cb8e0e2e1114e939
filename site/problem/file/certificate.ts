// A certificate that was brought to the page, which Solve checks against the open problem.
import { createStore } from "../../lib/store";

export const brought = createStore<{ certificate?: File }>({});

const firstWord = "dashqp-certificate";
/** Enough for that word after a byte order mark and a few blank lines. */
const openingBytes = 64;

export async function certificatesAmong(files: File[]): Promise<File[]> {
  // A file that cannot be read at all is reported by whatever opens it next.
  const openingOf = (file: File) => file.slice(0, openingBytes).text().catch(String);
  const openings = await Promise.all(files.map(openingOf));
  return files.filter((_, at) => openings[at]?.trimStart().startsWith(firstWord));
}
