import { declensionsOf } from './declension';
import { isCapitalised, tokenize } from './tokens';

/** A stretch of text that spells a name, with everyone who has that name. */
export interface Occurrence<Owner> {
  owners: Owner[];
  /** Those who have a shorter name that lies within it. */
  inner: Owner[];
}

interface Node<Owner> {
  next: Map<string, Node<Owner>>;
  /** `capital` is the token that must have one in the text, or -1. */
  ends: { owner: Owner; capital: number; isDeclined: boolean }[];
}

/** A given name, a patronymic and a surname. */
const MOST_DECLINED = 3;

/** Finds any number of names in one pass over a text. */
export class NameFinder<Owner> {
  private readonly root: Node<Owner> = { next: new Map(), ends: [] };

  add(name: string, owner: Owner): void {
    const tokens = tokenize(withoutRemarks(name));
    if (tokens.length === 0) return;
    // The last capital tells "Rose" from a rose, and lets "The Gull" be "the Gull" or "THE GULL".
    const capital = tokens.findLastIndex(isCapitalised);
    let paths = [{ node: this.root, isDeclined: false }];
    for (const key of tokens.map((token) => token.toLowerCase())) {
      const forms = tokens.length <= MOST_DECLINED ? [key, ...declensionsOf(key)] : [key];
      paths = paths.flatMap(({ node, isDeclined }) =>
        forms.map((form) => {
          const child = node.next.get(form) ?? { next: new Map(), ends: [] };
          node.next.set(form, child);
          return { node: child, isDeclined: isDeclined || form !== key };
        }),
      );
    }
    for (const { node, isDeclined } of paths) node.ends.push({ owner, capital, isDeclined });
  }

  /** Where names overlap, the longest takes the words. */
  find(text: string): Occurrence<Owner>[] {
    const tokens = tokenize(text);
    const keys = tokens.map((token) => token.toLowerCase());
    const matches: { start: number; end: number; owners: Owner[] }[] = [];
    for (let start = 0; start < keys.length; start++) {
      let node = this.root.next.get(keys[start] ?? '');
      for (let end = start + 1; node; node = node.next.get(keys[end++] ?? '')) {
        const ends = node.ends.filter(({ capital }) => capital < 0 || isCapitalised(tokens[start + capital]));
        if (ends.length === 0) continue;
        // Александра is her own name before it is a case of Александр.
        const exact = ends.filter(({ isDeclined }) => !isDeclined);
        matches.push({ start, end, owners: (exact.length > 0 ? exact : ends).map(({ owner }) => owner) });
      }
    }

    const occurrences: Occurrence<Owner>[] = [];
    const takenBy = new Array<Occurrence<Owner> | undefined>(tokens.length);
    for (const { start, end, owners } of matches.sort((a, b) => b.end - b.start - (a.end - a.start))) {
      // What is already taken is at least as long, so it cannot lie wholly between these two.
      const [first, last] = [takenBy[start], takenBy[end - 1]];
      if (first && first === last) first.inner = first.inner.concat(owners);
      if (first || last) continue;
      const occurrence = { owners, inner: [] };
      takenBy.fill(occurrence, start, end);
      occurrences.push(occurrence);
    }
    return occurrences;
  }
}

/** A cast list tells namesakes apart with "(the elder)", which the novel does not print. */
function withoutRemarks(name: string): string {
  return name.replace(/[(（[][^)）\]]*[)）\]]/g, ' ').replace(/^[\s\p{P}]+|[\s\p{P}]+$/gu, '');
}
