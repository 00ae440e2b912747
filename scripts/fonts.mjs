// Copies the fonts into public/fonts, so that the site serves them itself.
import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import subsetFont from 'subset-font';

const { resolve } = createRequire(import.meta.url);
const target = path.join(path.dirname(resolve('../package.json')), 'public/fonts');
const FACES = { inter: [400, 500], 'cormorant-garamond': [600], 'noto-sans-sc': [400], 'noto-serif-sc': [600] };

/** Every page waits for these three, so they keep only the letters and the typographic features that pages use. */
const PLAIN = ['inter-latin-400', 'inter-latin-500', 'cormorant-garamond-latin-600'];
const PLAIN_LATIN = JSON.parse(readFileSync(new URL('../components/site/plain-latin.json', import.meta.url)));
const FEATURES = ['calt', 'ccmp', 'kern', 'liga', 'lnum', 'locl', 'tnum'];

mkdirSync(target, { recursive: true });
const rules = [];
for (const [family, weights] of Object.entries(FACES)) {
  const folder = path.dirname(resolve(`@fontsource/${family}/400.css`));
  copyFileSync(path.join(folder, 'LICENSE'), path.join(target, `${family}-licence.txt`));
  for (const weight of weights) {
    for (const [rule] of readFileSync(path.join(folder, `${weight}.css`), 'utf8').matchAll(/@font-face {[^}]+}/g)) {
      const [, file] = /files\/([\w-]+\.woff2)/.exec(rule);
      copyFileSync(path.join(folder, 'files', file), path.join(target, file));
      // components/site/document.tsx declares plain Latin, which is all that an English page needs.
      if (!/-latin-\d/.test(file)) rules.push(rule.replace(/src:[^;]+;/, `src:url(${file});`).replace(/\n\s*/g, ''));
    }
  }
}
writeFileSync(path.join(target, 'world.css'), rules.join('\n'));

const letters = PLAIN_LATIN.split(',').flatMap((range) => {
  const [first, last = first] = range
    .slice('U+'.length)
    .split('-')
    .map((code) => parseInt(code, 16));
  return Array.from({ length: last - first + 1 }, (_, index) => String.fromCodePoint(first + index));
});
for (const name of PLAIN) {
  const whole = readFileSync(path.join(target, `${name}-normal.woff2`));
  const plain = await subsetFont(whole, letters.join(''), { keepFeatures: FEATURES });
  writeFileSync(path.join(target, `${name}-plain.woff2`), plain);
}
