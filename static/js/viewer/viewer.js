// The 3D viewer. A page includes templates/site/viewer.html, and opens a model in it:
//
//   const viewer = await openViewer(container, url);
//   viewer?.onPick((name, item, point) => viewer.select(name));
//
// The url is a view that answers with gearlab.output.models.delivery.model_response. Wherever a method
// takes `names`, that is one part's name, or a list of names and item numbers. A method that can glide
// returns a promise of its end.

import { boxOf } from "./algebra.js";
import { Assembly } from "./assembly.js";
import { Camera } from "./camera.js";
import { download } from "./download.js";
import { listenForGestures, ZOOM_STEP } from "./gestures.js";
import { Glides } from "./motion.js";
import { PartMap } from "./picking.js";
import { Renderer } from "./renderer.js";
import { Stage, stylesLoaded } from "./stage.js";
import { unpack } from "./unpack.js";

const WORM_DEGREES_A_SECOND = 200;
const MOST_PIXEL_RATIO = 2;
// After a longer frame the parts turn no further, or a thread might seem to run backwards.
const LONGEST_FRAME_MS = 120;

// Resolves once the model is there. If it fails to load, the stage says so and offers to try again, and the
// promise goes on waiting. It resolves to null without WebGL 2, or if the sizes make no parts.
export async function openViewer(container, url) {
  await stylesLoaded();
  const stage = new Stage(container);
  const gl = stage.canvas.getContext("webgl2", { stencil: true });
  if (!gl) {
    stage.close();
    stage.state = "no-webgl";
    return null;
  }
  const viewer = new Viewer(stage, gl);
  if (await viewer.load(url)) return viewer;
  viewer.close();
  return null;
}

class Viewer {
  #stage;
  #gl;
  #renderer;
  #assembly;
  #camera;
  #glides = new Glides();
  #observers;
  #loading = new AbortController();
  #pickListeners = [];
  #framed = null;
  #knownMap = null;
  #isSteered = false;
  #isPlaying = false;
  #isInSight = true;
  #frameRequest = 0;
  #lastFrameTime = null;

