import { execFile } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { goodReply, NOVEL, startModel } from '@/lib/describe/model.fixture';
import { Store } from '@/lib/store/store';

vi.setConfig({ testTimeout: 120_000 });

function setUp(env = {}) {
  const cwd = mkdtempSync(path.join(tmpdir(), 'dramatis-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  const at = (name) => path.join(cwd, name);
  writeFileSync(at('novel.txt'), NOVEL);
  const options = { cwd, env: { PATH: process.env.PATH, DATABASE_URL: at('site.db'), ...env } };
  const dramatis = (...args) =>
    new Promise<{ status: number; stdout: string; stderr: string }>((resolve) =>
      execFile('node', [path.resolve('dist/dramatis.js'), ...args], options, (error, stdout, stderr) =>
        resolve({ status: Number(error?.code ?? 0), stdout, stderr }),
      ),
    );
  return { at, dramatis };
}

test('batch files describe a book in rounds, and nothing is saved before the last', async () => {
  const { at, dramatis } = setUp();
  const args = ['import', 'novel.txt', '--slug', 'a', '--describe', '--json', '--requests', 'out.jsonl'];
  for (let round = 0; ; round++) {
    const { status, stdout } = await dramatis(...args);
    const { pending } = JSON.parse(stdout);
    expect([status, existsSync(at('site.db')), round < 5]).toEqual([0, pending === 0, true]);
    if (pending === 0) break;
    const requests = readFileSync(at('out.jsonl'), 'utf8')
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
    expect(requests).toMatchObject(Array(pending).fill({ method: 'POST', url: '/v1/chat/completions' }));
    const results = requests.toReversed().map(({ custom_id, body }) => {
      const response =
        body.response_format.type === 'json_schema'
          ? { status_code: 400, body: { error: { message: 'This response_format type is unavailable now' } } }
          : { status_code: 200, body: { choices: [{ message: { content: goodReply(body) } }] } };
      return JSON.stringify({ custom_id, error: null, response });
    });
    writeFileSync(at(`${round}.jsonl`), results.join('\r\n'));
    args.push('--answers', `${round}.jsonl`);
  }
  expect((await dramatis('export', 'a')).stdout).toMatch(/language model.*The village teacher.*lost at sea/s);

  expect(await dramatis(...args.slice(0, 6), '--requests', 'other.jsonl', '--answers', 'out.jsonl')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("out.jsonl, line 1: is not a batch's result"),
  });
});

test('a run says where it sends, goes on after a failure, and leaves its key nowhere', async () => {
  const model = await startModel((call) =>
    call.nth === 2 ? call.refuse(402, { message: 'Insufficient balance for sk-secret' }) : call.stream(),
  );
  onTestFinished(model.close);
  const { at, dramatis } = setUp({ MODEL_URL: model.url, MODEL_NAME: 'small', MODEL_KEY: 'sk-secret' });
  writeFileSync(at('cast.csv'), 'Source,Target\nAda Quill,Tom Quill\nAda Quill,Ben Oar\n');
  const args = ['import', 'cast.csv', '--text', 'novel.txt', '--slug', 'a', '--describe'];
  expect((await dramatis(...args, '--dry-run')).stderr).toContain(
    `to ${new URL(model.url).origin}, for the model "small": about`,
  );
  expect(model.calls).toEqual([]);

  const failed = await dramatis(...args);
  expect(failed).toMatchObject({ status: 1, stderr: expect.stringContaining('402: Insufficient balance for …') });
  expect((await dramatis(...args)).stdout).toContain('The model wrote 4 lines and 3 labels');
  const bodies = model.calls.map(({ body }) => JSON.stringify(body));
  expect(bodies.length - new Set(bodies).size).toBe(1);
  await dramatis('backup', 'backup.db');
  expect(readFileSync(at('backup.db'), 'latin1')).not.toContain('sk-secret');
});

test('--draft saves the evidence for the editor, publishes nothing, and keeps the draft that it replaces', async () => {
  const { at, dramatis } = setUp();
  expect((await dramatis('import', 'novel.txt', '--slug', 'a', '--draft')).stdout).toContain('/edit/books/a');
  expect((await dramatis('import', 'novel.txt', '--slug', 'a', '--draft', '--title', 'B')).stderr).toContain('History');
  const store = await Store.open(at('site.db'));
  onTestFinished(() => store.close());
  expect([await store.revision('a'), (await store.drafts.versions('a')).length]).toEqual([undefined, 1]);
  expect(JSON.stringify([...(await store.drafts.read('a')).evidence])).toContain('came by the ferry');
  expect(JSON.stringify((await store.drafts.bundle('a')).book)).not.toContain('ferry');
});

test.each([
  [['--describe'], 1, 'Set MODEL_URL'],
  [['--requests', 'out.jsonl'], 2, 'needs --describe'],
  [['--describe', '--answers', 'in.jsonl'], 2, 'needs --requests'],
  [['--describe', '--requests', 'novel.txt'], 2, 'would overwrite'],
])('%j is refused', async (flags, status, words) => {
  const { dramatis } = setUp();
  expect(await dramatis('import', 'novel.txt', ...flags)).toMatchObject({
    status,
    stderr: expect.stringContaining(words),
  });
});
