// A key works the control whose `data-shortcut` names it. The name is the key's place on the keyboard
// (`event.code`), so every layout has the same shortcuts.

const BOXES = "textarea, select, input:not([type=checkbox], [type=radio])";

function work(control) {
  if (!control.matches(BOXES)) return control.click();
  control.focus();
  // A score is typed over, and a comment is added to.
  if (control.matches("input")) control.select();
  else control.setSelectionRange(control.value.length, control.value.length);
}

document.addEventListener("keydown", (event) => {
  if (event.target.matches(BOXES)) {
    if (event.key === "Escape" && !event.isComposing) event.target.blur();
    return;
  }
  // A key that is held down must not run through the queue.
  if (event.repeat || event.ctrlKey || event.metaKey || event.altKey || event.shiftKey) return;
  const code = event.code.replace("Numpad", "Digit");
  const control = document.querySelector(`[data-shortcut="${CSS.escape(code)}"]`);
  if (!control) return;
  event.preventDefault();
  work(control);
});

document.documentElement.classList.add("has-shortcuts");
