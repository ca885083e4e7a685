// Tells who has changed the draft: beside each field that changed, and in the dock.

const panel = document.getElementById("news");
const line = document.getElementById("last-change");
const words = panel.dataset;
const SHOWN_MS = 15000;
const MOST_NAMED = 3;

// Where the work stood when the server last said so, and its authors' `names` by their accounts.
export const known = JSON.parse(words.news);
export const newsAddress = words.address;

let timer;

// An edit that is no teammate's is the student's own, from elsewhere.
export const nameOf = (account) => known.names[account] ?? words.elsewhere;
export const fieldOf = (name) => document.querySelector(`[data-field]:has([name="${CSS.escape(name)}"])`);
export const labelOf = (field) => field.querySelector(".caption > *").textContent.trim();

function say(text, { lasting = false } = {}) {
  clearTimeout(timer);
  Object.assign(line, { textContent: text, hidden: false });
  if (!lasting) timer = setTimeout(() => (line.hidden = true), SHOWN_MS);
}

function sayChanged(accounts, labels) {
  const named = [...labels.slice(0, MOST_NAMED), ...(labels.length > MOST_NAMED ? ["…"] : [])];
  say(`${[...new Set(accounts.map(nameOf))].join(", ")} — ${named.join("; ")}`);
  line.prepend(`${words.changed}: `);
}

export function tellOfEdits(names, writers) {
  const fields = new Map(names.map((name) => [fieldOf(name), writers[name]]));
  fields.delete(null); // a box of the assignment's other mode
  for (const [field, account] of fields) {
    field.querySelector(".writer")?.remove();
    const textContent = `${words.changed}: ${nameOf(account)}`;
    field.append(Object.assign(document.createElement("p"), { className: "writer", textContent }));
  }
  if (fields.size) sayChanged([...fields.values()], [...fields.keys()].map(labelOf));
}

export function tellOfPhotos(account) {
  if (account) sayChanged([account], [words.photos]);
  document.dispatchEvent(new Event("photoschange"));
}

// Tries are few, so the whole page is fetched for their panel. If that fails, the next check still counts right.
export async function showTriesLeft() {
  const html = await fetch(location.pathname).then((response) => response.text(), () => "");
  const fresh = new DOMParser().parseFromString(html, "text/html").getElementById("tries");
  if (fresh) document.getElementById("tries")?.replaceWith(fresh);
}

export const tellOfHandIn = (account) => say(`${words.handedIn}: ${nameOf(account)}`, { lasting: true });
export const tellOfWithdrawal = (account) => say(words.withdrawn + (account ? ` (${nameOf(account)})` : ""), { lasting: true });
export const tellOfSetup = () => (document.getElementById("new-setup").hidden = false);

document.addEventListener("input", ({ target }) => target.closest("[data-field]")?.querySelector(".writer")?.remove());
