// Signing out empties this site's storage, since the next person at a lab computer could read it.

const form = document.getElementById("sign-out");
// An outbox keeps its edits under the address that they are to be sent to.
const UNSENT = "gearlab:/";

form.addEventListener("submit", (event) => {
  try {
    const unsent = Object.keys(localStorage).some((key) => key.startsWith(UNSENT));
    if (unsent && !confirm(form.dataset.unsent)) return event.preventDefault();
    localStorage.clear();
    sessionStorage.clear();
  } catch {
    // Storage is switched off, so it holds nothing.
  }
});
