/** The clouds drift round a circle, so time can wrap here without a jump and never outgrows a float. */
export const CLOUD_PERIOD_MS = 900_000;

/** `vSky` runs from -0.5 to 0.5 along the stage's longer side, as `background-size: cover` does for the still sky. */
export const CLOUD_VERTEX_SHADER = /* glsl */ `
attribute vec2 aPosition;
varying vec2 vSky;
uniform vec4 uOutputFrame;
uniform vec4 uOutputTexture;

void main() {
  vSky = (aPosition - 0.5) * uOutputFrame.zw / max(uOutputFrame.z, uOutputFrame.w);
  vec2 position = (aPosition * uOutputFrame.zw + uOutputFrame.xy) * 2.0 / uOutputTexture.xy - 1.0;
  gl_Position = vec4(position.x, position.y * uOutputTexture.z, 0.0, 1.0);
}`;

export const CLOUD_SHADER = /* glsl */ `precision highp float;
varying vec2 vSky;
uniform float uTime; // From 0 to 1 over the period.

const vec3 DARK = vec3(0.066, 0.072, 0.118);
const vec3 BLUE = vec3(0.128, 0.165, 0.360);
const vec3 GLOW = vec3(0.120, 0.140, 0.270);

// The usual multiplier, 43758.5453, breaks on older iOS Safari.
vec4 hash(vec4 cells) {
  return fract(sin(cells) * 437.585);
}

float noise(vec2 point) {
  vec2 cell = floor(point);
  vec2 ease = smoothstep(0.0, 1.0, point - cell);
  vec4 corners = hash((cell.x + vec4(0.0, 1.0, 0.0, 1.0)) * 12.9898 + (cell.y + vec4(0.0, 0.0, 1.0, 1.0)) * 7.233);
  vec2 rows = mix(corners.xz, corners.yw, ease.x);
  return mix(rows.x, rows.y, ease.y);
}

float fractal(vec2 point) {
  float sum = 0.0;
  float share = 0.53;
  for (int octave = 0; octave < 4; octave++) {
    sum += share * noise(point);
    point = mat2(1.6, 1.2, -1.2, 1.6) * point + 3.7;
    share *= 0.5;
  }
  return sum;
}

void main() {
  vec2 drift = 7.0 * vec2(cos(6.2831853 * uTime), sin(6.2831853 * uTime));
  vec2 point = vSky * 4.2 + vec2(3.1, 8.4);
  vec2 first = vec2(noise(point + drift), noise(point - drift.yx + 5.2));
  vec2 second = vec2(fractal(point + 1.3 * first + 0.6 * drift.yx), fractal(point + 1.3 * first - 0.5 * drift + 9.2));
  float cloud = smoothstep(0.2, 0.85, fractal(point + 2.4 * second));
  float light = 0.85 - 0.45 * vSky.y - 0.2 * vSky.x;
  gl_FragColor = vec4(mix(DARK, BLUE, cloud * light) + GLOW * pow(cloud, 4.0) * second.x * light, 1.0);
}`;
