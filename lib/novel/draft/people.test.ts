import { describe, expect, it } from 'vitest';
import { draftCast } from './draft-cast';
import { guessLanguage, rulesFor } from './language';
import { Story } from './story';

const talk = (one, other = 'Brida') =>
  [
    `"The tide is turning," said ${one}.`,
    `${other} nodded and looked at the harbour.`,
    `"We should wait for the ferry," ${other} said.`,
    `Then ${one} laughed and picked up the rope.`,
    `"I will go alone," said ${one}.`,
    '',
  ]
    .join('\n')
    .repeat(3);
const 对话 = (one, other = '沈砚秋') =>
  `${one}说：“潮水要涨了。”\n${other}看着码头，没有作声。\n${other}问：“渡船几点开？”\n${one}点了点头，对${other}笑了笑。\n${other}说：“走吧。”\n雨停以后，${other}和${one}回到了镇上。\n`.repeat(
    4,
  );

function castOf(...chapters) {
  const story = new Story(
    chapters.map((text, at) => ({ text: `Chapter ${at + 1}\n${text}`.replaceAll('\n', '\n\n') })),
  );
  return draftCast(story, rulesFor(guessLanguage(story.text)));
}
const headingOf = (character) => [character, ...(character.changes ?? [])].findLast(({ name }) => name).name;
const headings = (...chapters) =>
  castOf(...chapters)
    .characters.map(headingOf)
    .sort();

describe('the cast of a novel with capitals', () => {
  it.each([
    ['interjection', '"Um," I said.\n"Nope," Brida said.\n"Um, no," said Oswin. "Nope, it is near."\n'],
    ['church', "St. Orla's had a bell. They knew that St. Orla waited, and St. Orla looked on.\n"],
  ])('has no %s', (_, words) => {
    expect(headings(talk('Oswin') + words.repeat(3))).toEqual(['Brida', 'Oswin']);
  });

  it('only suggests one who is in doubt, with the ties that they would have', () => {
    const { characters, questions } = castOf(
      `${talk('Oswin')}That year Harbury looked its best to Brida. So Harbury waited.`,
    );
    expect(characters.map(headingOf)).toEqual(['Oswin', 'Brida']);
    expect(questions.find(({ kind }) => kind === 'missing')).toMatchObject({
      character: { name: 'Harbury', from: 1 },
      ties: expect.arrayContaining([expect.objectContaining({ source: 'harbury', target: 'brida' })]),
    });
  });

  it.each([
    ['a name that is also a particle', [talk('Van', 'Della')], ['Della', 'Van']],
    [
      'a later namesake apart',
      [
        talk('Sergeant Thale'),
        `${talk('Marro')}"I know a Pell Thale," said Marro. Far off, Pell Thale smiled, and Pell Thale nodded, and Pell Thale laughed.`,
      ],
      ['Brida', 'Marro', 'Pell Thale', 'Sergeant Thale'],
    ],
    [
      'two whom one full name would join',
      [talk('Pell'), `${talk('Dace')}"Nobody crosses Pell Dace," said Brida.`],
      ['Brida', 'Pell', 'Pell Dace'],
    ],
    [
      'a child apart from the surname that her mother goes by',
      [talk('Tervaux'), `${talk('Ninon')}He wrote to his granddaughter Ninon Tervaux.`],
      ['Brida', 'Ninon Tervaux', 'Tervaux'],
    ],
    [
      'no two names run together',
      [talk('Mitya', 'Osip Lukitch'), `"Mother, show Mitya Osip Lukitch's letter," said the girl.`],
      ['Mitya', 'Osip Lukitch'],
    ],
    [
      'no form of address as a heading',
      [talk('Dr. Thale') + talk('Thale'), '"You see, Friend Thale, it was cut. Our good Friend Thale missed it."'],
      ['Brida', 'Dr. Thale'],
    ],
    [
      'no title of a chapter as a heading',
      [talk('Mr. Thale'), `Mr. Thale Sails\n${talk('Mr. Thale')}`],
      ['Brida', 'Mr. Thale'],
    ],
    [
      'one Russian under a patronymic, a surname and a short form',
      [
        `That spring Grigory Antonovitch Velsky came home.\n${talk('Velsky', 'Darya Antonovna')}${talk('Grisha', 'Dasha')}`,
        talk('Grigory Antonitch', 'Dasha'),
      ],
      ['Darya Antonovna', 'Grigory Antonovitch Velsky'],
    ],
    [
      'one man under several titles',
      [`It was Oswin Dace who ran the harbour.\n${talk('Dace')}${talk('Boss Dace')}${talk('Councillor Dace')}`],
      ['Brida', 'Oswin Dace'],
    ],
    [
      'the only one of a surname as its Mr.',
      [`It was Oswin Thale.\n${talk('Oswin')}${'"Come in," said Mr. Thale.\n'.repeat(3)}`],
      ['Brida', 'Oswin Thale'],
    ],
    [
      'servants who act and never speak',
      [
        'Il est tard, dit Osmond, et les bateaux sont dans le port.\n'.repeat(4) +
          'Dans la cuisine, Perrine rinçait les verres.\nOn envoya la mère Gaudriot.\nCe fut Perrine qui ouvrit.\n'.repeat(
            4,
          ),
      ],
      ['Mère Gaudriot', 'Osmond', 'Perrine'],
    ],
  ])('has %s', (_, chapters, expected) => {
    expect(headings(...chapters)).toEqual(expected);
  });

  it.each([
    ['Brida had married Oswin five years before.', ['spouse']],
    ['If Brida had married Oswin, all would be well.', []],
    ['"Brida married Oswin," they lied.', []],
    ['Brida married Oswin and Marro in the chapel.', []],
  ])('reads: %s', (sentence, labels) => {
    const { relations } = castOf(talk('Oswin') + talk('Marro') + sentence);
    expect(relations.flatMap(({ label }) => label ?? [])).toEqual(labels);
  });
});

