import fc from 'fast-check';
import { expect, it } from 'vitest';
import { chapterOf } from '@/lib/cast/chapter';
import { familyAt } from '@/lib/cast/family';
import { familyTreeOf, MOST_IN_A_TREE } from '@/lib/cast/family-tree';
import { snapshotOf } from '@/lib/cast/snapshot';
import { plateBox } from '@/lib/layout/figures';
import { boxesMeet } from '@/lib/layout/geometry';
import { layOutTree } from '@/lib/layout/tree';
import { kinshipName } from '@/lib/i18n/kinship';
import { treePictureOf } from './tree-picture';
import { anyBook, CHAPTERS, cutAt, sample } from './views.fixture';

const [austen, cao] = [sample('pride-and-prejudice'), sample('hongloumeng')];
const treeOf = (snapshot, id, upto = undefined) => treePictureOf(snapshot, snapshot.graph.positionOf(id), upto);
const pairsOf = (items) => items.flatMap((one, index) => items.slice(index + 1).map((other) => [one, other]));

it('draws a book cut at a chapter as it draws the whole book read that far', async () => {
  const property = fc.asyncProperty(anyBook, fc.integer({ min: 1, max: CHAPTERS }), async (book, upto) => {
    const [whole, cut] = [snapshotOf(book), snapshotOf(cutAt(book, upto))];
    for (const id of ['p0', 'p1']) expect(await treeOf(whole, id, upto)).toEqual(await treeOf(cut, id));
    expect(await chapterOf(whole, upto)).toEqual(await chapterOf(cut, upto));
  });
  await fc.assert(property, { seed: 1, numRuns: 40 });
});

it('keeps any family in rows, joined up, within bounds and without overlap', async () => {
  const property = fc.asyncProperty(anyBook, async (book) => {
    const { people, households } = familyTreeOf(await familyAt(snapshotOf(book), undefined), 0);
    const members = people.map(({ character, generation }) => ({
      ...book.characters[character],
      note: 'aunt',
      generation,
    }));
    const { figures, lines, width, height } = layOutTree(members, households);
    expect(new Set(members.map(({ id }) => id)).size).toBe(people.length);
    expect(people.length).toBeLessThanOrEqual(MOST_IN_A_TREE);
    expect(JSON.stringify(lines)).not.toMatch(/NaN|null|Infinity/);

    const boxes = figures.map((figure) => {
      const plate = plateBox(figure);
      const [top, bottom] = [figure.y - figure.radius, plate.y + plate.height / 2];
      return { ...plate, y: (top + bottom) / 2, height: bottom - top, width: Math.max(plate.width, 2 * figure.radius) };
    });
    expect(pairsOf(boxes).filter(([one, other]) => boxesMeet(one, other))).toEqual([]);
    const isOutside = (box) =>
      Math.abs(box.x - width / 2) > (width - box.width) / 2 || Math.abs(box.y - height / 2) > (height - box.height) / 2;
    expect(boxes.filter(isOutside)).toEqual([]);

    const reached = new Set([0]);
    for (const person of reached) {
      for (const { parents, children } of households)
        if ([...parents, ...children].includes(person)) [...parents, ...children].forEach((each) => reached.add(each));
    }
    expect(reached.size).toBe(people.length);
    for (const { parents, children } of households) {
      const [above, below] = [parents, children].map((some) => [...new Set(some.map((each) => figures[each].y))]);
      expect(Math.max(above.length, below.length)).toBe(1);
      expect(above[0] ?? 0).toBeLessThan(below[0] ?? Infinity);
    }
  });
  await fc.assert(property, { seed: 2, numRuns: 60 });
});

it.each(
  [
    [cao, '贾宝玉', 5, ['宁国公', '贾母', '林黛玉', '薛宝钗', '贾蓉', '贾兰']],
    [austen, 'elizabeth-bennet', 2, ['mr-gardiner', 'george-wickham', 'georgiana-darcy']],
  ].map(([snapshot, ...rest]) => [...rest, snapshot]),
)('shows the family of %s with no line of descent crossing another', async (id, rows, some, snapshot) => {
  const { people, households } = familyTreeOf(await familyAt(snapshot, undefined), snapshot.graph.positionOf(id));
  const picture = await treeOf(snapshot, id);
  expect(picture.people.map(({ id }) => id)).toEqual(expect.arrayContaining(some));
  expect(new Set(picture.people.map(({ figure }) => figure.y)).size).toBe(rows);
  const at = (place) => picture.people.find(({ id }) => id === snapshot.graph.idOf(people[place].character)).figure;
  const descents = households.flatMap(({ parents, children }, index) =>
    parents.length > 0
      ? children.map((child) => ({ ...at(child), top: picture.lines[index].knot?.x ?? at(parents[0]).x }))
      : [],
  );
  expect(pairsOf(descents).filter(([a, b]) => a.y === b.y && (a.top - b.top) * (a.x - b.x) < 0)).toEqual([]);
});

it.each([
  ['贾宝玉', '林黛玉', '姑表兄妹'],
  ['林黛玉', '贾宝玉', '姑表兄妹'],
  ['贾宝玉', '薛宝钗', '姨表姐弟'],
  ['贾宝玉', '贾琏', '堂兄弟'],
  ['贾琮', '林黛玉', '姑表亲'],
  ['贾宝玉', '贾赦', '伯父'],
  ['贾琏', '贾政', '叔父'],
  ['林黛玉', '贾母', '外祖母'],
  ['林黛玉', '王夫人', '舅母'],
  ['贾兰', '贾母', '曾祖母'],
  ['李纨', '王夫人', '婆婆'],
  ['贾宝玉', '赵姨娘', undefined],
  ['fitzwilliam-darcy', 'anne-de-bourgh', 'first cousin'],
  ['anne-de-bourgh', 'lady-anne-darcy', 'aunt'],
  ['jane-bennet', 'mr-phillips', 'uncle by marriage'],
  ['jane-bennet', 'george-wickham', 'brother-in-law'],
  ['jane-bennet', 'george-wickham', undefined, 50],
  ['jane-bennet', 'jane-bennet', undefined],
  ['mr-bennet', 'mrs-bennet', undefined],
])('names the chain from %s to %s: %s', async (from, to, expected, upto = undefined) => {
  const snapshot = /^[a-z]/.test(from) ? austen : cao;
  const [start, end] = [from, to].map((id) => snapshot.graph.positionOf(id));
  const name = kinshipName(await familyAt(snapshot, upto), start, end, snapshot.details.language);
  expect(name?.pair ?? name?.role).toBe(expected);
});
