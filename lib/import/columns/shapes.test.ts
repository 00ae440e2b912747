import { describe, expect, it } from 'vitest';
import { importFiles } from '../import.fixture';

describe('Cytoscape’s table of edges', () => {
  it.each([
    '"SUID","interaction","name","selected","shared interaction","shared name"\n' +
      '"71","father","Tom (father) Ada","false","father","Tom (father) Ada"\n' +
      '"72","sister","Ada (sister) Ben","false","sister","Ada (sister) Ben"',
    'shared name,selected\nTom (father) Ada,false\nAda (sister) Ben,false',
    'name\nTom (father) Ada\nAda (sister) Ben',
    'shared name\nTom (father) Ada\nAda (sister) Ben',
    'name,interaction,relation\nTom (interacts with) Ada,interacts with,father\nAda (interacts with) Ben,interacts with,sister',
  ])('is read from %j', async (text) => {
    expect(await importFiles(text)).toMatchObject({
      sentences: ["Tom is Ada's father / child", "Ada is Ben's sister / sibling"],
      warnings: [],
    });
  });

  it('keeps its other columns, and joins the table of nodes', async () => {
    const { book } = await importFiles({
      edges: 'SUID,name,weight\n71,Tom (pp) Ada,3\n72,Ada (pp) Ben,5',
      nodes: 'SUID,name,shared name,group\n1,Tom,Tom,Quills\n2,Ada,Ada,Quills\n3,Ben,Ben,Crew',
    });
    expect(book.relations.map(({ weight }) => weight)).toEqual([3, 5]);
    expect(book.characters.map(({ group }) => group)).toEqual(['quills', 'quills', 'crew']);
  });

  it('tells the brackets of names from those of the relation, or skips the row', async () => {
    const names = ['Tom (elder) (father) Ada (pilot)', 'Meg (Peg) Lee (aunt) Cy', 'Meg (Peg) Lee (cook) Cy'];
    const sentences = ["Tom (elder) is Ada (pilot)'s father / child", "Meg (Peg) Lee is Cy's aunt"];
    expect(await importFiles(['name', ...names].join('\n'))).toMatchObject({
      sentences,
      warnings: [expect.stringMatching(/row 4.*skipped/)],
    });
    const told = await importFiles(`name,interaction\n${names[2]},cook`);
    expect(told.sentences).toEqual(["Meg (Peg) Lee is Cy's cook"]);
  });

  it.each([
    ['Margaret (Meg) March', 'Josephine (Jo) March'],
    ['James (Jim) Henry', 'Henry (Hal) Lee'],
    ['Ada May Quill', 'Tom Lee Quill'],
  ])('is not seen in a cast of %s and %s', async (...names) => {
    const { book } = await importFiles(['Name', ...names].join('\n'));
    expect(book.characters.map(({ name }) => name)).toEqual(names);
  });
});

describe('the arrows of vis.js', () => {
  const [forwards, backwards, both] = ['Tom loves Ada', 'Ada loves Tom', 'Tom loves Ada / loves'];
  const nodes = ['Tom', 'Ada', 'Ben'].map((label, at) => ({ id: at + 1, label }));

  it.each([
    [undefined, forwards],
    ['to', forwards],
    ['middle', forwards],
    ['from', backwards],
    ['middle;from', backwards],
    ['to, from', both],
    [{ from: true }, backwards],
    [{ from: { enabled: true }, to: { enabled: false, type: 'bar' } }, backwards],
    [{ from: { scaleFactor: 2 }, to: false }, backwards],
    [{ from: { enabled: false, scaleFactor: 2 }, to: true }, forwards],
    [{ from: true, to: { enabled: true } }, both],
  ])('%j gives "%s"', async (arrows, sentence) => {
    const edges = [
      { from: 1, to: 2, label: 'loves', arrows },
      { from: 2, to: 3, label: 'sister', arrows: 'to' },
    ];
    expect((await importFiles(JSON.stringify({ nodes, edges }))).sentences).toEqual([
      sentence,
      "Ada is Ben's sister / sibling",
    ]);
  });

  it('count in a table too, and yield to the flags', async () => {
    const text = 'from,to,label,arrows\nTom,Ada,father,from\nAda,Ben,siblings,to;from';
    expect((await importFiles(text)).sentences).toEqual(["Ada is Tom's father / child", 'Ada and Ben: siblings']);
    for (const options of [{ reading: 'target-is' as const }, { column: ['arrows=ignore'] }])
      expect((await importFiles(text, options)).sentences[0]).toBe("Tom is Ada's father / child");
  });
});

