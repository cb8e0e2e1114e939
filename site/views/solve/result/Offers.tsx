import { Button } from "../../../components/Button";
import { Notice } from "../../../components/Notice";
import type { Run } from "../../../problem/run";

interface Props {
  run: Run;
  onLeastRisk(): void;
  /** The cap is in per cent. */
  onCap(cap: string): void;
  onRidge(ridge: number): void;
  /** Absent where the history is not at hand to estimate it from. */
  onFactorModel?(): void;
}

/** The one click that gets past a result which is of little use. */
export function Offers({ run, onLeastRisk, onCap, onRidge, onFactorModel }: Props) {
  const { next, ridge = 0, cap = 0 } = run.verdict ?? {};
  if (next === "least_risk" && run.settings.goal === "sharpe") {
    return (
      <div>
        <Button onClick={onLeastRisk}>Find the least risk instead</Button>
      </div>
    );
  }
  if (next === "raise_cap" && run.limits.max_volatility !== undefined) {
    const percent = String(Number((100 * cap).toPrecision(10)));
    return (
      <div>
        <Button onClick={() => onCap(percent)}>Raise the cap to {percent}%</Button>
      </div>
    );
  }
  if (next === "ridge") {
    const action = <Button onClick={() => onRidge(ridge)}>Solve with a ridge of {ridge}</Button>;
    return (
      <Notice tone="warning" action={action}>
        The gap is wide. A ridge gives a far stronger bound, but it shrinks the coefficients, so its answer is not this
        problem’s. The Test tab can choose one.
      </Notice>
    );
  }
  if (next !== "factor_model" || !onFactorModel) return null;
  return (
    <Notice tone="warning" action={<Button onClick={onFactorModel}>Solve with the factor model</Button>}>
      The gap is wide. The factor model is usually far quicker to prove, but it is another model of the risk, so its
      answer may differ.
    </Notice>
  );
}
