import type { Drafts } from '@/lib/store/drafts';

/** What the editor asks for that may read or write a whole book. Each gives JSON, or `undefined` for "not found". */
const DRAFT_TASKS = {
  exchange: (drafts: Drafts, ...args: Parameters<Drafts['exchange']>) => drafts.exchange(...args),
  published: async (drafts: Drafts, slug: string) => ({ book: await drafts.published(slug) }),
  version: (drafts: Drafts, slug: string, number: number) => drafts.version(slug, number),
  unpublish: (drafts: Drafts, slug: string) => drafts.unpublish(slug).then(() => ({})),
};

export type DraftTask = keyof typeof DRAFT_TASKS;
export type ArgumentsOf<Task extends DraftTask> =
  Parameters<(typeof DRAFT_TASKS)[Task]> extends [Drafts, ...infer Rest] ? Rest : never;

/** The same in the site's process and in a job's. Empty for "not found". */
export async function doDraftTask(drafts: Drafts, task: DraftTask, args: readonly unknown[]): Promise<string> {
  const run = DRAFT_TASKS[task] as (drafts: Drafts, ...args: unknown[]) => Promise<unknown>;
  return JSON.stringify(await run(drafts, ...args)) ?? '';
}
