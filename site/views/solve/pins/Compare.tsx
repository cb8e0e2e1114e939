import "./pins.css";
import { useState } from "preact/hooks";
import { Button, TextButton } from "../../../components/Button";
import { Field } from "../../../components/Field";
import { Fold } from "../../../components/Fold";
import { Form } from "../../../components/Form";
import { Notice, Warnings } from "../../../components/Notice";
import { formatCountOf, formatSome, shorten } from "../../../lib/format";
import { pipeline } from "../../../problem/pipeline";
import type { Run } from "../../../problem/run";
import { useFileRules } from "../report/statement";
import { digestOf } from "./digest";
import { PinTable } from "./PinTable";
import { addPin, longestName, restorePin, usePins } from "./pinning";

interface Props {
  /** Absent before anything is solved. */
  run?: Run;
  /** A pin has become the open problem. */
  onOpened(): void;
}

/** The pinned answers beside the present one, and the way to pin that. */
export function Compare({ run, onOpened }: Props) {
  const { pins, refused, isKeeping, newer, removed, isUnreadable, fault } = usePins();
  const [name, setName] = useState("");
  const fileRules = useFileRules(run);
  const source = pipeline.get().reading?.source;
  const present = run?.result && fileRules && digestOf(run, run.result, fileRules, source);
  const twin = present && pins.find(({ digest }) => JSON.stringify(digest) === JSON.stringify(present));
  let number = pins.length + 1;
  while (pins.some((pin) => pin.name === `Answer ${number}`)) number++;

  function pin() {
    if (!run || !present || twin) return;
    addPin(shorten(name.trim(), longestName) || `Answer ${number}`, run, present, source);
    setName("");
  }

  const warnings = [
    refused.length > 0
      ? `This browser’s storage is full or switched off, so a reload will lose ${formatSome(refused.map(({ name }) => `“${name}”`))}. The Download tab saves a report.`
      : isUnreadable && "This browser’s storage is switched off or cannot be read, so earlier pins may be missing.",
    newer > 0 && `Not shown: ${formatCountOf(newer, "pin")} from a newer version of this page.`,
  ];
  return (
    <section class="stack-3" aria-label="Pinned answers">
      {run && (
        <Form class="next-step-controls" onSubmit={pin}>
          <Field label="Name of this answer" value={name} placeholder={`Answer ${number}`} onInput={setName} />
          <Button type="submit" inactive={!present || twin !== undefined}>
            {twin ? "Pinned" : "Pin this answer"}
          </Button>
        </Form>
      )}
      <Warnings sentences={warnings.filter((text) => typeof text === "string")} />
      {fault && <Notice tone="error">{fault}</Notice>}
      {removed && (
        <p role="status">
          “{removed.name}” is removed. <TextButton onClick={restorePin}>Put it back</TextButton>
        </p>
      )}
      {pins.length > 0 && <PinTable {...{ pins, twin, onOpened }} present={twin ? undefined : present} />}
      <p class="note" aria-live="polite">
        {isKeeping
          ? "Keeping it on this device…"
          : pins.length === 0
            ? "Pin this answer, change a rule or the data, and see the two side by side."
            : refused.length === 0 &&
              "Pins are kept on this device, with their rules and a copy of their file, until you remove them."}
      </p>
    </section>
  );
}

/** The pins where there is no result, and so no tab for them. */
export function EarlierPins({ onOpened }: Pick<Props, "onOpened">) {
  const { pins, removed } = usePins();
  if (pins.length === 0 && !removed) return null;
  return (
    <Fold title={formatCountOf(pins.length, "pinned answer")} gist={formatSome(pins.map(({ name }) => name))}>
      <Compare onOpened={onOpened} />
    </Fold>
  );
}
