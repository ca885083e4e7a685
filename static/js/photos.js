// Adds and removes photos without leaving the draft, one request at a time.

const form = document.getElementById("photo-form");
const list = document.getElementById("photo-list");
const state = document.getElementById("photo-state");
const problems = document.getElementById("photo-problems");
const chooser = form.elements.photo;
const words = form.dataset;

let queue = Promise.resolve();
let waiting = 0;
let listed = null;

// Resolves to the reason for a failure, or to nothing.
async function post(address, file) {
  if (file?.size > Number(words.mostBytes)) return words.tooHeavy;
  const body = new FormData();
  // Signing in again, perhaps in another tab, changes the token.
  const token = document.cookie.match(/(?:^|; )csrftoken=(\w+)/)?.[1];
  body.set("csrfmiddlewaretoken", token ?? form.elements.csrfmiddlewaretoken.value);
  if (file) body.set("photo", file);
  const response = await fetch(address, { method: "POST", body, headers: { Accept: "application/json" } });
  if (response.redirected || [403, 404].includes(response.status)) return words.signedOut;
  if (response.status === 413) return words.tooHeavy; // from a proxy
  const answer = await response.json();
  if (response.ok) showList(answer.list);
  return answer.message;
}

function showList(html) {
  if (html !== listed) document.querySelector("#photos ul").innerHTML = listed = html;
}

function send(address, success, file) {
  if (!waiting++) problems.replaceChildren();
  state.textContent = words.sending;
  queue = queue.then(async () => {
    const reason = await post(address, file).catch(() => words.offline);
    if (reason) complain(file ? `${file.name}: ${reason}` : reason);
    if (!--waiting) state.textContent = problems.children.length ? "" : success;
  });
}

function complain(textContent) {
  problems.append(Object.assign(document.createElement("p"), { className: "notice error", textContent }));
}

chooser.addEventListener("change", () => {
  for (const file of chooser.files) send(form.action, words.added, file);
  chooser.value = "";
});

list.addEventListener("submit", (event) => {
  event.preventDefault();
  send(event.submitter.formAction, words.removed);
  chooser.focus({ preventScroll: true });
});

// Handing in waits for the photos that are on their way. If one fails, the student sees why first.
document.addEventListener(
  "submit",
  async (event) => {
    if (!waiting || event.target === list) return;
    event.preventDefault();
    event.stopPropagation();
    location.hash = "photos";
    state.scrollIntoView({ block: "center" });
    while (waiting) await queue;
    if (!problems.children.length) event.target.requestSubmit(event.submitter);
  },
  { capture: true },
);

// A teammate, or another tab, has added or removed a photo.
document.addEventListener("photoschange", () => (queue = queue.then(refresh).catch(() => {})));

async function refresh() {
  const response = await fetch(form.action, { headers: { Accept: "application/json" } });
  showList((await response.json()).list);
}

addEventListener("beforeunload", (event) => waiting && event.preventDefault());

chooser.multiple = true;
chooser.required = false;
document.getElementById("photos").classList.add("scripted");
