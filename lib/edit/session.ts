import { EMPTY_DRAFT, type Draft, type Edit } from './draft';
import { reconcile, type Conflict } from './reconcile';
import { changesBetween, isSame, recordAt, rowsOf, withRows, type Place, type Row, type RowChange } from './rows';
import type { Replacement } from './version';

/** Which state of the stored draft an editor has. The epoch changes when the draft is replaced whole. */
export interface Cursor {
  epoch: string;
  version: number;
}

/** The server's answer to a save, or to a look for news. */
export interface Update extends Cursor {
  /** False if others had saved first. Nothing was then written, and `rows` is what they saved. */
  isSaved: boolean;
  /** Whether `rows` is the entire draft. */
  isWhole: boolean;
  rows: Row[];
  isPublished: boolean;
  /** Whether anything was saved since the book was last published. */
  hasChanges: boolean;
}

/** A record that the server does not have yet. */
export interface Unsaved extends Place {
  /** The server's version, as last heard. */
  base?: object;
  /** What was sent and never answered, and so may have been saved. */
  sent?: { record?: object };
}

/** What the browser keeps, to carry on after a reload. */
export interface Backlog {
  unsaved: (Unsaved & Row)[];
  conflicts: Conflict[];
  replacement?: Replacement;
}

const ROWS_PER_SAVE = 1000;
const CHARACTERS_PER_SAVE = 250_000;
const MOST_UNDONE = 200;

const nameOf = ({ part, key }: Place): string => `${part} ${key}`;

/** One person's work on a draft: edits, undo, and keeping in step with the server and with other editors. */
export class DraftSession {
  draft: Draft = EMPTY_DRAFT;
  cursor: Cursor = { epoch: '', version: 0 };
  conflicts: Conflict[] = [];
  private readonly unsaved = new Map<string, Unsaved>();
  private readonly undos: RowChange[][] = [];
  private redos: RowChange[][] = [];
  private run?: { name: string; start: Draft };
  /** Set while the server has none of a replacement yet. */
  private replacement?: Replacement;

  get unsavedCount(): number {
    return this.unsaved.size;
  }
  get canUndo(): boolean {
    return this.undos.length > 0;
  }
  get canRedo(): boolean {
    return this.redos.length > 0;
  }
  get backlog(): Backlog {
    const unsaved = [...this.unsaved.values()].map((each) => ({ ...each, record: recordAt(this.draft, each) }));
    return { unsaved, conflicts: this.conflicts, replacement: this.replacement };
  }

  /** Edits that follow each other under one `run`, such as the letters typed into a field, are undone together. */
  edit(edit: Edit, run?: string): void {
    const before = this.draft;
    const changes = this.become(edit(before));
    if (changes.length === 0) return;
    if (run !== undefined && this.run?.name === run)
      this.undos.splice(-1, 1, changesBetween(this.run.start, this.draft));
    else {
      this.run = run === undefined ? undefined : { name: run, start: before };
      if (this.undos.push(changes) > MOST_UNDONE) this.undos.shift();
    }
    this.redos = [];
  }

  /** An edit of the whole draft. The server puts its draft into the history as it saves the first of it. */
  replace(edit: Edit, replacement: Replacement): void {
    this.edit(edit);
    if (this.unsaved.size > 0) this.replacement = replacement;
  }

  endRun(): void {
    this.run = undefined;
  }

  undo(): void {
    this.revert(this.undos, this.redos);
  }

  redo(): void {
    this.revert(this.redos, this.undos);
  }

  resolve(conflict: Conflict, choice: 'mine' | 'theirs'): void {
    this.conflicts = this.conflicts.filter((each) => each !== conflict);
    if (choice === 'theirs') return;
    const { part, key, field, mine } = conflict;
    const current = recordAt(this.draft, conflict);
    const record = field === undefined ? (mine as object | undefined) : current && { ...current, [field]: mine };
    this.edit((draft) => withRows(draft, [{ part, key, record }]));
  }

