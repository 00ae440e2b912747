import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { importFiles } from './import.fixture';

const FAMILY = ["Tom is Ada's father / child", "Ada is Ben's sister / sibling", "Ben is Cy's mentor"];

describe('columns', () => {
  it.each([
    'Source,Target,Label\nTom,Ada,father\nAda,Ben,sister\nBen,Cy,mentor',
    'Relationship,To,From\nfather,Ada,Tom\nsister,Ben,Ada\nmentor,Cy,Ben',
    'Character B,Character A,Type\nAda,Tom,father\nBen,Ada,sister\nCy,Ben,mentor',
    'id,person_1,relationship_type,person_2\n1,Tom,father,Ada\n2,Ada,sister,Ben\n3,Ben,mentor,Cy',
    'Name,Relation,Related to\nTom,father,Ada\nAda,sister,Ben\nBen,mentor,Cy',
    ':START_ID,:END_ID,:TYPE\nTom,Ada,FATHER\nAda,Ben,SISTER\nBen,Cy,MENTOR',
    '人物1,人物2,关系\nTom,Ada,father\nAda,Ben,sister\nBen,Cy,mentor',
    '頭實體,關係,尾實體\nTom,father,Ada\nAda,sister,Ben\nBen,mentor,Cy',
    'Tom,Ada,father\nAda,Ben,sister\nBen,Cy,mentor',
    'Tom\tfather\tAda\nAda\tsister\tBen\nBen\tmentor\tCy',
    '1,father,Tom,Ada\n2,sister,Ada,Ben\n3,mentor,Ben,Cy',
    'entity,attribute,value\nAda,father,Tom\nBen,sister,Ada\nCy,mentor,Ben',
    ',0,1,2\n0,Tom,father,Ada\n1,Ada,sister,Ben\n2,Ben,mentor,Cy',
    'this,that,how\nTom,Ada,father\nAda,Ben,sister\nBen,Cy,mentor',
    "('Tom', 'father', 'Ada')\n('Ada', 'sister', 'Ben')\n('Ben', 'mentor', 'Cy')",
    '_id,name,_start,_end,_type\n0,Tom,,,\n1,Ada,,,\n2,Ben,,,\n3,Cy,,,\n,,0,1,father\n,,1,2,sister\n,,2,3,mentor',
    'sex,name,father,sister,mentor\nf,Ada,Tom,,Unnamed man\nm,Ben,None known,Ada,\nm,Cy,,,Ben',
    'id,name,father_id,sister_id,mentor_id\n1,Tom,0,0,0\n2,Ada,1,0,0\n3,Ben,0,2,0\n4,Cy,0,0,3',
    'url,name,father,sister,mentor\nhttp://a.example/1,Tom,,,\nhttp://a.example/2,Ada,http://a.example/1,,\nhttp://a.example/3,Ben,,http://a.example/2,\nhttp://a.example/4,Cy,,,http://a.example/3',
    'Name,Relationships\nTom,\nAda,Tom (father)\nBen,Ada (sister)\nCy,Ben (mentor)',
    'Tom Ada father\nAda  Ben sister\nBen Cy mentor',
    '| Source | Target | Label |\n|---|---|---|\n| Tom | Ada | father |\n| Ada | Ben | sister |\n| Ben | Cy | mentor |',
  ])('are found in %j', async (text) => {
    expect((await importFiles(text)).sentences).toEqual(FAMILY);
  });

  it('tells ends called "from" and "to" from a chapter called "from"', async () => {
    const { book } = await importFiles('from,until,source,target\n2,4,Tom,Ada');
    expect(book.relations).toMatchObject([{ source: 'tom', target: 'ada', from: 2, until: 4 }]);
  });

  it.each([
    ['Source,Target,Type,Id', (a, b, at) => [a, b, 'Directed', at]],
    ['id,character_id,related_character_id', (a, b, at) => [at, a, b]],
    ['', (a, b, at) => [at, a, b, 'friend']],
  ])('never takes the number of a row for one of its ends, under %j', async (header, toRow) => {
    const pairs = [
      [3, 0],
      [3, 1],
      [4, 1],
      [2, 3],
    ];
    const ties = [header, ...pairs.map(([a, b], at) => toRow(a, b, at))].join('\n');
    const { book } = await importFiles({ cast: 'Id,Label\n0,Tom\n1,Ada\n2,Ben\n3,Cy\n4,Di', ties });
    expect(book.relations.map(({ source, target }) => [+source, +target])).toEqual(pairs);
  });

  it.each([
    ['Parent,Child\nTom,Ada\nTom,Ben', ["Tom is Ada's parent / child", "Tom is Ben's parent / child"]],
    ['Tom,Ada,Ben,Cy\nAda,Cy,Di\nBen,Di', ['Tom - Ada', 'Tom - Ben', 'Tom - Cy', 'Ada - Cy', 'Ada - Di', 'Ben - Di']],
    ['Tom,Ada,Ben\n0,2,0\n2,0,1\n0,1,0', ['Tom - Ada', 'Ada - Ben']],
  ])('reads the layout of %j', async (text, expected) => {
    expect((await importFiles(text)).sentences).toEqual(expected);
  });

  it('keeps a first row whose names only look like a header', async () => {
    expect((await importFiles('A,B\nB,C\nC,D')).book.relations).toHaveLength(3);
    expect((await importFiles('n1,n2\nn3,n4')).book.relations).toHaveLength(2);
    expect((await importFiles('Tom,Ada,family,family\nAda,Ben,family,crew')).book.relations).toHaveLength(2);
    expect((await importFiles('A,B\nTom,Ada')).book.relations).toHaveLength(1);
  });

  it('knows a header in any language by the numbers under it', async () => {
    const { book } = await importFiles('Kuka,Kenen,Paino\nTom,Ada,3\nAda,Ben,9');
    expect(book.relations.map(({ weight }) => weight)).toEqual([3, 9]);
  });

  it('takes families from two further columns', async () => {
    const { book } = await importFiles('阿明,阿芳,父亲,陈家,陈家\n阿芳,小虎,朋友,陈家,林家\n小虎,小梅,哥哥,林家,林家');
    expect(book.characters.map(({ group }) => group)).toEqual(['陈家', '陈家', '林家', '林家']);
  });

  it.each([
    ['First name,Last name,Father,Spouse\nAbel,Marsh,,\nNell,Marsh,Abel Marsh,Tom Reed\nTom,Reed,,', 'spouse'],
    ['First name,Last name,Father,Brother\nAbel,Marsh,,\nNell,Marsh,Abel Marsh,Tom Reed\nTom,Reed,,', 'brother'],
    ['Person,Father,Brother\nAbel Marsh,,\nNell Marsh,Abel Marsh,Tom Reed\nTom Reed,,', 'brother'],
    ['ID,Father,Brother\nAbel Marsh,,\nNell Marsh,Abel Marsh,Tom Reed\nTom Reed,,', 'brother'],
    [
      'First name,Last name,Relationships\nAbel,Marsh,\nNell,Marsh,Abel Marsh (father); Tom Reed (mentor)\nTom,Reed,',
      'mentor',
    ],
  ])('ties each relative to the row’s own person in %j', async (text, role) => {
    expect((await importFiles(text)).sentences).toEqual([
      "Abel Marsh is Nell Marsh's father / child",
      expect.stringContaining(`Tom Reed is Nell Marsh's ${role}`),
    ]);
  });

  it('joins a pair of files, with or without headers, whichever comes first', async () => {
    const [cast, ties] = ['p1,Tom\np2,Ada\np3,Ben\np4,Cy\np5,Di', 'p1,p2,father\np2,p3,sister\np3,p4,mentor'];
    for (const files of [
      { a: cast, b: ties },
      { a: ties, b: cast },
      { a: `Id,Label\n${cast}`, b: `Source,Target,Label\n${ties}` },
    ]) {
      const { sentences, book } = await importFiles(files);
      expect(sentences).toEqual(FAMILY);
      expect(book.characters).toHaveLength(5);
    }
  });

  it('reads relatives from the columns of a cast list', async () => {
    const { sentences } = await importFiles(
      'Name,Father,Friends,Married,Children\nAda,Tom,"Ben, Cy",yes,0\nCy,,,no,0\nBen,,,no,2\nTom,unknown,,no,1',
    );
    expect(sentences).toEqual([
      "Tom is Ada's father / child",
      "Ben is Ada's friend / friend",
      "Cy is Ada's friend / friend",
    ]);
  });

  it('finds a listed character under another spelling, and a name in two parts', async () => {
    const { sentences } = await importFiles({
      cast: 'Nom;Prénom\nQuill;Ada\nQuill;Tom',
      ties: 'Source,Target\nada_quill,TOM QUILL',
    });
    expect(sentences).toEqual(['Ada Quill - Tom Quill']);
  });

  it('prefers a column of labels that varies', async () => {
    expect(
      (await importFiles('Source,Target,Label,how\nTom,Ada,KNOWS,father\nAda,Ben,KNOWS,sister\nBen,Cy,KNOWS,mentor'))
        .sentences,
    ).toEqual(FAMILY);
  });

  it('makes no people of what someone likes, or of where they were born', async () => {
    const { book } = await importFiles('Name,Likes,Born,From\nAda,Cake,At sea,Harrowby\nTom,Ships,In spring,Saltmarsh');
    expect(book.characters).toHaveLength(2);
  });

  it('numbers episodes in order, and warns of a column that may be a date', async () => {
    const { book } = await importFiles('Name,Debut\nTom,S1E10\nAda,S2E1\nBen,S1E2');
    expect(book.characters.map(({ from }) => from)).toEqual([2, 3, 1]);
    expect((await importFiles('Source,Target,Season\nTom,Ada,1\nAda,Ben,2')).warnings).toEqual([
      expect.stringContaining('--column "Season=from"'),
    ]);
  });

  it.each(['entry_chapter', 'firstSection', 'Chapter introduced', '首次登场章节'])('dates by %s', async (header) => {
    expect((await importFiles(`Name,${header}\nTom,1\nAda,7`)).book.characters[1].from).toBe(7);
  });

  it('claims no direction for a type that has subtypes', async () => {
    const { sentences, book } = await importFiles('from,to,type,subtype\nTom,Ada,master,guide\nTom,Ben,master,pupil');
    expect([sentences, book.relations[1].note]).toEqual([['Tom and Ada: master', 'Tom and Ben: master'], 'pupil']);
  });

  it('takes no secret for a description', async () => {
    const { book } = await importFiles(
      'Name,Secret\nTom,He sank the ferry that night.\nAda,She saw him sink the ferry.',
    );
    expect(book.characters[0].description).toEqual([]);
  });

  it('parts a cell that names several who are known alone', async () => {
    const { sentences } = await importFiles('Source,Target\nTom,"Ada, Ben"\nAda,Ben\nTom,"Lee, the Mate"');
    expect(sentences).toEqual(['Tom - Ada', 'Tom - Ben', 'Ada - Ben', 'Tom - Lee, the Mate']);
  });

  it.each([
    ['Name,Father,First chapter\nAda,Tom,9\nBen,,', [9, undefined, 9]],
    ['Source,Target,Start,End\nTom,Ada,,\nJory,Ada,12,14', [undefined, undefined, 12]],
  ])('shows nobody before the first row that names them, in %j', async (text, chapters) => {
    expect((await importFiles(text)).book.characters.map(({ from }) => from)).toEqual(chapters);
  });

  it('dates a passage by a chapter in words, or by a range', async () => {
    const { book } = await importFiles('Name,Description\nTom,"[Pilot] Old.\n[Chapter twelve] Ill.\n[13-14] Gone."');
    expect(book.characters[0].description).toEqual([
      { text: '[Pilot] Old.' },
      { text: 'Ill.', from: 12 },
      { text: 'Gone.', from: 13 },
    ]);
  });

  it('does not take a list of full names for two columns', async () => {
    expect((await importFiles('Name\nAda Quill\nTom Quill')).book.characters.map(({ name }) => name)).toEqual([
      'Ada Quill',
      'Tom Quill',
    ]);
    await expect(importFiles('Ada Quill\nTom Quill')).rejects.toThrow('no characters or relations were found');
  });

  it('reports each guess, and lets flags override it', async () => {
    const text = 'Cast list\nfoo,bar,baz,qux\nx,Tom,Ada,father\ny,Ada,Ben,sister';
    const { sentences, tables } = await importFiles(text, {
      header: true,
      column: ['baz=source', '2=target', 'foo=ignore'],
    });
    expect(sentences).toEqual(["Ada is Tom's father / child", "Ben is Ada's sister / sibling"]);
    expect(tables).toMatchObject([
      {
        holds: 'relations',
        skipped: ['Cast list'],
        columns: [undefined, 'target', 'source', 'label'].map((field) => ({ field })),
      },
    ]);
    await expect(importFiles('Ada Quill\nTom Quill')).rejects.toMatchObject({
      tables: [{ columns: [{ column: 1, samples: ['Ada Quill', 'Tom Quill'] }] }],
    });
    await expect(importFiles(text, { column: ['zip=label'] })).rejects.toThrow('no such column');
    await expect(importFiles(text, { column: ['1=thing'] })).rejects.toThrow('FIELD is one of');
  });
});

