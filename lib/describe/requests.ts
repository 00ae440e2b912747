import { addTo } from '@/lib/novel/draft/lists';
import type { NovelPassage } from '@/lib/novel/evidence/evidence';
import { estimateTokens, TOKENS, type ModelRequest } from './model';
import type { Task } from './tasks';

/** One small question, as a reader at the end of `chapter` could answer it. Nothing in it is from a later chapter. */
export interface Ask {
  chapter: number;
  question: string;
  /** What has been said so far. */
  known?: string;
  /** Whom it is about: each one's names, and who they are if that is known. */
  people: string[];
  /** The one that can least be spared first. */
  passages: NovelPassage[];
}

/** As many answers as fit in their tokens. */
const MOST_ASKS = 10;

export const askId = (at: number): string => `q${at + 1}`;

const SHORTEST_OVERLAP = 8;

/** In reading order. Those that overlap are joined, so that no sentence is sent twice. */
export function passagesOf(asks: readonly Ask[]): NovelPassage[] {
  const joined: NovelPassage[] = [];
  for (const passage of asks
    .flatMap(({ passages }) => passages)
    .sort((a, b) => a.chapter - b.chapter || a.first - b.first)) {
    const last = joined.at(-1);
    const earlier = last?.chapter === passage.chapter ? last.text : '';
    const at = earlier.lastIndexOf(passage.text.slice(0, SHORTEST_OVERLAP));
    if (earlier.includes(passage.text)) continue;
    if (last && at >= 0 && passage.text.startsWith(earlier.slice(at))) last.text = earlier.slice(0, at) + passage.text;
    else joined.push({ ...passage });
  }
  return joined;
}

/** It has no title, author or id, any of which could tell a model more than the reader knows. */
export const toRequest = (task: Task<unknown>, language: string, asks: readonly Ask[]): ModelRequest => ({
  system: task.instructions,
  schema: task.schema,
  user: JSON.stringify({
    language: new Intl.DisplayNames('en', { type: 'language' }).of(language),
    passages: passagesOf(asks).map(({ chapter, text }) => ({ chapter, text })),
    people: [...new Set(asks.flatMap(({ people }) => people))],
    questions: asks.map(({ question, known }, at) => ({ id: askId(at), question, known })),
  }),
});

export const tokensOf = ({ system, user }: ModelRequest): number => estimateTokens(system + user);

/** Gathers questions of one chapter into requests that fit. One that is too long alone loses passages. */
export function pack<Own extends Ask>(task: Task<unknown>, language: string, asks: readonly Own[]): Own[][] {
  const fits = (group: Own[]): boolean =>
    group.length <= MOST_ASKS && tokensOf(toRequest(task, language, group)) <= TOKENS.prompt;
  const byChapter = new Map<number, Own[][]>();
  for (let ask of asks.toSorted((a, b) => a.chapter - b.chapter)) {
    while (!fits([ask]) && ask.passages.length > 1) ask = { ...ask, passages: ask.passages.slice(0, -1) };
    const group = byChapter.get(ask.chapter)?.find((each) => fits([...each, ask]));
    if (group) group.push(ask);
    else addTo(byChapter, ask.chapter, [ask]);
  }
  return [...byChapter.values()].flat();
}

/** The same questions in smaller requests. None, if a single passage was too much. */
export function halve<Own extends Ask>(asks: readonly Own[]): Own[][] {
  const [only] = asks;
  if (asks.length > 1) return [asks.slice(0, asks.length >> 1), asks.slice(asks.length >> 1)];
  if (!only || only.passages.length < 2) return [];
  return [[{ ...only, passages: only.passages.slice(0, only.passages.length >> 1) }]];
}
