// The page's side of working offline: see site/offline/serviceWorker.ts for the other.

const script = "service-worker.js";
/** Milliseconds without a request after which the page counts as loaded. */
const quietInterval = 500;
let onWaiting: () => void;
let touched = false;

/** Resolves once a newer release is on the device. */
export const newReleaseWaits = new Promise<void>((resolve) => {
  onWaiting = resolve;
});

/** Keeps the site on the device, and moves to a newer release while that can lose nobody's work. */
export async function workOffline(firstScreenLoaded: Promise<unknown>): Promise<void> {
  const noteTouch = () => {
    touched = true;
  };
  for (const type of ["pointerdown", "keydown", "click", "input", "drop", "paste"]) {
    addEventListener(type, noteTouch, { capture: true, once: true });
  }
  const { serviceWorker } = navigator;
  let controlled = serviceWorker.controller !== null;
  serviceWorker.addEventListener("controllerchange", () => {
    if (controlled && !touched) location.reload();
    controlled = true;
  });

  // Keeping every file is heavy work, which should not hold up a link's first answer.
  if (!controlled) await firstScreenLoaded.then(requestsEnd);
  const registration = await serviceWorker.register(script);
  const offerRelease = async () => {
    if (!registration.waiting || !serviceWorker.controller) return;
    onWaiting();
    await firstScreenLoaded;
    await requestsEnd();
    if (!touched) registration.waiting?.postMessage("take over");
  };
  const follow = () => registration.installing?.addEventListener("statechange", offerRelease);
  registration.addEventListener("updatefound", follow);
  follow();
  offerRelease();
  if (controlled) await registration.update().catch(() => leaveIfWithdrawn(registration));
}

/** Chromium puts a takeover off for minutes if the earlier worker gets a request meanwhile. */
async function requestsEnd(): Promise<void> {
  const count = () => performance.getEntriesByType("resource").length;
  for (let seen = -1; seen < count(); ) {
    seen = count();
    await new Promise((resume) => setTimeout(resume, quietInterval));
  }
}

/** Browsers keep a worker whose script is gone, and it would hide whatever is served here next. */
async function leaveIfWithdrawn(registration: ServiceWorkerRegistration): Promise<void> {
  if ((await fetch(script, { method: "HEAD" })).status === 404) await registration.unregister();
}
