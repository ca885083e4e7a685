// Draws an assembly: a map of depths and parts, the shade in its corners, a shadow on the floor, the parts.

import { add, axisOf, boxOf, fromAxes, IDENTITY, inverse, moved, product, scale } from "./algebra.js";
import { GpuMesh, Picture, Program, SQUARE } from "./gl.js";
import { BLUR, FILL_PICTURE, FLOOR, GHOST, MAP, OCCLUSION, PLACE, SILHOUETTE } from "./shaders.js";
import { SURFACE } from "./studio.js";

const NO_CUT = [0, 0, 0, -1];
const SHADOW_SIZE = [128, 128];
const SHADOW_BLURS = [1, 2, 3, 1];
// In radii of the model: how far a corner's shade reaches, and the size of a chalk mark.
const [SHADE_REACH, MARK_RADIUS] = [0.2, 0.022];

export class Renderer {
  meshes = new Map();

  constructor(gl) {
    this.gl = gl;
    const placed = (source) => new Program(gl, PLACE, source);
    const flat = (source) => new Program(gl, FILL_PICTURE, source);
    this.programs = {
      ...{ map: placed(MAP), surface: placed(SURFACE), ghost: placed(GHOST) },
      ...{ silhouette: placed(SILHOUETTE), floor: placed(FLOOR), occlusion: flat(OCCLUSION), blur: flat(BLUR) },
    };
    this.map = new Picture(gl, { exact: true });
    [this.rawShade, this.shade, this.shadow, this.spareShadow] = [0, 1, 2, 3].map(() => new Picture(gl));
    this.square = new GpuMesh(gl, SQUARE);
    gl.disable(gl.DITHER);
  }

  setAssembly(assembly) {
    for (const mesh of this.meshes.values()) mesh.delete();
    this.meshes = new Map(assembly.meshes.map((mesh) => [mesh, new GpuMesh(this.gl, mesh)]));
    this.assembly = assembly;
    this.shadowOf = null;
  }

  // `mapSize` is in the page's pixels, which may be fewer than the canvas has.
  draw(lens, mapSize) {
    const { gl, programs, assembly } = this;
    const canvas = [gl.drawingBufferWidth, gl.drawingBufferHeight];
    this.updateShadow();
    this.drawMap(lens, mapSize);
    const { range, spread } = lens;
    const reach = SHADE_REACH * assembly.box.radius;
    this.filter(programs.occlusion, this.rawShade, mapSize, { map: this.map, range, spread, reach });
    this.filter(programs.blur, this.shade, mapSize, { picture: this.rawShade, stride: 1 });

    gl.bindFramebuffer(gl.FRAMEBUFFER, null);
    gl.viewport(0, 0, ...canvas);
    gl.clear(gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT | gl.STENCIL_BUFFER_BIT);
    this.drawFloor(lens);
    programs.surface.use({ occlusion: this.shade, canvas, modelSize: assembly.box.radius });
    this.drawSolids(programs.surface, lens, (part) => this.looksOf(part));
    this.drawGhosts(lens);
  }

  drawMap(lens, size) {
    this.map.begin(size);
    this.programs.map.use({ range: lens.range });
    this.drawSolids(this.programs.map, lens, ({ id }) => ({ id }));
  }

  looksOf(part) {
    const { shafts, mark, box } = this.assembly;
    const chalk = mark?.part === part ? [...mark.point, MARK_RADIUS * box.radius] : [0, 0, 0, 0];
    const shaft = shafts[part.spin] ?? { axis: [0, 0, 0], pivot: [0, 0, 0] };
    return { ...part.material, ...shaft, selected: Number(part.selected), mark: chalk, hatch: 0 };
  }

  drawSolids(program, { toView, projection }, uniformsOf) {
    const { gl, assembly } = this;
    const withFate = (fate) => assembly.shown.filter((part) => assembly.fateOf(part) === fate);
    for (const each of [program, this.programs.map]) each.use({ toView, projection });
    gl.enable(gl.DEPTH_TEST);
    gl.enable(gl.CULL_FACE);
    // Large parts first: they hide the most, and a small part's cut face must lie over a large one's.
    const bySize = (a, b) => b.box.radius - a.box.radius;
    const cutParts = withFate("cut").sort(bySize);
    for (const part of [...withFate("kept"), ...cutParts].sort(bySize)) this.drawPart(program, part, uniformsOf(part));
    gl.disable(gl.CULL_FACE);
    cutParts.forEach((part, rank) => this.drawCutFace(program, part, rank, uniformsOf(part)));
    gl.disable(gl.DEPTH_TEST);
  }

  drawPart(program, part, uniforms = {}) {
    const { assembly } = this;
    const plane = assembly.fateOf(part) === "cut" ? [0, 0, assembly.cutSide, -assembly.cutLevelOf(part)] : NO_CUT;
    program.use({ ...uniforms, placing: part.placing, pose: assembly.poseOf(part), plane });
    this.meshes.get(part.mesh).draw();
  }