  /** Sends some of what is unsaved, or nothing, and takes in the answer. One at a time; a failure loses nothing. */
  async exchange(send: (cursor: Cursor, rows: Row[], replacement?: Replacement) => Promise<Update>): Promise<Update> {
    const rows: Row[] = [];
    let size = 0;
    for (const unsaved of this.unsaved.values()) {
      // Until it is known what became of the last attempt, the same is sent again.
      const { record } = (unsaved.sent ??= { record: recordAt(this.draft, unsaved) });
      rows.push({ part: unsaved.part, key: unsaved.key, record });
      size += JSON.stringify(record ?? '').length;
      if (rows.length >= ROWS_PER_SAVE || size > CHARACTERS_PER_SAVE) break;
    }
    const { replacement } = this;
    const update = await send(this.cursor, rows, replacement);
    this.cursor = { epoch: update.epoch, version: update.version };
    this.receive(update.isSaved ? rows : update.isWhole ? this.withRemovals(update.rows) : update.rows);
    for (const row of rows) this.settle(row);
    if ((replacement && update.isSaved) || this.unsaved.size === 0) this.replacement = undefined;
    return update;
  }

  /** The server has said for certain that it saved nothing of the last exchange. */
  forgetSent(): void {
    for (const unsaved of [...this.unsaved.values()]) this.settle(unsaved);
  }

  /** Takes up what an earlier page left unsaved. The server's draft must have arrived. */
  resume({ unsaved, conflicts, replacement }: Backlog): void {
    const theirs = unsaved.map(({ part, key }) => ({ part, key, record: recordAt(this.draft, { part, key }) }));
    for (const { part, key, base, sent } of unsaved) this.unsaved.set(nameOf({ part, key }), { part, key, base, sent });
    this.draft = withRows(this.draft, unsaved);
    this.conflicts = [...this.conflicts, ...conflicts];
    this.receive(theirs);
    if (this.unsaved.size > 0) this.replacement ??= replacement;
  }

  private settle(place: Place): void {
    const unsaved = this.unsaved.get(nameOf(place));
    if (!unsaved) return;
    delete unsaved.sent;
    if (isSame(unsaved.base, recordAt(this.draft, place))) this.unsaved.delete(nameOf(place));
  }

  private withRemovals(whole: Row[]): Row[] {
    const present = new Set(whole.map(nameOf));
    const places = new Map([...rowsOf(this.draft), ...this.unsaved.values()].map((place) => [nameOf(place), place]));
    return [...whole, ...[...places].flatMap(([name, { part, key }]) => (present.has(name) ? [] : [{ part, key }]))];
  }

  private receive(rows: readonly Row[]): void {
    const news = rows.flatMap((row): Row[] => {
      const mine = recordAt(this.draft, row);
      const unsaved = this.unsaved.get(nameOf(row));
      let { record } = row;
      if (unsaved) {
        const bases = unsaved.sent ? [unsaved.base, unsaved.sent.record] : [unsaved.base];
        const joined = reconcile(row, bases, mine, record);
        if (joined.conflicts.length > 0) this.conflicts = [...this.conflicts, ...joined.conflicts];
        this.unsaved.set(nameOf(row), { part: row.part, key: row.key, base: record });
        if (isSame(joined.record, record)) this.unsaved.delete(nameOf(row));
        ({ record } = joined);
      }
      return isSame(record, mine) ? [] : [{ ...row, record }];
    });
    if (news.length === 0) return;
    this.draft = withRows(this.draft, news);
    // Or undoing the run would undo these as well.
    this.endRun();
  }

  private become(draft: Draft): RowChange[] {
    const changes = changesBetween(this.draft, draft);
    for (const { part, key, before } of changes)
      if (!this.unsaved.has(nameOf({ part, key })))
        this.unsaved.set(nameOf({ part, key }), { part, key, base: before });
    this.draft = draft;
    return changes;
  }

  /** What another editor has changed since stays as they left it. */
  private revert(from: RowChange[][], to: RowChange[][]): void {
    const changes = from.pop();
    if (!changes) return;
    this.endRun();
    const rows = changes.map(({ part, key, before, after }) => {
      const { record } = reconcile({ part, key }, [after], before, recordAt(this.draft, { part, key }));
      return { part, key, record };
    });
    to.push(this.become(withRows(this.draft, rows)));
  }
}
