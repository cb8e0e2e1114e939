import { useMemo, useState } from "preact/hooks";
import { Button, TextButton } from "../../components/Button";
import { FieldRow } from "../../components/Field";
import { Notice } from "../../components/Notice";
import { PercentField } from "../../components/PercentField";
import { formatCount, formatCountOf } from "../../lib/format";
import { ListField } from "./ListField";
import { ListTable } from "./ListTable";
import type { GroupRow } from "./lists";
import type { Items } from "./pastedLists";
import { useList } from "./useList";

interface Props extends Items {
  onAdd(groups: GroupRow[]): void;
  onCancel(): void;
}

/** Each group gets its own fields and a place in the link. A problem can limit far fewer. */
const mostGroups = 2000;

/** Makes groups out of a pasted list. */
export function SectorPaste({ onAdd, onCancel, ...items }: Props) {
  const { names } = items;
  const [text, setText] = useState("");
  const [column, setColumn] = useState("");
  const [cap, setCap] = useState("");
  const options = { kind: "sectors", column } as const;
  const outcome = useList(items, text, options);
  const sectors = outcome.list.sectors ?? [];
  const placed = useMemo(() => new Set(sectors.flatMap((sector) => sector.items ?? [])).size, [outcome]);
  const gist = `${formatCountOf(sectors.length, "group")}, with ${placed} of ${formatCountOf(names.length, "asset")}.`;
  return (
    <div class="limit-inset stack-2">
      <ListField
        {...{ items, options, outcome }}
        label="An asset and its sector on each line"
        value={text}
        placeholder={`${names[0] ?? "A"}, Energy\n${names[1] ?? "B"}, Banks`}
        gist={sectors.length > 0 ? gist : undefined}
        onInput={(typed, isOpened) => {
          setText(typed);
          if (isOpened) setColumn("");
        }}
        onColumn={setColumn}
      >
        {sectors.length > 0 && (
          <ListTable
            label="The sectors as they were read"
            headings={["Sector", "Assets"]}
            lines={sectors}
            cellsOf={(sector) => [sector.name, formatCount(sector.items?.length ?? 0)]}
          />
        )}
      </ListField>
      {sectors.length > mostGroups && (
        <Notice tone="error">
          At most {formatCount(mostGroups)} groups can be added. Read another column, or shorten the list.
        </Notice>
      )}
      <FieldRow>
        <PercentField label="Cap for each" value={cap} placeholder="optional" onInput={setCap} />
        <Button
          inactive={sectors.length === 0 || sectors.length > mostGroups}
          onClick={() => onAdd(sectors.map((sector) => [sector.name, "", cap, sector.items ?? []]))}
        >
          Add them
        </Button>
      </FieldRow>
      <TextButton onClick={onCancel}>Cancel</TextButton>
    </div>
  );
}
