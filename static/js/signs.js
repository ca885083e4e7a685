// Keys beside a box for the signs that a phone's keyboard hides: minus, degrees and minutes.

const MINUS = "−";

for (const keys of document.querySelectorAll(".signs")) {
  const box = keys.parentElement.querySelector("input");
  keys.hidden = false;
  // The box keeps the focus, so the keyboard stays up.
  keys.addEventListener("mousedown", (event) => event.preventDefault());
  keys.addEventListener("click", ({ target }) => target.value && press(box, target.value));
}

function press(box, sign) {
  const hasFocus = box === document.activeElement;
  const [start, end] = hasFocus ? [box.selectionStart, box.selectionEnd] : [box.value.length, box.value.length];
  box.focus();
  if (sign === MINUS) changeSign(box);
  else box.setRangeText(sign, start, end, "end");
  box.dispatchEvent(new Event("input", { bubbles: true }));
}

function changeSign(box) {
  const size = box.value.replace(/^\s*[-+−]\s*/, "");
  box.value = /^\s*[-−]/.test(box.value) ? size : MINUS + size;
}
