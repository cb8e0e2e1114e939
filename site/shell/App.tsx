import "./shell.css";
import { useEffect } from "preact/hooks";
import { Notice } from "../components/Notice";
import { shownView } from "./address";
import { LazyView } from "./LazyView";
import { linkTo, useAddress } from "./route";
import { views } from "./views";

export function App() {
  const current = useAddress(shownView);
  useEffect(() => {
    document.title = current ? `${current.title} · DASH Solver` : "DASH Solver";
  }, [current]);

  return (
    <div class="shell">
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
      </header>
      <main>
        {!current && <Notice tone="error">This address names no view. Choose one above.</Notice>}
        {views.map((view) => (
          <LazyView key={view.id} view={view} shown={view === current} />
        ))}
      </main>
      <footer class="colophon note">
        <p>Everything is computed in this tab. Your files never leave your device.</p>
        <p>
          After Pinzhang Cheng, <cite>DASH: A Dimensionality Reduction Method for Large-scale Convex MIQP</cite>.
        </p>
      </footer>
    </div>
  );
}
