import type { Backlog, DraftSession, Update } from '@/lib/edit/session';
import { call, toApiError, type ApiError } from '../api';

const PAUSE_MS = { afterEdit: 400, forNews: 5000, afterFailure: 3000 };
const PATIENCE_MS = 60_000;

export interface SaveState extends Pick<Update, 'isPublished' | 'hasChanges'> {
  isLoaded: boolean;
  /** Why the last exchange failed. It is tried again by itself. */
  error?: ApiError;
}

/** Keeps a session in step with the server, and what the server does not have yet in the browser's own storage. */
export class Autosave {
  private state: SaveState = { isLoaded: false, isPublished: false, hasChanges: false };
  private timer?: number;
  private isDue = false;
  private turn: Promise<unknown> = Promise.resolve();
  private isStored = true;
  private readonly prefix: string;
  /** Each tab has its own, so that two do not write over each other's. */
  private readonly key: string;

  constructor(
    private readonly slug: string,
    person: string,
    private readonly session: DraftSession,
    private readonly onChange: (state: SaveState) => void,
  ) {
    this.prefix = `dramatis-unsaved ${person} ${slug} `;
    this.key = this.prefix + Date.now() + Math.random();
  }

  start(signal: AbortSignal): void {
    const soon = (): void => this.wait(0);
    addEventListener('online', soon, { signal });
    document.addEventListener('visibilitychange', soon, { signal });
    addEventListener(
      'beforeunload',
      (event) => this.session.unsavedCount > 0 && !this.isStored && event.preventDefault(),
      { signal },
    );
    signal.addEventListener('abort', () => clearTimeout(this.timer));
    soon();
  }

  /** The session has been changed. */
  touch(): void {
    this.store();
    this.onChange(this.state);
    // Not put off by further edits, or someone who types without a pause would never be saved.
    if (!this.isDue) this.wait(PAUSE_MS.afterEdit);
    this.isDue = true;
  }

  /** Resolves once the server has everything, and the session has the server's news. */
  flush(): Promise<void> {
    const done = this.turn.then(() => this.exchangeAll());
    this.turn = done.catch(() => undefined);
    return done;
  }

  private wait(milliseconds: number): void {
    clearTimeout(this.timer);
    this.timer = window.setTimeout(() => {
      this.isDue = false;
      const isIdle = document.hidden && this.state.isLoaded && this.session.unsavedCount === 0;
      if (!isIdle) this.flush().catch(() => undefined);
    }, milliseconds);
  }

  private async exchangeAll(): Promise<void> {
    const { session } = this;
    try {
      do {
        const { isPublished, hasChanges } = await session.exchange((cursor, rows, replacement) =>
          call('POST', ['books', this.slug, 'draft'], { cursor, rows, replacement }, AbortSignal.timeout(PATIENCE_MS)),
        );
        if (!this.state.isLoaded) this.resume();
        this.store();
        this.onChange((this.state = { isLoaded: true, isPublished, hasChanges }));
      } while (session.unsavedCount > 0);
    } catch (cause) {
      const error = toApiError(cause);
      if (error.problem === 'invalid' || error.problem === 'tooLarge') session.forgetSent();
      this.onChange((this.state = { ...this.state, error }));
      throw error;
    } finally {
      if (!this.isDue) this.wait(this.state.error ? PAUSE_MS.afterFailure : PAUSE_MS.forNews);
    }
  }

  private resume(): void {
    try {
      for (const key of Object.keys(localStorage)
        .filter((each) => each.startsWith(this.prefix))
        .sort()) {
        const backlog: Backlog = JSON.parse(localStorage.getItem(key) ?? '');
        localStorage.removeItem(key);
        this.session.resume(backlog);
      }
    } catch {
      // A browser may refuse its storage, and then has nothing in it.
    }
  }

  private store(): void {
    const { unsavedCount, conflicts } = this.session;
    try {
      // A browser's storage holds some 5 MB, which a large import would only waste time in overfilling.
      this.isStored = unsavedCount < 5000;
      if (this.isStored && unsavedCount + conflicts.length > 0)
        localStorage.setItem(this.key, JSON.stringify(this.session.backlog));
      else localStorage.removeItem(this.key);
    } catch {
      this.isStored = false;
    }
  }
}
