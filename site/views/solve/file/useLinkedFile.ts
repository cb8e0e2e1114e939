import { useEffect, useState } from "preact/hooks";
import { read } from "../../../../wasm/client/read";
import { unpackData } from "../../../lib/linkData";
import type { SolveLink } from "../link";
import { unpackMeaning } from "./linkedMeaning";
import type { Reading } from "./useOpenedFile";

/** The file that a link brought, or why it could not be read. Neither while it is being unpacked. */
export function useLinkedFile({ data, meaning, name, selectedFrom }: SolveLink): { reading?: Reading; error?: Error } {
  const [outcome, setOutcome] = useState<{ reading?: Reading; error?: Error }>({});
  useEffect(() => {
    if (!data) return;
    let current = true;
    const open = async () => {
      const dataset = await read(await unpackData(data));
      const file = { ...dataset, name: name.slice(0, 200) || "Shared problem", selectedFrom };
      if (meaning) file.meaning = await unpackMeaning(meaning, file.problem);
      return { reading: { name: file.name, file } };
    };
    open()
      .catch((error: Error) => ({ error }))
      .then((opened) => {
        if (current) setOutcome(opened);
      });
    return () => {
      current = false;
    };
  }, [data, meaning, name, selectedFrom]);
  return data ? outcome : {};
}