describe('a blank first cell', () => {
  const rows = 'Tom,Ada,father\n,Ben,uncle\n,Cy,mentor\nAda,Ben,sister\n,Di,aunt';
  const sentences = [
    "Tom is Ada's father / child",
    "Tom is Ben's uncle",
    "Tom is Cy's mentor",
    "Ada is Ben's sister / sibling",
    "Ada is Di's aunt",
  ];

  it.each([
    ['Source,Target,Label\n', '3, 4, 6'],
    ['Character,Related to,Relation\n', '3, 4, 6'],
    ['', '2, 3, 5'],
  ])('is filled down under %j, and the report says so', async (header, filled) => {
    expect(await importFiles(header + rows)).toMatchObject({
      sentences,
      warnings: [expect.stringContaining(`filled down with the character above, in rows ${filled}.`)],
    });
  });

  it('is filled down whichever end it is', async () => {
    expect((await importFiles('Child,Parent\nAda,Tom\n,Meg\nBen,Cy\n,Di')).sentences).toEqual(
      ['Ada is Tom', 'Ada is Meg', 'Ben is Cy', 'Ben is Di'].map((start) => `${start}'s child / parent`),
    );
    expect((await importFiles(`Target,Source,Label\n${rows}`)).sentences[1]).toBe("Ben is Tom's uncle");
  });

  it('continues a character in a cast list', async () => {
    const { book, sentences } = await importFiles(
      'Name,Aliases,Sisters\nTom,Pilot,Ada\n,Salt,Di\nAda,Addie,\n,Gull,\nDi,,',
    );
    expect(book.characters.map(({ aliases }) => aliases.map(({ text }) => text).join())).toEqual([
      'Pilot,Salt',
      'Addie,Gull',
      '',
    ]);
    expect(sentences).toEqual(["Ada is Tom's sister / sibling", "Di is Tom's sister / sibling"]);
  });

  const many = Array.from({ length: 30 }, (_, at) => `P${at},Q${at}`).join('\n');
  it.each([
    ['alone', 'Source,Target\nTom,Ada\n,Ben\nAda,Cy', 1],
    ['rare', `Source,Target\n${many}\n,Ben\n,Cy`, 2],
    ['among names that are written again', 'Source,Target\nTom,Ada\nTom,Ben\n,Cy\nAda,Di\n,Ed', 2],
    ['under no name', 'Source,Target\n,Ada\n,Ben\nTom,Cy', 2],
    ['not the first of its row', 'Id,Source,Target\n1,Tom,Ada\n2,,Ben\n3,,Cy', 2],
    ['in JSON', JSON.stringify(['Ada', 'Ben', 'Cy'].map((target, at) => ({ source: at ? null : 'Tom', target }))), 2],
  ])('is reported and not guessed when it is %s', async (_, text, skipped) => {
    const { warnings } = await importFiles(text);
    expect(warnings).toEqual(Array(skipped).fill(expect.stringContaining('lacks one of its two characters')));
  });

  it('yields to the flags', async () => {
    for (const options of [{ fillDown: false }, { asWritten: true }])
      expect((await importFiles(`Source,Target,Label\n${rows}`, options)).sentences).toHaveLength(2);
    expect((await importFiles('Source,Target\nTom,Ada\n,Ben', { fillDown: true })).sentences).toEqual([
      'Tom - Ada',
      'Tom - Ben',
    ]);
  });
});