it('asks whether a narrator’s given name and surname are one person', () => {
  const scene = '"Sit, Wren," said Brida.\n"No," I said.\n"Do sit, Wren."\n"Come in, Mr. Ash," said Oswin.\n';
  expect(castOf(scene.repeat(4)).questions).toContainEqual(
    expect.objectContaining({
      kind: 'same',
      character: { id: 'mr-ash', name: 'Mr. Ash' },
      other: { id: 'wren', name: 'Wren' },
    }),
  );
});

describe('the protagonist', () => {
  const later = (one, other) => Array(8).fill(talk(one, other));

  it('is the one of the opening’s leading figures who stays', () => {
    expect(castOf(talk('Marro', 'Ysolt') + talk('Marro'), ...later('Brida', 'Oswin')).protagonist).toBe('brida');
  });

  it('is never one whom the opening hardly names', () => {
    const opening = `${talk('Marro', 'Ysolt').repeat(2)}Far off, Brida smiled.`;
    expect(castOf(opening, ...later('Brida', 'Oswin')).protagonist).toBe('marro');
  });
});

describe('the cast of a Chinese novel', () => {
  const 旁述 = (name) =>
    `${name}的车停在楼下。\n沈砚秋和${name}隔着桌子坐下。\n${name}起初犹豫，后来答应了。\n昨晚${name}打来电话。\n${name}心里有数。\n`.repeat(
      5,
    );

  it.each(['陆亦宁', '裴春来'])('has %s, whose name has a letter of grammar', (name) => {
    expect(headings(对话(name))).toEqual([name, '沈砚秋'].sort());
  });

  it.each(['高岫岚', '杜远桥', '岫岚'])('has %s, who never speaks', (name) => {
    expect(headings(对话('陆青禾') + 旁述(name))).toEqual([name, '沈砚秋', '陆青禾'].sort());
  });

  it('has one whose name is in the dictionary, if it is the subject of sentence after sentence', () => {
    expect(headings(对话('陆青禾') + 旁述('石榴').repeat(4))).toContain('石榴');
  });

  it('has no adverb', () => {
    const words = '她放下碗，关切地问：“你冷不冷？”\n他走近一步，关切地说：“早些歇着。”\n'.repeat(3);
    expect(headings(对话('陆青禾') + words)).toEqual(['沈砚秋', '陆青禾']);
  });

  it('gives an office to the one who is introduced with it', () => {
    const { characters } = castOf(`公安厅厅长裴照野走进会议室。\n${对话('裴照野')}${对话('裴厅长')}`, 对话('裴青禾'));
    expect(characters.map(({ name, aliases }) => [name, ...aliases.map(({ text }) => text)])).toEqual([
      ['裴照野', '裴厅长'],
      ['沈砚秋'],
      ['裴青禾'],
    ]);
  });
});
