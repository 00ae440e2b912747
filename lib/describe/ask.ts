import { z } from 'zod';
import { parseLeniently } from './chat';
import { idOf, wasCut, type Model, type ModelRequest } from './model';
import { askId, halve, pack, passagesOf, toRequest, type Ask } from './requests';
import type { Task } from './tasks';

/** Replies that have been paid for, by their request. */
export interface KeptReplies {
  get(id: string): string | undefined;
  set(id: string, text: string): unknown;
}

export interface Asking {
  model: Model;
  kept: KeptReplies;
  language: string;
  onProgress: (done: number, total: number) => void;
}

export interface Answered<Own, Answer> {
  ask: Own;
  answer: Answer;
  /** The text of the passages that went with the question. */
  sent: string[];
}

export interface Round<Own, Answer> {
  answered: Answered<Own, Answer>[];
  /** Questions to which no reply could be read. */
  skipped: number;
  isPending: boolean;
}

const TOO_LONG = 'too long';
const REMINDER = 'Do not think aloud. Reply at once with the json object, and keep it short.';
const list = z.array(z.unknown());
const envelope = z.union([z.object({ answers: list }).transform(({ answers }) => answers), list]);

/** The JSON may come in a code fence, or after the model's thoughts. */
function answersIn<Answer>(text: string, { answer }: Task<Answer>): Answer[] | undefined {
  const spoken = text.replace(/^.*<\/think>/s, '');
  const json = spoken.slice(spoken.search(/[{[]/), Math.max(spoken.lastIndexOf('}'), spoken.lastIndexOf(']')) + 1);
  const items = envelope.safeParse(parseLeniently(json)).data;
  const answers = items?.flatMap((item) => answer.safeParse(item).data ?? []);
  return items?.length && !answers?.length ? undefined : answers;
}

/** Tries twice for a reply that can be read. Empty if there was none, and undefined if it is still to come. */
async function replyTo(
  request: ModelRequest,
  task: Task<unknown>,
  { model, kept }: Asking,
): Promise<string | undefined> {
  const old = kept.get(idOf(request));
  if (old !== undefined) return old;
  for (const attempt of [request, { ...request, system: `${request.system}\n${REMINDER}` }]) {
    const reply = await model.reply(attempt);
    if (!reply) return undefined;
    const text = reply === 'tooLong' || wasCut(attempt, reply.promptTokens) ? TOO_LONG : reply.text;
    if (text !== TOO_LONG && !answersIn(text, task)) continue;
    await kept.set(idOf(request), text);
    return text;
  }
  return '';
}

/** Puts questions that do not depend on each other to the model, in the order of their chapters. */
export async function askAll<Own extends Ask, Answer extends { id: string }>(
  task: Task<Answer>,
  asks: readonly Own[],
  asking: Asking,
): Promise<Round<Own, Answer>> {
  const round: Round<Own, Answer> = { answered: [], skipped: 0, isPending: false };
  async function askTogether(group: Own[]): Promise<void> {
    const text = await replyTo(toRequest(task, asking.language, group), task, asking);
    const smaller = text === TOO_LONG ? halve(group) : [];
    for (const half of smaller) await askTogether(half);
    if (text === undefined) round.isPending = true;
    if (text === undefined || smaller.length > 0) return;

    const answers = answersIn(text, task);
    group.forEach((ask, at) => {
      const answer = answers?.find(({ id }) => id === askId(at));
      // Its own passages alone, or an answer under the wrong id would give one person another's line.
      if (answer) round.answered.push({ ask, answer, sent: passagesOf([ask]).map((passage) => passage.text) });
      else if (!answers) round.skipped++;
    });
  }
  const groups = pack(task, asking.language, asks);
  for (const [done, group] of groups.entries()) {
    asking.onProgress(done, groups.length);
    await askTogether(group);
  }
  return round;
}
