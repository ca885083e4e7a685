// Dragging and tapping on an SVG picture. Points are in the picture's own units.

const TAP_PIXELS = 7;

// `onDrag(from, to)` gets each small move. While that lasts, the picture has the class "held".
export function listenForDrags(picture, { onDrag, onDrop = () => {}, onTap = () => {} }) {
  let press = null;
  const pointOf = ({ clientX, clientY }) => new DOMPoint(clientX, clientY).matrixTransform(picture.getScreenCTM().inverse());
  const isOurs = ({ pointerId }) => pointerId === press?.pointerId;

  picture.addEventListener("pointerdown", (event) => {
    if (event.button || !event.isPrimary) return;
    press = { pointerId: event.pointerId, x: event.clientX, y: event.clientY, last: pointOf(event) };
    picture.setPointerCapture(event.pointerId);
  });

  picture.addEventListener("pointermove", (event) => {
    if (!isOurs(event)) return;
    if (Math.hypot(event.clientX - press.x, event.clientY - press.y) > TAP_PIXELS) picture.classList.add("held");
    if (!picture.matches(".held")) return;
    const point = pointOf(event);
    onDrag(press.last, point);
    press.last = point;
  });

  function end(event) {
    if (!isOurs(event)) return;
    const wasHeld = picture.matches(".held");
    picture.classList.remove("held");
    press = null;
    if (wasHeld) onDrop();
    else if (event.type === "pointerup") onTap(pointOf(event));
  }
  picture.addEventListener("pointerup", end);
  picture.addEventListener("pointercancel", end);
}

// Clockwise from the top, in degrees.
export const bearingOf = (x, y) => (Math.atan2(x, -y) * 180) / Math.PI;

// The remainder that is never negative.
export const modulo = (value, period) => ((value % period) + period) % period;

// The same angle, between −180° and 180°.
export const shortest = (degrees) => modulo(degrees + 180, 360) - 180;

export function rotate(element, degrees) {
  element.style.transform = `rotate(${degrees}deg)`;
}
