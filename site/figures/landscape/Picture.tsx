import { useCallback, useEffect, useMemo, useState } from "preact/hooks";
import { Choice } from "../../components/Choice";
import { Notice } from "../../components/Notice";
import { useWidth } from "../../lib/useWidth";
import { ColourKey } from "./ColourKey";
import { ContourMap, describeScene, mapSize } from "./ContourMap";
import type { Scene } from "./Marks";
import { modes, type Settings, type SettingsText, writeProbe } from "./settings";

interface Props {
  scene: Scene;
  settings: Settings;
  onChange(changes: Partial<SettingsText>): void;
}

const longestSide = 480;

/** The map, or the surface where it is asked for and can be drawn. */
export function Picture({ scene, settings: { mode, tool, probe }, onChange }: Props) {
  const [element, width] = useWidth();
  const [solid, setSolid] = useState<typeof import("./Surface") | "unavailable">();
  const giveUp = useCallback(() => setSolid("unavailable"), []);
  useEffect(() => {
    if (mode === "surface") import("./Surface").then(setSolid, giveUp);
  }, [mode, giveUp]);

  const { frame } = scene;
  const size = mapSize(width, longestSide);
  const description = describeScene(scene);
  const colourKey = useMemo(() => <ColourKey grid={frame?.grid} width={width} />, [frame, width]);
  const inRelief = mode === "surface" && typeof solid === "object" && frame && frame.minimiser.value !== null;
  return (
    <div ref={element} class="land-picture">
      <Choice label="Map or surface" options={modes} value={mode} onChange={(mode) => onChange({ mode })} />
      {inRelief ? (
        <solid.Surface scene={{ ...scene, frame }} {...size} description={description} onUnavailable={giveUp} />
      ) : (
        <ContourMap
          scene={scene}
          {...size}
          description={description}
          probe={tool === "probe" ? probe : undefined}
          onProbe={(t) => onChange({ tool: "probe", probe: writeProbe(t) })}
        />
      )}
      {colourKey}
      {mode === "surface" && solid === "unavailable" && (
        <Notice tone="warning">3D needs WebGL, which could not be started here. The map shows the same values.</Notice>
      )}
    </div>
  );
}
