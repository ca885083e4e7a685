// Leaves nothing of one person for the next: at a lab computer, they share this browser's storage.
//
// The storage names its owner. It is emptied at signing out, and when someone else signs in.
// This is not a module, so that it runs before any script reads the storage.

(() => {
  const OWNER = "gearlab-owner";
  // An outbox keeps its edits under the address that they are to be sent to.
  const UNSENT = "gearlab:/";
  const LAST_SAVED = "gearlab-saved:";

  const { person, home, warning } = document.currentScript.dataset;
  const keysWith = (prefix) => Object.keys(localStorage).filter((key) => key.startsWith(prefix));
  let owner = null; // of the storage, when this page opened

  // A draft's copy opens with no sign-in, so it lasts no longer than the sign-in does.
  function dropOfflineCopies() {
    for (const key of keysWith(LAST_SAVED)) localStorage.removeItem(key);
    window.caches?.keys().then((names) => names.forEach((name) => caches.delete(name)), () => {});
  }

  function empty() {
    localStorage.clear();
    sessionStorage.clear();
    dropOfflineCopies();
  }

  function takeOver() {
    const isAnothers = (storage) => ![null, person].includes(storage.getItem(OWNER));
    if (isAnothers(localStorage)) empty();
    if (isAnothers(sessionStorage)) sessionStorage.clear();
    for (const storage of [localStorage, sessionStorage]) storage.setItem(OWNER, person);
  }

  function warnBeforeSigningIn() {
    const form = document.querySelector("main form:has([type=password])");
    const notice = Object.assign(document.createElement("p"), { className: "notice warning", textContent: warning });
    if (keysWith(UNSENT).length) form?.before(notice);
  }

  function signOut(event) {
    if (keysWith(UNSENT).length && !confirm(event.target.dataset.unsent)) return event.preventDefault();
    removeEventListener("storage", leaveWithOwner); // leaving now would cancel the sign-out
    empty();
  }

  // A page that stays open in another tab, or that Back restores whole, goes when its owner does.
  function leaveWithOwner() {
    if (owner && owner !== localStorage.getItem(OWNER)) leave(home);
  }

  function leave(address) {
    removeEventListener("storage", leaveWithOwner);
    document.documentElement.hidden = true;
    sessionStorage.clear();
    location.replace(address);
  }

  function start() {
    // Back can bring a page from the browser's cache, made for whoever was signed in then.
    const isOld = performance.getEntriesByType("navigation")[0]?.type === "back_forward";
    if (isOld && person && person !== localStorage.getItem(OWNER)) return leave(location.pathname);
    if (person) takeOver();
    else if (!isOld) dropOfflineCopies();

    owner = localStorage.getItem(OWNER);
    addEventListener("storage", leaveWithOwner);
    addEventListener("pageshow", (event) => event.persisted && leaveWithOwner());

    if (person) document.getElementById("sign-out").addEventListener("submit", signOut);
    else addEventListener("DOMContentLoaded", warnBeforeSigningIn);
  }

  try {
    start();
  } catch {
    // Storage is switched off, so it holds nothing.
  }
})();
