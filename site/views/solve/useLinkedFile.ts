import { useEffect, useState } from "preact/hooks";
import { read } from "../../../wasm/client/sources";
import { unpackData } from "../../lib/linkData";
import type { SolveLink } from "./link";
import type { OpenedFile } from "./problem";

/** The file that a link brought, or why it could not be read. Neither while it is being unpacked. */
export function useLinkedFile({ data, name, selectedFrom }: SolveLink): { file?: OpenedFile; error?: Error } {
  const [outcome, setOutcome] = useState<{ file?: OpenedFile; error?: Error }>({});
  useEffect(() => {
    if (!data) return;
    let current = true;
    const open = async () => {
      const dataset = await read(await unpackData(data));
      return { file: { ...dataset, name: name.slice(0, 200) || "Shared problem", selectedFrom } };
    };
    open()
      .catch((error: Error) => ({ error }))
      .then((opened) => current && setOutcome(opened));
    return () => {
      current = false;
    };
  }, [data, name, selectedFrom]);
  return data ? outcome : {};
}
