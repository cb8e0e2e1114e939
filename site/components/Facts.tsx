import "./Facts.css";

/** A row of large figures, each under its name. Those without a value are left out. */
export function Facts({ facts }: { facts: [name: string, value: string | false | undefined][] }) {
  return (
    <dl class="facts">
      {facts.map(
        ([name, value]) =>
          value && (
            <div key={name}>
              <dt class="note">{name}</dt>
              <dd>{value}</dd>
            </div>
          ),
      )}
    </dl>
  );
}
