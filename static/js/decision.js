// The review screen's form: the running total, and the keys that go between its boxes.

const form = document.getElementById("decision");
const defence = document.getElementById("defence");
if (form) enhance();

function enhance() {
  const points = [...form.querySelectorAll("[data-most]")];
  const accept = form.querySelector("[value=accepted]");
  points[0].dataset.shortcut = "KeyS";
  form.elements.comment.dataset.shortcut = "KeyC";

  accept.addEventListener("click", (event) => {
    const empty = points.find((box) => !box.value.trim());
    if (!empty) return;
    event.preventDefault();
    empty.focus();
  });
  for (const box of form.querySelectorAll(".points input")) onEnter(box, () => accept.click());
  for (const box of document.querySelectorAll(".answer input")) onEnter(box, () => box.blur());

  offerFieldComment();
  keepTotal(points);
  sendDefenceToo();
  guardUnsent();
  document.querySelector("[aria-invalid=true]")?.focus();
}

function onEnter(box, action) {
  box.addEventListener("keydown", (event) => {
    if (event.key !== "Enter" || event.repeat || event.isComposing) return;
    event.preventDefault();
    action();
  });
}

function offerFieldComment() {
  const button = document.getElementById("comment-on-field");
  if (!button) return;
  button.hidden = false;
  button.addEventListener("click", () => {
    const gravestFirst = [".answer.error input", ".answer.warning input", ".answers input"];
    gravestFirst.map((selector) => document.querySelector(selector)).find(Boolean)?.focus();
  });
}

function keepTotal(points) {
  const total = document.getElementById("total");
  if (!total) return;
  const sum = (read) => points.reduce((soFar, box) => soFar + Number(read(box).replace(",", ".")), 0);
  const format = new Intl.NumberFormat(document.documentElement.lang, { maximumFractionDigits: 2 });
  const show = () => {
    const earned = (total.dataset.top * sum((box) => box.value)) / sum((box) => box.dataset.most);
    const score = Math.max(0, earned - Number(form.elements.penalty?.value.replace(",", ".") ?? 0));
    total.value = Number.isFinite(score) ? format.format(score) : "—";
  };
  form.addEventListener("input", show);
  show();
  total.parentElement.hidden = false;
}

// Scores that were typed for the defence, and not yet saved, go with the decision.
function sendDefenceToo() {
  if (!defence) return;
  form.addEventListener("formdata", ({ formData }) => {
    for (const [name, value] of new FormData(defence)) formData.set(name, value);
  });
}

// One key goes to the next report, and it must not silently take a typed comment or score with it.
function guardUnsent() {
  let unsent = "unsent" in form.dataset && [...form.elements].some(holdsComment);
  let unsentDefence = false;
  document.addEventListener("input", (event) => (unsent ||= event.target.form === form));
  defence?.addEventListener("input", () => (unsentDefence = true));
  defence?.addEventListener("submit", () => (unsentDefence = false));
  form.addEventListener("submit", () => (unsent = unsentDefence = false));
  addEventListener("beforeunload", (event) => (unsent || unsentDefence) && event.preventDefault());
}

function holdsComment(box) {
  return box.matches("textarea, .answer input") && box.value;
}
