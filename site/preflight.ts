// Says why the page may not work here. It is bundled alone as a classic script, so it runs where site.js cannot.
import { oldestBrowsers } from "../wasm/browsers";

/** Each test stands for the last feature to arrive in one browser: Chrome, Firefox, Safari. */
function isRecentBrowser(): boolean {
  return (
    "toReversed" in Array.prototype &&
    CSS.supports("color", "color-mix(in srgb, red, blue)") &&
    CSS.supports("selector(:has(a))") &&
    "CompressionStream" in window
  );
}

function findObstacle(): string | undefined {
  if (!isRecentBrowser()) {
    return `This browser is too old for DASH Solver, so parts of this page may be blank or not work. Use ${oldestBrowsers}, or a later one.`;
  }
  // Without an origin, a page may load no modules and start no worker.
  if (window.origin === "null") {
    return "DASH Solver cannot run here. It must come from a web server, and a sandboxed frame needs allow-same-origin as well as allow-scripts.";
  }
  return undefined;
}

const obstacle = findObstacle();
if (obstacle) {
  const notice = document.createElement("p");
  notice.className = "notice notice-error";
  notice.setAttribute("role", "alert");
  notice.textContent = obstacle;
  document.body.insertBefore(notice, document.body.firstChild);
}
