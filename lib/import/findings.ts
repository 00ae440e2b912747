import { faultsIn, type Fault } from '@/lib/book/input-error';

const MOST_OF_A_KIND = 20;

/** What an import has to say. It gathers faults, so that the owner can mend them all at once. */
export class Findings {
  readonly faults: Fault[] = [];
  private readonly kinds = new Map<string, { shown: string[]; count: number }>();

  fault(place: string, cause: string): void {
    this.faults.push({ place, cause });
  }

  /** Warnings of one `kind`, a plural such as "skipped rows", are cut short together. */
  warn(message: string, kind = message): void {
    const same = this.kinds.get(kind) ?? { shown: [], count: 0 };
    this.kinds.set(kind, same);
    if (same.shown.includes(message)) return;
    if (++same.count <= MOST_OF_A_KIND) same.shown.push(message);
  }

  get warnings(): string[] {
    return [...this.kinds].flatMap(([kind, { shown, count }]) =>
      count > shown.length ? [...shown, `There are ${count - shown.length} more ${kind}.`] : shown,
    );
  }

  stopAtFaults(subject: string): void {
    if (this.faults.length > 0) throw faultsIn(subject, this.faults);
  }
}
