import { useEffect, useId, useRef, useState } from "preact/hooks";
import { Button } from "../../components/Button";
import { SaveAnimation } from "../../components/SaveAnimation";
import { animationDeltas, leastDelta, mostDelta, paperDelta, stripDeltas } from "./deltas";

interface Props {
  delta: number;
  onChange(delta: number): void;
}

const millisecondsPerDecade = 3000;
const millisecondsPerStill = 1200;
const ticks = [leastDelta, paperDelta, 10, mostDelta];

export function DeltaControl({ delta, onChange }: Props) {
  const id = useId();
  const slider = useRef<HTMLInputElement>(null);
  const [playingFrom, setPlayingFrom] = useState<number>();

  useEffect(() => {
    if (playingFrom === undefined) return;
    // With reduced motion, Play shows a few stills in turn.
    const stills = matchMedia("(prefers-reduced-motion: reduce)").matches
      ? stripDeltas.filter((still) => still > playingFrom)
      : undefined;
    const start = performance.now();
    let request = requestAnimationFrame(function advance() {
      const elapsed = performance.now() - start;
      const next = stills
        ? (stills[Math.floor(elapsed / millisecondsPerStill)] ?? mostDelta)
        : Math.min(playingFrom * 10 ** (elapsed / millisecondsPerDecade), mostDelta);
      onChange(next);
      if (next < mostDelta && slider.current?.offsetParent) request = requestAnimationFrame(advance);
      else setPlayingFrom(undefined);
    });
    return () => cancelAnimationFrame(request);
  }, [playingFrom, onChange]);

  const playing = playingFrom !== undefined;
  return (
    <div class="land-delta handle">
      <div class="land-control-head">
        <label for={id}>
          Penalty on half-choices, <var>δ</var>
        </label>
        <SaveAnimation
          value={delta}
          frames={animationDeltas}
          captionOf={(delta) => `δ = ${delta}%`}
          onStart={() => setPlayingFrom(undefined)}
          onChange={onChange}
        />
        <span class="land-reading">{delta}%</span>
      </div>
      <div class="land-delta-row">
        <Button
          type="submit"
          onClick={() => setPlayingFrom(playing ? undefined : delta < mostDelta ? delta : leastDelta)}
        >
          {playing ? "Pause" : "Play"}
        </Button>
        <div>
          <input
            ref={slider}
            id={id}
            class="land-slider"
            type="range"
            min={Math.log10(leastDelta)}
            max={Math.log10(mostDelta)}
            step="0.02"
            value={Math.log10(delta)}
            aria-valuetext={`${delta}%`}
            onInput={(event) => {
              setPlayingFrom(undefined);
              onChange(10 ** event.currentTarget.valueAsNumber);
            }}
          />
          <div class="land-ticks" aria-hidden="true">
            {ticks.map((tick) => (
              <span key={tick}>{tick === paperDelta ? <b>paper: 1%</b> : tick === leastDelta ? tick : `${tick}%`}</span>
            ))}
          </div>
        </div>
      </div>
    </div>
  );
}
