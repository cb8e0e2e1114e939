import { useEffect, useId, useState } from "preact/hooks";
import { Button } from "../../components/Button";
import { SaveAnimation } from "../../components/SaveAnimation";
import { formatCount } from "../../lib/format";
import { evenSteps } from "../../lib/range";

interface Props {
  label: string;
  least: number;
  most: number;
  value: number;
  onChange(value: number): void;
}

const playMilliseconds = 5000;
const quickestTick = 50;
const slowestTick = 300;

/** A position in a recording, with Play. For those who ask for less motion, the button takes one step. */
export function Scrubber({ label, least, most, value, onChange }: Props) {
  const id = useId();
  const [playing, setPlaying] = useState(false);
  const still = matchMedia("(prefers-reduced-motion: reduce)").matches;

  useEffect(() => {
    if (!playing) return;
    if (value >= most) return setPlaying(false);
    const perStep = playMilliseconds / (most - least);
    const stride = Math.ceil(quickestTick / perStep);
    const timer = setTimeout(() => onChange(Math.min(most, value + stride)), Math.min(perStep * stride, slowestTick));
    return () => clearTimeout(timer);
  }, [playing, value, least, most, onChange]);

  function press() {
    if (!playing && value >= most) onChange(least);
    else if (still) onChange(value + 1);
    setPlaying(!playing && !still);
  }

  return (
    <div class="pictures-scrubber">
      <Button onClick={press}>{still ? "Next" : playing ? "Pause" : "Play"}</Button>
      <SaveAnimation {...{ value, onChange }} frames={evenSteps(least, most)} onStart={() => setPlaying(false)} />
      <input
        id={id}
        type="range"
        aria-label={label}
        min={least}
        max={most}
        value={value}
        onInput={(event) => {
          setPlaying(false);
          onChange(event.currentTarget.valueAsNumber);
        }}
      />
      <label for={id} class="note">
        {label} <b>{formatCount(value)}</b> of {formatCount(most)}
      </label>
    </div>
  );
}
