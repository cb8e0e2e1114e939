import { useState } from "preact/hooks";
import { Button, TextButton } from "../../../components/Button";
import { Field, FieldRow } from "../../../components/Field";
import { formatCountOf } from "../../../lib/format";
import { ListField } from "./ListField";
import type { GroupRow } from "./lists";
import { type Items, readAgainst } from "./pastedLists";
import { useList } from "./useList";

interface Props extends Items {
  onAdd(groups: GroupRow[]): void;
  onCancel(): void;
}

/** Makes groups out of a pasted list. */
export function SectorPaste({ names, meaning, onAdd, onCancel }: Props) {
  const [text, setText] = useState("");
  const [cap, setCap] = useState("");
  const outcome = useList(
    async () => (text.trim() ? readAgainst({ names, meaning }, "sectors", text) : {}),
    [text, names],
  );
  const sectors = outcome.list?.sectors ?? [];
  const placed = new Set(sectors.flatMap(({ items }) => items ?? [])).size;
  const gist = `${formatCountOf(sectors.length, "group")}, with ${placed} of ${formatCountOf(names.length, "asset")}.`;
  return (
    <div class="limit-inset">
      <ListField
        {...outcome}
        label="An asset and its sector on each line"
        value={text}
        placeholder={`${names[0] ?? "A"}, Energy\n${names[1] ?? "B"}, Banks`}
        gist={sectors.length > 0 ? gist : undefined}
        onInput={setText}
      />
      <FieldRow>
        <Field label="Cap for each" value={cap} placeholder="optional" onInput={setCap} />
        <Button
          inactive={sectors.length === 0}
          onClick={() => onAdd(sectors.map(({ name = "", items }) => [name, "", cap, [...new Set(items)]]))}
        >
          Add them
        </Button>
      </FieldRow>
      <TextButton onClick={onCancel}>Cancel</TextButton>
    </div>
  );
}
