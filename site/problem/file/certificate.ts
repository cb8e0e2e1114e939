// A certificate that was brought to the page, which Solve checks against the open problem.
import { createStore } from "../../lib/store";

/** `problemId` is that of a file that was brought with the certificate or after it. */
export const brought = createStore<{ certificate?: File; problemId?: number }>({});

/** The first line, or the record after it, so that the checker can say that the line was lost. */
const opening = /^\s*(dashqp-certificate|(answer|split|point|farkas)( \|)* \d+:)/;
/** Enough for that after a byte order mark and a few blank lines. */
const openingBytes = 64;

export async function certificatesAmong(files: File[]): Promise<File[]> {
  // A file that cannot be read at all is reported by whatever opens it next.
  const openingOf = (file: File) => file.slice(0, openingBytes).text().catch(String);
  const openings = await Promise.all(files.map(openingOf));
  return files.filter((_, at) => opening.test(openings[at] ?? ""));
}
