// The measuring station: a part, a caliper and its vernier, just above the box that the reading is typed into.
//
// The page includes templates/bench/measure.html once, and loads css/caliper.css.

import { addControls } from "./controls.js";
import { Hands } from "./hands.js";
import { Magnifier } from "./magnifier.js";
import { Practice } from "./practice.js";
import { Scene } from "./scene.js";
import { SCALES, indication } from "./vernier.js";
import { describeJaws, describeScales, say } from "./words.js";

const SPEAK_MS = 350;
// Sizes that are worked out from other readings. Those go into boxes of the station, which are not saved.
const WORKED_OUT = ["df1", "aw"];

const copyOf = (id) => document.getElementById(id).content.firstElementChild.cloneNode(true);

// Gives a "Measure" button to each field inside `container` that `shapes` has a setup for.
//
// `shapes` comes from measuring_shapes() in gearlab/output/models/outlines. With `practice` the student is
// told how they read the vernier. `onReading({ field, text })` is called when a box of the open field has been
// filled in. Returns { close() }, which takes it all away again.
export function openStation(container, { shapes, practice = false, onReading = () => {} }) {
  const station = new Station(shapes, practice, onReading);
  const fields = [...container.querySelectorAll("[data-field]")].filter((field) => station.setupsOf(field).length);
  const buttons = fields.map((field) => {
    const button = copyOf("caliper-opener");
    button.querySelector(".visually-hidden").textContent = `: ${field.querySelector("label").textContent}`;
    button.addEventListener("click", () => (station.field === field ? station.leave() : station.enter(field)));
    field.querySelector(".boxes").before(button);
    return button;
  });
  return {
    close() {
      station.leave();
      for (const button of buttons) button.remove();
    },
  };
}

class Station {
  constructor(shapes, practice, onReading) {
    Object.assign(this, { shapes, onReading, scale: SCALES[0.05], zeroError: 0, begun: new Map() });
    this.root = copyOf("caliper-station");
    this.after = copyOf("caliper-after");
    this.scene = new Scene(this.part(".scene"));
    this.magnifier = new Magnifier(this.part(".magnifier"));
    addControls(this.root, this);
    this.part("[data-act=turn]").addEventListener("click", () => this.turnPart());
    // These boxes are no part of the form.
    for (const type of ["input", "change"]) {
      this.root.addEventListener(type, (event) => (event.stopPropagation(), this.typed(event)));
      this.after.addEventListener(type, (event) => event.stopPropagation());
    }
    if (practice) this.practice = new Practice(this);
    else for (const each of [this.root, this.after]) each.querySelector(".practice-only").remove();
  }

  part(selector) {
    return this.root.querySelector(selector) ?? this.after.querySelector(selector);
  }

  setupsOf(field) {
    return this.shapes.setups.filter((setup) => setup.field === field.dataset.field);
  }

  enter(field) {
    this.leave();
    this.field = field;
    this.listening = new AbortController();
    const boxes = field.querySelector(".boxes");
    const { signal } = this.listening;
    for (const type of ["input", "change"]) boxes.addEventListener(type, (event) => this.typed(event), { signal });
    field.addEventListener("focusin", () => this.keepScaleInSight(), { signal });
    visualViewport.addEventListener("resize", () => this.keepScaleInSight(), { signal });
    addEventListener("hashchange", () => field.offsetParent || this.leave(), { signal });
    boxes.before(this.root);
    boxes.after(this.after);
    this.part(".size-name").replaceChildren(...field.querySelector("label").cloneNode(true).childNodes);
    this.mark(true);
    this.offer(this.setupsOf(field));
    this.bringIntoSight();
  }

  leave() {
    if (!this.field) return;
    this.practice?.forget();
    this.listening.abort();
    this.mark(false);
    this.root.remove();
    this.after.remove();
    this.field = null;
  }

  mark(isOpen) {
    this.field.classList.toggle("measuring", isOpen);
    this.field.querySelector(".measure").ariaExpanded = String(isOpen);
  }

  get isWorkedOut() {
    return WORKED_OUT.includes(this.field.dataset.field);
  }

  // A size may be taken in several ways, or need several readings.
  offer(setups) {
    const choices = setups.map((setup) => {
      const button = Object.assign(copyOf("caliper-choice"), { textContent: say(`name-${setup.key}`), value: setup.key });
      button.addEventListener("click", () => this.lay(setup));
      return button;
    });
    this.part(".ways").replaceChildren(...(setups.length > 1 ? choices : []));
    this.part(".jottings").replaceChildren(...(this.isWorkedOut ? setups.map((setup) => this.begin(setup).jotting) : []));
    this.part(".working").textContent = say(`working-${this.field.dataset.field}`);
    this.lay(setups[0]);
  }

