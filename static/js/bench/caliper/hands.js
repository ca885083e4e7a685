// A caliper in the student's hands: one setup, the position of its part, and what has been done so far.

import { rotated } from "./geometry.js";
import { closed, contacts, isClosed, placed, released, seated, slid } from "./jaws.js";

// The calipers of the lab, by the most that they measure, in mm.
const RANGES = [150, 250, 400, 630, 1000, 1600, 2500];
const MOST_TILT = 15;
// As shares of the width that is in sight. No size is longer than LONGEST.
const [GIVE, BACK_OFF, LONGEST] = [0.06, 0.02, 0.9];

export class Hands {
  constructor(setup, view) {
    const [left, right, y] = setup.start;
    Object.assign(this, { setup, view, turn: 0, width: setup.focus[2] - setup.focus[0] });
    this.range = RANGES.find((range) => range >= Math.max(right - left, LONGEST * this.width)) ?? RANGES.at(-1);
    this.layPart();
    this.take(placed(this.job, { x: (left + right) / 2, y, angle: 0, opening: right - left }));
  }

  get outline() {
    return this.view[this.turn];
  }

  layPart() {
    const { tool, reach, angle } = this.setup;
    const metal = this.outline.metal.map((loop) => loop.map((corner) => rotated(corner, angle)));
    this.job = { metal, tool, reach, range: this.range, give: GIVE * this.width };
  }

  take(pose) {
    this.pose = pose;
    this.contacts = contacts(this.job, pose);
    this.closed = isClosed(this.contacts);
  }

  // What a drag starts from. Each of its moves is made from here, so jaws that gave way spring back.
  grip() {
    return { pose: this.pose, closed: this.closed };
  }

  // Closed jaws stay pressed on the metal, and follow it while they can.
  moveTo(place, from = this.grip()) {
    const pose = placed(this.job, { ...from.pose, ...place });
    this.take((from.closed && seated(this.job, pose)) || pose);
  }

  tilt(degrees) {
    this.moveTo({ angle: Math.min(Math.max(this.pose.angle + degrees, -MOST_TILT), MOST_TILT) });
  }

  slide(distance, from = this.grip()) {
    this.take(slid(this.job, from.pose, distance));
  }

  close() {
    this.take(closed(this.job, this.pose));
  }

  // Jaws that missed the part and met each other open as wide as they began, ready for another try.
  release() {
    const [left, right] = this.setup.start;
    if (this.pose.opening === 0 && this.setup.tool !== "depth") this.slide(right - left);
    else this.take(released(this.job, this.pose, BACK_OFF * this.width));
  }

  turnPart() {
    if (this.closed) this.release();
    this.turn = (this.turn + 1) % this.view.length;
    this.layPart();
    this.take(placed(this.job, this.pose));
  }

  // What is wrong with the way the jaws stand, or null.
  get fault() {
    if (!this.closed) return "not-closed";
    if (this.pose.angle) return "askew";
    const { surfaces, guides, tool } = this.setup;
    const wanted = [surfaces[0], surfaces.at(-1)];
    if (!this.contacts.every(({ touched }, side) => touched.some(({ surface }) => surface === wanted[side]))) return "misplaced";
    return this.shortOfDiameter(guides, tool) ? "chord" : null;
  }

  // Across a hole, only the line through its centre gives the size.
  shortOfDiameter([level], tool) {
    if (tool !== "inside" && tool !== "wall") return false;
    const best = seated(this.job, placed(this.job, { ...this.pose, y: level }));
    return best !== null && Math.abs(best.opening - this.pose.opening) > 0.03;
  }
}
