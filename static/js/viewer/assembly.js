// A model's parts and where they are now: turned, taken out, hidden, selected or cut. It knows no WebGL.

import { add, boxOf, cross, fromAxes, IDENTITY, moved, product, radians, rotation, scale, translation } from "./algebra.js";
import { withNormals } from "./normals.js";

// Towards the faces, edges and corners of a cube. A mesh's farthest points that way stand in for its outline.
const DIRECTIONS = [-1, 0, 1].flatMap((x) => [-1, 0, 1].flatMap((y) => [-1, 0, 1].map((z) => [x, y, z])));

export class Assembly {
  wormDegrees = 0;
  exploded = 0;
  cut = 0; // from 0 for closed to 1 for cut in the wheel's middle plane
  mark = null; // { part, point }

  constructor({ up, ratio, wormAxis, materials, meshes, parts }) {
    this.ratio = ratio;
    this.meshes = meshes.map((mesh) => ({ ...withNormals(mesh), outline: farthestPoints(mesh.positions) }));
    this.shafts = { worm: { axis: [1, 0, 0], pivot: wormAxis }, wheel: { axis: [0, 0, 1], pivot: [0, 0, 0] } };
    this.parts = parts.map((part, index) => newPart(part, index + 1, this.meshes[part.mesh], materials[part.material]));
    this.box = boxOf(this.parts.flatMap((part) => part.outline));
    // The room's axes in the pair's frame: to the right, up, and towards someone who stands in front.
    const front = up[2] ? [0, -1, 0] : [0, 0, 1];
    this.room = fromAxes(cross(up, front), up, front);
    this.lies = Boolean(up[2]);
    this.cutSide = up[2] || 1;
  }

  get shown() {
    return this.parts.filter((part) => !part.hidden);
  }

  // `names` is a name, or a list of names and item numbers.
  named(names) {
    const wanted = [names ?? []].flat();
    return this.parts.filter((part) => wanted.includes(part.name) || wanted.includes(part.item));
  }

  isBulky(part) {
    return part.box.radius > this.box.radius / 3;
  }

  shiftOf(part) {
    return scale(part.explode, Math.max(part.out, this.exploded));
  }

  // From the part's place in the assembled model to its place now.
  poseOf(part) {
    const shift = translation(this.shiftOf(part));
    if (!part.spin) return shift;
    const { axis, pivot } = this.shafts[part.spin];
    const degrees = part.spin === "worm" ? this.wormDegrees : this.wormDegrees / this.ratio;
    return product(shift, rotation(axis, radians(degrees), pivot));
  }

  outlineOf(parts) {
    return parts.flatMap((part) => part.outline.map((point) => add(point, this.shiftOf(part))));
  }

  // What has cutSide · z above this level is cut away. The plane goes along with a part that is taken out.
  cutLevelOf(part) {
    const reach = Math.max(this.box.high[2], -this.box.low[2]);
    return reach * (1 - this.cut) + this.cutSide * this.shiftOf(part)[2];
  }

  // "kept", "cut" or "removed".
  fateOf(part) {
    if (!this.cut || part.whole) return "kept";
    const level = this.cutLevelOf(part);
    const heights = [part.box.low, part.box.high].map((corner) => this.cutSide * (corner[2] + this.shiftOf(part)[2]));
    if (part.spin === "worm") return "cut"; // its box turns with it
    if (Math.max(...heights) <= level) return "kept";
    return Math.min(...heights) >= level ? "removed" : "cut";
  }
}

function newPart({ motion, ...part }, id, mesh, material) {
  const placing = motion ? fromAxes(...[0, 3, 6, 9].map((i) => motion.slice(i, i + 3))) : IDENTITY;
  const outline = mesh.outline.map((point) => moved(placing, point));
  return { ...part, id, mesh, material, placing, outline, box: boxOf(outline), out: 0, hidden: false, selected: false };
}

function farthestPoints(positions) {
  return DIRECTIONS.map(([x, y, z]) => {
    let [best, farthest] = [0, -Infinity];
    for (let i = 0; i < positions.length; i += 3) {
      const reach = x * positions[i] + y * positions[i + 1] + z * positions[i + 2];
      if (reach > farthest) [best, farthest] = [i, reach];
    }
    return [...positions.subarray(best, best + 3)];
  });
}
