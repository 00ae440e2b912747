// Seeded books and libraries for the server's benchmarks.
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import Database from 'libsql';

const SYLLABLES = 'al be cor da el fin gar hel is jo ka lin mor nat or pel qui ros tam ul'.split(' ');

let seed = 1;
export const random = (limit) => (seed = (seed * 48271) % 2147483647) % limit;
export const anyOf = (list) => list[random(list.length)];

const word = () => Array.from({ length: 3 }, () => anyOf(SYLLABLES)).join('');
const castOf = (size) => Array.from({ length: size }, (_, index) => ({ id: `c${index}`, name: `${word()} ${word()}` }));
const tie = (source, target) => ({
  source: `c${source}`,
  target: `c${target}`,
  label: 'friend',
  weight: 1 + random(9),
});

export function crowd(title, size, ties) {
  const sources = Array.from({ length: ties }, () => random(size));
  const relations = sources.map((source) => tie(source, (source + 1 + random(size - 1)) % size));
  return { title, characters: castOf(size), relations };
}

/** A crowd in twelve groups that arrives, and meets, over a hundred chapters. */
export function saga(title, size, ties) {
  const { characters, relations } = crowd(title, size, ties);
  const groups = Array.from({ length: 12 }, (_, index) => ({ id: `g${index}`, name: word() }));
  for (const character of characters) Object.assign(character, { group: anyOf(groups).id, from: 1 + random(100) });
  for (const relation of relations) {
    const met = Math.max(...[relation.source, relation.target].map((id) => characters[id.slice(1)].from));
    relation.from = met + random(101 - met);
  }
  return { title, chapters: 100, groups, characters, relations };
}

/** c0 has 5,000 relations, and c1 has 36. */
export function hubs() {
  const spokes = (hub, length) => Array.from({ length }, (_, index) => tie(index + 2, hub));
  return { title: 'Hubs', characters: castOf(5002), relations: [...spokes(0, 5000), ...spokes(1, 36)] };
}

export const dramatis = (DATABASE_URL, ...args) =>
  execFileSync('node', ['dist/dramatis.js', ...args], {
    env: { ...process.env, DATABASE_URL },
    encoding: 'utf8',
    stdio: 'pipe',
    maxBuffer: Infinity,
  });

export function importInto(file, book) {
  writeFileSync(`${file}.json`, JSON.stringify(book));
  dramatis(file, 'import', `${file}.json`);
}

/** Copies a book's rows as SLUG-1, SLUG-2 and so on, each a revision of its own. Importing them would take an hour. */
export function multiply(file, slug, copies) {
  const each = (table, columns, key = 'book') =>
    `insert into ${table} select name, ${columns} from copies cross join ${table} where ${key} = '${slug}';`;
  new Database(file).exec(`
    create temp table copies as with recursive n(i) as (select 1 union all select i + 1 from n where i < ${copies})
      select '${slug}-' || i as name from n order by name;
    ${each('books', "name, updated_at, name, json_set(summary, '$.slug', name)", 'slug')}
    ${each('outlines', "json_set(details, '$.slug', name), skeleton, names")}
    ${each('characters', 'position, record')}
    ${each('relations', 'position, record')}
    pragma wal_checkpoint(truncate)`);
}
