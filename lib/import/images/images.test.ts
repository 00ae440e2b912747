import { once } from 'node:events';
import { symlinkSync, truncateSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import sharp from 'sharp';
import { afterAll, beforeEach, expect, it } from 'vitest';
import { readInside } from '../files';
import { importBook } from '../import-book';
import { importFiles, scratchFolder } from '../import.fixture';
import { FETCH_LIMITS, fetchImage } from './fetch-image';
import { SVG_LIMITS } from './draw-svg';
import { prepareImage } from './prepare-image';

const png = await sharp({ create: { width: 8, height: 8, channels: 3, background: 'teal' } })
  .png()
  .toBuffer();
let requests: string[] = [];
const server = createServer(({ url }, response) => {
  requests.push(url);
  const location = { '/moved': '/face', '/loop': '/loop', '/other-scheme': `ftp://127.0.0.1:${port}/face` }[url];
  if (location) response.writeHead(302, { location }).end();
  else if (url === '/endless') response.write(png);
  else response.writeHead(url === '/gone' ? 404 : 200).end(url === '/face' ? png : 'not a picture');
}).listen(0, '127.0.0.1');
await once(server, 'listening');
const { port } = server.address();
const origin = `http://127.0.0.1:${port}`;

beforeEach(() => void (requests = []));
afterAll(() => server.close().closeAllConnections());

const importPortraits = async (addresses, options?) => {
  const rows = addresses.map((address, at) => `Person ${at},${address}`);
  const { book, warnings } = await importFiles(
    { cast: ['Name,Portrait', ...rows].join('\n'), ties: 'Source,Target\nPerson 0,Person 1', 'face.png': png },
    options,
  );
  return { have: book.characters.map(({ portrait }) => portrait !== undefined), warnings };
};

it('fetches nothing unless asked', async () => {
  expect(await importPortraits([`${origin}/face`, 'face.png'])).toEqual({
    have: [false, true],
    warnings: [expect.stringContaining('--fetch-images')],
  });
  expect(requests).toEqual([]);
});

it('refuses a private address, by number or by name, before connecting', async () => {
  const refusal = expect.stringContaining('--allow-private-addresses');
  expect(await importPortraits([`${origin}/face`, `http://localhost:${port}/face`], { fetchImages: true })).toEqual({
    have: [false, false],
    warnings: [refusal, refusal],
  });
  expect(requests).toEqual([]);
});

it('follows a redirect, and turns each failure into a warning with its row', async () => {
  const addresses = ['moved', 'gone', 'text', 'loop', 'other-scheme'].map((name) => `${origin}/${name}`);
  const { have, warnings } = await importPortraits([...addresses, 'lost.png', '../face.png'], {
    fetchImages: true,
    allowPrivateAddresses: true,
  });
  expect(have).toEqual([true, false, false, false, false, false, false]);
  expect(warnings).toEqual(
    [
      /row 3.*404/,
      /row 4.*not a readable image/,
      /row 5.*redirects/,
      /row 6.*only http/,
      /row 7.*no file/,
      /row 8.*outside/,
    ].map((pattern) => expect.stringMatching(pattern)),
  );
});

it('gives up on an answer that is too large or never ends', async () => {
  await expect(fetchImage(`${origin}/endless`, true, { ...FETCH_LIMITS, bytes: 10 })).rejects.toThrow('larger than');
  await expect(fetchImage(`${origin}/endless`, true, { ...FETCH_LIMITS, milliseconds: 20 })).rejects.toThrow(
    'took more than',
  );
});

it('names the limit that a picture exceeds', async () => {
  const folder = scratchFolder();
  writeFileSync(path.join(folder, 'heavy.png'), png);
  truncateSync(path.join(folder, 'heavy.png'), 100 * 2 ** 20 + 1);
  await expect(readInside(folder, 'heavy.png')).rejects.toThrow('heavy.png is larger than 100 MB');
  const wide = await sharp(png).resize(7100, 7100, { kernel: 'nearest' }).png().toBuffer();
  await expect(prepareImage(wide, 'wide.png', 'portrait')).rejects.toThrow('wide.png has more than 50 million pixels');
});

const svgOf = (content, side = 900) =>
  Buffer.from(`<svg xmlns="http://www.w3.org/2000/svg" width="${side}" height="${side}">${content}</svg>`);

it('stops drawing an SVG at a limit, however it is packed, and goes on to the next', async () => {
  const noise = '<filter id="noise"><feTurbulence baseFrequency="0.1" numOctaves="9"/></filter>';
  const costly = svgOf(noise + '<rect width="900" height="900" filter="url(#noise)"/>'.repeat(30));
  const plain = svgOf('<circle cx="450" cy="450" r="300" fill="teal"/>');
  const marked = Buffer.concat([Buffer.from('\ufeff\n'), costly]);
  const outcomes = [costly, gzipSync(costly), marked, plain].map((svg) =>
    prepareImage(svg, 'cover.svg', 'cover', svg === plain ? SVG_LIMITS : { ...SVG_LIMITS, seconds: 0.1 }).then(
      ([, bytes]) => bytes,
      ({ message }) => message,
    ),
  );
  expect(await Promise.all(outcomes)).toEqual([
    ...Array(3).fill('cover.svg takes more than 0.1 s or 1024 MB to draw, so save it as a PNG'),
    await sharp(plain).resize(600).webp({ quality: 80, alphaQuality: 80 }).toBuffer(),
  ]);
});

it('names what is wrong with an SVG', async () => {
  await expect(prepareImage(svgOf('<g>'), 'a.svg', 'portrait')).rejects.toThrow(
    /^a.svg is not a readable image \(.*XML/,
  );
  await expect(prepareImage(svgOf('', 8000), 'a.svg', 'cover')).rejects.toThrow(
    'a.svg has more than 50 million pixels',
  );
});

it('reads nothing outside the folder that it is confined to, and fetches no private address', async () => {
  const [folder, elsewhere] = [scratchFolder(), scratchFolder()];
  const inside = (name) => path.join(folder, name);
  writeFileSync(path.join(elsewhere, 'face.png'), png);
  writeFileSync(path.join(elsewhere, 'ties.csv'), 'Source,Target\nP0,P1');
  symlinkSync(path.join(elsewhere, 'face.png'), inside('linked.png'));
  const addresses = [path.join(elsewhere, 'face.png'), 'linked.png', `${origin}/face`];
  writeFileSync(inside('cast.csv'), ['Name,Portrait', ...addresses.map((each, at) => `P${at},${each}`)].join('\n'));
  const options = { confineTo: folder, fetchImages: true, allowPrivateAddresses: true };
  const { bundle, doubts } = await importBook(folder, options);
  expect([bundle.images.size, requests]).toEqual([0, []]);
  expect(doubts.filter(({ row }) => row)).toMatchObject(
    ['outside', 'outside', 'private'].map((word, at) => ({
      file: inside('cast.csv'),
      row: at + 2,
      message: expect.stringContaining(word),
    })),
  );

  symlinkSync(path.join(elsewhere, 'ties.csv'), inside('ties.csv'));
  for (const given of [folder, elsewhere]) await expect(importBook(given, options)).rejects.toThrow('lies outside');
  expect((await importBook(folder)).bundle.book.relations).toHaveLength(1);
});

it('takes a JPEG with stray bytes, and serves no animation', async () => {
  const jpeg = await sharp(png).jpeg().toBuffer();
  const at = jpeg.indexOf(Buffer.of(0xff, 0xda));
  const stray = Buffer.concat([jpeg.subarray(0, at), Buffer.of(1, 2, 3), jpeg.subarray(at)]);
  expect((await prepareImage(stray, 'stray.jpg', 'portrait'))[0]).toBe(
    (await prepareImage(jpeg, 'a.jpg', 'portrait'))[0],
  );

  const frames = await Promise.all([0, 90].map((hue) => sharp(png).resize(256).modulate({ hue }).toBuffer()));
  const moving = await sharp(frames, { join: { animated: true } })
    .webp()
    .toBuffer();
  const [, served] = await prepareImage(moving, 'moving.webp', 'portrait');
  expect([(await sharp(moving).metadata()).pages, (await sharp(served).metadata()).pages]).toEqual([2, undefined]);
});
