// Keeps one whole release on the device, and serves the site from it alone.

/** The bundler fills these in: each file's address with its hash, and a name for them all. */
declare const RELEASE_FILES: Record<string, string>;
declare const RELEASE: string;
declare const self: ServiceWorkerGlobalScope;

/** How many times, and how many milliseconds apart, a takeover checks that its tab is alone. */
const tabChecks = 10;
const tabCheckInterval = 200;

const { scope } = self.registration;
// Other sites, and other copies of this one, may share the origin.
const cachePrefix = `dashqp ${scope} `;
const cacheName = cachePrefix + RELEASE;

self.addEventListener("install", (event) => event.waitUntil(keepRelease()));
self.addEventListener("activate", (event) => event.waitUntil(replaceEarlierReleases()));
self.addEventListener("message", (event) => event.waitUntil(takeOverIfAlone(event.source as Client)));
self.addEventListener("fetch", (event) => {
  const { request } = event;
  const address = request.mode === "navigate" ? request.url.replace(/(index\.html)?([?#].*)?$/, "") : request.url;
  if (request.method !== "GET" || !address.startsWith(scope) || !Object.hasOwn(RELEASE_FILES, nameOf(address))) return;
  event.respondWith(caches.match(address, { cacheName, ignoreVary: true }).then((kept) => kept ?? fetch(request)));
});

const nameOf = (address: string) => address.slice(scope.length);

/** Fails unless every file is this release's, as it may not be while a host is being updated. */
async function keepRelease(): Promise<void> {
  const files = await Promise.all(
    Object.entries(RELEASE_FILES).map(async ([name, integrity]) => {
      const address = scope + name;
      // The HTTP cache spares a second download, unless it holds an earlier release's file.
      const response = await fetch(address, { integrity }).catch(() => fetch(address, { integrity, cache: "reload" }));
      return { address, response };
    }),
  );
  const cache = await caches.open(cacheName);
  await Promise.all(files.map(({ address, response }) => cache.put(address, response)));
}

async function replaceEarlierReleases(): Promise<void> {
  // A still newer release may be filling its cache, which comes later in the list.
  const names = (await caches.keys()).filter((name) => name.startsWith(cachePrefix));
  await Promise.all(names.slice(0, names.indexOf(cacheName)).map((name) => caches.delete(name)));
  await self.clients.claim();
}

/** The tab that asks will reload. Any other would go on with the earlier release's scripts. */
async function takeOverIfAlone(asker: Client): Promise<void> {
  // A tab that was just closed or reloaded stays on the list for a moment.
  for (let check = 0; check < tabChecks; check++) {
    const tabs = (await self.clients.matchAll({ includeUncontrolled: true })).filter(({ url }) =>
      url.startsWith(scope),
    );
    // A tab that is loading is not on it yet, so the list may look empty once the asker has gone.
    if (!tabs.some(({ id }) => id === asker.id)) return;
    if (tabs.length === 1) return self.skipWaiting();
    await new Promise((resume) => setTimeout(resume, tabCheckInterval));
  }
}

export {};