  constructor(stage, gl) {
    [this.#stage, this.#gl, this.#renderer] = [stage, gl, new Renderer(gl)];
    this.#listenToUser();
    this.#listenToBrowser();
  }

  // Shows another model, from the same side and as far turned, cut and exploded. False if it did not come.
  async load(url) {
    this.#loading.abort();
    const { signal } = (this.#loading = new AbortController());
    for (;;) {
      this.#stage.state = "loading";
      try {
        const model = await download(url, { signal, onBusy: () => (this.#stage.state = "busy") });
        if (!signal.aborted) this.#show(new Assembly(unpack(model)));
        return !signal.aborted;
      } catch (error) {
        if (signal.aborted) return false;
        this.#stage.state = error.reason ?? "failed";
        if (error.reason === "refused") return false;
      }
      await new Promise((resolve) => this.#stage.onButton("retry", resolve));
      if (signal.aborted) return false;
    }
  }

  // [{ name, item }]
  get parts() {
    return this.#assembly.parts.map(({ name, item }) => ({ name, item }));
  }

  get wormDegrees() {
    return this.#assembly.wormDegrees;
  }

  // Calls back with (name, item, point) for a tap on a part, and with (null, 0, null) for one beside them.
  // The point is in the pair's frame, where it would be with nothing turned or taken out.
  // A fourth argument is a function that says whether the tap was on a selected part, even one seen through others.
  onPick(callback) {
    this.#pickListeners.push(callback);
  }

  // Highlights these parts and no others. They show through whatever hides them.
  select(names) {
    const selected = this.#assembly.named(names);
    for (const part of this.#assembly.parts) part.selected = selected.includes(part);
    this.#redraw();
  }

  setHidden(names, hidden) {
    for (const part of this.#assembly.named(names)) part.hidden = hidden;
    this.#redraw();
  }

  // Moves parts by a fraction of their `explode` shift. The camera stays where it is.
  moveOut(names, fraction, { animate = false } = {}) {
    return Promise.all(this.#assembly.named(names).map((part) => this.#glide(part, { out: fraction }, animate)));
  }

  // Moves all the parts out, and keeps them in the picture.
  explode(fraction, { animate = false } = {}) {
    const { exploded } = this.#assembly;
    this.#assembly.exploded = fraction;
    this.#fit(this.#camera.view, animate);
    this.#assembly.exploded = exploded;
    return this.#glide(this.#assembly, { exploded: fraction }, animate);
  }

  cut(on, { animate = false } = {}) {
    return this.#glide(this.#assembly, { cut: Number(on) }, animate);
  }

  // Sets the worm's angle about +X, counted from where the model began. The wheel follows in mesh.
  turn(wormDegrees, { animate = false } = {}) {
    return this.#glide(this.#assembly, { wormDegrees }, animate);
  }

  // Call it unasked only if motion.js's prefersStillness() is false.
  play(on) {
    this.#isPlaying = on;
    this.#redraw();
  }

  // Fills the picture with these parts, or with all that are shown. `yaw` and `pitch` are in degrees:
  // 0 and 0 look from the front, a positive yaw from the right, and a positive pitch from above.
  frame(names = null, { animate = true, yaw = this.#camera.view.yaw, pitch = this.#camera.view.pitch } = {}) {
    this.#framed = names;
    return this.#fit({ yaw, pitch }, animate);
  }

  // Puts the one chalk mark at a point that onPick gave. With no name, wipes it off.
  mark(name, point) {
    const [part] = this.#assembly.named(name);
    this.#assembly.mark = part ? { part, point } : null;
    this.#redraw();
  }

  // The best place to tap these parts, as [x, y] in the window. Null if they are out of sight.
  locate(names) {
    const place = this.#renderer && this.#partMap().locate(this.#assembly.named(names));
    const { left, top } = this.#stage.canvas.getBoundingClientRect();
    return place && [left + place[0], top + place[1]];
  }

  close() {
    this.#loading.abort();
    cancelAnimationFrame(this.#frameRequest);
    for (const observer of this.#observers) observer.disconnect();
    this.#stage.close();
    this.#renderer = null;
    this.#gl.getExtension("WEBGL_lose_context")?.loseContext();
  }

  #show(assembly) {
    const { wormDegrees = 0, cut = 0, exploded = 0, room } = this.#assembly ?? {};
    const view = String(room) === String(assembly.room) ? this.#camera.view : null;
    this.#assembly = Object.assign(assembly, { wormDegrees, cut, exploded });
    this.#camera = new Camera(assembly);
    this.#renderer?.setAssembly(assembly);
    this.#stage.state = this.#renderer ? "ready" : "lost";
    this.#fit(view ?? this.#camera.home, false);
  }

  #listenToUser() {
    const steer = (method) => (...amounts) => {
      if (!this.#camera) return;
      this.#glides.stop(this.#camera.view, ["yaw"]);
      this.#camera[method](...amounts);
      this.#isSteered = true;
      this.#redraw();
    };
    const [orbit, pan, zoom] = ["orbit", "pan", "zoom"].map(steer);
    const reset = () => this.#camera && this.#fit(this.#camera.home, true);
    listenForGestures(this.#stage.canvas, { orbit, pan, zoom, reset, tap: (...tap) => this.#pick(...tap) });
    this.#stage.onButton("closer", () => zoom(ZOOM_STEP));
    this.#stage.onButton("farther", () => zoom(1 / ZOOM_STEP));
    this.#stage.onButton("reset", reset);
  }

  #listenToBrowser() {
    const { canvas, listeners } = this.#stage;
    const onResize = () => (this.#camera && !this.#isSteered ? this.#fit(this.#camera.view, false) : this.#redraw());
    const onSight = (entries) => {
      this.#isInSight = entries.at(-1).isIntersecting;
      if (this.#isPlaying) this.#redraw();
    };
    this.#observers = [new ResizeObserver(onResize), new IntersectionObserver(onSight)];
    for (const observer of this.#observers) observer.observe(canvas);
    const onLost = (event) => {
      event.preventDefault(); // asks the browser to give the context back
      this.#renderer = null;
      this.#stage.state = "lost";
    };
    const onRestored = () => {
      this.#renderer = new Renderer(this.#gl);
      if (!this.#assembly) return;
      this.#renderer.setAssembly(this.#assembly);
      this.#stage.state = "ready";
      this.#redraw();
    };
    canvas.addEventListener("webglcontextlost", onLost, { signal: listeners.signal });
    canvas.addEventListener("webglcontextrestored", onRestored, { signal: listeners.signal });
  }

  #pick(windowX, windowY, pointerType) {
    if (!this.#assembly || !this.#renderer) return;
    const { left, top } = this.#stage.canvas.getBoundingClientRect();
    const tap = [Math.floor(windowX - left), Math.floor(windowY - top), pointerType !== "mouse"];
    const hit = this.#partMap().pick(...tap);
    const isOnSelected = () => this.#selectedMap().pick(...tap) !== null;
    for (const listener of this.#pickListeners) listener(hit?.part.name ?? null, hit?.part.item ?? 0, hit?.point ?? null, isOnSelected);
  }

  #selectedMap() {
    const others = this.#assembly.shown.filter((part) => !part.selected);
    for (const part of others) part.hidden = true;
    const map = this.#drawnMap();
    for (const part of others) part.hidden = false;
    return map;
  }

  #partMap() {
    return (this.#knownMap ||= this.#drawnMap());
  }

  #drawnMap() {
    const lens = this.#lens();
    this.#renderer.drawMap(lens, this.#size);
    return new PartMap(this.#renderer.map, this.#assembly, lens);
  }

  get #size() {
    const { clientWidth, clientHeight } = this.#stage.canvas;
    return [clientWidth || 1, clientHeight || 1];
  }

  #lens() {
    this.#camera.aspect = this.#size[0] / this.#size[1];
    return this.#camera.lensFor(boxOf(this.#assembly.outlineOf(this.#assembly.parts)));
  }

  #fit({ yaw, pitch }, animate) {
    const [assembly, camera] = [this.#assembly, this.#camera];
    const parts = [assembly.named(this.#framed), assembly.shown, assembly.parts].find((each) => each.length);
    camera.aspect = this.#size[0] / this.#size[1];
    camera.view.yaw -= 360 * Math.round((camera.view.yaw - yaw) / 360); // the short way round
    this.#isSteered = false;
    return this.#glide(camera.view, camera.fitted(assembly.outlineOf(parts), { yaw, pitch }), animate);
  }

  async #glide(object, values, animate) {
    const ended = this.#glides.start(object, values, animate);
    this.#redraw();
    await ended;
    this.#redraw();
  }

  // The stage has `data-drawing` until the picture is up to date and still.
  #redraw() {
    this.#knownMap = null;
    if (this.#frameRequest || !this.#assembly || !this.#renderer) return;
    this.#stage.element.toggleAttribute("data-drawing", true);
    this.#frameRequest = requestAnimationFrame((time) => this.#drawFrame(time));
  }

  #drawFrame(time) {
    [this.#frameRequest, this.#knownMap] = [0, null];
    const isTurning = this.#isPlaying && this.#isInSight;
    const elapsed = Math.min(time - (this.#lastFrameTime ?? time), LONGEST_FRAME_MS);
    if (isTurning) this.#assembly.wormDegrees += (WORM_DEGREES_A_SECOND * elapsed) / 1000;
    this.#lastFrameTime = isTurning ? time : null;
    this.#glides.advance();
    const { canvas, element } = this.#stage;
    const [width, height] = this.#size.map((side) => Math.round(side * Math.min(devicePixelRatio, MOST_PIXEL_RATIO)));
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    if (canvas.clientWidth) this.#renderer?.draw(this.#lens(), this.#size);
    if (isTurning || this.#glides.running.size) this.#redraw();
    else element.removeAttribute("data-drawing");
  }
}
