import "./regression.css";
import { residuals } from "../../../../wasm/client/regression";
import type { Figures } from "../../../../wasm/client/sources";
import { Chart } from "../../../components/Chart";
import { Figure } from "../../../components/Figure";
import { ErrorNotice } from "../../../components/Notice";
import { paddedRange } from "../../../lib/scale";
import { useNewest } from "../../../lib/useNewest";
import type { Run } from "../../../problem/run";

const margin = 0.05;

/** Fitted against actual, and the residuals against the fitted. */
export function FitCharts({ run, figures }: { run: Run; figures: Figures }) {
  const { problem, meaning, observations } = run;
  const { value: found } = useNewest(async () => {
    if (!observations) return undefined;
    const fit = await residuals({ problem, meaning, figures }, observations).catch((error: Error) => error);
    return { of: figures, fit };
  }, [figures]);
  if (found?.of !== figures) return null;
  if (found.fit instanceof Error) return <ErrorNotice error={found.fit} />;

  const { actual, fitted, errors } = found.fit;
  const target = meaning.regression?.target;
  const both = paddedRange(actual.concat(fitted), margin);
  const across = paddedRange(fitted, margin);
  return (
    <div class="fit-charts">
      <Figure title="Fitted against actual" caption="A dot for each row, in-sample. A perfect fit lies on the line.">
        <Scatter
          x={{ label: `Actual ${target}`, domain: both, values: actual }}
          y={{ label: "Fitted", domain: both, values: fitted }}
          line={both}
        />
      </Figure>
      <Figure title="Residuals" caption="A bend suggests a missing term, and a fan an error that grows with the fit.">
        <Scatter
          x={{ label: `Fitted ${target}`, domain: across, values: fitted }}
          y={{ label: "Actual less fitted", domain: paddedRange(errors, margin), values: errors }}
          line={[0, 0]}
        />
      </Figure>
    </div>
  );
}

interface Series {
  label: string;
  domain: [number, number];
  values: number[];
}

/** `line` has the heights of a line's two ends. */
function Scatter({ x: across, y: up, line }: { x: Series; y: Series; line: [number, number] }) {
  const ends = across.domain.map((end, side) => [end, line[side] ?? 0] as const);
  return (
    <Chart label={`Chart of ${up.label} against ${across.label}`} height={260} x={across} y={up}>
      {({ x, y, through }) => {
        // Rows that share a pixel are drawn once, so that a long table stays quick.
        const dots = new Set(
          across.values.map((value, row) => `M${Math.round(x(value))} ${Math.round(y(up.values[row] ?? 0))}h0`),
        );
        return (
          <>
            <path d={through(ends)} stroke="var(--bound)" stroke-dasharray="5 4" />
            <path class="fit-dots" d={[...dots].join("")} stroke-width={across.values.length > 1000 ? 2 : 4.5} />
          </>
        );
      }}
    </Chart>
  );
}
