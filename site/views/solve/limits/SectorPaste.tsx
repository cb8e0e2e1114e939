import { useState } from "preact/hooks";
import { Button, TextButton } from "../../../components/Button";
import { Field, FieldRow } from "../../../components/Field";
import { formatCountOf, formatSome } from "../../../lib/format";
import type { GroupRow } from "./lists";
import { readSectorList } from "./sectorList";

interface Props {
  names: readonly string[];
  onAdd(groups: GroupRow[]): void;
  onCancel(): void;
}

/** Makes groups out of a pasted list. */
export function SectorPaste({ names, onAdd, onCancel }: Props) {
  const [text, setText] = useState("");
  const [cap, setCap] = useState("");
  const { members, unknown } = readSectorList(text, names);
  const placed = new Set([...members.values()].flat()).size;
  return (
    <div class="limit-inset">
      <Field
        label="An asset and its sector on each line"
        lines={5}
        value={text}
        placeholder={`${names[0] ?? "A"}, Energy\n${names[1] ?? "B"}, Banks`}
        onInput={setText}
      />
      <p class="note" aria-live="polite">
        {text.trim() === ""
          ? "A third column, such as a region, makes groups that overlap."
          : `${formatCountOf(members.size, "group")}, with ${placed} of ${formatCountOf(names.length, "asset")}.`}
        {unknown.length > 0 && ` Not found: ${formatSome(unknown)}.`}
      </p>
      <FieldRow>
        <Field label="Cap for each" value={cap} placeholder="such as 30%" onInput={setCap} />
        <Button
          inactive={members.size === 0}
          onClick={() => onAdd([...members].map(([name, items]) => [name, "", cap, [...new Set(items)]]))}
        >
          Add them
        </Button>
      </FieldRow>
      <TextButton onClick={onCancel}>Cancel</TextButton>
    </div>
  );
}
