import type { ExplainedItem } from "../../../../wasm/client";
import { TextButton } from "../../../components/Button";
import { Table } from "../../../components/Table";
import { formatSome } from "../../../lib/format";
import { measureName } from "../../../problem/quantity";
import { Proof } from "./Proof";
import { type Explained, figuresOf } from "./sentences";

interface Props {
  explained: Explained;
  items: ExplainedItem[];
  onAsk(item: number): void;
}

/** Every item's answer, the closest first. */
export function ItemTable({ explained, items, onAsk }: Props) {
  const named = (list: number[] = []) => formatSome(list.map((item) => explained.result.names[item] ?? "")) || "–";
  const cost = ({ change }: ExplainedItem) => change ?? Number.MAX_VALUE;
  return (
    <Table class="table-ruled why-items" headings={["If", "Goes", "Comes", measureName(explained.measure)]}>
      {items
        .toSorted((a, b) => cost(a) - cost(b))
        .map((item) => (
          <tr key={item.item}>
            <td>
              <TextButton onClick={() => onAsk(item.item)}>
                {item.selected ? "Without" : "With"} {item.name}
              </TextButton>
              {item.held_at_zero && <span class="note"> at 0</span>}
            </td>
            <td>{named(item.drops)}</td>
            <td>{named(item.takes)}</td>
            <td>
              {item.status === "infeasible" ? "No answer" : figuresOf(explained, item)[0]}{" "}
              <Proof explained={explained} solve={item} />
            </td>
          </tr>
        ))}
    </Table>
  );
}
