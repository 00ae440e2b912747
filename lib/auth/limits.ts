import pLimit, { type LimitFunction } from 'p-limit';
import type { Attempt, Limit, SignIns } from '@/lib/store/sign-ins';

const MINUTES = 10;
/** One stranger uses up only their own attempts at an account. It takes five to shut out its owner's new browser. */
const WITHOUT_PASS: Limit[] = [
  { sharing: ['email', 'address'], most: 10 },
  { sharing: ['email'], most: 50 },
  { sharing: ['address'], most: 100 },
];
const WITH_PASS: Limit[] = [{ sharing: ['pass'], most: 10 }];
const MOST_WAITING = 100;

/** On globalThis, since Next bundles this module several times over. */
const shared = globalThis as { dramatisHashing?: Record<'withPass' | 'withoutPass', LimitFunction> };

/**
 * Hashing a password holds one of the four threads on which Node also reads readers' files. So it is done in two queues
 * of one at a time, and those with a pass never wait behind strangers.
 */
export const hashing = (shared.dramatisHashing ??= { withPass: pLimit(1), withoutPass: pLimit(1) });

/**
 * Checks a password within the limits. The attempt counts against the first of `passes` that has any left, or else as a
 * stranger's. `check` gives undefined for a wrong password.
 */
export async function withinLimits<Result>(
  signIns: SignIns,
  who: Omit<Attempt, 'pass'>,
  passes: readonly string[],
  check: () => Promise<Result | undefined>,
): Promise<Result | { refusal: 'wrongPassword' | 'tooManyAttempts' }> {
  const since = new Date(Date.now() - MINUTES * 60_000);
  for (const pass of [...passes, undefined]) {
    const [attempt, queue] = [{ ...who, pass }, pass ? hashing.withPass : hashing.withoutPass];
    if (!pass && queue.pendingCount >= MOST_WAITING) break;
    if (!(await signIns.mayAttempt(attempt, since, pass ? WITH_PASS : WITHOUT_PASS))) continue;
    const result = await queue(check);
    if (result === undefined) return { refusal: 'wrongPassword' };
    await signIns.forgetAttempts(attempt);
    return result;
  }
  return { refusal: 'tooManyAttempts' };
}
