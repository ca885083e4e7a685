// Keeps a copy of each draft's page that was opened, with its files, for when there is no connection.
//
// The server is always asked first, so a copy never stands in for a newer script. It also puts RELEASE
// above this text. static/js/device.js deletes the copies when their owner leaves.

const CACHE = `gearlab-${RELEASE}`;
const DRAFT = /\/work\/\d+\/$/;
const PATIENCE_MS = 10000;

const isStatic = (url) => url.origin === location.origin && url.pathname.startsWith("/static/");
const copyOf = (key) => caches.match(key, { cacheName: CACHE, ignoreVary: true });

async function keep(key, response) {
  const cache = await caches.open(CACHE);
  if (response.ok && !response.redirected) await cache.put(key, response);
  else if (response.status < 500) await cache.delete(key, { ignoreVary: true }); // handed in, or signed out
}

// The page learns from `data-offline` that it is a copy.
async function marked(copy) {
  const html = (await copy.text()).replace("<html", '<html data-offline="true"');
  return new Response(html, { headers: copy.headers });
}

async function draftPage(event, path) {
  const asked = fetch(event.request);
  event.waitUntil(asked.then((response) => keep(path, response.clone())).catch(() => {}));
  const copy = await copyOf(path);
  if (!copy) return asked;
  const waited = new Promise((resolve) => setTimeout(resolve, PATIENCE_MS));
  const response = await Promise.race([asked.catch(() => {}), waited]);
  if (response && response.status < 500) return response;
  offlinePages.add(event.resultingClientId);
  return marked(copy);
}

// The copy of a page gets the copies of its files, with no second wait.
const offlinePages = new Set();

async function staticFile(event, path) {
  const copy = await copyOf(path);
  if (copy && offlinePages.has(event.clientId)) return copy;
  const response = await fetch(path, { cache: "no-cache" }).catch(() => copy ?? Response.error());
  if (response !== copy && response.ok) event.waitUntil(keep(path, response.clone()));
  return response.status >= 500 && copy ? copy : response;
}

// What was loaded before this worker took over. The page comes last, so its copy never lacks a script.
async function keepMissing({ page, files }) {
  const paths = new Set(files.map((each) => new URL(each)).filter(isStatic).map((url) => url.pathname));
  for (const path of [...paths, page]) {
    if (!(await copyOf(path))) await keep(path, await fetch(path, { cache: "no-cache", redirect: "manual" }));
  }
}

async function dropEarlierReleases() {
  for (const name of await caches.keys()) if (name !== CACHE) await caches.delete(name);
  await clients.claim();
}

addEventListener("install", () => skipWaiting());
addEventListener("activate", (event) => event.waitUntil(dropEarlierReleases()));
addEventListener("message", (event) => event.waitUntil(keepMissing(event.data).catch(() => {})));

addEventListener("fetch", (event) => {
  const url = new URL(event.request.url);
  if (event.request.method !== "GET") return;
  if (event.request.mode === "navigate" && DRAFT.test(url.pathname)) event.respondWith(draftPage(event, url.pathname));
  else if (isStatic(url)) event.respondWith(staticFile(event, url.pathname));
});
