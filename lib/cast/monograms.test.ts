import { expect, test } from 'vitest';
import { monogramChooser } from './monograms';

const monogramsOf = (...names: string[]) => names.map(monogramChooser(names.map((name) => ({ name }))));

test('monograms leave out titles and the name that a family shares', () => {
  expect(monogramsOf('Mr Darcy', 'Jane Bennet', 'Mary Bennet', 'Lydia Bennet', 'George Wickham')).toEqual([
    'D',
    'Ja',
    'Ma',
    'Ly',
    'GW',
  ]);
  expect(monogramsOf('贾宝玉', '林黛玉', '薛宝钗', '王夫人')).toEqual(['宝', '黛', '钗', '王']);
});

test('monograms go by the name that the diagram shows', () => {
  expect(monogramsOf('Gull / Ada Quill', 'Tom [pilot]', '船长（老陈）')).toEqual(['G', 'T', '长']);
});
