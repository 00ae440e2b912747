import fc from 'fast-check';
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, it } from 'vitest';
import { importFiles } from './import.fixture';

const NAMES = ['Ada', 'Tom', 'Ben', 'Cy', 'Di', 'Eve'];
const totalOf = ({ used, leftOut }) => leftOut.reduce((sum, { count }) => sum + count, used);
const recordsOf = ({ accounts }) => accounts.find(({ unit }) => unit === 'records');

/** Each gives a file, and how many records it has besides the links. */
const FORMATS = {
  csv: (links) => [
    `The harbour\n\nSource,Target,Colour\n${links.map((link) => `${link},red`).join('\n\n')}\nTotal,,9`,
    2,
  ],
  markdown: (links) => [
    `| Source | Target | Colour |\n|-|-|-|\n${links.map(([a, b]) => `| ${a} | ${b} | red |`).join('\n')}`,
    0,
  ],
  json: (links) => [
    JSON.stringify({
      nodes: NAMES.map((id) => ({ id })),
      links: links.map(([source, target]) => ({ source, target })),
      places: [{ name: 'Harrowby' }, { name: 'The Light' }],
    }),
    NAMES.length + 2,
  ],
  yaml: (links) => [`links:\n${links.map(([a, b]) => `  - { source: "${a}", target: "${b}" }`).join('\n')}`, 0],
  gexf: (links) => [
    `<gexf><graph><nodes>${NAMES.map((id) => `<node id="${id}"/>`).join('')}</nodes><edges>${links.map(([a, b]) => `<edge source="${a}" target="${b}"/>`).join('')}</edges></graph></gexf>`,
    NAMES.length,
  ],
  graphml: (links) => [
    `<graphml><graph><node id="box" yfiles.foldertype="group"/>${NAMES.map((id) => `<node id="${id}"/>`).join('')}${links.map(([a, b]) => `<edge source="${a}" target="${b}"/>`).join('')}</graph></graphml>`,
    NAMES.length + 1,
  ],
  gml: (links) => [
    `graph [ ${NAMES.map((id) => `node [ id "${id}" ]`).join(' ')} ${links.map(([a, b]) => `edge [ source "${a}" target "${b}" ]`).join(' ')} ]`,
    NAMES.length,
  ],
};

it.each(Object.keys(FORMATS))('each record of %s is used, or left out for a reason', async (format) => {
  const link = fc.tuple(fc.constantFrom(...NAMES), fc.constantFrom(...NAMES, ''));
  await fc.assert(
    fc.asyncProperty(fc.array(link, { maxLength: 12 }), async (more) => {
      const links = [['Ada', 'Tom'], ['Tom', 'Ben'], ...more];
      const [text, others] = FORMATS[format](links);
      const imported = await importFiles(text, { accept: true });
      const { met, leftOut } = recordsOf(imported);
      const countOf = (wanted) => leftOut.find(({ reason }) => reason === wanted)?.count ?? 0;
      expect(met).toBe(links.length + others);
      expect(countOf('with a blank end')).toBe(links.filter(([, target]) => !target).length);
      expect(countOf('joining a character to itself')).toBe(links.filter(([a, b]) => a === b).length);
      for (const account of imported.accounts) expect(totalOf(account)).toBe(account.met);
    }),
    { seed: 28, numRuns: 12 },
  );
});

it('adds up for every fixture that imports, whatever its format or layout', async () => {
  const folder = path.join(import.meta.dirname, 'fixtures');
  const files = readdirSync(folder).map((name) => ({ [name]: readFileSync(path.join(folder, name)) }));
  const layouts = [
    'Parent,Child\nTom,Ada\nTom,\nAda,Ben',
    'Ada,Tom,Ben,Cy\nTom,Ben,Ada\nBen,Cy\nDi',
    'A,B\nTom,"Ada, Ben"\nAda,Ben',
  ];
  const accounts = [];
  for (const content of [...files, ...layouts])
    accounts.push(...((await importFiles(content).catch(() => ({}))).accounts ?? []));
  expect(accounts.length).toBeGreaterThan(50);
  expect(accounts.filter((account) => totalOf(account) !== account.met)).toEqual([]);
});

it.each([
  [
    'digraph { subgraph cluster_key { label="Key"; x -> y } Ada -> Tom }',
    3,
    ['in a legend', 'that only shape the drawing'],
  ],
  ['0 HEAD\n0 @A@ INDI\n1 NAME Ada\n0 @B@ INDI\n1 RESN privacy\n0 TRLR', 1, ['marked as private']],
  [
    { 'a.md': '| Name |\n|-|\n| Ada |\n\n# Tides\n| 4.1 | 3.3 |\n|-|-|\n| 2.5 | high |' },
    1,
    ['in a table that was not read'],
  ],
  [
    JSON.stringify({
      format: 1,
      title: 'A',
      characters: [{ name: 'Ada' }],
      relations: [{ source: 'ada', target: 'ada' }],
    }),
    1,
    ['joining a character to itself'],
  ],
])('%# says why the rest was left out', async (content, used, reasons) => {
  const account = recordsOf(await importFiles(content));
  expect([account.used, account.leftOut.map(({ reason }) => reason), account.met]).toEqual([
    used,
    reasons,
    totalOf(account),
  ]);
});

it("gives the shares of a novel's letters, and asks before it leaves out most", async () => {
  const talk = '"Row on," said Brida Corm. "I will," said Oswin Thale, and Oswin rowed. Brida nodded.\n\n';
  const novel = (after) => ({ 'tide.txt': `Chapter 1\n\n${talk.repeat(20)}Chapter 2\n\n${talk.repeat(20)}${after}` });
  const [account] = (await importFiles(novel(''))).accounts;
  expect([account.unit, account.used > 2000, totalOf(account)]).toEqual(['letters', true, account.met]);

  const long = novel(`Appendix\n\n${talk.repeat(200)}`);
  await expect(importFiles(long)).rejects.toThrow(/may be story.*--accept/);
  expect((await importFiles(long, { accept: true })).accounts[0].leftOut).toMatchObject([
    { reason: 'in notes and other back matter' },
  ]);
});