describe('a file as people save it', () => {
  const english = 'Source,Target,Label,Weight\nÉmile,Zoë,father,1.5\nZoë,"O’Hara, Jo",friend,2\n';
  const chinese = '人物1,人物2,關係\n陳大明,陳小芳,父親\n陳小芳,林小虎,朋友\n';
  const korean = 'Source,Target\n서윤하,강도현\n강도현,박지민\n';
  const japanese = 'Source,Target\n霧原澪,葛城灯\n葛城灯,さくら\n';
  const russian = 'Source,Target,Label\nВелена,Родион,сестра\nРодион,Пульхерия,сын\n';
  const simplified = '人物1,人物2,关系\n陈大明,陈小芳,父亲\n陈小芳,林小虎,朋友\n';

  it.each([
    ['a byte-order mark', english, `\ufeff${english}`],
    ['UTF-16', english, iconv.encode(english, 'utf-16')],
    ['UTF-16 without a mark', english, iconv.encode(english, 'utf-16be')],
    ['Windows-1252', english, iconv.encode(english, 'windows-1252')],
    ['GBK', simplified, iconv.encode(simplified, 'gbk')],
    ['traditional glyphs in GBK', chinese, iconv.encode(chinese, 'gbk')],
    ['Big5', chinese, iconv.encode(chinese, 'big5')],
    ['old Mac line ends', english, english.replaceAll('\n', '\r')],
    [
      'semicolons and decimal commas',
      english,
      'Source;Target;Label;Weight\r\nÉmile;Zoë;father;1,5\r\nZoë;O’Hara, Jo;friend;2',
    ],
    ['Excel’s separator line', english, `sep=,\n${english}`],
    ['a title and empty rows', english, `My cast,,,\nSaved on,Monday,,\n\n${english.replaceAll('\n', '\n,,,\n')}`],
    [
      'stray spaces and capitals',
      english,
      ' SOURCE , target,label\u00a0, WEIGHT\nÉmile , Zoë,father,1.5\n Zoë, "O’Hara, Jo" ,friend,2',
    ],
    ['a total row', english, `${english}Total,,,3.5`],
    ['a Markdown fence', english, `\`\`\`csv\n${english}\`\`\``],
    ['full-width digits', english, english.replace('1.5', '１．５')],
    [
      'Markdown and HTML marks',
      english,
      english.replace('Émile', '**[Émile](e.md)**').replace('Zoë', '<b>[[Zoë]]</b>').replace('friend', '_friend_'),
    ],
    ['a footnote’s mark', english, english.replace('Émile', 'Émile[note 9]')],
    ['terminal colours', english, english.replace('Émile', '\x1b[1;32mÉmile\x1b[0m')],
    ['EUC-KR', korean, iconv.encode(korean, 'euc-kr')],
    ['Shift JIS', japanese, iconv.encode(japanese, 'shift_jis')],
    ['Windows-1251', russian, iconv.encode(russian, 'windows-1251')],
    ['decomposed accents', english, english.normalize('NFD')],
    ['a repeated header', english, english.replace('1.5\n', '1.5\nSource,Target,Label,Weight\n')],
  ])('gives the same book with %s', async (_, clean, saved) => {
    const [expected, actual] = [await importFiles(clean), await importFiles(saved)];
    expect(expected.book.relations).toHaveLength(2);
    expect(actual.book).toEqual(expected.book);
  });

  it('reads chapters that are written with an exponent', async () => {
    const { book } = await importFiles('Name,First chapter\nTom,2E+00\nAda,1.2e+01\nBen,3.000000e+00');
    expect(book.characters.map(({ from }) => from)).toEqual([2, 12, 3]);
  });

  it('makes one group of the ways in which its name was typed', async () => {
    const groups = ["King's Men", 'KING’S  MEN', "King's Men.", "Ｋｉｎｇ's Men", 'A+', 'A-'];
    const { book } = await importFiles(['Name,Group', ...groups.map((group, at) => `P${at},${group}`)].join('\n'));
    expect(book.groups.map(({ name }) => name)).toEqual(["King's Men", 'A+', 'A-']);
  });

  it('does not part a label at the semicolon of an HTML entity', async () => {
    const { book } = await importFiles('Source,Target,Label\nTom,Ada,cook &amp; purser\nAda,Ben,first&nbsp;mate');
    expect(book.relations.map(({ label }) => label)).toEqual(['cook & purser', 'first mate']);
  });

  it('says when an id stands in for a missing name', async () => {
    const { warnings } = await importFiles('ID,Name,Father\np1,,\np2,Ada,p1');
    expect(warnings).toEqual(['data, row 2: has no name, so its id "p1" is shown.']);
  });

  it('says which way it read what could be read in two', async () => {
    const text = 'Source\tTarget\tWeight\nTom\tZoë\t1,234';
    const { book, warnings, doubts } = await importFiles(iconv.encode(text, 'latin1'));
    expect(book.relations[0].weight).toBe(1234);
    expect(warnings.join()).toMatch(/read as windows-1252.*--encoding.*read as 1234.*--decimal comma/);
    expect(doubts.map(({ flag }) => flag)).toEqual(['--encoding', '--decimal comma']);
    const told = await importFiles(iconv.encode(text, 'latin1'), { decimal: 'comma', encoding: 'latin1' });
    expect([told.book.relations[0].weight, told.warnings]).toEqual([1.234, []]);
  });
});

