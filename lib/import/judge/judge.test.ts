import { describe, expect, it } from 'vitest';
import { importFiles } from '../import.fixture';
import { corrected } from '../options';

const CAST = ['Brida Corm', 'Oswin Thale', 'Pell Corm', 'Marro Dace', 'Ysolt Venn', 'Quennell', 'Tamsin', 'Ninon'];
const rows = (toRow) => CAST.map(toRow).join('\n');
const namesOf = ({ book }) => book.characters.map(({ name }) => name);

describe('an import stops, and its first other reading is right, where', () => {
  it.each([
    [
      'two columns share nobody',
      rows((name, at) => `${name},Keeper no. ${at}`),
      /8 rows would make 16 characters/,
      ['1=name', '2=description'],
    ],
    [
      'every link falls on a few',
      rows((name, at) => `${at % 2 ? 'North' : 'South'},${name}`),
      /as if those were groups/,
      ['2=name', '1=group'],
    ],
    [
      'names are descriptions',
      `Name,Callsign\n${rows((name, at) => `keeps the light on ${at},${name}`)}`,
      /which are descriptions/,
      ['2=name'],
    ],
    [
      'names are codes',
      `Name,Callsign\n${rows((name, at) => `C0${at},${name}`)}`,
      /"Callsign" seems to hold names/,
      ['2=name'],
    ],
    [
      'the cast is far smaller than the file',
      `Name,Callsign\n${rows((name, at) => `${at % 2 ? 'Crew' : 'Guest'},${name}`)}`,
      /would make only 2/,
      ['2=name'],
    ],
  ])('%s', async (_, text, message, column) => {
    const { message: said, choices } = await importFiles(text).catch((error) => error);
    expect(said).toMatch(message);
    expect(choices[0]).toMatchObject({ correction: { column }, characters: 8, relations: 0, names: CAST.slice(0, 5) });
    expect(namesOf(await importFiles(text, corrected({}, choices[0].correction)))).toEqual(CAST);

    const asRead = choices.at(-1);
    const accepted = await importFiles(text, asRead.correction);
    expect([asRead.correction, accepted.book.characters.length]).toEqual([{ accept: true }, asRead.characters]);
    expect(accepted.warnings.join()).toMatch(message);
  });

  it('rows of different ids would be merged', async () => {
    const text = `Name,wiki_id\n${rows((name, at) => `${name},w${at * 7}`)}\nNinon,w99`;
    const { message, choices } = await importFiles(text).catch((error) => error);
    expect(message).toContain('would become one character: "Ninon"');
    expect(choices[0]).toMatchObject({ correction: { column: ['2=id'] }, characters: 9 });
  });

  it('a table of relations was not read', async () => {
    const { message, choices } = await importFiles({
      'cast.csv': `Name\n${rows(String)}`,
      'ties.csv': 'Tamsin,Ninon\nPell Corm,\nMarro Dace,\nOswin Thale,\nQuennell,',
    }).catch((error) => error);
    expect(message).toContain('ties.csv, which was not read, has two columns of characters');
    expect(choices[0]).toMatchObject({
      correction: { column: ['ties.csv:1=source', 'ties.csv:2=target'] },
      relations: 1,
    });
  });
});

it.each([
  ['Ada,Di,mother\nTom,Di,father\nBen,Di,parent', /"Di" would have three birth parents/],
  [
    'Tom,Ada,father\nAda,Ben,mother\nBen,Tom,father\nBen,Cy,father',
    /\n"Ada", "Ben", "Tom" would be their own ancestor/,
  ],
  [`Tom,Ada,\n${rows((name) => `${name},,friend`)}`, /most would be left out: 8 with a blank end/],
])('stops at the relations %j', async (text, message) => {
  await expect(importFiles(`Source,Target,Label\n${text}`)).rejects.toThrow(message);
});

it('stops at a file of which little was read, and that by guesswork', async () => {
  const json = {
    people: CAST.slice(0, 2).map((name, id) => ({ id, name })),
    lines: [
      { id: 0, title: 'Main plot' },
      { id: 1, title: 'Subplot' },
    ],
    scenes: CAST.map((_, id) => ({ id })),
  };
  await expect(importFiles(JSON.stringify(json))).rejects.toThrow('8 would be left out');
});

it('stops at groups that would be read as people with their friends', async () => {
  await expect(importFiles(JSON.stringify({ North: CAST.slice(0, 4), South: CAST.slice(4) }))).rejects.toThrow(
    'as if those were groups',
  );
});

it('stops at a folder in which many notes are documents', async () => {
  const notes = ['Ada', 'Tom', 'Ada backstory', 'Session 1', 'Timeline'].map((name) => [
    `${name}.md`,
    `About ${name}.`,
  ]);
  await expect(importFiles(Object.fromEntries(notes))).rejects.toThrow('titles of documents');
});

it('offers a reading of a table in which nothing was found', async () => {
  await expect(importFiles(rows(String))).rejects.toMatchObject({ choices: [{ correction: { column: ['1=name'] } }] });
});

it.each([
  ['one person with all their ties', rows((name) => `Ada,${name}`)],
  ['couples under a header', `Source,Target\n${rows((name, at) => `${name},Friend ${at}`)}`],
  ['labelled couples', rows((name, at) => `${name},Friend ${at},spouse`)],
  [
    'parents of other kinds',
    'Source,Target,Label\nAda,Di,mother\nTom,Di,father\nBen,Di,stepfather\nCy,Di,adoptive mother',
  ],
  ['a parent who is revealed', 'Source,Target,Label,Chapter\nAda,Di,mother,\nTom,Di,father,\nBen,Di,parent,9'],
  ['people without names', 'Name\nthe old man\na servant\nthe miller of the north quay\nJoan of Arc'],
  ['lines of speech', `Name,line_id\n${rows((_, at) => `${CAST[at % 2]},l${at * 3}`)}`],
])('does not stop at %s', async (_, text) => {
  expect((await importFiles(text)).warnings.join()).not.toMatch(/would/);
});

it('only warns of a slip in a large family, or of one bare id', async () => {
  const family = `${rows((name) => `Eve,${name},mother`)}\nTom,Ninon,father\nQ90000001,Ninon,parent`;
  expect((await importFiles(`Source,Target,Label\n${family}`)).warnings).toEqual([
    'These characters look like years, ids or categories: "Q90000001".',
    '"Ninon" would have three birth parents or more.',
  ]);
});

it('only warns of a descent so tangled that no other reading could explain it', async () => {
  const ring = Array.from({ length: 30 }, (_, at) => `Heir ${at},Heir ${(at + 1) % 30},father`).join('\n');
  expect((await importFiles(`Source,Target,Label\n${ring}`)).warnings).toEqual([
    expect.stringContaining('27 more would be their own ancestor'),
  ]);
});
