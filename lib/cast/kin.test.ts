import { expect, it } from 'vitest';
import { parseBook } from '@/lib/book/parse-book';
import { familyAt } from './family';
import { familyTreeOf } from './family-tree';
import { kinOf } from './kin';
import { neighbourhoodOf } from './neighbourhood';
import { snapshotOf } from './snapshot';

const told = (relation) => {
  const kin = kinOf(relation);
  return kin && [kin.variety, kin.role].filter(Boolean).join(' ');
};

it.each(
  Object.entries({
    parent: ['father', 'Mother', 'parent of', 'is the father of', 'biological mother', '生母', '父親'],
    'step parent': ['stepfather', 'step-mother', '嫡母', '繼母'],
    'adoptive parent': ['adoptive father', 'mother (foster)', '养父'],
    child: ['eldest son', 'daughter of', '庶女', '之子'],
    'adoptive child': ['adopted daughter', 'adopted by', '养子'],
    partner: ['wife', 'late husband', 'married to', '继室'],
    'informal partner': ['concubine', '妾', '二房'],
    'former partner': ['ex-wife', '前夫'],
    sibling: ['twin sister', 'elder brother', '胞妹'],
    'half sibling': ['half-brother', '同父异母的妹妹'],
    cousin: ['表妹', '堂兄'],
  }),
)('knows the words for a %s', (meaning, labels) => {
  expect(labels.map((label) => told({ label }))).toEqual(labels.map(() => meaning));
});

it.each([
  ...[
    'father-in-law',
    'godfather',
    'grandmother',
    'father figure',
    'supposed father',
    'Mother Superior',
    'not his son',
  ],
  ...['former father', 'fiancé', 'lover', 'partner', 'married engaged', 'adopted', "wife's brother", 'father of wife'],
  ...['干娘', '乳母', '岳父', '师父', '小姐', '未婚妻', '义兄', '姐夫', '表嫂', '', 'constructor'],
])('takes "%s" for no tie of the tree', (label) => expect(told({ label })).toBeUndefined());

it('leaves out what is contradicted or has no direction, unless the owner states it', () => {
  expect(told({ label: 'father', inverse: 'mother' })).toBeUndefined();
  expect(told({ label: 'supposed father', inverse: 'son' })).toBeUndefined();
  expect(told({ label: '女儿', inverse: '干娘' })).toBeUndefined();
  expect(told({ label: '父子', form: 'pair' })).toBeUndefined();
  expect(told({ label: 'father', form: 'arrow' })).toBeUndefined();
  expect(told({ label: 'brother', kind: 'friend' })).toBeUndefined();
  expect(told({ label: 'father', kin: 'none' })).toBeUndefined();
  expect(told({ label: 'sire', kin: 'parent' })).toBe('parent');
  expect(told({ label: '夫妻', form: 'pair' })).toBe('partner');
  expect(told({ label: 'concubinator', inverse: 'concubine' })).toBe('informal partner');
  expect(kinOf({ label: 'wife', form: 'pair' }).sourceSex).toBeUndefined();
});

/** Each fact is "source label target", with the rest of the relation after it. */
function snapshotWith(...facts) {
  const relations = facts.map((fact) => {
    const [sentence, rest] = [fact].flat();
    const [source, label, target] = sentence.split(' ');
    return { source, label, target, kind: 'family', ...rest };
  });
  const names = new Set(relations.flatMap(({ source, target }) => [source, target]));
  const characters = [...names].map((name) => ({ name }));
  return snapshotOf(parseBook({ title: 'Kin', chapters: 9, characters, relations }).book);
}

async function householdsOf(snapshot, centre, upto = undefined) {
  const { people, households } = familyTreeOf(await familyAt(snapshot, upto), snapshot.graph.positionOf(centre));
  const ids = (places) => places.map((place) => snapshot.graph.idOf(people[place].character));
  return households
    .map(({ parents, children, union = '', isByLaw }) =>
      `${ids(parents).sort().join('+')} ${union}${isByLaw ? '~' : '>'} ${ids(children)}`.trim(),
    )
    .sort();
}

it('gives each wife her own children, the elder first, and never guesses a parent', async () => {
  const snapshot = snapshotWith(
    ...['a 丈夫 b', 'c 妾 a', 'a 父亲 x', 'b 母亲 x', 'a 父亲 w', 'b 母亲 w', 'w 姐姐 x'],
    ...['a 父亲 y', 'c 生母 y', 'b 嫡母 y', 'a 父亲 z', 'a 养父 v', 's 妹妹 x'],
  );
  expect(await householdsOf(snapshot, 'x')).toEqual(
    ['> x,s', 'a > z', 'a ~ v', 'a+b marriage> w,x', 'a+c other> y'].sort(),
  );
});

it('does not make a couple of two fathers', async () => {
  expect(await householdsOf(snapshotWith('a father x', 'b father x'), 'x')).toEqual(['a > x', 'b > x']);
});

it('does not make siblings of a sibling’s siblings', async () => {
  expect(await householdsOf(snapshotWith('a brother b', 'a brother c'), 'a')).toEqual(['> a,b', '> a,c']);
});

it('drops a parentage once it is disproved, and keeps a marriage that has ended', async () => {
  const snapshot = snapshotWith(['a father x', { until: 4 }], ['b father x', { from: 5 }], ['x wife y', { until: 4 }]);
  expect(await householdsOf(snapshot, 'x', 4)).toEqual(['a > x', 'x+y marriage>']);
  expect(await householdsOf(snapshot, 'x', 5)).toEqual(['b > x', 'x+y other>']);
});

it('draws everyone once in a cycle, and neither of two who are each the other’s parent', async () => {
  const cycle = snapshotWith('a father b', 'b father c', 'c father a');
  expect(await householdsOf(cycle, 'a')).toEqual(['a > b', 'c > a']);
  expect(await householdsOf(snapshotWith('a father b', 'b father a'), 'a')).toEqual([]);
});

it('tells structured data only of plain ties', async () => {
  const snapshot = snapshotWith(
    ...['x son a', 'b stepmother x', 'c concubine x', 'd half-sister x', ['e wife x', { until: 2 }]],
    ...[['f father x', { kin: 'none' }], ['g heir x', { kin: 'child' }], 'h mother x', 'h stepmother x'],
  );
  const { neighbours } = await neighbourhoodOf(snapshot, 0, undefined);
  expect(neighbours.flatMap(({ id, kin }) => (kin ? `${id} ${kin}` : [])).sort()).toEqual([
    'a parent',
    'd sibling',
    'g child',
  ]);
});
