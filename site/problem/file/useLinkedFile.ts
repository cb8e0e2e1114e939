import { read } from "../../../wasm/client/read";
import { unpackData } from "../../lib/linkData";
import { useNewest } from "../../lib/useNewest";
import type { SolveLink } from "../link";
import { unpackMeaning } from "./linkedMeaning";
import type { Reading } from "./useOpenedFile";

/** The file that a link brought, or why it could not be read. Neither while it is being unpacked. */
export function useLinkedFile({ data, meaning, name, selectedFrom }: SolveLink): { reading?: Reading; error?: Error } {
  async function open() {
    const dataset = await read(await unpackData(data));
    const file = { ...dataset, name: name.slice(0, 200) || "Shared problem", selectedFrom };
    if (meaning) file.meaning = await unpackMeaning(meaning, file.problem);
    return { name: file.name, file };
  }
  const inputs = [data, meaning, name, selectedFrom];
  const { value: reading, error } = useNewest(data ? open : undefined, inputs, { interrupt: true });
  if (!data) return {};
  return error ? { error } : { reading };
}
