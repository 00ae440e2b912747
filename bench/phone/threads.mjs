// The island draws in a worker, which Playwright's init scripts and CDP sessions do not reach.
import { EventEmitter, once } from 'node:events';

export const WORKER_SCRIPT = '**/island-pixi.*.js';

const preludes = new WeakMap();

/** Runs `script` before anything else in the island's worker. This turns the page's HTTP cache off. */
export async function addWorkerScript(page, script, argument) {
  const isFirst = !preludes.has(page);
  preludes.set(page, `${preludes.get(page) ?? ''}(${script})(${JSON.stringify(argument)});`);
  if (!isFirst) return;
  await page.route(WORKER_SCRIPT, async (route) => {
    const response = await route.fetch();
    await route.fulfill({ response, body: preludes.get(page) + (await response.text()) });
  });
}

/** The same in the page too. */
export const addScriptEverywhere = (page, script, argument) =>
  Promise.all([page.addInitScript(script, argument), addWorkerScript(page, script, argument)]);

export const evaluateEverywhere = (page, script) =>
  Promise.all([page, ...page.workers()].map((thread) => thread.evaluate(script)));

/** A CDP session with a worker, carried inside its page's. */
function workerSession(parent, sessionId) {
  const events = new EventEmitter();
  parent.on('Target.receivedMessageFromTarget', (received) => {
    const { id, method, params, result, error } = JSON.parse(received.message);
    if (received.sessionId === sessionId) events.emit(error ? 'error' : (method ?? `${id}`), error ?? params ?? result);
  });
  let lastId = 0;
  return Object.assign(events, {
    async send(method, params) {
      const id = ++lastId;
      const message = JSON.stringify({ id, method, params });
      const [[result]] = await Promise.all([
        once(events, `${id}`),
        parent.send('Target.sendMessageToTarget', { sessionId, message }),
      ]);
      return result;
    },
  });
}

/** Gives `use` a CDP session with the page, and then one with each of its workers. */
export async function inEachSession(page, use) {
  const parent = await page.context().newCDPSession(page);
  const sessions = [parent];
  parent.on('Target.attachedToTarget', ({ sessionId }) => sessions.push(workerSession(parent, sessionId)));
  await parent.send('Target.setAutoAttach', { autoAttach: true, waitForDebuggerOnStart: false, flatten: false });
  if (sessions.length !== 1 + page.workers().length) throw new Error('A worker could not be reached.');
  const results = [];
  for (const session of sessions) results.push(await use(session));
  await parent.detach();
  return results;
}