  // A setup keeps its caliper and its jotting while others are used.
  begin(setup) {
    if (!this.begun.has(setup)) {
      const jotting = copyOf("caliper-jotting");
      jotting.firstElementChild.textContent = say(`name-${setup.key}`);
      jotting.lastElementChild.addEventListener("focus", () => this.hands.setup === setup || this.lay(setup));
      this.begun.set(setup, { hands: new Hands(setup, this.shapes.views[setup.view]), jotting });
    }
    return this.begun.get(setup);
  }

  lay(setup) {
    this.hands = this.begin(setup).hands;
    for (const button of this.part(".ways").children) button.ariaPressed = String(button.value === setup.key);
    this.part(".task").textContent = say(`task-${setup.key}`) || say(`task-${setup.tool}`);
    this.part("[data-act=turn]").hidden = this.hands.view.length === 1;
    this.scene.lay(setup, this.hands.outline, this.hands.job);
    if (this.magnifier.enlarged) this.magnifier.toggle();
    this.act(() => {});
  }

  turnPart() {
    const faults = this.practice?.faults;
    this.hands.turnPart();
    this.lay(this.hands.setup);
    // A quick student would otherwise never hear that the last reading was wrong.
    this.practice?.tell(faults);
  }

  act(change) {
    const { hands } = this;
    const wasClosed = hands.closed;
    change(hands);
    if (hands.closed && !wasClosed) navigator.vibrate?.(12);
    this.shown = indication(hands.pose.opening + this.zeroError, this.scale);
    this.scene.show(hands.pose, hands.contacts);
    this.magnifier.show(this.shown, this.scale);
    this.practice?.forget();
    this.suggestTurning(false);
    this.showState();
  }

  showState() {
    const { closed, contacts, pose, range, setup } = this.hands;
    const touching = contacts.filter(({ touched }) => touched.length).length;
    const isMisplaced = Boolean(this.practice) && ["misplaced", "chord"].includes(this.hands.fault);
    const contact = isMisplaced ? "wrong-place" : ["free", "one-touches", "both-touch"][touching];
    const state = contacts.some(({ onTop }) => onTop) ? "on-top" : contact;
    const isShut = closed || (pose.opening === 0 && setup.tool !== "depth");
    this.root.classList.toggle("closed", closed);
    this.root.classList.toggle("misplaced", isMisplaced);
    this.part(".state").textContent = [say(state), pose.angle && say("tilt", { angle: Math.abs(pose.angle) })].filter(Boolean).join(" ");
    this.part("[data-act=close]").textContent = isShut ? say("release") : say(`close-${setup.tool}`) || say("close");
    this.part("[data-act=close]").classList.toggle("primary", !isShut);
    this.part(".engraving").textContent = say("engraving", { range, step: this.scale.step });
    clearTimeout(this.speech);
    this.speech = setTimeout(() => {
      this.part(".spoken").textContent = `${this.part(".state").textContent} ${describeJaws(this.hands)} ${describeScales(this.shown, this.scale)}`;
    }, SPEAK_MS);
  }

  typed({ type, target }) {
    if (!target.matches("input[type=text]")) return;
    const isEmpty = ({ value }) => !value;
    if (type === "input") {
      this.suggestTurning(!isEmpty(target) && [...target.parentElement.querySelectorAll("input")].some(isEmpty));
      this.practice?.judge(target);
    } else {
      this.practice?.speak();
      if (target.name) this.onReading({ field: this.field.dataset.field, text: target.value });
    }
  }

  // Once a reading is typed and another is wanted, the next thing to do stands out.
  suggestTurning(isNext) {
    this.part("[data-act=turn]").classList.toggle("primary", isNext && this.hands.closed);
  }

  bringIntoSight() {
    const isTeaching = this.part(".lesson")?.open;
    this.part(isTeaching ? ".lesson" : ".station-top").scrollIntoView({ block: "start" });
  }

  // A phone's keypad takes half the screen. The vernier and the box share the rest.
  keepScaleInSight() {
    const box = document.activeElement;
    if (!box.matches("input[type=text]") || !this.field.contains(box)) return;
    const [top, bottom] = [visualViewport.offsetTop, visualViewport.offsetTop + visualViewport.height];
    const above = top - this.part(".magnifier").getBoundingClientRect().top;
    const below = (box.name || this.practice?.faults.length ? this.part(".coaching") : box).getBoundingClientRect().bottom + 8 - bottom;
    if (above > 0 || below > 0) scrollBy(0, Math.min(-above, Math.max(below, 0)));
  }
}
