import { expect, it, onTestFinished, vi } from 'vitest';
import { describeDraft } from './describe-draft';
import { harbourDraft } from './draft.fixture';
import { goodReply, promptOf, startModel, type Call } from './model.fixture';
import { ModelServer } from './server';

const WHOLE = { lines: 4, labels: 3, skipped: 0 };
const REQUESTS = 4;

async function start(respond?: (call: Call) => unknown, options = {}) {
  const { url, calls, close } = await startModel(respond);
  onTestFinished(close);
  const run = (kept = new Map(), more = {}) =>
    describeDraft(harbourDraft(), { kept, model: new ModelServer({ url, modelName: 'small', ...options, ...more }) });
  return { url, calls, close, run };
}

it('streams, states the shape in words as well, and sends no key but its own', async () => {
  vi.stubEnv('OPENAI_API_KEY', 'of-another-program');
  onTestFinished(() => void vi.unstubAllEnvs());
  const { calls, run } = await start();
  expect(await run()).toMatchObject(WHOLE);
  const [{ body, headers }] = calls;
  expect(body).toMatchObject({ model: 'small', stream: true, response_format: { type: 'json_schema' } });
  expect(body.messages[0].content).toMatch(/json.*"answers"/);
  expect(headers.authorization).toBeUndefined();
  await run(new Map(), { key: 'mine' });
  expect(calls.at(-1)!.headers.authorization).toBe('Bearer mine');
});

it.each([
  [
    'a schema',
    (body) => body.response_format?.type === 'json_schema',
    'This response_format type is unavailable now',
    1,
  ],
  ['any format', (body) => body.response_format, "'response_format' is not supported", 2],
  ['max_tokens', (body) => body.max_tokens, "Unsupported parameter: use 'max_completion_tokens' instead", 1],
  ['a temperature', (body) => body.temperature, "Unsupported value: 'temperature'", 1],
])('does without %s once it is refused', async (_, isRefused, message, refusals) => {
  const { calls, run } = await start((call) => (isRefused(call.body) ? call.refuse(400, { message }) : call.stream()));
  expect(await run()).toMatchObject(WHOLE);
  expect(calls).toHaveLength(REQUESTS + refusals);
});

it.each([
  ['in a code fence', (call) => call.stream(`Here:\n\`\`\`json\n${goodReply(call.body)}\n\`\`\``)],
  ['after thoughts', (call) => call.stream(`<think>Maybe {"answers": []}?</think>${goodReply(call.body)}`)],
  [
    'whole, not streamed',
    ({ response, body }) => response.end(JSON.stringify({ choices: [{ message: { content: goodReply(body) } }] })),
  ],
])('reads an answer that comes %s', async (_, respond) => {
  const { calls, run } = await start(respond);
  expect(await run()).toMatchObject(WHOLE);
  expect(calls).toHaveLength(REQUESTS);
});

it.each([
  ['cut short', (call) => call.stream(goodReply(call.body).slice(0, 60))],
  ['empty', (call) => call.stream('')],
  ['of another shape', (call) => call.stream('{"answers": ["Ada is a teacher"]}')],
  [
    'only thoughts',
    (call) => call.stream('', { choices: [{ delta: { reasoning_content: 'Hm.' }, finish_reason: 'length' }] }),
  ],
  [
    'broken off',
    ({ response }) =>
      response.writeHead(200, { 'Content-Type': 'text/event-stream' }).write('data: {', () => response.destroy()),
  ],
])('asks once more after an answer that is %s, then skips and reports it', async (_, fault) => {
  const once = await start((call) => (call.nth === 0 ? fault(call) : call.stream()));
  expect(await once.run()).toMatchObject(WHOLE);
  expect(once.calls).toHaveLength(REQUESTS + 1);

  const twice = await start((call) => (call.nth < 2 ? fault(call) : call.stream()));
  expect(await twice.run()).toMatchObject({ skipped: promptOf(twice.calls[0].body).questions.length });
  expect(promptOf(twice.calls[2].body)).not.toEqual(promptOf(twice.calls[0].body));
});

it('waits as long as Retry-After says', async () => {
  const [onWait, times] = [vi.fn(), []];
  const { run } = await start(
    (call) =>
      times.push(performance.now()) === 1
        ? call.refuse(429, { message: 'Too many tokens a minute' }, { 'Retry-After': '1' })
        : call.stream(),
    { onWait },
  );
  expect(await run()).toMatchObject(WHOLE);
  expect(onWait.mock.calls).toEqual([[1]]);
  expect(times[1] - times[0]).toBeGreaterThan(950);
});

it.each([
  ['has no credit', 429, { message: 'You exceeded your quota.', code: 'insufficient_quota' }, {}, 1],
  ['wants a wait of hours', 429, { message: 'Daily limit reached.' }, { 'Retry-After': '7200' }, 1],
  ['stays busy', 503, { message: 'Loading model.' }, { 'Retry-After': '0' }, 7],
  ['does not know the model', 404, { message: 'No such model.' }, {}, 1],
])('stops with the reason of a server that %s', async (_, status, error, headers, tries) => {
  const { calls, run } = await start((call) => call.refuse(status, error, headers));
  await expect(run()).rejects.toThrow(`answered ${status}: ${error.message}`);
  expect(calls).toHaveLength(tries);
});

it('leaves the key out of a refusal that repeats it', async () => {
  const { run } = await start((call) => call.refuse(401, { message: `Bad key: ${call.headers.authorization}.` }), {
    key: 'sk-secret',
  });
  await expect(run()).rejects.toThrow(/answered 401: Bad key: Bearer …\.$/);
});

it('follows no redirect, and says when nothing listens', async () => {
  const other = await start();
  const { run } = await start((call) => call.refuse(307, {}, { Location: `${other.url}/chat/completions` }));
  await expect(run()).rejects.toThrow('answered 307');
  expect(other.calls).toEqual([]);
  other.close();
  await expect(other.run()).rejects.toThrow(/127\.0\.0\.1:\d+ cannot be reached: ECONNREFUSED/);
});

it.each([
  ['refuses a long request', (call) => call.refuse(400, { message: 'Too much.', type: 'exceed_context_size_error' })],
  ['cuts a long request silently', (call) => call.stream('{"answers":[]}', { usage: { prompt_tokens: 20 } })],
])('sends less to a server that %s', async (_, fault) => {
  const { run } = await start((call) => (promptOf(call.body).questions.length > 1 ? fault(call) : call.stream()));
  expect(await run()).toMatchObject(WHOLE);
});

it('can be stopped while a reply is coming, and then pays for nothing twice', async () => {
  const [stop, kept] = [new AbortController(), new Map()];
  const { calls, run } = await start((call) =>
    call.nth === 2
      ? call.response
          .writeHead(200, { 'Content-Type': 'text/event-stream' })
          .write(': thinking\n\n', () => stop.abort())
      : call.stream(),
  );
  await expect(run(kept, { signal: stop.signal })).rejects.toThrow(/abort/);
  expect(await run(kept)).toMatchObject(WHOLE);
  await run(kept);
  expect(calls).toHaveLength(REQUESTS + 1);
});
