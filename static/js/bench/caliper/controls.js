// Thumb, mouse and keyboard: what moves the caliper.

// In pixels of the picture.
const [FINE, COARSE, SNAP] = [1.5, 9, 7];
const [HOLD_MS, REPEAT_MS] = [400, 70];
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

const clamp = (value, least, most) => Math.min(Math.max(value, least), most);

// `station` has `hands`, `scene` and `scale`, and `act(change)`, which makes a change and shows it.
export function addControls(root, station) {
  const millimetres = (pixels) => pixels * station.scene.millimetresInPixel;
  const [moveHandle, slideHandle] = root.querySelectorAll(".handle");

  function moveTo(x, y, from) {
    const { left, right, top, bottom } = station.scene.bounds;
    station.act((hands) => hands.moveTo({ x: clamp(x, left, right), y: clamp(y, top, bottom) }, from));
  }

  // A step never jumps over a guide.
  function step([across, down], pixels) {
    const { pose, setup } = station.hands;
    const y = pose.y + millimetres(down * pixels);
    const crossed = setup.guides.find((level) => Math.abs(level - pose.y) > 1e-6 && (level - pose.y) * (level - y) <= 0);
    moveTo(pose.x + millimetres(across * pixels), crossed ?? y);
  }

  function startMoving() {
    const from = station.hands.grip();
    return (across, down) => {
      const y = from.pose.y + millimetres(down);
      const guide = station.hands.setup.guides.find((level) => Math.abs(level - y) < millimetres(SNAP));
      moveTo(from.pose.x + millimetres(across), guide ?? y, from);
    };
  }

  function startSliding() {
    const from = station.hands.grip();
    return (across) => station.act((hands) => hands.slide(millimetres(across), from));
  }

  onDrag(root.querySelector(".scene"), (target) => (target.closest(".grip") ? startSliding() : startMoving()));
  onDrag(moveHandle, startMoving);
  onDrag(slideHandle, startSliding);
  onArrows(moveHandle, step);
  onArrows(slideHandle, ([across, down], pixels) => station.act((hands) => hands.slide(millimetres((across - down) * pixels))));
  // Enter and Space make a click that has no count.
  for (const handle of [moveHandle, slideHandle]) handle.addEventListener("click", ({ detail }) => detail || station.act(closeOrRelease));

  for (const button of root.querySelectorAll("[data-step]")) onPress(button, () => step(ARROWS[button.dataset.step], FINE));
  for (const button of root.querySelectorAll("[data-tilt]")) onPress(button, () => station.act((hands) => hands.tilt(Number(button.dataset.tilt))));
  for (const button of root.querySelectorAll("[data-slide]")) {
    onPress(button, () => station.act((hands) => hands.slide(button.dataset.slide * station.scale.step)));
  }
  root.querySelector("[data-act=close]").addEventListener("click", () => station.act(closeOrRelease));
}

function closeOrRelease(hands) {
  if (hands.closed || (hands.pose.opening === 0 && hands.setup.tool !== "depth")) hands.release();
  else hands.close();
}

// `start` is called with what was touched, and returns what to call with the distance dragged.
function onDrag(element, start) {
  let drag = null;
  // A quick drag would otherwise end in a fling, and Chromium ignores the tap that comes after one.
  element.addEventListener("touchstart", (event) => event.cancelable && event.preventDefault(), { passive: false });
  element.addEventListener("pointerdown", ({ isPrimary, button, pointerId, clientX, clientY, target }) => {
    if (!isPrimary || button) return;
    element.setPointerCapture(pointerId);
    element.classList.add("held");
    drag = { pointerId, clientX, clientY, move: start(target) };
  });
  element.addEventListener("pointermove", ({ pointerId, clientX, clientY }) => {
    if (pointerId === drag?.pointerId) drag.move(clientX - drag.clientX, clientY - drag.clientY);
  });
  element.addEventListener("lostpointercapture", ({ pointerId, target }) => {
    if (pointerId !== drag?.pointerId || target !== element) return;
    element.classList.remove("held");
    drag = null;
  });
}

function onArrows(element, move) {
  element.addEventListener("keydown", (event) => {
    if (!(event.key in ARROWS) || event.altKey || event.metaKey) return;
    event.preventDefault();
    move(ARROWS[event.key], event.shiftKey ? FINE : COARSE);
  });
}

// A click acts once, and a button that is held down goes on acting.
function onPress(button, act) {
  let [timer, repeated] = [0, false];
  function repeat() {
    repeated = true;
    act();
    timer = setTimeout(repeat, REPEAT_MS);
  }
  button.addEventListener("pointerdown", () => {
    clearTimeout(timer);
    repeated = false;
    timer = setTimeout(repeat, HOLD_MS);
  });
  for (const end of ["pointerup", "pointercancel", "pointerleave"]) button.addEventListener(end, () => clearTimeout(timer));
  button.addEventListener("contextmenu", (event) => event.preventDefault());
  button.addEventListener("click", ({ detail }) => (repeated && detail) || act());
}
