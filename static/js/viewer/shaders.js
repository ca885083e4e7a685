// The shaders that place things, and those that work on whole pictures. studio.js has the light.

export const PLACE = `
layout(location = 0) in vec3 position;
layout(location = 1) in vec3 normal;
uniform mat4 placing, pose, toView, projection;
uniform vec4 plane; // what is above it is cut away
// At a triangle's edge, only a centroid keeps the normal from running wild and sparkling.
centroid out vec3 viewNormal;
out vec3 restPoint, restNormal, viewPoint;
out vec2 corner;
out float beyondCut;
invariant gl_Position;

void main() {
  restPoint = (placing * vec4(position, 1)).xyz;
  restNormal = mat3(placing) * normal;
  vec4 point = pose * vec4(restPoint, 1);
  viewPoint = (toView * point).xyz;
  viewNormal = mat3(toView) * mat3(pose) * restNormal;
  corner = position.xy;
  beyondCut = dot(plane, point);
  KEEP_IF(-beyondCut);
  gl_Position = projection * vec4(viewPoint, 1);
}`;

export const FILL_PICTURE = `
layout(location = 0) in vec3 position;
out vec2 spot;

void main() {
  spot = position.xy / 2. + .5;
  KEEP_IF(1.);
  gl_Position = vec4(position, 1);
}`;

// The map of what is seen: two bytes of depth, and two of the part's number. picking.js reads it too.
export const MAP = `
in vec3 viewPoint;
in float beyondCut;
uniform vec2 range;
uniform float id;
out vec4 bytes;

vec2 twoBytes(float number) { return vec2(floor(number / 256.), mod(number, 256.)) / 255.; }

void main() {
  CLIP;
  float depth = clamp((-viewPoint.z - range.x) / (range.y - range.x), 0., 1.);
  bytes = vec4(twoBytes(floor(depth * 65535.)), twoBytes(id));
}`;

// Ambient occlusion: how much of the sky the surroundings hide from each point of the map.
export const OCCLUSION = `
in vec2 spot;
uniform sampler2D map;
uniform vec2 range, spread;
uniform float reach;
out vec4 shade;
const int SAMPLES = 20;

vec3 pointAt(vec2 at) {
  vec2 size = vec2(textureSize(map, 0));
  at = (floor(at * size) + .5) / size;
  vec4 bytes = textureLod(map, at, 0.);
  float depth = bytes.b + bytes.a > 0. ? (bytes.r * 256. + bytes.g) / 257. : 2.;
  return vec3((2. * at - 1.) * spread, -1) * mix(range.x, range.y, depth);
}

// Of the two neighbours, the one that is likelier to lie on the same face.
vec3 slope(vec3 point, vec2 pixel) {
  vec3 ahead = pointAt(spot + pixel) - point, behind = point - pointAt(spot - pixel);
  return abs(ahead.z) < abs(behind.z) ? ahead : behind;
}

void main() {
  vec3 point = pointAt(spot);
  shade = vec4(0);
  if (-point.z > range.y) return;
  vec2 pixel = 1. / vec2(textureSize(map, 0));
  vec3 normal = normalize(cross(slope(point, vec2(pixel.x, 0)), slope(point, vec2(0, pixel.y))));
  // Each pixel of a 4 × 4 tile turns the spiral of samples differently, and the blur joins them.
  ivec2 tile = ivec2(gl_FragCoord.xy) & 3;
  float jitter = (float((tile.x * 4 + tile.y * 7 + tile.x / 2 * 2) & 15) + .5) / 16.;
  float hidden = 0.;
  for (int i = 0; i < SAMPLES; i++) {
    float share = (float(i) + jitter) / float(SAMPLES), angle = 2.4 * float(i) + 25.13 * jitter + 1.57 * float(tile.y);
    vec2 offset = vec2(cos(angle), sin(angle)) * (.03 + share * share) * reach / (-2. * point.z * spread);
    vec3 towards = pointAt(spot + offset) - point;
    float away = length(towards) + 1e-4 * reach;
    hidden += max(dot(towards, normal) / away - .12, 0.) * (1. - smoothstep(reach, 2.5 * reach, away));
  }
  shade = vec4(min(2.4 * hidden / float(SAMPLES), 1.));
}`;

// The mean of 4 × 4 pixels when the stride is one pixel, and a wider blur when it is more.
export const BLUR = `
in vec2 spot;
uniform sampler2D picture;
uniform float stride;
out vec4 mean;

void main() {
  vec2 pixel = stride / vec2(textureSize(picture, 0));
  mean = vec4(0);
  for (int i = 0; i < 9; i++) {
    vec2 offset = vec2(i % 3 - 1, i / 3 - 1);
    vec2 weight = mix(vec2(.25), vec2(.375), abs(offset));
    mean += weight.x * weight.y * textureLod(picture, spot + offset * pixel * 4. / 3., 0.);
  }
}`;

// The parts as the floor sees them. The nearer a part is, the darker its shadow.
export const SILHOUETTE = `
in vec3 viewPoint;
in float beyondCut;
out vec4 shade;

void main() {
  CLIP;
  shade = vec4(.3 + .7 * exp(-9. * abs(viewPoint.z)));
}`;

export const FLOOR = `
in vec2 corner;
uniform sampler2D shadow;
out vec4 colour;

void main() {
  float fade = smoothstep(1., .8, max(abs(corner.x), abs(corner.y)));
  colour = vec4(.04, .07, .11, 1) * .62 * fade * texture(shadow, corner / 2. + .5).r;
}`;

// A selected part, where other parts hide it.
export const GHOST = `
centroid in vec3 viewNormal;
in vec3 viewPoint;
in float beyondCut;
out vec4 colour;

void main() {
  CLIP;
  float facing = abs(dot(normalize(viewNormal), normalize(viewPoint)));
  colour = vec4(1, .38, .06, 1) * mix(.75, .35, facing);
}`;
