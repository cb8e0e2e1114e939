import type { Message, Result } from "../../wasm/client";
import type { Meaning } from "../../wasm/client/sources";
import { labelsFor, messageText } from "../lib/labels";
import type { Run } from "./run";

/** These say that k was not reached, which is no cause for alarm. */
const slackCodes = ["cardinality_redundant", "cardinality_slack"];
export const isAboutSlack = ({ code }: Message) => slackCodes.includes(code);

/** The warnings of a result or of a sweep's point, in the form's words. */
export function warningsOf(outcome: { warnings?: string[]; messages?: Message[] }, meaning: Meaning): string[] {
  const worded = outcome.messages?.map((message) => messageText(message, labelsFor(meaning)));
  return worded ?? outcome.warnings ?? [];
}

/** The verdict gives the least risk in the person's units. Only a problem file states its cap as a variance. */
export const tellsLeastRisk = ({ verdict, limits }: Run) =>
  verdict?.least_risk !== undefined && limits.max_volatility !== undefined;

/** The warnings to show beside a run's verdict. */
export function warningsBeside(run: Run, result?: Result): string[] {
  const messages = result?.messages?.filter(
    (message) => !isAboutSlack(message) && !(tellsLeastRisk(run) && message.code.startsWith("cap_below_least_risk")),
  );
  return warningsOf({ ...result, messages }, run.meaning);
}
