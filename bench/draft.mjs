// Times `import NOVEL` against `import CAST --text NOVEL`, and takes its peak memory. Needs `npm run build`.
// The novels are generated. To time your own as well: node bench/draft.mjs NOVEL...
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';

const RUNS = Number(process.env.BENCH_RUNS ?? 3);
const TELL_USAGE =
  'data:text/javascript,process.on("exit",()=>console.error("usage",JSON.stringify(process.resourceUsage())))';

const folder = mkdtempSync(path.join(tmpdir(), 'dramatis-'));
const inFolder = (name) => path.join(folder, name);

let seed = 1;
const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
/** The first are picked far more often than the last, as a novel's people and words are. */
const pick = (items) => items[Math.floor(items.length ** random()) - 1];
const spell = (parts, count) =>
  Array.from({ length: count }, () => parts[Math.floor(random() * parts.length)]).join('');
const SYLLABLES = 'ba cor del fen gar hal is jor kel lin mar nor os pel quin ros sel tam ul ver wen'.split(' ');
const capitalised = (word) => word[0].toUpperCase() + word.slice(1);
const HAN = [...'砚秋青禾照野伯远霁澜默云舟临川溪岚松竹梅雪峰辰星晚晴初景宁安和清明玉书墨'];

const LANGUAGES = {
  English: {
    heading: (number) => `Chapter ${number}`,
    word: () => spell(SYLLABLES, 2),
    names() {
      const [given, surname] = [3, 2].map((length) => capitalised(spell(SYLLABLES, length)));
      return [given, `${given} ${surname}`, `Mr. ${surname}`, given];
    },
    paragraph: (one, other, word) =>
      `"You have the ${word()} of the ${word()}, ${other}," said ${one}, and he went to the ${word()} with his brother. ` +
      `It was a ${word()} that had been in the ${word()} for years, and nobody had thought to ${word()} it or to ask ` +
      `why the ${word()} of the ${word()} should be so ${word()} at that time of the year, or of any other.`,
  },
  Chinese: {
    heading: (number) => `第${number}章`,
    word: () => String.fromCharCode(0x5000 + random() * 6000, 0x5000 + random() * 6000),
    names() {
      const [given, surname] = [spell(HAN, 2), spell([...'沈陆裴叶秦苏韩杨朱周'], 1)];
      return [given, surname + given];
    },
    paragraph: (one, other, word) =>
      `${one}笑道：“你把${word()}给${other}罢。”${word()}的${word()}已经${word()}了，${word()}${word()}也不知道${word()}。` +
      `那${word()}里有一个${word()}，${word()}之后便没有${word()}，只得${word()}去了。`,
  },
};

/** A longer novel has more people too. */
function writeNovel(language, chapters) {
  const { heading, word, names, paragraph } = LANGUAGES[language];
  const [people, words] = [Array.from({ length: chapters * 2 }, names), Array.from({ length: 8000 }, word)];
  const text = Array.from({ length: chapters }, (_, at) => {
    const present = Array.from({ length: 8 }, () => pick(people));
    const name = () => pick([...pick(present), '']);
    const paragraphs = Array.from({ length: 50 }, () => paragraph(name(), name(), () => pick(words)));
    return [heading(at + 1), ...paragraphs].join('\n\n');
  });
  writeFileSync(inFolder(`${language}-${chapters}.txt`), text.join('\n\n'));
  return inFolder(`${language}-${chapters}.txt`);
}

let databases = 0;
function run(words, database = inFolder(`${databases++}.db`)) {
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync('node', ['--import', TELL_USAGE, 'dist/dramatis.js', ...words], {
    env: { ...process.env, DATABASE_URL: database },
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  if (status !== 0) throw new Error(stderr);
  const usages = [...stderr.matchAll(/^usage (.*)/gm)].map(([, json]) => JSON.parse(json));
  return {
    stdout,
    seconds: (performance.now() - start) / 1000,
    cpu: usages.reduce((sum, { userCPUTime, systemCPUTime }) => sum + userCPUTime + systemCPUTime, 0) / 1e6,
    megabytes: Math.max(...usages.map(({ maxRSS }) => maxRSS)) / 1024,
  };
}

/** `--text` is given the drafted names and nothing else, as an owner's own list would be. */
function measure(novel) {
  const database = inFolder(`${databases++}.db`);
  run(['import', novel, '--slug', 'b'], database);
  const characters = JSON.parse(run(['export', 'b'], database).stdout).characters.map(({ id, name, aliases = [] }) => ({
    id,
    name,
    aliases: aliases.map((alias) => alias.text ?? alias),
  }));
  writeFileSync(inFolder('cast.json'), JSON.stringify({ format: 1, title: 'b', characters }));
  // Interleaved, so that a noisy moment costs both alike.
  const runs = Array.from({ length: RUNS }, () => [
    run(['import', novel]),
    run(['import', inFolder('cast.json'), '--text', novel]),
  ]);
  const median = (at, figure) => runs.map((pair) => pair[at][figure]).sort((a, b) => a - b)[Math.floor(RUNS / 2)];
  const [draft, text] = [0, 1].map((at) => ({ seconds: median(at, 'seconds'), cpu: median(at, 'cpu') }));
  return { people: characters.length, draft, text, megabytes: median(0, 'megabytes') };
}

function report(name, { people, draft, text, megabytes }, tenth) {
  const against = (other) =>
    `${(draft.seconds / other.seconds).toFixed(1)} × (processor time ${(draft.cpu / other.cpu).toFixed(1)} ×)`;
  const growth = tenth ? `, ${against(tenth.draft)} a tenth of the text` : '';
  const time = `${draft.seconds.toFixed(1)} s (processor ${draft.cpu.toFixed(1)} s)`;
  console.log(`  ${name}, ${people} people: ${time}, ${megabytes.toFixed(0)} MB, ${against(text)} --text${growth}`);
}

try {
  console.log(`Drafting (median of ${RUNS}; targets: 3 × --text, 12 × a tenth of the text, 1,024 MB)`);
  for (const language of Object.keys(LANGUAGES)) {
    const usual = measure(writeNovel(language, 60));
    report(`${language}, 60 chapters`, usual);
    report(`${language}, 600 chapters`, measure(writeNovel(language, 600)), usual);
  }
  for (const novel of process.argv.slice(2)) report(novel, measure(novel));
} finally {
  rmSync(folder, { recursive: true });
}
