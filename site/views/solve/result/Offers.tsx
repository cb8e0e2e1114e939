import { Button } from "../../../components/Button";
import { Notice } from "../../../components/Notice";
import { lacksExcessReturn } from "../messages";
import type { Run } from "../useSolve";

/** A gap that more time is unlikely to close. */
const wideGap = 0.05;

/** Enough to give the solver a bound, while it shrinks a lone coefficient by only a tenth. */
const offeredRidge = 0.1;

interface Props {
  run: Run;
  onLeastRisk(): void;
  onRidge(ridge: number): void;
  /** Absent where the history is not at hand to estimate it from. */
  onFactorModel?(): void;
}

/** The one click that gets past a result which is of little use. */
export function Offers({ run, onLeastRisk, onRidge, onFactorModel }: Props) {
  const { result, meaning, returns } = run;
  if (result && lacksExcessReturn(result) && run.settings.goal === "sharpe") {
    return (
      <div>
        <Button onClick={onLeastRisk}>Find the least risk instead</Button>
      </div>
    );
  }
  if (!result?.weights || result.status === "optimal") return null;
  // The filter's method seeks no bound on the whole problem, so it has no gap to be wide.
  const isWide = result.gap === null ? result.method !== "dash" : result.gap > wideGap;
  if (isWide && meaning.regression && !meaning.regression.ridge) {
    const action = <Button onClick={() => onRidge(offeredRidge)}>Solve with a ridge of {offeredRidge}</Button>;
    return (
      <Notice tone="warning" action={action}>
        The gap is wide. A ridge gives a far stronger bound, but it shrinks the coefficients, so its answer is not this
        problem’s. The Test tab can choose one.
      </Notice>
    );
  }
  if (!isWide || !returns || meaning.estimator === "factor" || !onFactorModel) return null;
  return (
    <Notice tone="warning" action={<Button onClick={onFactorModel}>Solve with the factor model</Button>}>
      The gap is wide. The factor model is usually far quicker to prove, but it is another model of the risk, so its
      answer may differ.
    </Notice>
  );
}
