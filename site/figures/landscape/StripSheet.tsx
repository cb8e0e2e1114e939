// The strip as it is saved: the paper's Figure 1, laid out off the page at one size, in light colours.
import { render } from "preact";
import { type Frame, frameOf } from "../../../wasm/client/landscape";
import { ColourKey } from "./ColourKey";
import { ContourMap, mapSize } from "./ContourMap";
import type { NamedGround } from "./ground";
import { Legend } from "./Picture";
import { detailFor } from "./useLandscape";

/** In pixels: a panel's width, the most that its ground is high, and the gap between panels. */
const [width, tallest, gap] = [400, 260, 32];

function Sheet({ ground, panels }: { ground: NamedGround; panels: { delta: number; frame: Frame }[] }) {
  const columns = panels.length === 4 ? 2 : Math.min(panels.length, 3);
  return (
    <>
      <div style={{ display: "grid", gridTemplateColumns: `repeat(${columns}, ${width}px)`, gap: `${gap}px` }}>
        {panels.map(({ delta, frame }, i) => (
          <div key={delta}>
            <b style={{ fontSize: "17px" }}>{`(${String.fromCharCode(65 + i)}) δ = ${delta}%`}</b>
            <ContourMap scene={{ ground, frame }} {...mapSize(ground, width, tallest)} />
            <ColourKey levels={frame.grid.levels} measure={ground.measure} width={width} />
          </div>
        ))}
      </div>
      <div style={{ width: `${columns * (width + gap) - gap}px`, marginTop: `${gap / 2}px` }}>
        <Legend ground={ground} still />
      </div>
    </>
  );
}

/** The caller removes the element once it has been saved. */
export async function stripSheet(ground: NamedGround, deltas: number[]): Promise<HTMLElement> {
  const panels = [];
  for (const delta of deltas) {
    panels.push({ delta, frame: await frameOf(ground, { delta, cells: detailFor(ground).fine, no_path: true }) });
  }
  const sheet = document.createElement("div");
  sheet.className = "land-picture light";
  sheet.inert = true;
  sheet.style.cssText =
    "position: fixed; top: 0; right: 200vw; container-type: normal; color: var(--ink); --paper: #fff";
  render(<Sheet {...{ ground, panels }} />, sheet);
  return document.body.appendChild(sheet);
}
