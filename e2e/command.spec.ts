import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from './support/site';

test('an exported folder comes back as the same book, images included', ({ site }) => {
  const [first, second] = ['first', 'second'].map((name) => path.join(site.folder, name)) as [string, string];
  site.dramatis('export', 'pride-and-prejudice', '--out', first);
  expect(JSON.parse(site.dramatis('import', first, '--json').stdout)).toMatchObject({
    slug: 'pride-and-prejudice',
    warnings: [],
  });
  site.dramatis('export', 'pride-and-prejudice', '--out', second);
  expect(readFileSync(path.join(second, 'book.json'), 'utf8')).toBe(
    readFileSync(path.join(first, 'book.json'), 'utf8'),
  );
});

test('a bad file lists all its faults by place and changes nothing', ({ site }) => {
  const folder = path.join(site.folder, 'bad');
  mkdirSync(folder);
  writeFileSync(path.join(folder, 'corrupt.png'), 'not a picture');
  const characters = [
    { id: 'a', name: 'A', portrait: 'gone.png' },
    { id: 'a', name: 'B', portrait: 'corrupt.png' },
    { portrait: '../site.db' },
  ];
  writeFileSync(
    path.join(folder, 'book.json'),
    JSON.stringify({ slug: 'hongloumeng', title: 'Bad', characters, relations: [{ source: 'a', target: 'z' }] }),
  );
  const before = site.dramatis('list', '--json').stdout;
  const { status, stderr } = site.dramatis('import', folder);
  expect(status).toBe(1);
  for (const fault of [
    'book.json has 6 faults',
    '[2].name: is missing',
    '[1].id: "a" is already',
    'relations[0].target: "z"',
    'no file gone.png',
    'corrupt.png is not a readable image',
    'outside',
  ]) {
    expect(stderr).toContain(fault);
  }
  expect(site.dramatis('list', '--json').stdout).toBe(before);

  writeFileSync(path.join(folder, 'book.json'), '{\n  "title": "A",,\n}');
  expect(site.dramatis('import', folder).stderr).toContain('line 2, column 16');
});

test('the list counts one thing in the singular', ({ site }) => {
  site.importBook({ title: 'Alone', characters: [{ name: 'Ada' }] });
  expect(site.dramatis('list').stdout).toContain('alone\tAlone\t1 character, 0 relations\n');
});

test('a backup is not written over a folder', ({ site }) => {
  expect(site.dramatis('backup', site.folder, '--force')).toMatchObject({
    status: 1,
    stderr: `${site.folder} is a folder. Name a file in it.\n`,
  });
});

test('an example that runs out of space leaves no file', ({ site }) => {
  const file = path.join(site.folder, 'example.xlsx');
  const { status } = spawnSync('sh', ['-c', 'ulimit -f 1 && exec node dist/dramatis.js init "$0"', file]);
  expect([status, existsSync(file)]).toEqual([1, false]);
});

test('exit statuses tell failure from wrong usage', ({ site }) => {
  expect(
    [['--help'], ['remove', 'nothing'], ['import'], ['serve', '--port', 'x']].map(
      (args) => site.dramatis(...args).status,
    ),
  ).toEqual([0, 1, 2, 2]);
  expect(site.dramatis('serve', '--port', new URL(site.url).port).stderr).toContain('is in use');
});
