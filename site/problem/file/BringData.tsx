import "./file.css";
import { useState } from "preact/hooks";
import { Button } from "../../components/Button";
import { Field } from "../../components/Field";
import { pastedFile } from "../../components/FilePicker";
import { bring, open, openSample } from "../opening";
import { KeptList } from "./KeptNotes";
import { samples } from "./samples";

const example = "Date\tAlder\tBirch\n2024-01-31\t41.20\t118.5\n2024-02-29\t42.05\t117.9";

/** The ways in that need no file: pasted cells, and samples. */
export function BringData() {
  const [cells, setCells] = useState("");
  return (
    <section class="data stack-5" aria-label="Your data">
      <header class="data-head stack-2">
        <h2>Bring the file you have</h2>
        <p>
          Prices or returns, a covariance matrix, or any table with a column to predict. With a file for each ticker,
          choose them all at once. You will see how it was read, and it never leaves this device.
        </p>
      </header>
      <KeptList onOpen={open} />
      <div class="stack-2">
        <Field
          label="Paste cells from a spreadsheet"
          lines={6}
          value={cells}
          placeholder={example}
          onInput={setCells}
        />
        <div>
          <Button inactive={cells.trim() === ""} onClick={() => bring([pastedFile(cells)])}>
            Read these cells
          </Button>
        </div>
      </div>
      <div class="stack-2">
        <h3 class="eyebrow">Or try a synthetic sample</h3>
        <div class="samples">
          {samples.map((sample) => (
            <button key={sample.key} type="button" onClick={() => openSample(sample)}>
              <b>{sample.title}</b> <span class="note">{sample.story}</span>
            </button>
          ))}
        </div>
      </div>
    </section>
  );
}