describe('bad input', () => {
  it.each([
    ['', /data: is empty/],
    ['Source,Target\nTom,Ada\n"Ben,Cy\nDi,Ed', /data, row 3: a quotation mark/],
    ['Source,Target,Weight\nTom,Ada,1\nAda,Ben,2\n\nBen,Cy,lots', /data, row 5: the weight "lots" is not a number/],
    ['Source,Target,Chapter\nTom,Ada,1\nAda,Ben,soon', /data, row 3: "soon" is not a chapter/],
    ['Source,Target,First chapter,Last chapter\nTom,Ada,5,2', /data, row 2 \(until\): is before/],
    ['ID,Name\na,Ada\na,Tom', /data, row 3: "a" is already the id of Ada/],
    [`Name\nAda\n${'x'.repeat(301)}`, /data, row 3 \(name\): is longer than 300 characters/],
    ['Source,Target,Chapter\nTom,Ada,10000', /has 1 fault:\n.*data, row 2 \(from\): is more than 9999$/],
    [{ about: 'Title,Harbour\nAuthor,A. Writer', cast: 'Ada Quill\nTom Quill' }, /no characters or relations/],
    ['Source,Target\n1,2\n2,3', /would be called "1", "2", "3", which are numbers/],
    ['Name\nadd(a; b);\nx = {}', /which are code/],
    [
      { cast: 'Name\nAda Quill\nTom Quill', ties: 'Source,Target\np1,p2' },
      /relations name "p1", "p2", but the cast lists "Ada Quill"/,
    ],
    [
      'Name,First appearance\nTom,The Storm\nAda,Landfall\nBen,The Wreck',
      /has 1 fault:\n.*holds no chapter numbers.*First appearance=ignore/,
    ],
    ...['?', '2024-03-05', '"Chapter 3, book 2"'].map((cell) => [
      `Name,First chapter\nTom,1\nBen,2\nAda,${cell}`,
      /row 4: ".*" is not a chapter/,
    ]),
    ['parent(tom, ada).\nparent(ada, ben).', /which are code/],
    ['Tom: father of Ada\nAda: sister of Ben\nBen: mentor of Cy', /"key: value" lines/],
    ['Source,Target', /no characters or relations/],
    ['It was a dark night.\nThe wind, which had risen, blew hard.\nNobody came.', /no characters or relations/],
    [Buffer.from('%PDF-1.7'), /is a PDF/],
    [Buffer.from('PK\x03\x04broken'), /cannot be unzipped/],
    [`a${',a'.repeat(3000)}`, /more than 2000 columns/],
  ])('%# is refused with its place and cause', async (content, message) => {
    await expect(importFiles(content)).rejects.toThrow(message);
  });
});
