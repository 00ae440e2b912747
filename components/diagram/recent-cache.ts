import type { State } from 'swr';

const CAPACITY = 32;

/** swr's own cache never forgets. This one drops the entry that has gone unread for longest. */
export class RecentCache extends Map<string, State> {
  override get(key: string): State | undefined {
    const state = super.get(key);
    if (state) this.set(key, state);
    return state;
  }

  override set(key: string, state: State): this {
    this.delete(key);
    const [oldest] = this.keys();
    if (this.size >= CAPACITY && oldest !== undefined) this.delete(oldest);
    return super.set(key, state);
  }
}