  // A ray that leaves the cut part more often than it enters has begun inside it, on the cut face.
  drawCutFace(program, part, rank, uniforms) {
    const { gl, assembly } = this;
    gl.enable(gl.STENCIL_TEST);
    gl.disable(gl.DEPTH_TEST);
    gl.colorMask(false, false, false, false);
    gl.stencilFunc(gl.ALWAYS, 0, 0xff);
    gl.stencilOpSeparate(gl.BACK, gl.KEEP, gl.KEEP, gl.INCR_WRAP);
    gl.stencilOpSeparate(gl.FRONT, gl.KEEP, gl.KEEP, gl.DECR_WRAP);
    this.drawPart(this.programs.map, part);

    gl.enable(gl.DEPTH_TEST);
    gl.colorMask(true, true, true, true);
    gl.stencilFunc(gl.NOTEQUAL, 0, 0xff);
    gl.stencilOp(gl.ZERO, gl.ZERO, gl.ZERO);
    const [side, pose, half] = [assembly.cutSide, assembly.poseOf(part), 1.2 * part.box.radius];
    const [x, y] = moved(pose, part.box.centre);
    const z = side * (assembly.cutLevelOf(part) + (rank * assembly.box.radius) / 50000);
    const place = fromAxes([half, 0, 0], [0, half, 0], [0, 0, side], [x, y, z]);
    // As on a drawing, neighbours are hatched different ways, and small parts more closely.
    const hatch = (-1) ** (part.item + Math.ceil(part.material.grain)) * (assembly.isBulky(part) ? 1 : 0.6);
    program.use({ ...uniforms, placing: product(inverse(pose), place), pose, plane: NO_CUT, hatch });
    this.square.draw();
    gl.disable(gl.STENCIL_TEST);
  }

  // Selected parts show through whatever hides them, and so do those that the cut has removed.
  drawGhosts({ toView, projection }) {
    const { gl, assembly, programs } = this;
    // A housing is always in sight, and its ghost would tint all that is in it.
    const selected = assembly.shown.filter((part) => part.selected && (part.spin || !assembly.isBulky(part)));
    if (!selected.length) return;
    programs.ghost.use({ toView, projection });
    const drawAll = () => selected.forEach((part) => this.drawPart(programs.ghost, part));
    const switches = [gl.DEPTH_TEST, gl.STENCIL_TEST, gl.CULL_FACE, gl.BLEND];
    for (const each of switches) gl.enable(each);
    gl.depthFunc(gl.LEQUAL);
    // The stencil marks where the parts are seen already.
    gl.blendFunc(gl.ZERO, gl.ONE);
    gl.stencilFunc(gl.ALWAYS, 1, 0xff);
    gl.stencilOp(gl.KEEP, gl.KEEP, gl.REPLACE);
    for (const part of selected) if (assembly.fateOf(part) !== "removed") this.drawPart(programs.ghost, part);
    // Elsewhere their own depths are drawn first, so that only a ghost's nearest face is seen.
    gl.clear(gl.DEPTH_BUFFER_BIT);
    gl.stencilFunc(gl.EQUAL, 0, 0xff);
    drawAll();
    gl.blendFunc(gl.ONE, gl.ONE_MINUS_SRC_ALPHA);
    drawAll();
    gl.depthFunc(gl.LESS);
    for (const each of switches) gl.disable(each);
  }

  drawFloor({ toView, projection }) {
    const { gl } = this;
    gl.enable(gl.CULL_FACE);
    this.programs.floor.use({ toView, projection });
    this.programs.floor.use({ shadow: this.shadow, placing: this.floor, pose: IDENTITY, plane: NO_CUT });
    this.square.draw();
    gl.disable(gl.CULL_FACE);
  }

  // The shadow changes only when parts come, go or move out. Turning makes no difference that shows.
  updateShadow() {
    const { gl, assembly, programs } = this;
    const state = String([assembly.cut, assembly.exploded, ...assembly.parts.map((part) => part.hidden || part.out)]);
    if (state === this.shadowOf) return;
    this.shadowOf = state;
    const { place, half } = floorUnder(assembly);
    const stretch = (by) => fromAxes([by, 0, 0], [0, by, 0], [0, 0, by]);
    this.floor = product(place, stretch(half));
    this.shadow.begin(SHADOW_SIZE);
    const flatten = fromAxes([1, 0, 0], [0, 1, 0], [0, 0, 0]);
    programs.silhouette.use({ toView: product(stretch(1 / half), inverse(place)), projection: flatten });
    gl.enable(gl.BLEND);
    gl.blendEquation(gl.MAX);
    for (const part of assembly.shown) if (assembly.fateOf(part) !== "removed") this.drawPart(programs.silhouette, part);
    gl.blendEquation(gl.FUNC_ADD);
    gl.disable(gl.BLEND);
    for (const stride of SHADOW_BLURS) {
      this.filter(programs.blur, this.spareShadow, SHADOW_SIZE, { picture: this.shadow, stride });
      [this.shadow, this.spareShadow] = [this.spareShadow, this.shadow];
    }
  }

  filter(program, target, size, uniforms) {
    target.begin(size);
    program.use(uniforms);
    this.square.draw();
  }
}

// A square under the lowest part: its place, with Z upwards, and half its side.
function floorUnder(assembly) {
  const { room, shown, parts } = assembly;
  const toRoom = inverse(room);
  const { low, high, centre } = boxOf(assembly.outlineOf(shown.length ? shown : parts).map((each) => moved(toRoom, each)));
  const [right, up, front] = [0, 1, 2].map((i) => axisOf(room, i));
  const middle = add(moved(room, centre), scale(up, low[1] - centre[1]));
  return { place: fromAxes(right, scale(front, -1), up, middle), half: 0.8 * Math.max(high[0] - low[0], high[2] - low[2]) };
}
