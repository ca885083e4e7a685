// The shader of the parts' surfaces. They stand in a photographer's studio, which turns with the camera.
//
// The studio is a formula: a bright ceiling, a darker floor and a few soft lamps. A rough surface sees the
// same lamps with wider edges, so no picture of the surroundings has to be loaded or blurred.

export const SURFACE = `
centroid in vec3 viewNormal;
in vec3 restPoint, restNormal, viewPoint;
in float beyondCut;
uniform sampler2D occlusion;
uniform mat4 pose, toView;
uniform vec2 canvas;
uniform vec3 colour, axis, pivot;
uniform vec4 mark;
uniform float metallic, roughness, grain, selected, hatch, modelSize;
out vec4 pixel;

const vec3 KEY = normalize(vec3(-.5, .68, .55)), FILL = normalize(vec3(.85, .12, .5));
const vec3 RIM = normalize(vec3(.3, .75, -.6)), SIDE = normalize(vec3(-.92, -.05, -.1));
const vec3 SELECTED = vec3(1, .16, .01), CHALK = vec3(.95), SAWN_IRON = vec3(.8, .77, .72);

// A round lamp. Blurring spreads its light and keeps the total.
float lamp(vec3 ray, vec3 towards, float size, float blur) {
  float width = size * size + blur * blur;
  return size * size / width * exp(2. * (dot(ray, towards) - 1.) / width);
}

vec3 studio(vec3 ray, float blur) {
  vec3 light = mix(vec3(.15, .145, .14), vec3(.56, .6, .66), smoothstep(-.2 - blur, .45 + blur, ray.y));
  // A dark band at the horizon, and the lit floor under it, give polished metal its contrast.
  light *= 1. - .95 * exp(-pow(abs(ray.y + .1) / (.2 + blur), 2.)) * .2 / (.2 + blur);
  light += vec3(.3) * smoothstep(-.35 + blur, -.9 - blur, ray.y);
  light += vec3(1, .96, .9) * 8. * lamp(ray, KEY, .32, blur);
  // A long lamp overhead draws a line of light along a shaft, whichever way it lies.
  float strip = .05 + blur;
  light += vec3(3.2) * .05 / strip * exp(-pow(abs(ray.y - .62) / strip, 2.));
  light += vec3(.88, .94, 1) * 2.2 * lamp(ray, FILL, .34, blur);
  light += vec3(2.6) * lamp(ray, RIM, .35, blur) + vec3(1.2) * lamp(ray, SIDE, .3, blur);
  return light;
}

vec3 hash(vec3 cell) {
  cell = fract(cell * vec3(.1031, .103, .0973));
  cell += dot(cell, cell.yxz + 33.33);
  return fract((cell.xxy + cell.yxx) * cell.zyx) - .5;
}

// The sandy skin of a casting. It fades where its grains would be smaller than a pixel.
vec3 castSkin(float pixelSize) {
  float size = modelSize / 330.;
  vec3 at = restPoint / size + .37, cell = floor(at), share = smoothstep(0., 1., at - cell);
  vec3 bumps = mix(hash(cell), hash(cell + 1.), (share.x + share.y + share.z) / 3.);
  return bumps * .11 * smoothstep(2.2, .5, pixelSize / size);
}

// A face that was turned on a lathe has fine rings, which spread a lamp into a fan of light.
float latheSheen(vec3 eye) {
  vec3 radial = restPoint - pivot;
  radial = normalize(mat3(toView) * mat3(pose) * (radial - axis * dot(radial, axis)) + 1e-6);
  vec3 along = mat3(toView) * axis, between = KEY + eye;
  float fan = abs(dot(radial, normalize(between - along * dot(between, along) + 1e-6)));
  return smoothstep(.995, 1., abs(dot(normalize(restNormal), axis))) * (1.1 * pow(fan, 10.) + .25 * fan * fan);
}

float hatchLines(float pixelSize) {
  float spacing = abs(hatch) * modelSize / 70.;
  float across = (restPoint.x + sign(hatch) * restPoint.y) * .7071 / spacing, soft = pixelSize / spacing;
  return smoothstep(.07 + soft, .07 - soft, abs(fract(across) - .5)) * smoothstep(.6, .25, soft);
}

// A film's curve: bright highlights roll off, and keep their colour for longer.
vec3 developed(vec3 light) {
  light *= .8;
  return pow(clamp(light * (2.51 * light + .03) / (light * (2.43 * light + .59) + .14), 0., 1.), vec3(1. / 2.2));
}

void main() {
  float pixelSize = max(length(dFdx(restPoint)), length(dFdy(restPoint)));
  CLIP;
  vec3 eye = normalize(-viewPoint), normal = normalize(viewNormal), base = colour;
  float metal = metallic, rough = roughness;
  if (hatch != 0.) {
    base = (grain > 0. && metallic == 0. ? SAWN_IRON : 1.15 * base) * (1. - .55 * hatchLines(pixelSize));
    metal = .3, rough = .6;
  } else if (grain > 0.) normal = normalize(normal + grain * mat3(toView) * mat3(pose) * castSkin(pixelSize));
  base = mix(base, SELECTED, .92 * selected);
  metal *= 1. - .6 * selected;
  float chalk = smoothstep(mark.w, .8 * mark.w - 1e-6, distance(restPoint, mark.xyz));
  base = mix(base, CHALK, chalk), metal *= 1. - chalk;

  float facing = clamp(dot(normal, eye), 0., 1.);
  vec3 headOn = mix(vec3(.045), base, metal);
  vec3 reflectance = headOn + (max(vec3(1. - rough), headOn) - headOn) * pow(1. - facing, 5.);
  vec3 mirrored = studio(reflect(-eye, normal), 1.7 * rough * rough + .02), scattered = studio(normal, .85);
  // Machined metal scatters a little too, so that no flat face goes black.
  mirrored = mix(mirrored, scattered, .16 * metal) + metal * .55 * latheSheen(eye);
  vec3 light = reflectance * mirrored + (1. - metal) * base * scattered;

  float open = 1. - texture(occlusion, gl_FragCoord.xy / canvas).r;
  // In a groove, metal sees more of its own colour.
  light *= mix(.2 - .12 * metal + .3 * metal * base, vec3(1), open * open);
  pixel = vec4(developed(light), 1);
}`;
