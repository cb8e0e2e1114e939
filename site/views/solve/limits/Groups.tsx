import { Fragment } from "preact";
import { useState } from "preact/hooks";
import { RemoveButton, TextButton } from "../../../components/Button";
import { Field } from "../../../components/Field";
import { NamePicker } from "../../../components/NamePicker";
import { formatCount } from "../../../lib/format";
import type { LimitProps } from "./controls";
import { type GroupRow, groupName, listOf, listText } from "./lists";
import { SectorPaste } from "./SectorPaste";

/** Floors and caps on the summed weight of some assets. */
export function Groups({ settings, names, faults, onChange }: LimitProps) {
  const groups = listOf(settings, "groups");
  const [editing, setEditing] = useState<number>();
  const [pasting, setPasting] = useState(false);
  const set = (changed: GroupRow[]) => onChange({ groups: listText(changed) });

  function addEmpty() {
    set([...groups, ["", "", "", []]]);
    setEditing(groups.length);
  }

  function addPasted(pasted: GroupRow[]) {
    const fresh = pasted.filter(([name]) => !groups.some(([old]) => old === name));
    // A group that is pasted again takes the new members, and keeps its floor.
    const renewed = groups.map((group): GroupRow => {
      const again = pasted.find(([name]) => name === group[0]);
      return again ? [group[0], group[1], again[2] || group[2], again[3]] : group;
    });
    set([...renewed, ...fresh]);
    setPasting(false);
  }

  function row(group: GroupRow, place: number) {
    const [typedName, floor, cap, members] = group;
    const name = groupName(group, place);
    const edit = (...changed: GroupRow) => set(groups.with(place, changed));
    const open = editing === place;
    const side = (label: string, value: string, onInput: (value: string) => void) => (
      <Field
        label={`${label} of ${name}`}
        labelHidden
        placeholder="none"
        errorId={value ? faults.ofGroup(name) : undefined}
        {...{ value, onInput }}
      />
    );
    return (
      <Fragment key={place}>
        <button
          type="button"
          class="group-name"
          title={name}
          aria-expanded={open}
          onClick={() => setEditing(open ? undefined : place)}
        >
          <span>{name}</span> <span class="note">{formatCount(members.length)}</span>
        </button>
        {side("Floor", floor, (typed) => edit(typedName, typed, cap, members))}
        {side("Cap", cap, (typed) => edit(typedName, floor, typed, members))}
        <RemoveButton
          name={name}
          onClick={() => {
            set(groups.toSpliced(place, 1));
            setEditing(undefined);
          }}
        />
        {open && (
          <div class="limit-inset">
            <Field
              label="Name of the group"
              value={typedName}
              placeholder={name}
              onInput={(typed) => edit(typed, floor, cap, members)}
            />
            <NamePicker
              label={`Members of ${name}`}
              names={names}
              chosen={members}
              onChange={(chosen) => edit(typedName, floor, cap, chosen)}
            />
          </div>
        )}
      </Fragment>
    );
  }

  return (
    <>
      {groups.length > 0 && (
        <div class="limit-table limit-groups">
          <span />
          <span class="note">Floor</span>
          <span class="note">Cap</span>
          <span />
          {groups.map(row)}
        </div>
      )}
      {pasting ? (
        <SectorPaste names={names} onAdd={addPasted} onCancel={() => setPasting(false)} />
      ) : (
        <div class="text-actions">
          <TextButton onClick={addEmpty}>New group</TextButton>
          <TextButton onClick={() => setPasting(true)}>Paste a list of sectors</TextButton>
        </div>
      )}
    </>
  );
}
