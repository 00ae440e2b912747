import { expect, it } from 'vitest';
import { toRelationViews } from '@/lib/cast/relation-view';
import { messagesFor } from './language';
import { historyOf, needsSentence, sentenceFor } from './wording';

/** What the list says of Tom on Ada's page, and of Ada on Tom's. */
const wordsFor = (relation, language = 'en') =>
  [
    ['Tom', 'Ada'],
    ['Ada', 'Tom'],
  ].map(([neighbour, centre]) => {
    const [view] = toRelationViews([{ source: 'Tom', target: 'Ada', ...relation }], centre, undefined, 0);
    return needsSentence(view) ? sentenceFor(view, neighbour, centre, messagesFor(language)) : view.label;
  });

it('never words a relation backwards, from either side', () => {
  expect(wordsFor({ label: 'father' })).toEqual(['father', "Tom is Ada's father"]);
  expect(wordsFor({ label: 'saved', inverse: 'saved by', form: 'verb' })).toEqual(['Tom saved Ada', 'Tom saved Ada']);
  expect(wordsFor({ label: 'killer', inverse: 'killed by' })).toEqual(['killer', 'Ada is killed by Tom']);
  expect(wordsFor({ label: 'freed', form: 'arrow' })).toEqual(['Tom → Ada: freed', 'Tom → Ada: freed']);
  expect(wordsFor({ label: 'allies', form: 'pair' })).toEqual(['allies', 'allies']);
  expect(wordsFor({ label: '父女', form: 'pair' }, 'zh')).toEqual(['Tom与Ada：父女', 'Tom与Ada：父女']);
});

it('tells the present tie first, then the others in story order, without one that says nothing', () => {
  const facts = [
    { label: 'suitor', from: 9, weight: 3 },
    { from: 1, weight: 50 },
    { label: 'husband', from: 20, weight: 9 },
    { label: 'critic', from: 2, until: 5 },
  ];
  const bonds = toRelationViews(
    facts.map((fact) => ({ source: 'Tom', target: 'Ada', ...fact })),
    'Ada',
    30,
    30,
  );
  expect(historyOf(bonds).map(({ label }) => label)).toEqual(['husband', 'critic', 'suitor']);
});
