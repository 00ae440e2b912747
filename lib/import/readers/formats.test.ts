import { randomBytes } from 'node:crypto';
import { strToU8, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { importFiles } from '../import.fixture';

const EXPECTED = ["Tom is Ada's father / child", "Ada is Zoë's sister / sibling"];
const [tom, ada, zoe] = ['Tom', 'Ada', 'Zoë'];
const people = (make) => [tom, ada, zoe].map(make);
const ties = (make) => [make(0, 1, 'father'), make(1, 2, 'sister')];
const named = (at) => [tom, ada, zoe][at];

const GEXF = `<?xml version="1.0"?><gexf><graph><attributes class="edge"><attribute id="0" title="relation"/></attributes>
  <nodes>${people((name, at) => `<node id="${at}" label="${name}"/>`).join('')}</nodes>
  <edges>${ties((a, b, label) => `<edge source="${a}" target="${b}"><attvalues><attvalue for="0" value="${label}"/></attvalues></edge>`).join('')}</edges></graph></gexf>`;

describe('every format gives the same relations', () => {
  it.each(
    Object.entries({
      GEXF,
      'GEXF in a code fence': `\`\`\`xml\n${GEXF}\n\`\`\`\n`,
      'JSON in a code fence': `~~~json\n${JSON.stringify(ties((a, b, label) => [named(a), label, named(b)]))}\n~~~`,
      'JSON Lines from Python': ties(
        (a, b, label) => `{"from": "${named(a)}", "to": "${named(b)}", "label": "${label}", "weight": NaN}`,
      ).join('\n'),
      GraphML: `<graphml><key id="a" for="node" attr.name="name"/><key id="b" for="edge" attr.name="label"/><graph>
        ${people((name, at) => `<node id="n${at}"><data key="a">${name}</data></node>`).join('')}
        ${ties((a, b, label) => `<edge source="n${a}" target="n${b}"><data key="b"><![CDATA[${label}]]></data></edge>`).join('')}</graph></graphml>`,
      yEd: `<graphml xmlns:y="y"><graph>
        ${people((name, at) => `<node id="n${at}"><data key="d"><y:ShapeNode><y:NodeLabel>${name}<y:LabelModel/></y:NodeLabel></y:ShapeNode></data></node>`).join('')}
        ${ties((a, b, label) => `<edge source="n${a}" target="n${b}"><data key="e"><y:Arc><y:EdgeLabel>${label}</y:EdgeLabel></y:Arc></data></edge>`).join('')}</graph></graphml>`,
      GML: `Creator "x"\n# a comment\ngraph\n[ ${people((name, at) => `node [ id ${at} label "${name.replace('ë', '&#235;')}" graphics [ x 1.0 ] ]`).join('\n')}
        ${ties((a, b, label) => `edge [ source ${a} target ${b} label "${label}" ]`).join('\n')} ]`,
      DOT: 'strict digraph "A cast" { # drawn by hand\n t [label=Tom]; t -> Ada [label=father]; Ada -> Zoë [label="sister"] }',
      YAML: '# A cast\nrelations:\n  - { from: Tom, to: Ada, type: father }\n  - from: Ada\n    to: Zoë\n    type: sister',
      'YAML records': '- name: Ada\n  father: Tom\n- name: Zoë\n  sisters: [Ada]',
      Mermaid: 'graph LR; t((Tom)) -- father --> a["Ada"]:::c; z{Zoë}; a -.->|"sister"| z %% done',
      Markdown:
        '# Cast\n```mermaid\nflowchart TD\n  A[Tom] ==>|father| B(Ada)\n```\nAnd\n```mermaid\ngraph TD\n  A([Zoë]) <---|sister| C[Ada]\n```\n```mermaid\npie\n```',
      ...Object.fromEntries(
        Object.entries({
          d3: {
            nodes: people((name) => ({ name })),
            links: ties((source, target, type) => ({ source, target, type })),
          },
          'd3 after its simulation': {
            nodes: people((id) => ({ id, x: 1, y: 2 })),
            links: ties((a, b, type) => ({ source: { id: named(a), x: 1 }, target: { id: named(b), x: 2 }, type })),
          },
          networkx: {
            graph: {},
            nodes: people((id) => ({ id })),
            edges: ties((a, b, relation) => ({ relation, source: named(a), target: named(b) })),
          },
          ECharts: {
            title: { text: 'x' },
            series: [
              {
                data: people((name) => ({ name })),
                links: ties((a, b, formatter) => ({
                  source: named(a),
                  target: named(b),
                  label: { show: true, formatter },
                })),
              },
            ],
          },
          Cytoscape: {
            elements: {
              nodes: people((name, id) => ({ data: { id, name } })),
              edges: ties((source, target, label) => ({ data: { source, target, label } })),
            },
          },
          'flat Cytoscape': [
            ...people((id) => ({ data: { id } })),
            ...ties((a, b, label) => ({ data: { source: named(a), target: named(b), label } })),
          ],
          'relation-graph': {
            rootId: 'p1',
            nodes: people((text, at) => ({ id: `p${at}`, text })),
            lines: ties((a, b, text) => ({ from: `p${a}`, to: `p${b}`, text })),
          },
          Kumu: {
            elements: people((label) => ({ label, type: 'Person' })),
            connections: ties((a, b, type) => ({ from: named(a), to: named(b), type })),
          },
          'a Kumu project': {
            elements: people((label, at) => ({ _id: `e${at}`, attributes: { label } })),
            connections: ties((a, b, type) => ({
              from: `e${a}`,
              to: `e${b}`,
              attributes: { 'connection type': type },
            })),
          },
          records: ties((a, b, relation) => ({ head: named(a), relation, tail: named(b) })),
          'ends as a list': {
            characters: people((name) => ({ name })),
            relationships: ties((a, b, type) => ({ characters: [named(a), named(b)], type })),
          },
          'ends as a list, with no cast': ties((a, b, type) => ({ id: `r${a}`, figures: [named(a), named(b)], type })),
          'triples by sentence': ties((a, b, predicate) => ({
            text: 'A sentence.',
            spo_list: [{ subject: named(a), predicate, object: named(b) }],
          })),
          'pandas columns': {
            source: { 0: tom, 1: ada },
            target: { 0: ada, 1: zoe },
            label: { 0: 'father', 1: 'sister' },
          },
          'neighbours by name': { Tom: {}, Ada: { Tom: 'father' }, Zoë: { Ada: 'sister' } },
          triples: ties((a, b, label) => [named(a), label, named(b)]),
          'lists of relatives': [{ name: tom }, { name: ada, father: tom }, { name: zoe, sisters: [ada] }],
          'records by name': { Ada: { family: { father: tom } }, Zoë: { family: { sister: [ada] } } },
          'nested relations': {
            title: 'x',
            characters: [
              { name: ada, relationships: [{ name: tom, type: 'father' }] },
              { name: zoe, relationships: { Ada: 'sister' } },
            ],
          },
        }).map(([name, json]) => [name, JSON.stringify(json)]),
      ),
      'JSON Lines': ties((a, b, label) => JSON.stringify({ from: named(a), to: named(b), label })).join('\n'),
    }),
  )('%s', async (_, text) => {
    const { sentences, book } = await importFiles({ 'misnamed.csv': text });
    expect(sentences).toEqual(EXPECTED);
    expect(book.characters).toHaveLength(3);
  });
});

it('reads lists of relatives each in its own direction, and joins them', async () => {
  const { sentences } = await importFiles(
    JSON.stringify([
      { name: 'Tom', parentOf: ['Ada'], killedBy: ['Lee, the Mate'] },
      { name: 'Ada', parents: ['Tom'], actors: ['Someone Else'] },
      { name: 'Lee, the Mate', killed: ['Tom'] },
    ]),
  );
  expect(sentences).toEqual(["Tom is Ada's parent / child", 'Tom is killed by Lee, the Mate / killed']);
});

it('takes groups from ECharts categories and Mermaid subgraphs, with their colours', async () => {
  const categories = [{ name: 'Crew' }, { name: 'Quills', itemStyle: { color: '#abc' } }];
  const chart = await importFiles(JSON.stringify({ categories, nodes: [{ name: 'Ada', category: 1 }], links: [] }));
  const flow = await importFiles(
    'graph TD\nsubgraph q [Quills]\nA[Ada<br>a pilot] & B[Tom] --> C\nend\nclassDef x fill:#abc\nclass A,B x',
  );
  for (const { book } of [chart, flow]) {
    expect(book.characters[0].group).toBe('quills');
    expect(book.groups).toContainEqual({ id: 'quills', name: 'Quills', color: '#aabbcc' });
  }
  expect([flow.sentences, flow.book.characters[0].description]).toEqual([
    ['Ada - C', 'Tom - C'],
    [{ text: 'a pilot' }],
  ]);
});

it('reads a family tree, nested in JSON or drawn with junctions', async () => {
  const tree = { name: 'Tom', children: [{ name: 'Ada', children: [{ name: 'Ben' }] }] };
  expect((await importFiles(JSON.stringify(tree))).sentences).toEqual([
    "Ada is Tom's child / parent",
    "Ben is Ada's child / parent",
  ]);
  expect((await importFiles('graph TD\nTom & Ada --- m(( ))\nm --> Ben')).sentences).toEqual([
    'Tom - Ada',
    'Tom - Ben',
    'Ada - Ben',
  ]);
});

it('keeps a colour that is one character’s own', async () => {
  const { book } = await importFiles('Name,Colour\nAda,gold\nTom,#123456');
  expect([book.groups, book.characters.map(({ color }) => color)]).toEqual([[], ['#ffd700', '#123456']]);
});

it('still checks a book file strictly, even one that does not state its format', async () => {
  await expect(importFiles(JSON.stringify({ title: 'A', characters: [{ name: 'Ada', frm: 9 }] }))).rejects.toThrow(
    '"frm"',
  );
});

const workbook = (sheet, more = {}) =>
  zipSync({
    '_rels/.rels': strToU8(
      '<Relationships><Relationship Id="1" Type="x/officeDocument" Target="/xl/workbook.xml"/></Relationships>',
    ),
    'xl/workbook.xml': strToU8('<x:workbook><x:sheet name="One" r:id="a"/></x:workbook>'),
    'xl/_rels/workbook.xml.rels': strToU8(
      '<Relationships><Relationship Id="a" Type="x/worksheet" Target="s.xml"/></Relationships>',
    ),
    'xl/s.xml': strToU8(`<worksheet>${sheet}</worksheet>`),
    ...more,
  });

it('reads a workbook’s merged cells, rich text and formula results', async () => {
  const text = (place, value) => `<c r="${place}" t="inlineStr"><is><r><t>${value}</t></r><rPh><t>x</t></rPh></is></c>`;
  const rows = `<row r="2">${text('B2', 'Tom')}${text('C2', 'Ada')}${text('D2', 'father')}</row>
    <row r="3"><c r="C3" t="str"><f>A1</f><v>Ben</v></c>${text('D3', 'uncle')}</row><mergeCell ref="B2:B3"/>`;
  for (const sheet of [rows, rows.replaceAll('B2', 'A2')])
    expect(await importFiles(workbook(sheet))).toMatchObject({
      sentences: ["Tom is Ada's father / child", "Tom is Ben's uncle"],
      warnings: ['data (One): merged cells were filled down, in row 3.'],
    });
});

describe('a broken or overgrown file', () => {
  const claimingToBeHuge = Buffer.from(workbook('', { noise: randomBytes(500_000) }));
  claimingToBeHuge.writeUInt32LE(401 * 2 ** 20, claimingToBeHuge.lastIndexOf('PK\x01\x02') + 24);

  it.each([
    [GEXF.slice(0, -30), /data, line 3: broken XML/],
    [
      '<!DOCTYPE g [<!ENTITY e SYSTEM "data">]>\n<gexf><node label="&e;"/></gexf>',
      /line 2: broken XML \(undefined entity/,
    ],
    ['<?xml version="1.0"?><svg/>', /not GEXF, GraphML or TEI/],
    ['graph {\n a -> b }', /data, line 2: broken DOT/],
    ['0 HEAD\n0 @a@ INDI\nName', /broken GEDCOM.*line 3/],
    ['cast:\n  - a: [\n', /line \d: broken YAML/],
    ['cast:\n  - &a [*a]', /broken YAML/],
    ['graph [\n node [ id 1 ]\n edge [ source 1', /line 3: broken GML \(edge \[ is never closed/],
    ['graph TD\nA --> B\nB -> ', /data, line 3: is not a Mermaid statement/],
    ['{"nodes": [\n{"id": 1,}]}', /line 2, column 10: broken JSON/],
    [
      '{"nodes": [{"name": "A"}, {"name": "B"}], "links": [{"source": 0, "target": 7}]}',
      /links\[0\]: "7" is none of the 2 characters/,
    ],
    ['```json\n{"nodes": [\n{"id": 1,}]}\n```', /line 3, column 10: broken JSON/],
    ['{"id": 1}\n{"id": 2}\n\n{"id": NaN,}', /line 4, column 12: broken JSON/],
    ['['.repeat(1e5), /nested more than 100 deep/],
    [`<gexf>${'<a>'.repeat(1e5)}`, /nested more than 100 deep/],
    [`graph [${' a ['.repeat(1e5)}`, /nested more than 100 deep/],
    [claimingToBeHuge, /unzips to more than 400 MB/],
  ])('%# is refused with its place and cause', async (content, message) => {
    await expect(importFiles(content)).rejects.toThrow(message);
  });
});
