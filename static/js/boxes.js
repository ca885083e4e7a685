// Reading and writing what is typed into a calculator's form, as an object of box names and texts.

const boxesOf = (form) => form.querySelectorAll("[data-field] :is(input, select, textarea)[name]");
const isToggle = (box) => box.type === "radio" || box.type === "checkbox";

export function readBoxes(form) {
  const typed = {};
  for (const box of boxesOf(form)) {
    if (box.value && (box.checked || !isToggle(box))) typed[box.name] = box.value;
  }
  return typed;
}

// Boxes that `typed` does not name are emptied. Listeners hear of it as one "input" event on the form.
export function writeBoxes(form, typed) {
  for (const box of boxesOf(form)) {
    const text = typed[box.name] ?? "";
    if (isToggle(box)) box.checked = box.value === text;
    else if (box.value !== text) replaceText(box, text);
  }
  form.dispatchEvent(new Event("input"));
}

// The cursor stays where it was.
function replaceText(box, text) {
  const cursor = box === document.activeElement ? box.selectionStart : null;
  box.value = text;
  if (Number.isInteger(cursor)) box.setSelectionRange(cursor, cursor);
}
