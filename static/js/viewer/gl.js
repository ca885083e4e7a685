// WebGL's programs, meshes and off-screen pictures, without their ceremony.

// Every vertex shader says KEEP_IF(distance), and a fragment shader says CLIP. The hardware's own clipping
// gives smooth edges. Where there is none, pixels are dropped one by one.
const HARDWARE_CLIP = `#extension GL_ANGLE_clip_cull_distance : require
#define KEEP_IF(distance) gl_ClipDistance[0] = distance
#define CLIP`;
const PIXEL_CLIP = `#define KEEP_IF(distance)
#define CLIP if (beyondCut > 0.) discard`;
const PRECISION = "precision highp float;\nprecision highp int;\nprecision highp sampler2D;";

export class Program {
  constructor(gl, vertexSource, fragmentSource) {
    this.gl = gl;
    this.program = gl.createProgram();
    const shaders = [compiled(gl, gl.VERTEX_SHADER, vertexSource), compiled(gl, gl.FRAGMENT_SHADER, fragmentSource)];
    for (const shader of shaders) gl.attachShader(this.program, shader);
    gl.linkProgram(this.program);
    if (!gl.getProgramParameter(this.program, gl.LINK_STATUS) && !gl.isContextLost()) {
      throw new Error([gl.getProgramInfoLog(this.program), ...shaders.map((each) => gl.getShaderInfoLog(each))].join("\n"));
    }
    this.places = {};
  }

  // Makes this the current program, and sets uniforms. A value is a number, a vector, a matrix or a Picture.
  use(uniforms = {}) {
    const { gl } = this;
    gl.useProgram(this.program);
    for (const [name, value] of Object.entries(uniforms)) {
      if (!(name in this.places)) this.places[name] = gl.getUniformLocation(this.program, name);
      const place = this.places[name];
      if (value instanceof Picture) gl.bindTexture(gl.TEXTURE_2D, value.texture); // each program reads one
      else if (value.length === 16) gl.uniformMatrix4fv(place, false, value);
      else if (value.length) gl[`uniform${value.length}fv`](place, value);
      else gl.uniform1f(place, value);
    }
  }
}

function compiled(gl, type, source) {
  const shader = gl.createShader(type);
  const clipping = gl.getExtension("WEBGL_clip_cull_distance");
  if (clipping) gl.enable(clipping.CLIP_DISTANCE0_WEBGL);
  gl.shaderSource(shader, ["#version 300 es", clipping ? HARDWARE_CLIP : PIXEL_CLIP, PRECISION, source].join("\n"));
  gl.compileShader(shader);
  return shader;
}

export class GpuMesh {
  constructor(gl, { vertices, indices }) {
    Object.assign(this, { gl, count: indices.length, array: gl.createVertexArray() });
    gl.bindVertexArray(this.array);
    this.buffers = [[gl.ARRAY_BUFFER, vertices], [gl.ELEMENT_ARRAY_BUFFER, indices]].map(([target, numbers]) => {
      const buffer = gl.createBuffer();
      gl.bindBuffer(target, buffer);
      gl.bufferData(target, numbers, gl.STATIC_DRAW);
      return buffer;
    });
    for (const attribute of [0, 1]) {
      gl.enableVertexAttribArray(attribute);
      gl.vertexAttribPointer(attribute, 3, gl.FLOAT, false, 24, 12 * attribute);
    }
  }

  draw() {
    this.gl.bindVertexArray(this.array);
    this.gl.drawElements(this.gl.TRIANGLES, this.count, this.gl.UNSIGNED_INT, 0);
  }

  delete() {
    this.gl.deleteVertexArray(this.array);
    for (const buffer of this.buffers) this.gl.deleteBuffer(buffer);
  }
}

// From −1 to 1 in x and y, facing +Z.
export const SQUARE = {
  vertices: new Float32Array([[-1, -1], [1, -1], [1, 1], [-1, 1]].flatMap((corner) => [...corner, 0, 0, 0, 1])),
  indices: new Uint32Array([0, 1, 2, 0, 2, 3]),
};

// A texture that can be drawn into. An `exact` one holds numbers, which must not be blended, and has depth.
export class Picture {
  size = [0, 0];

  constructor(gl, { exact = false } = {}) {
    Object.assign(this, { gl, texture: gl.createTexture(), frame: gl.createFramebuffer() });
    this.depth = exact ? gl.createRenderbuffer() : null;
    gl.bindTexture(gl.TEXTURE_2D, this.texture);
    for (const filter of [gl.TEXTURE_MIN_FILTER, gl.TEXTURE_MAG_FILTER]) {
      gl.texParameteri(gl.TEXTURE_2D, filter, exact ? gl.NEAREST : gl.LINEAR);
    }
    for (const wrap of [gl.TEXTURE_WRAP_S, gl.TEXTURE_WRAP_T]) gl.texParameteri(gl.TEXTURE_2D, wrap, gl.CLAMP_TO_EDGE);
  }

  // Clears it, and sends what is drawn next into it.
  begin(size) {
    const { gl } = this;
    gl.bindFramebuffer(gl.FRAMEBUFFER, this.frame);
    if (String(size) !== String(this.size)) this.resize(size);
    gl.bindTexture(gl.TEXTURE_2D, null);
    gl.viewport(0, 0, ...size);
    gl.clear(gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT | gl.STENCIL_BUFFER_BIT);
  }

  resize(size) {
    const { gl } = this;
    this.size = size;
    gl.bindTexture(gl.TEXTURE_2D, this.texture);
    gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA8, ...size, 0, gl.RGBA, gl.UNSIGNED_BYTE, null);
    gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, this.texture, 0);
    if (!this.depth) return;
    gl.bindRenderbuffer(gl.RENDERBUFFER, this.depth);
    gl.renderbufferStorage(gl.RENDERBUFFER, gl.DEPTH24_STENCIL8, ...size);
    gl.framebufferRenderbuffer(gl.FRAMEBUFFER, gl.DEPTH_STENCIL_ATTACHMENT, gl.RENDERBUFFER, this.depth);
  }

  // Four bytes a pixel, from the bottom row up.
  read() {
    const { gl, size } = this;
    const bytes = new Uint8Array(4 * size[0] * size[1]);
    gl.bindFramebuffer(gl.FRAMEBUFFER, this.frame);
    gl.readPixels(0, 0, ...size, gl.RGBA, gl.UNSIGNED_BYTE, bytes);
    return bytes;
  }
}
