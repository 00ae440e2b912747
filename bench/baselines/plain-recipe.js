// The obvious way to draw the same scene: one antialiased canvas at the full pixel ratio, all of it redrawn, cloud
// filter included, on every frame.
import { Application, Assets, Container, Filter, GlProgram, Graphics, Sprite, Text, Texture } from 'pixi.js';
import { CLOUD_PERIOD_MS, CLOUD_SHADER, CLOUD_VERTEX_SHADER } from '@/components/scene/renderer/sky/cloud-shader';
import { createStar, projectStar, recycleStar, STAR_COUNT } from '@/lib/layout/stars';
import { container, edges, markReadable, nodes } from './cast.js';

const portraits = await Assets.load(nodes.map(({ image }) => image));
const app = new Application();
await app.init({ resizeTo: container, resolution: devicePixelRatio, autoDensity: true, antialias: true });
container.append(app.canvas);
const { width, height } = app.screen;
const write = (text, x, y) => new Text({ text, x, y, anchor: 0.5, style: { fontSize: 11, fill: 'white' } });

const clouds = new Filter({
  glProgram: GlProgram.from({ vertex: CLOUD_VERTEX_SHADER, fragment: CLOUD_SHADER }),
  resources: { drift: { uTime: { value: 0, type: 'f32' } } },
  resolution: 'inherit',
});
app.stage.addChild(new Sprite({ texture: Texture.WHITE, width, height, filters: [clouds] }));
const world = app.stage.addChild(new Container({ x: width / 2, y: height / 2 }));
const stars = Array.from({ length: STAR_COUNT }, () => ({
  star: createStar(Math.random),
  sprite: world.addChild(new Sprite({ texture: Texture.WHITE, width: 2, height: 2 })),
}));

const lines = world.addChild(new Graphics());
for (const [index, { label }] of edges.entries()) {
  const { x, y } = nodes[index + 1];
  lines.moveTo(0, 0).lineTo(x, y).stroke('grey');
  world.addChild(write(label, x / 2, y / 2));
}

const avatars = nodes.map(({ x, y, radius, color, image, label }) => {
  const avatar = world.addChild(new Container({ x, y, eventMode: 'static' }));
  avatar.addChild(
    new Graphics().circle(0, 0, radius).fill(color).stroke('gold'),
    new Sprite({ texture: portraits[image], anchor: 0.5, width: 2 * radius, height: 2 * radius }),
    write(label, 0, radius + 6),
  );
  const entry = { avatar, place: { x, y } };
  avatar.on('pointertap', () => {
    const centre = avatars.find(({ place }) => place.x === 0 && place.y === 0);
    [centre.place, entry.place] = [entry.place, centre.place];
  });
  return entry;
});

app.ticker.add(({ lastTime, elapsedMS }) => {
  clouds.resources.drift.uniforms.uTime = (lastTime % CLOUD_PERIOD_MS) / CLOUD_PERIOD_MS;
  const camera = lastTime * 0.022;
  for (const each of stars) {
    const { x, y, nearness } = projectStar((each.star = recycleStar(each.star, camera, Math.random)), camera);
    Object.assign(each.sprite, { x: x * height, y: y * height, alpha: nearness });
  }
  const share = 1 - Math.exp(-elapsedMS / 150);
  for (const { avatar, place } of avatars)
    avatar.position.set(avatar.x + (place.x - avatar.x) * share, avatar.y + (place.y - avatar.y) * share);
  markReadable();
});
