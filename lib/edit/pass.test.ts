import { expect, it } from 'vitest';
import { harbourDraft } from '@/lib/describe/draft.fixture';
import { faultIn } from './check-rows';
import { removeCharacters } from './edits';
import { setEvidence, subjectsIn } from './evidence';
import { mergeCharacters } from './merge';
import { discard, finish, keep, linesOf, sourceOf, tiesOf } from './pass';
import { takeFindings } from './proposals';
import { rowsOf } from './rows';
import { toBook } from './to-book';

function turnOf(draft, id) {
  const subjects = subjectsIn(draft);
  const person = subjects.find(({ about }) => about.join() === id)!;
  const [lines, ties] = [linesOf(draft, person), tiesOf(draft, subjects, person)];
  const tie = (partner) => ties.find((each) => each.partner === partner)!;
  return { person, lines, tie, finish: () => finish(person, [...lines, ...ties])(draft) };
}

it('suggests a line with its passage, and publishes neither until it is kept', () => {
  const draft = harbourDraft();
  const [line, blank] = turnOf(draft, 'ben').lines;
  expect([line, blank]).toMatchObject([
    { text: 'A young clerk from the city.', from: 2 },
    { text: undefined, from: 3 },
  ]);
  expect(sourceOf(line)!.text).toContain('came by the ferry');
  expect(faultIn(rowsOf(draft))).toBeUndefined();
  expect(JSON.stringify(toBook(draft, 'a'))).not.toContain('clerk');
  expect(keep(line)(draft).characters.get('ben')!.description).toEqual([{ text: line.text, from: 2 }]);
  expect(turnOf(discard(line)(draft), 'ben').finish().characters.get('ben')!.description).toEqual([]);
});

it('words a label for whoever’s turn it is, and dates it by the chosen passage', () => {
  let draft = harbourDraft();
  draft = turnOf(draft, 'ada').tie('ben').setText('husband')(draft);
  draft = turnOf(draft, 'ada').tie('ben').setChapter(3)(draft);
  const typed = turnOf(draft, 'ada').tie('ben');
  draft = keep(typed)(turnOf(draft, 'ada').finish());
  expect(toBook(draft, 'a').relations).toMatchObject([
    { source: 'ben', target: 'ada', label: 'husband', inverse: 'spouse', from: 3 },
  ]);
  expect(turnOf(draft, 'ben').tie('ada')).toMatchObject({ text: 'spouse', inverse: 'husband' });
  expect([turnOf(draft, 'ada').person.isDone, draft.details.credit]).toEqual([true, undefined]);
});

it('credits the model only once one of its proposals is kept, and lets it replace nothing typed', () => {
  let draft = harbourDraft();
  draft = turnOf(draft, 'tom').lines[0].setText('Her father.')(draft);
  const proposals = { tom: [{ text: 'He drowns.', from: 3, by: 'model', cited: 'Tom was drowned' }] };
  draft = takeFindings({ verdicts: [], proposals })(draft);
  expect(turnOf(draft, 'tom').lines.map(({ text }) => text)).toEqual(['Her father.', 'He drowns.', undefined]);
  expect(draft.details.credit).toBeUndefined();
  expect(turnOf(draft, 'tom').finish().details.credit).toMatch(/language model/);
});

it('follows merges and removals, and keeps its place when the novel is read again', () => {
  const draft = turnOf(harbourDraft(), 'ada').finish();
  const abouts = (each) =>
    subjectsIn(each)
      .map(({ about }) => about.toSorted().join(' '))
      .sort();
  const merged = mergeCharacters('tom', 'ben')(draft);
  expect(abouts(merged)).toEqual(['ada', 'ada tom', 'tom']);
  expect(JSON.stringify(turnOf(merged, 'tom').person.passages)).toMatch(/pilot.*clerk/);
  expect(abouts(removeCharacters(['ada'])(draft))).not.toContain('ada tom');
  const again = setEvidence([...harbourDraft().evidence.values()])(draft);
  expect(turnOf(again, 'ada').person).toMatchObject({ isDone: true, proposals: [] });
});
