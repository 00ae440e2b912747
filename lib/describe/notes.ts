import type { Character } from '@/lib/book/book';
import type { Draft } from '@/lib/edit/draft';
import { subjectsIn, type Subject } from '@/lib/edit/evidence';
import { labelsBetween } from '@/lib/edit/proposals';
import type { Proposal } from '@/lib/novel/evidence/evidence';
import { repeats } from './claims';
import { bestPassages, nameAt, present } from './people';
import type { Ask } from './requests';

export type SubjectAsk = Ask & { subject: Subject };

const isTie = ({ about }: Subject): boolean => about.length > 1;

/** What has been said so far of a draft's people and ties, and so what is to be asked next. */
export class Notes {
  /** By the key of their evidence, in story order. */
  readonly proposals = new Map<string, Proposal[]>();
  private readonly subjects: Subject[];
  private readonly people: Map<string, Subject>;
  /** Those whose first line has been followed by a second about who they are. */
  private readonly amended = new Set<Subject>();

  /** People who have a line are left alone. So are ties that have a label, if `keepsLabels`. */
  constructor(
    private readonly draft: Draft,
    keepsLabels: boolean,
  ) {
    const all = subjectsIn(draft);
    this.people = new Map(all.flatMap((subject) => (isTie(subject) ? [] : [[subject.about.join(), subject]])));
    this.subjects = all.filter((subject) =>
      isTie(subject)
        ? !(keepsLabels && this.knownOf(subject, Infinity)) && !subject.about.some((id) => this.people.get(id)?.isDone)
        : !subject.isDone && !this.knownOf(subject, Infinity),
    );
  }

  /** About each person and tie in the first chapter that has passages on them, or else in each later one. */
  asks(when: 'first' | 'later'): SubjectAsk[] {
    return this.subjects.flatMap((subject) => {
      const [first = 1, ...later] = new Set(subject.passages.map(({ chapter }) => chapter));
      const chapters = when === 'later' ? later : this.knownOf(subject, first) ? [] : [first];
      return chapters.map((chapter) => ({ subject, chapter, ...this.wording(subject, chapter) }));
    });
  }

  /** Takes an answer, unless it says nothing new. Those about one subject come in story order. */
  add({ subject, known }: SubjectAsk, proposal: Proposal, isChange: boolean): void {
    const earlier = this.proposals.get(subject.key) ?? [];
    const text = proposal.text ?? '';
    if (isTie(subject)) {
      const last = this.labelsOf(subject, proposal.from).at(-1);
      const isSame = (one?: string, other?: string): boolean => !!one && one.toLowerCase() === other?.toLowerCase();
      if (isSame(last?.text, proposal.text) || isSame(last?.inverse, proposal.inverse)) return;
      this.proposals.set(subject.key, [
        ...earlier,
        { ...proposal, ends: (isChange && known !== undefined) || undefined },
      ]);
      return;
    }
    if (earlier.some((line) => repeats(text, line.text ?? ''))) return;
    // These were asked side by side, and would each say the same in other words.
    if (!isChange && earlier.length > 0 && (known === undefined || this.amended.has(subject))) return;
    if (!isChange && earlier.length > 0) this.amended.add(subject);
    this.proposals.set(subject.key, [...earlier, proposal]);
  }

  private charactersOf({ about }: Subject): Character[] {
    return about.flatMap((id) => this.draft.characters.get(id) ?? []);
  }

  /** What the first of the two is to the second, by the book and by the model. */
  private labelsOf(subject: Subject, chapter: number): Proposal[] {
    const stated = labelsBetween(this.draft, subject.about).map(([, { source, label, inverse, from = 1 }]) =>
      source === subject.about[0] ? { text: label, inverse, from } : { text: inverse, inverse: label, from },
    );
    return [...stated, ...(this.proposals.get(subject.key) ?? [])]
      .filter(({ from }) => from <= chapter)
      .sort((a, b) => a.from - b.from);
  }

  private knownOf(subject: Subject, chapter: number): string | undefined {
    const characters = this.charactersOf(subject);
    if (isTie(subject)) {
      const { text, inverse } = this.labelsOf(subject, chapter).at(-1) ?? {};
      const [one, other] = characters.map((character) => nameAt(character, chapter));
      return text ? `${one} is ${other}'s ${text}` : inverse && `${other} is ${one}'s ${inverse}`;
    }
    const own = characters[0]?.description.filter(({ quote }) => !quote) ?? [];
    const lines = [...own, ...(this.proposals.get(subject.key) ?? [])].filter(({ from = 0 }) => from <= chapter);
    return lines[0]?.text?.slice(0, 200);
  }

  private present(character: Character, chapter: number, line?: string): string {
    const remark = this.people.get(character.id)?.isNarrator ? ' (probably the narrator)' : '';
    return `${present(character, chapter)}${remark}${line ? `: ${line}` : ''}`;
  }

  private wording(subject: Subject, chapter: number): Omit<Ask, 'chapter'> {
    const known = this.knownOf(subject, chapter);
    const characters = this.charactersOf(subject);
    const [one, other] = characters.map((character) => nameAt(character, chapter));
    const passages = [
      ...bestPassages(subject.passages, [chapter, chapter]),
      ...bestPassages(subject.passages, [1, chapter - 1], known ? 0 : 2),
    ];
    if (!isTie(subject)) {
      const question = known ? `What is new about ${one}?` : `Who is ${one}?`;
      return { question, known, passages, people: characters.map((character) => this.present(character, chapter)) };
    }
    // What each of them is often tells what they are to each other.
    const people = characters.map((character) => {
      const person = this.people.get(character.id);
      const line = person && this.knownOf(person, chapter);
      if (person && !line) passages.push(...bestPassages(person.passages, [1, chapter], 1));
      return this.present(character, chapter, line);
    });
    return { question: `What is ${one} to ${other}?`, known, passages, people };
  }
}
