// The test that the Test tab shows for each run, for the report to find.
import type { Run } from "../../../problem/run";
import type { Comparison } from "../backtest/useBacktest";
import type { Validation } from "../regression/useValidation";

export const testsOf = new WeakMap<Run["recording"], { comparison?: Comparison; validation?: Validation }>();
