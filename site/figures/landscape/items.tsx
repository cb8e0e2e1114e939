import type { Triple } from "../../../wasm/client/landscape";
import { itemColour } from "../../lib/colour";
import { triple } from "./geometry";
import type { NamedGround } from "./ground";

/** The three items that share a face's places, by their indices in the whole problem. */
export function itemsOn({ faces, items }: NamedGround, face: number): Triple {
  return triple((i) => items[faces[face]?.items[i] ?? 0] ?? 0);
}

export function ItemName({ ground, item }: { ground: NamedGround; item: number }) {
  return (
    <>
      <span class="land-swatch" style={{ background: itemColour(item) }} />
      {ground.names[item]}
    </>
  );
}
