// Makes the other icons in public/ from icon.svg. They are committed; run this after changing that file.
import { writeFileSync } from 'node:fs';
import sharp from 'sharp';

const icon = (size) => sharp('public/icon.svg', { density: 288 }).resize(size);

// iOS rounds the corners itself, and paints transparent ones black.
await icon(180).flatten({ background: '#181d3d' }).png({ palette: true }).toFile('public/apple-touch-icon.png');

// An ICO file may hold a PNG as it is, after a directory of one entry.
const SIZE = 32;
const png = await icon(SIZE).png().toBuffer();
const directory = Buffer.from([0, 0, 1, 0, 1, 0, SIZE, SIZE, 0, 0, 1, 0, 32, 0, 0, 0, 0, 0, 22, 0, 0, 0]);
directory.writeUInt32LE(png.length, 14);
writeFileSync('public/favicon.ico', Buffer.concat([directory, png]));
