// The measuring station: a part, a caliper and its vernier, just above the box that the reading is typed into.
//
// The page includes templates/bench/measure.html once, and loads css/caliper.css.

import { load, store } from "../../storage.js";
import { checkWorking, coach } from "./coach.js";
import { addControls } from "./controls.js";
import { Hands } from "./hands.js";
import { Magnifier, drawScales } from "./magnifier.js";
import { Scene } from "./scene.js";
import { SCALES, indication } from "./vernier.js";
import { describeJaws, describeScales, formatted, numberIn, say } from "./words.js";

const PAUSE_MS = 1500;
const SPEAK_MS = 350;
const LESSON = indication(12.35, SCALES[0.05]);
const LESSON_SEEN = "gearlab-vernier-lesson";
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
    Object.assign(this, { shapes, practice, onReading, scale: SCALES[0.05], zeroError: 0, begun: new Map() });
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
    if (practice) this.addPractice();
    else for (const each of [this.root, this.after]) each.querySelector(".practice-only").remove();
  }

  part(selector) {
    return this.root.querySelector(selector) ?? this.after.querySelector(selector);
  }

  setupsOf(field) {
    return this.shapes.setups.filter((setup) => setup.field === field.dataset.field);
  }

  addPractice() {
    const [lesson, scale, zero] = [".lesson", "[data-set=scale]", "[data-set=zero]"].map((selector) => this.part(selector));
    drawScales(lesson.querySelector("svg"), LESSON, SCALES[0.05], LESSON, 14);
    lesson.open = !load(LESSON_SEEN);
    lesson.querySelector("button").addEventListener("click", () => {
      lesson.open = false;
      store(LESSON_SEEN, true);
      this.bringIntoSight();
    });
    for (const option of scale.options) option.text = formatted(Number(option.value));
    scale.addEventListener("change", () => this.act(() => (this.scale = SCALES[scale.value])));
    zero.addEventListener("change", () => this.act(() => (this.zeroError = zero.checked ? Math.ceil(Math.random() * 4) / 10 : 0)));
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
    this.mark(true);
    this.offer(this.setupsOf(field));
    this.bringIntoSight();
  }

  leave() {
    if (!this.field) return;
    clearTimeout(this.pause);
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
    this.hands.turnPart();
    this.lay(this.hands.setup);
  }

  act(change) {
    const { hands } = this;
    const wasClosed = hands.closed;
    change(hands);
    if (hands.closed && !wasClosed) navigator.vibrate?.(12);
    clearTimeout(this.pause);
    this.shown = indication(hands.pose.opening + this.zeroError, this.scale);
    this.scene.show(hands.pose, hands.contacts);
    this.magnifier.show(this.shown, this.scale);
    this.tell([]);
    this.suggestTurning(false);
    this.showState();
  }

  showState() {
    const { closed, contacts, pose, range, setup } = this.hands;
    const touching = contacts.filter(({ touched }) => touched.length).length;
    const state = contacts.some(({ onTop }) => onTop) ? "on-top" : ["free", "one-touches", "both-touch"][touching];
    const isShut = closed || (pose.opening === 0 && setup.tool !== "depth");
    this.root.classList.toggle("closed", closed);
    this.part(".state").textContent = [say(state), pose.angle && say("tilt", { angle: Math.abs(pose.angle) })].filter(Boolean).join(" ");
    this.part("[data-act=close]").textContent = isShut ? say("release") : say(`close-${setup.tool}`) || say("close");
    this.part("[data-act=close]").classList.toggle("primary", !isShut);
    this.part(".engraving").textContent = say("engraving", { range, step: this.scale.step });
    clearTimeout(this.speech);
    this.speech = setTimeout(() => {
      this.part(".spoken").textContent = `${this.part(".state").textContent} ${describeJaws(this.hands)} ${describeScales(this.shown, this.scale)}`;
    }, SPEAK_MS);
  }

  // "4" is on its way to 49.95, so a slip is named only after a pause, or when the box is left.
  typed({ type, target }) {
    if (!target.matches("input[type=text]")) return;
    clearTimeout(this.pause);
    if (type === "change" && target.name) this.onReading({ field: this.field.dataset.field, text: target.value });
    const isEmpty = ({ value }) => !value;
    if (target.name) this.suggestTurning(target.value !== "" && [...target.parentElement.children].some(isEmpty));
    if (!this.practice) return;
    const { notices, marks } = this.judge(target);
    const show = () => (this.tell(notices), this.magnifier.show(this.shown, this.scale, marks));
    if (type === "change" || notices.every(([level]) => level === "good")) show();
    else this.pause = setTimeout(show, PAUSE_MS);
  }

  // Once a reading is typed and another is wanted, the next thing to do stands out.
  suggestTurning(isNext) {
    this.part("[data-act=turn]").classList.toggle("primary", isNext && this.hands.closed);
  }

  judge(box) {
    const typed = numberIn(box.value);
    if (typed === null) return { notices: [] };
    if (!box.name || !this.isWorkedOut) return coach(typed, this.hands, this.shown, this.scale, this.zeroError);
    const numbers = (boxes) => [...boxes].map(({ value }) => numberIn(value));
    const tips = numbers(box.form.querySelectorAll("[data-field=da1] .boxes input")).filter((tip) => tip !== null);
    const notice = checkWorking(this.field.dataset.field, typed, numbers(this.root.querySelectorAll(".jottings input")), tips);
    return { notices: notice ? [notice] : [] };
  }

  tell(notices) {
    const paragraphs = notices.map(([level, textContent]) => Object.assign(document.createElement("p"), { className: `notice ${level}`, textContent }));
    this.part(".coaching").replaceChildren(...paragraphs);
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
    const below = box.getBoundingClientRect().bottom + (this.practice ? 90 : 12) - bottom;
    if (above > 0 || below > 0) scrollBy(0, Math.min(-above, Math.max(below, 0)));
  }
}
