// Has the server make the reports one by one, and shows each answer in place of the last.

const RETRY_SECONDS = 3;

const panel = document.getElementById("archive");
const offline = document.getElementById("offline");

const wait = (seconds) => new Promise((resolve) => setTimeout(resolve, seconds * 1000));

async function step(address) {
  const response = await fetch(address);
  if (response.status >= 500) throw new Error(response.statusText);
  const fresh = new DOMParser().parseFromString(await response.text(), "text/html").getElementById("archive");
  if (!fresh) location.reload(); // signed out, and the reload asks to sign in
  fresh?.querySelector("noscript")?.remove();
  panel.replaceChildren(...(fresh?.children ?? []));
}

for (let more; (more = panel.querySelector("[data-next]")); ) {
  // A background tab slows its timers, even those of no length.
  if (Number(more.dataset.pause)) await wait(more.dataset.pause);
  offline.hidden = await step(more.dataset.next).then(() => true, () => false);
  if (!offline.hidden) await wait(RETRY_SECONDS);
}
