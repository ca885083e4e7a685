// A camera that orbits a target and keeps the room's vertical upright.

import { add, axisOf, boxOf, clamp, inverse, moved, product, radians, rotation, scale, subtract, translation } from "./algebra.js";

// The tangent of half the angle of view, up the screen. A long lens, as a catalogue's photographer uses.
const SPREAD = Math.tan(radians(13));
const MARGIN = 1.1;
const STEEPEST = 89;
// In radii of the model.
const [NEAREST, FARTHEST] = [0.3, 30];

export class Camera {
  aspect = 1;
  // Angles are in degrees. A positive yaw looks from the right, and a positive pitch from above.
  view = { yaw: 0, pitch: 0, distance: 1, x: 0, y: 0, z: 0 };

  constructor(assembly) {
    this.room = assembly.room;
    this.radius = assembly.box.radius;
    this.home = { yaw: -32, pitch: assembly.lies ? 38 : 18 };
  }

  // From the camera's own frame, in which it looks along −Z, to the pair's.
  placeFor({ yaw, pitch, distance, x, y, z }) {
    const turn = product(rotation([0, 1, 0], radians(yaw)), rotation([1, 0, 0], radians(-pitch)));
    return [translation([x, y, z]), this.room, turn, translation([0, 0, distance])].reduce(product);
  }

  // All that drawing and picking need to know. Every part is inside `box`.
  lensFor(box) {
    const place = this.placeFor(this.view);
    const toView = inverse(place);
    const depth = -moved(toView, box.centre)[2];
    const near = Math.max(depth - 1.6 * box.radius, this.radius / 50);
    const far = Math.max(depth + 1.6 * box.radius, 2 * near);
    const spread = [SPREAD * this.aspect, SPREAD];
    const [stretch, offset] = [(far + near) / (near - far), (2 * far * near) / (near - far)];
    const projection = [1 / spread[0], 0, 0, 0, 0, 1 / spread[1], 0, 0, 0, 0, stretch, -1, 0, 0, offset, 0];
    return { place, toView, projection, spread, range: [near, far] };
  }

  // The view from this direction that just holds all the points.
  fitted(points, { yaw, pitch }) {
    const turn = this.placeFor({ yaw, pitch, distance: 0, x: 0, y: 0, z: 0 });
    const back = inverse(turn);
    const seen = points.map((point) => moved(back, point));
    const { centre } = boxOf(seen);
    const needed = seen
      .map((point) => subtract(point, centre))
      .map(([across, up, out]) => out + (MARGIN * Math.max(Math.abs(across) / this.aspect, Math.abs(up))) / SPREAD);
    const [x, y, z] = moved(turn, centre);
    return { yaw, pitch, distance: Math.max(...needed, 2 * NEAREST * this.radius), x, y, z };
  }

  orbit(yaw, pitch) {
    this.view.yaw += yaw;
    this.view.pitch = clamp(this.view.pitch + pitch, -STEEPEST, STEEPEST);
  }

  zoom(factor) {
    this.view.distance = clamp(this.view.distance / factor, NEAREST * this.radius, FARTHEST * this.radius);
  }

  // Moves the picture right and up, by shares of its height.
  pan(right, up) {
    const place = this.placeFor(this.view);
    const shift = add(scale(axisOf(place, 0), right), scale(axisOf(place, 1), up));
    const { x, y, z, distance } = this.view;
    [this.view.x, this.view.y, this.view.z] = subtract([x, y, z], scale(shift, 2 * SPREAD * distance));
  }
}
