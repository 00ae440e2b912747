import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { hubBook } from './support/books';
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

for (const name of ['kept.json', 'kept.gexf'])
  test(`an export that runs out of space says so, and leaves the earlier ${name}`, ({ site }) => {
    const file = path.join(site.folder, name.replace('.', '-'), name);
    site.importBook(hubBook('exported', 200));
    expect(site.dramatis('export', 'exported', '--out', file).status).toBe(0);
    const earlier = readFileSync(file, 'utf8');
    const command = 'ulimit -f 8 && exec node dist/dramatis.js export exported --out "$0"';
    const { stderr } = spawnSync('sh', ['-c', command, file], { env: site.env, encoding: 'utf8' });
    expect(stderr).toBe(`Cannot write ${file}: EFBIG: file too large\n`);
    expect([readFileSync(file, 'utf8'), readdirSync(path.dirname(file))]).toEqual([earlier, [name]]);
  });

test('a command that only looks creates no database, which would then get no samples', ({ site }) => {
  const env = { ...site.env, DATABASE_URL: path.join(site.folder, 'absent', 'site.db') };
  const run = (...args: string[]) => spawnSync('node', ['dist/dramatis.js', ...args], { env, encoding: 'utf8' });
  expect(run('list', '--json')).toMatchObject({ status: 0, stdout: '[]\n' });
  for (const command of ['export', 'remove']) expect(run(command, 'any').stderr).toContain('There is no book "any"');
  expect(run('backup', path.join(site.folder, 'any.db')).stderr).toBe('There are no books to back up.\n');
  expect(existsSync(path.dirname(env.DATABASE_URL))).toBe(false);
});

test('exit statuses tell failure from wrong usage', ({ site }) => {
  expect(
    [['--help'], ['remove', 'nothing'], ['import'], ['serve', '--port', 'x']].map(
      (args) => site.dramatis(...args).status,
    ),
  ).toEqual([0, 1, 2, 2]);
  expect(site.dramatis('serve', '--port', new URL(site.url).port).stderr).toContain('is in use');
});
