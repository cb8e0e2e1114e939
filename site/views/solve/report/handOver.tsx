// The report on paper and as a file.
import { render } from "preact";
import { useEffect } from "preact/hooks";
import { download, fileNameOf } from "../../../lib/download";
import type { Run } from "../../../problem/run";
import { sameQuestion } from "../../../problem/settings";
import { problemState, shownView } from "../../../routing/address";
import { Report } from "./Report";
import { useFileRules } from "./statement";
import { pageStyle, reportStyle } from "./style";

/** The report as plain elements, without the controls of the parts that it shares with the page. */
function drawn(run: Run, fileRules: string[] = ["They could not be listed."]): Element | undefined {
  const { result, settings } = run;
  if (!result) return undefined;
  const holder = document.createElement("div");
  const isCurrent = sameQuestion(settings, problemState().settings);
  render(<Report {...{ run, result, isCurrent, fileRules }} />, holder);
  const report = holder.firstElementChild as Element;
  const copy = report.cloneNode(true) as Element;
  render(null, holder);
  for (const control of copy.querySelectorAll("button, .figure-head > :not(h2, .legend)")) control.remove();
  return copy;
}

function sheetOf(text: string): CSSStyleSheet {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(text);
  return sheet;
}

const inPlaceOfPage = `${pageStyle}
@media screen { .printed-report { display: none; } }
@media print { :root, body { background: none; color-scheme: light; } body > :not(.printed-report) { display: none; } }`;

/** Puts the report in the page's place on paper, however the printing was begun. */
export function usePrintedReport(run: Run | undefined): void {
  const fileRules = useFileRules(run);
  useEffect(() => {
    function begin() {
      const report = run && shownView()?.id === "solve" && drawn(run, fileRules);
      if (!report || document.querySelector(".printed-report")) return;
      // The shadow keeps the site's style out, so that paper and file look alike.
      const host = Object.assign(document.createElement("div"), { className: "printed-report" });
      const shadow = host.attachShadow({ mode: "open" });
      shadow.adoptedStyleSheets = [sheetOf(reportStyle)];
      shadow.append(report);
      document.body.append(host);
      const sheet = sheetOf(inPlaceOfPage);
      document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];
      const end = () => {
        host.remove();
        document.adoptedStyleSheets = document.adoptedStyleSheets.filter((other) => other !== sheet);
      };
      addEventListener("afterprint", end, { once: true });
    }
    addEventListener("beforeprint", begin);
    return () => removeEventListener("beforeprint", begin);
  }, [run, fileRules]);
}

/** Saves one HTML file, which has no script and asks for nothing else. */
export function saveReport(run: Run, fileRules: string[] | undefined): void {
  const title = Object.assign(document.createElement("title"), { textContent: `${run.origin} · DASH Solver` });
  const html = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
${title.outerHTML}
<style>${pageStyle}${reportStyle}</style>
${drawn(run, fileRules)?.outerHTML}
</html>
`;
  download(fileNameOf(`${run.origin} report`, "html"), new Blob([html], { type: "text/html" }));
}
