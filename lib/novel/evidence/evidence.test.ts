import { describe, expect, it } from 'vitest';
import { parseBook } from '@/lib/book/parse-book';
import { quoted } from '@/lib/book/phrases';
import { Story } from '../draft/story';
import { gatherEvidence } from './gather';
import { withQuotations } from './introductions';

const storyOf = (...chapters) => new Story(chapters.map((text, at) => ({ text: `Chapter ${at + 1}\n\n${text}` })));
const bookOf = (fields) => parseBook({ title: 'A', ...fields }).book!;

function quoteIn(text, name = 'Oswin', language = 'en') {
  const { characters } = bookOf({ characters: [{ name }] });
  return withQuotations(characters, storyOf(text), language)[0].description[0]?.text;
}

describe('a quotation', () => {
  it.each([
    'The keeper of the north light, and the only man who had known her father, was called Oswin.',
    'Oswin, the old lighthouse-keeper, came in.',
    'Oswin was a retired schoolmaster from the hills.',
    'They sent for the village doctor, Oswin, at once.',
    'Oswin, son of the miller, came in.',
  ])('says who the person is: %s', (sentence) =>
    expect(quoteIn(`Oswin nodded and shut the door. ${sentence} Then it rained.`)).toBe(sentence),
  );

  it.each([
    'Oswin nodded and shut the door behind him.',
    'The father of Oswin was a doctor.',
    'If Oswin was a doctor, nobody knew it.',
    'Oswin, the doctor, and I walked home.',
    'When they found Oswin, the doctor said nothing.',
    '"Oswin, my friend, sit down."',
    '"Oswin is a spy?"',
    'Her brother Oswin sat down.',
  ])('is not given otherwise: %s', (sentence) => expect(quoteIn(sentence)).toBeUndefined());

  it('shows no doubled or stray marks', () => {
    expect(quoteIn('‘Oswin is Ada’s pilot.’')).toBe('Oswin is Ada’s pilot.');
    expect(quoteIn('‘Old’ Oswin is a pilot.')).toBe('‘Old’ Oswin is a pilot.');
    expect(quoteIn('“Oswin is the pilot of this port. Ask him.”')).toBe('Oswin is the pilot of this port.');
    expect(quoteIn('“Ask him. Oswin is the pilot of this port,” she said.')).toBe(
      'Oswin is the pilot of this port, she said.',
    );
    expect(quoted(quoteIn('“Oswin is the pilot of this port,” she said.'))).toBe(
      '“‘Oswin is the pilot of this port,’ she said.”',
    );
  });

  it.each([
    ['裴照野', '这位是省公安厅的厅长裴照野，刚从北边来。'],
    ['裴照野', '為首一人，乃常山真定人也，姓裴，名照野，字子明。'],
    ['陆青禾', '陆青禾是镇上小学的老师，住在渡口。'],
  ])('is found in Chinese: %s, %s', (name, sentence) =>
    expect(quoteIn(`${name}点了点头。${sentence}雨停了。`, name, 'zh')).toBe(sentence),
  );

  it('is a whole sentence of a Chinese file that has an empty line after every wrapped one', () => {
    const sentence = '那年秋天镇上来了不少外乡人，其中有一位叫裴照野，原是省城报馆的校对，因为得罪了主笔才躲到海边来。';
    const rain = '雨停以后大家都回到了镇上去吃晚饭。'.repeat(5);
    expect(quoteIn((rain + sentence + rain).replace(/.{32}/g, '$&\n\n'), '裴照野', 'zh')).toBe(sentence);
  });
});

describe('evidence', () => {
  const characters = [
    { id: 'ada', name: 'Ada Quill', aliases: [{ text: 'The Gull', from: 3 }] },
    { id: 'tom', name: 'Tom Quill' },
  ];
  const story = storyOf(
    'Ada met Tom, her father.',
    'The Gull was a smuggler of brandy.',
    'The Gull was arrested at last. Her father Tom wept, for he loved Ada.',
  );
  const chaptersOf = (evidence, about) =>
    evidence.find((each) => each.about.join() === about).passages.map(({ chapter }) => chapter);

  it('takes nothing from before the book lets a name or a tie be known', () => {
    const evidence = gatherEvidence(
      bookOf({ characters, relations: [{ source: 'ada', target: 'tom', from: 3 }] }),
      story,
    );
    expect([chaptersOf(evidence, 'ada'), chaptersOf(evidence, 'ada,tom')]).toEqual([[1, 3], [3]]);
  });

  it('takes the "I" of the narration for the narrator, and not that of a speaker', () => {
    const told = storyOf('“I am a pirate,” he said.', 'I was a clerk in the city.');
    expect(gatherEvidence(bookOf({ characters }), told, 'ada')).toMatchObject([
      { about: ['ada'], isNarrator: true, passages: [{ chapter: 2 }] },
    ]);
  });

  it('counts chapters past the book’s last as its last', () => {
    const book = bookOf({ chapters: 2, characters: [characters[1]] });
    expect(chaptersOf(gatherEvidence(book, story), 'tom')).toEqual([1, 2]);
  });

  it('is bounded, however long the novel and its sentences', () => {
    const chapter = `Ada was a pilot of the port, and Tom ${'rowed and '.repeat(200)}died.\n\n`.repeat(6);
    const evidence = gatherEvidence(bookOf({ characters }), storyOf(...Array(30).fill(chapter)));
    expect(evidence.map(({ passages }) => passages.length <= 17)).toEqual([true, true, true]);
    expect(Math.max(...evidence.flatMap(({ passages }) => passages.map(({ text }) => text.length)))).toBeLessThan(800);
  });
});
