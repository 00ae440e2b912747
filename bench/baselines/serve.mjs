import { once } from 'node:events';
import { createServer } from 'node:http';
import { brotliCompressSync } from 'node:zlib';
import { build } from 'esbuild';

export const PEERS = ['force-graph', 'sigma', 'cytoscape', 'echarts'];

/** How many avatars each ring holds, their radius, and the ring's own two. */
const RINGS = [
  [1, 36, 0, 0],
  [6, 24, 80, 120],
  [6, 20, 120, 220],
  [24, 15, 172, 360],
];
const PLACES = RINGS.flatMap(([count, radius, across, down], ring) =>
  Array.from({ length: count }, (_, index) => {
    const angle = (2 * Math.PI * (index + (ring === 2 ? 0.5 : 0))) / count;
    return { radius, x: Math.round(across * Math.cos(angle)), y: Math.round(down * Math.sin(angle)) };
  }),
);

function toCast({ character, neighbours }) {
  return {
    nodes: [character, ...neighbours].map(({ id, name, shortName = name, color, portrait }, index) => ({
      ...PLACES[index],
      id,
      label: shortName,
      color,
      image: portrait,
    })),
    // As on our stage, only the two near rings have labels.
    edges: neighbours.map(({ id, bonds }, rank) => ({
      source: character.id,
      target: id,
      label: (rank < 12 && bonds[0].label) || '',
    })),
  };
}

export async function bundle(name) {
  const { outputFiles } = await build({
    entryPoints: [`bench/baselines/${name}.js`],
    alias: { '@': '.' },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  });
  return outputFiles[0].contents;
}

export const toPage = (name, cast) => `<!doctype html><meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1"><link rel="icon" href="data:,">
<script type="module" src="/${name}.js"></script>
<body style="margin:0;background:#12141f"><div id="diagram" style="height:100vh"></div>
<script id="cast" type="application/json">${JSON.stringify(cast)}</script>`;

/** Serves each baseline at its best: a static page and one minified script, compressed ahead and held in memory. */
export async function serveBaselines(neighbourhoodUrl) {
  const cast = toCast(await (await fetch(neighbourhoodUrl)).json());
  const files = new Map();
  const addText = (url, type, text) =>
    files.set(url, { body: brotliCompressSync(text), headers: { 'Content-Type': type, 'Content-Encoding': 'br' } });

  for (const name of [...PEERS, 'plain-recipe']) {
    addText(`/${name}`, 'text/html', toPage(name, cast));
    addText(`/${name}.js`, 'text/javascript', await bundle(name));
  }
  for (const { image } of cast.nodes) {
    const body = Buffer.from(await (await fetch(new URL(image, neighbourhoodUrl))).arrayBuffer());
    files.set(image, { body, headers: { 'Content-Type': 'image/webp' } });
  }

  const server = createServer(({ url }, response) => {
    const file = files.get(url);
    response.writeHead(file ? 200 : 404, file?.headers).end(file?.body);
  });
  await once(server.listen(0, '127.0.0.1').unref(), 'listening');
  return { url: `http://127.0.0.1:${server.address().port}`, cast };
}
