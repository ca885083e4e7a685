// Has the service worker keep this draft's page, so that it opens with no connection.
// A browser allows that only over HTTPS or on localhost.

const { worker } = document.getElementById("offline-script").dataset;
const { offline } = document.documentElement.dataset;

async function keepPage() {
  const registration = await navigator.serviceWorker.register(worker);
  const loaded = performance.getEntriesByType("resource").map((each) => each.name);
  const files = [...loaded, ...[...document.images].map((image) => image.src)];
  const ask = (to) => to?.postMessage({ page: location.pathname, files });
  // After an upgrade a new worker takes over, with an empty cache.
  navigator.serviceWorker.addEventListener("controllerchange", () => ask(navigator.serviceWorker.controller));
  ask(registration.active);
}

if (offline) {
  document.getElementById("opened-offline").hidden = false;
  for (const message of document.querySelectorAll("main > .notice[role=status]")) message.remove();
} else if ("serviceWorker" in navigator) {
  addEventListener("load", () => keepPage().catch(() => {})); // a browser may refuse, and the page works without
}
