import type { Message } from "../../wasm/client";
import type { Meaning } from "../../wasm/client/sources";
import { labelsFor, messageText } from "../lib/labels";

/** These say that k was not reached, which is no cause for alarm. */
const slackCodes = ["cardinality_redundant", "cardinality_slack"];
export const isAboutSlack = ({ code }: Message) => slackCodes.includes(code);

/** The warnings of a result or of a sweep's point, in the form's words. */
export function warningsOf(outcome: { warnings?: string[]; messages?: Message[] }, meaning: Meaning): string[] {
  const worded = outcome.messages?.map((message) => messageText(message, labelsFor(meaning)));
  return worded ?? outcome.warnings ?? [];
}
