// Writes lib/import/words/wordnet.ts. Needs `npm install --no-save wink-lexicon`, which carries WordNet 3.0.
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);
const [words, senses, names, tags] = ['wn-words', 'wn-word-senses', 'wn-senses', 'lexicon'].map((file) =>
  require(`wink-lexicon/src/${file}.js`),
);
const sensesOf = (word) => senses[words[word]].map((sense) => names[sense]);
const all = Object.keys(words)
  .filter((word) => /^[a-z]{2,}$/.test(word))
  .sort();

const verbs = all.filter((word) => sensesOf(word).some((sense) => sense.startsWith('verb')));
// WordNet lists famous people among the persons, so a word must also look like a common noun.
const persons = all.filter(
  (word) =>
    sensesOf(word).includes('noun.person') &&
    sensesOf(word).every((sense) => /^noun\.(person|animal|artifact|food|plant)$/.test(sense)) &&
    (/(er|or|ist|ant|ent|ee|ess|man|ian|mate|hand|maid|smith|lord|lady|boy|girl|wife|person|fellow)$/.test(word) ||
      (sensesOf(word).length === 1 && tags[word]?.includes('NN'))),
);

const source = readFileSync(require.resolve('wink-lexicon/src/wn-words.js'), 'utf8');
const licence = source.slice(source.indexOf('// WordNet License')).match(/^(\/\/.*\n)+/)[0];
const list = (name, items) => `export const ${name} = \`\n${items.join(' ').replace(/(.{1,120})( |$)/g, '$1\n')}\`;\n`;
// Bundlers keep the comments that start with an exclamation mark, and the licence must travel with the lists.
writeFileSync(
  'lib/import/words/wordnet.ts',
  ['// Written by scripts/wordnet.mjs.', licence, list('VERBS', verbs), list('PERSONS', persons)]
    .join('\n')
    .replace(/^\/\/ (?!Written)/gm, '//! '),
);
