import "../../components/Table.css";
import { TextButton } from "../../components/Button";
import { NameSearch } from "../../components/NameSearch";
import { capitalised } from "../../lib/format";
import { measureName } from "../../problem/quantity";
import { wordsFor } from "../../problem/words";
import { bestCorners, cornerFormatter, cornerName, type NamedGround } from "./ground";

interface Props {
  ground: NamedGround;
  onWalk(items: number[]): void;
  onRival(item: number): void;
}

/** The corners in order, with their full names, and a way to bring any other item in. */
export function Rivals({ ground, onWalk, onRival }: Props) {
  const { corners, centre, role, names } = ground;
  const [best, format] = [bestCorners(ground), cornerFormatter(ground)];
  const ranked = corners
    .map((corner, index) => ({ ...corner, index, name: cornerName(ground, index) }))
    .sort((a, b) => (a.value ?? Number.MAX_VALUE) - (b.value ?? Number.MAX_VALUE));
  const label = `Why not another ${wordsFor(ground.meaning).item}?`;
  return (
    <>
      <table class="table land-rivals" aria-label="The corners, best first">
        <thead>
          <tr>
            <th scope="col">Choice</th>
            <th scope="col">{measureName(ground.measure)}</th>
          </tr>
        </thead>
        <tbody>
          {ranked.map(({ items, value, index, name }, place) => (
            <tr key={place} class={best.includes(index) ? "land-first" : undefined}>
              <th scope="row">
                {role === "none" || index === centre ? (
                  items.length > 2 && ground.faces.length > 1 ? (
                    capitalised(name)
                  ) : (
                    name
                  )
                ) : (
                  <TextButton onClick={() => onWalk(items)}>{name}</TextButton>
                )}
              </th>
              <td>{format(value)}</td>
            </tr>
          ))}
        </tbody>
      </table>
      {!ground.whole && role !== "none" && (
        <div class="land-search">
          <b aria-hidden="true">{label}</b>
          <NameSearch
            label={label}
            placeholder="Type its name"
            names={names}
            chosen={[]}
            onAdd={([name]) => name !== undefined && onRival(names.indexOf(name))}
          />
        </div>
      )}
    </>
  );
}
