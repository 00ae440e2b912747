import { describe, expect, it } from 'vitest';
import { draftCast } from '@/lib/novel/draft/draft-cast';
import { rulesFor } from '@/lib/novel/draft/language';
import { ENGLISH } from '@/lib/novel/draft/stories.fixture';
import { Story } from '@/lib/novel/draft/story';
import { faultIn } from './check-rows';
import { draftOf } from './draft';
import { answer, openQuestions, setQuestions } from './review';

function review(...chapters) {
  const story = new Story(chapters.map((text) => ({ text })));
  const { questions, ...cast } = draftCast(story, rulesFor('en'));
  return setQuestions(questions)(draftOf({ slug: 'b', title: 'B', language: 'en', ...cast }));
}
const find = (draft, kind, name) =>
  openQuestions(draft).find(
    ({ question }) => question.kind === kind && [question.alias, question.character.name].includes(name),
  );
function reply(draft, kind, name, word) {
  const next = answer(find(draft, kind, name).key, word)(draft);
  expect(faultIn([...next.relations].map(([key, record]) => ({ part: 'relations', key, record })))).toBeUndefined();
  return next;
}
const tiesOf = ({ relations }, id) =>
  [...relations.values()]
    .filter(({ source, target }) => [source, target].includes(id))
    .map(({ source, target, label, from }) => [source === id ? target : source, label, from].filter(Boolean).join(' '))
    .sort();
const RAIN = `\n\n${'It rained and it rained. '.repeat(12)}\n\n`;

describe('the question of who narrates', () => {
  const scene = [
    '"Get up, Wren," said Oskar.\n\n"No," I said.',
    'I met my sister Priya at the shop. Priya laughed at me.',
    '"Where is Tam?" he asked. "They say that Tam went north, and Tam knew."',
  ];
  const draft = review(`${scene.join(RAIN)}${RAIN}`.repeat(4));

  it('comes first, and a yes changes no tie and closes the matter', () => {
    expect(openQuestions(draft)[0].question).toMatchObject({ kind: 'narrator', character: { name: 'Wren' } });
    const next = reply(draft, 'narrator', 'Wren', 'yes');
    expect([next.relations, find(next, 'narrator', 'Tam')]).toEqual([draft.relations, undefined]);
  });

  it('takes the ties of "I" away on a no, and leaves the others', () => {
    expect(tiesOf(draft, 'wren')).toEqual(['oskar 1', 'priya 1', 'priya sister 1']);
    expect(tiesOf(reply(draft, 'narrator', 'Wren', 'no'), 'wren')).toEqual(['oskar 1']);
  });

  it('moves them to another who is said to', () => {
    const next = reply(draft, 'narrator', 'Tam', 'yes');
    expect([tiesOf(next, 'wren'), tiesOf(next, 'tam')]).toEqual([
      ['oskar 1', 'tam 1'],
      ['oskar 1', 'priya 1', 'wren 1'],
    ]);
  });
});

describe('the question of a married name', () => {
  it('parts a wife from the bride whom the rules took her for, with her ties and her husband', () => {
    const draft = review(...ENGLISH.split(/(?=Chapter \d)/).slice(1));
    expect(find(draft, 'alias', 'Mrs. Harrow').question).toMatchObject({
      isMarried: true,
      character: { name: 'Miss Deborah Fenn' },
    });
    const next = reply(draft, 'alias', 'Mrs. Harrow', 'no');
    expect(tiesOf(next, 'mrs-harrow')).toEqual(expect.arrayContaining(['mr-harrow 4', 'mr-harrow wife 4']));
    expect(tiesOf(next, 'miss-deborah-fenn').join()).not.toContain('wife');
  });

  it('joins a widow to her new name, no sooner than the narration uses it', () => {
    const draft = review(
      'Now Mrs. Reed smiled, for she was to marry Mr. Ash.\n\nSo Mr. Ash told Mrs. Reed of the wedding.\n\n'.repeat(3) +
        '"Soon I shall be Mrs. Ash!"',
      'Then Mrs. Ash laughed, and Oskar nodded.\n\n'.repeat(3),
    );
    expect(find(draft, 'same', 'Mrs. Ash').question).toMatchObject({ other: { name: 'Mrs. Reed' }, marriedFrom: 2 });
    const next = reply(draft, 'same', 'Mrs. Ash', 'yes');
    expect(next.characters.get('mrs-reed').aliases).toEqual([{ text: 'Mrs. Ash', from: 2 }]);
    expect(tiesOf(next, 'mrs-reed')).toContain('oskar 2');
  });
});

it('brings one who was only suggested into the cast with their ties', () => {
  const draft = review(`${'"Go," said Oskar.\n\n'.repeat(3)}That year Harbury looked to Oskar. So Harbury waited.`);
  expect([...draft.characters.keys()]).toEqual(['oskar']);
  expect(tiesOf(reply(draft, 'missing', 'Harbury', 'yes'), 'harbury')).toEqual(['oskar 1']);
});
