import { formOf } from '@/lib/book/sentence';
import { inBatches, oncePerBook } from '@/lib/cast/derived';
import { fold } from './fold';
import { isUnspaced } from './keys';

/** Something other than a name by which a reader may remember a character: a passage, or a role such as "housekeeper". */
export interface Clue {
  character: number;
  /** A role as the book words it, or a passage's position in the description. */
  source: string | number;
  from: number;
  /** The last chapter in which a role holds. */
  until?: number;
}

/** These bound the memory and the reading that the largest books cost. */
const LONGEST_PASSAGE = 1000;
const MOST_RELATIONS = 100_000;
/** A longer label is a sentence, which may be about anyone. */
const LONGEST_ROLE = 40;
const SHORTEST_PREFIX = 4;

/** Clues' folded words in one text, a clue to a line, which a native search runs through faster than an index is built. */
export class ClueIndex {
  private readonly text: string;
  private readonly starts: number[] = [];

  constructor(
    private readonly clues: readonly Clue[],
    lines: readonly string[],
  ) {
    let length = 0;
    for (const line of lines) {
      this.starts.push(length);
      length += line.length;
    }
    this.text = lines.join('');
  }

  /** The clues that have a word of a query, or a word that begins with it if it is long enough to mean something. */
  *having(word: string): Generator<Clue> {
    if (word.length < (isUnspaced(word) ? 2 : 3)) return;
    const sought = isUnspaced(word) ? word : ` ${word}${word.length < SHORTEST_PREFIX ? ' ' : ''}`;
    let line = 0;
    for (
      let at = this.text.indexOf(sought);
      at >= 0;
      at = this.text.indexOf(sought, this.starts[line + 1] ?? Infinity)
    ) {
      while ((this.starts[line + 1] ?? Infinity) <= at) line++;
      const clue = this.clues[line];
      if (clue) yield clue;
    }
  }
}

const toLine = (text: string): string => ` ${fold(text).replace(/[^\p{L}\p{M}\p{N}]+/gu, ' ')} \n`;

/** Read from the records when a search first needs them, so books stored by any version have them. */
export const cluesOf = oncePerBook(async (snapshot): Promise<ClueIndex> => {
  const { characters, relations } = snapshot.graph.skeleton;
  const [clues, lines]: [Clue[], string[]] = [[], []];

  for await (const batch of inBatches([...characters.id.keys()], (some) => snapshot.characters(some))) {
    for (const [character, { description }] of batch) {
      for (const [source, { text, from = 0 }] of description.entries()) {
        clues.push({ character, source, from });
        lines.push(toLine(text.slice(0, LONGEST_PASSAGE)));
      }
    }
  }

  const dateOf = (relation: number): number => relations.from[relation] ?? 0;
  const earliest = [...relations.from.keys()]
    .filter((relation) => relations.isLabelled[relation])
    .sort((a, b) => dateOf(a) - dateOf(b))
    .slice(0, MOST_RELATIONS);
  const lasting = new Set<string>();
  for await (const batch of inBatches(earliest, (some) => snapshot.relations(some))) {
    for (const [relation, { label, inverse, form, until }] of batch) {
      const ends = [
        [relations.source[relation], label],
        [relations.target[relation], inverse],
      ] as const;
      for (const [character = -1, role] of ends) {
        const key = `${character} ${role}`;
        if (!role || role.length > LONGEST_ROLE || lasting.has(key) || formOf(role, form) !== 'role') continue;
        if (until === undefined) lasting.add(key);
        clues.push({ character, source: role, from: dateOf(relation), until });
        lines.push(toLine(role));
      }
    }
  }
  return new ClueIndex(clues, lines);
});
