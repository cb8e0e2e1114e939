import { errorText } from "../lib/labels";
import { Button } from "./Button";
import { Notice } from "./Notice";

/** Stands in for a picture whose link holds a value that makes no sense. */
export function BadSetting({ error, onReset }: { error: Error; onReset(): void }) {
  return (
    <div class="land-refusal stack-4">
      <Notice tone="error">This link’s picture cannot be shown. {errorText(error)}.</Notice>
      <Button onClick={onReset}>Start afresh</Button>
    </div>
  );
}
