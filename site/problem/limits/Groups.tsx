import { Fragment } from "preact";
import { useState } from "preact/hooks";
import { RemoveButton, TextButton } from "../../components/Button";
import { Field, FieldRow } from "../../components/Field";
import { Fold } from "../../components/Fold";
import { NamePicker } from "../../components/NamePicker";
import { PercentField } from "../../components/PercentField";
import { formatCount, formatCountOf } from "../../lib/format";
import { type LimitProps, SettingField } from "./controls";
import { type GroupRow, groupName, listOf, listText } from "./lists";
import { SectorPaste } from "./SectorPaste";
import { countName } from "./typedLimits";

/** Limits on the summed weight of some assets, and on how many of them are held. */
export function Groups(props: LimitProps) {
  const { settings, names, meaning, faults, onChange } = props;
  const groups = listOf(settings, "groups");
  const [editing, setEditing] = useState<number>();
  const [pasting, setPasting] = useState(false);
  const set = (changed: GroupRow[]) => onChange({ groups: listText(changed) }, changed.length < groups.length);

  function addEmpty() {
    set([...groups, ["", "", "", []]]);
    setEditing(groups.length);
  }

  function addPasted(pasted: GroupRow[]) {
    const [oldNames, byName] = [
      new Set(groups.map(([name]) => name)),
      new Map(pasted.map((group) => [group[0], group])),
    ];
    const fresh = pasted.filter(([name]) => !oldNames.has(name));
    // A group that is pasted again takes the new members, and keeps its other limits.
    const renewed = groups.map((group): GroupRow => {
      const again = byName.get(group[0]);
      return again ? (group.with(2, again[2] || group[2]).with(3, again[3]) as GroupRow) : group;
    });
    set([...renewed, ...fresh]);
    setPasting(false);
  }

  function row(group: GroupRow, place: number) {
    const [typedName, floor, cap, members, fewest = "", most = ""] = group;
    const name = groupName(group, place);
    const edit = (...changed: GroupRow) =>
      set(groups.with(place, [...changed, ...group.slice(changed.length)] as GroupRow));
    const countFault = faults.ofCount(countName(name));
    const open = editing === place;
    const side = (label: string, value: string, onInput: (value: string) => void) => (
      <PercentField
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
          class="group-name unfolder"
          title={name}
          aria-expanded={open}
          onClick={() => setEditing(open ? undefined : place)}
        >
          <span class="one-line">{name}</span> <span class="note">{formatCount(members.length)}</span>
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
          <div class="limit-inset stack-2">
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
            <FieldRow>
              <Field
                label="Fewest of them"
                value={fewest}
                errorId={fewest ? countFault : undefined}
                onInput={(typed) => edit(typedName, floor, cap, members, typed, most)}
              />
              <Field
                label="Most of them"
                value={most}
                placeholder={settings.mostPerGroup}
                errorId={most ? countFault : undefined}
                onInput={(typed) => edit(typedName, floor, cap, members, fewest, typed)}
              />
            </FieldRow>
          </div>
        )}
      </Fragment>
    );
  }

  return (
    <>
      {(groups.length > 0 || settings.mostPerGroup) && (
        <div class="field-beside">
          <SettingField {...props} name="mostPerGroup" placeholder="any" />
        </div>
      )}
      {groups.length > 0 && (
        <Fold
          title={formatCountOf(groups.length, "group")}
          gist="Members, and limits on each"
          needed={
            editing !== undefined || groups.some(([, floor, cap, , fewest, most]) => floor || cap || fewest || most)
          }
        >
          <div class="limit-table limit-groups">
            <span class="note">Summed weight</span>
            <span class="note">Floor</span>
            <span class="note">Cap</span>
            <span />
            {groups.map(row)}
          </div>
        </Fold>
      )}
      {pasting ? (
        <SectorPaste {...{ names, meaning }} onAdd={addPasted} onCancel={() => setPasting(false)} />
      ) : (
        <div class="text-actions">
          <TextButton onClick={() => setPasting(true)}>Paste a list of sectors</TextButton>
          <TextButton onClick={addEmpty}>New group</TextButton>
        </div>
      )}
    </>
  );
}
