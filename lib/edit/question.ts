import type { Question as Doubt } from '@/lib/novel/draft/questions';
import type { Suggestion } from '@/lib/novel/draft/suggestions';

/** About a cast that was drafted from a novel, or about what a novel has that a cast lacks. */
export type Asked = Doubt | Suggestion;
export type Question = Asked & { order: number };
