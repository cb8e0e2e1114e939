import "./Tabs.css";
import type { ComponentChildren } from "preact";

interface Props<Id extends string> {
  /** Ties each tab to the TabPanel with the same group and id. */
  group: string;
  label: string;
  tabs: { id: Id; title: string }[];
  value: Id;
  onChange(id: Id): void;
}

/** A row of tabs. It is one stop for the Tab key, and the arrows move along it. */
export function Tabs<Id extends string>({ group, label, tabs, value, onChange }: Props<Id>) {
  function move(event: KeyboardEvent, place: number) {
    const targets: Record<string, number> = { ArrowLeft: place - 1, ArrowRight: place + 1, Home: 0, End: -1 };
    const target = targets[event.key];
    const next = target === undefined || event.altKey ? undefined : tabs.at(target % tabs.length);
    if (!next) return;
    event.preventDefault();
    onChange(next.id);
    document.getElementById(`${group}-tab-${next.id}`)?.focus();
  }

  return (
    <div class="tabs" role="tablist" aria-label={label}>
      {tabs.map(({ id, title }, place) => (
        <button
          key={id}
          type="button"
          role="tab"
          id={`${group}-tab-${id}`}
          aria-controls={`${group}-panel-${id}`}
          aria-selected={id === value}
          tabIndex={id === value ? 0 : -1}
          onClick={() => onChange(id)}
          onKeyDown={(event) => move(event, place)}
        >
          {title}
        </button>
      ))}
    </div>
  );
}

interface PanelProps {
  /** Absent while there are no tabs, and the panel stands alone. */
  group?: string;
  id: string;
  shown: boolean;
  children: ComponentChildren;
}

/** What a tab shows. It stays mounted while hidden, so that work under way in it goes on. */
export function TabPanel({ group, id, shown, children }: PanelProps) {
  const roles = group && {
    role: "tabpanel" as const,
    id: `${group}-panel-${id}`,
    "aria-labelledby": `${group}-tab-${id}`,
  };
  return (
    <div class="tab-panel" hidden={!shown} {...roles}>
      {children}
    </div>
  );
}
