import "./shell.css";
import { useEffect, useState } from "preact/hooks";
import { PageDropTarget } from "../components/FilePicker";
import { Notice } from "../components/Notice";
import { present, usePresented } from "../lib/presenting";
import { useNewest } from "../lib/useNewest";
import { isEmbedded, linkRefusal, shownView, wholeStateOf } from "../routing/address";
import { linkTo, useAddress } from "../routing/route";
import { useSharing, wordsOf } from "../routing/sharing";
import type { View } from "../routing/view";
import { Arrival } from "./Arrival";
import { Citation } from "./Citation";
import { LazyView } from "./LazyView";
import { RefusedLink } from "./LinkFaults";
import { newReleaseWaits } from "./offline";
import { ShareButton } from "./ShareButton";
import { Stage } from "./Stage";
import { views } from "./views";

const bring = async (files: File[]) => (await import("../problem/opening")).bring(files);

export function App() {
  const current = useAddress(shownView);
  const refusal = useAddress(linkRefusal);
  const embedded = useAddress(isEmbedded);
  const isPresenting = usePresented() !== undefined;
  const title = useAddress(() => current && (wordsOf(current.id).title || current.title));
  useEffect(() => {
    document.title = title ? `${title} · DASH Solver` : "DASH Solver";
  }, [title]);
  useEffect(() => present(undefined), [current]);

  return (
    <div class={["shell", embedded && "shell-embedded", isPresenting && "presenting"].filter(Boolean).join(" ")}>
      {!embedded && <Masthead current={current} />}
      {isPresenting && <Stage />}
      {current && <Share view={current} />}
      <main>
        {current && <Arrival view={current} />}
        {refusal && <RefusedLink refusal={refusal} />}
        {views.map((view) => (
          <LazyView key={view.id} view={view} shown={view === current} />
        ))}
      </main>
      <PageDropTarget onFiles={bring} />
      <footer class="colophon note">
        <p>Everything is computed in this tab. Your files never leave your device.</p>
        {embedded ? (
          <p class="colophon-share">
            {current && <ShareButton />}
            <WayOut view={current ?? views[0]} />
          </p>
        ) : (
          <p>
            <Citation />{" "}
            <a href="manual.html" target="_blank" rel="noopener">
              Manual
            </a>{" "}
            ·{" "}
            <a href="notices.txt" target="_blank" rel="noopener">
              Licences
            </a>
          </p>
        )}
        {!embedded && <NewRelease />}
      </footer>
    </div>
  );
}

function Masthead({ current }: { current?: View }) {
  return (
    <header class="masthead">
      <a class="brand" href={linkTo(views[0].id)}>
        <img src="icon.svg" alt="" width="24" height="24" />
        DASH Solver
      </a>
      <nav aria-label="Views">
        {views.map((view) => (
          <a key={view.id} href={linkTo(view.id)} aria-current={view === current ? "page" : undefined}>
            {view.title}
          </a>
        ))}
      </nav>
      {current && <ShareButton />}
    </header>
  );
}

const loadSharePanel = async () => (await import("./SharePanel")).SharePanel;

function Share({ view }: { view: View }) {
  const sharing = useSharing();
  const { value: Panel, error } = useNewest(sharing && loadSharePanel, [sharing]);
  if (!sharing) return null;
  if (Panel) return <Panel key={sharing} {...{ view, sharing }} />;
  return error ? <Notice tone="error">Sharing could not be loaded. The address bar has the link.</Notice> : null;
}

function NewRelease() {
  const [waits, setWaits] = useState(false);
  useEffect(() => void newReleaseWaits.then(() => setWaits(true)), []);
  return waits ? <p>A new release is ready. To use it, close this site’s other tabs and reload.</p> : null;
}

/** From a frame to the whole site, with the settings as they now stand. */
function WayOut({ view }: { view: View }) {
  return (
    <a href={useAddress(() => linkTo(view.id, wholeStateOf(view.id)))} target="_blank" rel="noopener">
      Open in DASH Solver
    </a>
  );
}
