// Paints the Earth from Natural Earth's land, and the clouds that stand in until the canvas takes over.
// The pictures in public/ are committed; run `npx tsx scripts/art.ts` after changing this file or the shader.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { chromium } from '@playwright/test';
import { geoOrthographic, geoPath } from 'd3-geo';
import sharp from 'sharp';
import { feature } from 'topojson-client';
import { CLOUD_SHADER } from '../components/scene/renderer/sky/cloud-shader';

const [WIDTH, HEIGHT, RADIUS, HALO] = [1600, 360, 1250, 70];

function earthSvg(): string {
  type World = Parameters<typeof feature>[0];
  const world: World = JSON.parse(
    readFileSync(createRequire(import.meta.url).resolve('world-atlas/land-50m.json'), 'utf8'),
  );
  const [x, y] = [WIDTH / 2, HALO + RADIUS];
  const projection = geoOrthographic().scale(RADIUS).translate([x, y]).rotate([-22, 14]);
  const land = world.objects.land && geoPath(projection)(feature(world, world.objects.land));
  const ring = (id: string, radius: number, stops: [number, string, number][]): string =>
    `<radialGradient id="${id}">${stops
      .map(([at, color, opacity]) => `<stop offset="${at / radius}" stop-color="${color}" stop-opacity="${opacity}"/>`)
      .join('')}</radialGradient><circle cx="${x}" cy="${y}" r="${radius}" fill="url(#${id})"/>`;
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${HEIGHT}">
    ${ring('halo', RADIUS + HALO, [
      [RADIUS, '#6c9cff', 0.62],
      [RADIUS + 10, '#4f7df0', 0.33],
      [RADIUS + 32, '#3c5fd0', 0.11],
      [RADIUS + HALO, '#3c5fd0', 0],
    ])}
    <circle cx="${x}" cy="${y}" r="${RADIUS}" fill="#17306b"/>
    <path d="${land}" fill="#0b1631" stroke="#5f8fe0" stroke-opacity=".35" stroke-width="1.2"/>
    ${ring('rim', RADIUS + 1, [
      [RADIUS - 330, '#070a18', 0.85],
      [RADIUS - 130, '#0f1d4a', 0.2],
      [RADIUS - 40, '#3461c4', 0.25],
      [RADIUS - 8, '#5f93f2', 0.6],
      [RADIUS - 1, '#bcd8ff', 0.95],
      [RADIUS + 1, '#bcd8ff', 0.2],
    ])}
  </svg>`;
}

/** The shader's own first frame, so that nothing changes when it starts to move. */
async function cloudsPng(): Promise<Buffer> {
  const browser = await chromium.launch({ executablePath: process.env.CHROME_PATH });
  const page = await browser.newPage();
  const picture = await page.evaluate((fragment) => {
    const canvas = Object.assign(document.createElement('canvas'), { width: 320, height: 320 });
    const gl = canvas.getContext('webgl');
    if (!gl) throw new Error('This browser has no WebGL.');
    const program = gl.createProgram();
    const vertex =
      'varying vec2 vSky; attribute vec2 at; void main() { vSky = at; gl_Position = vec4(at * vec2(2., -2.), 0., 1.); }';
    for (const [type, source] of [
      [gl.VERTEX_SHADER, vertex],
      [gl.FRAGMENT_SHADER, fragment],
    ] as const) {
      const shader = gl.createShader(type);
      if (!shader) throw new Error('The context was lost.');
      gl.shaderSource(shader, source);
      gl.compileShader(shader);
      gl.attachShader(program, shader);
    }
    gl.linkProgram(program);
    gl.useProgram(program);
    gl.bindBuffer(gl.ARRAY_BUFFER, gl.createBuffer());
    gl.bufferData(gl.ARRAY_BUFFER, new Float32Array([-0.5, -0.5, 1.5, -0.5, -0.5, 1.5]), gl.STATIC_DRAW);
    gl.enableVertexAttribArray(0);
    gl.vertexAttribPointer(0, 2, gl.FLOAT, false, 0, 0);
    gl.drawArrays(gl.TRIANGLES, 0, 3);
    return canvas.toDataURL();
  }, CLOUD_SHADER);
  await browser.close();
  return Buffer.from(picture.slice(picture.indexOf(',') + 1), 'base64');
}

await sharp(Buffer.from(earthSvg()))
  .resize(1280)
  .webp({ quality: 72, alphaQuality: 100, effort: 6, smartSubsample: true })
  .toFile('public/earth.webp');
await sharp(await cloudsPng())
  .webp({ quality: 88, smartSubsample: true })
  .toFile('public/clouds.webp');
