const HAN = /^\p{Script=Han}+$/u;

/** The shorter names by which the same person might be listed. */
function shorterForms(name: string): string[] {
  const bare = name.replace(/\s*[(（[].*$|\*+$/, '');
  const remark = /[(（]([^)）]+)/.exec(name)?.[1];
  const words = bare.split(' ');
  const parts = HAN.test(bare)
    ? bare.length === 3
      ? [bare.slice(1)]
      : []
    : words.length > 1 && !words.includes('of')
      ? [words[0], words.at(-1), words.slice(1).join(' ')]
      : [];
  // A star is the owner's own way to tell namesakes apart.
  return [...new Set([name.endsWith('*') ? name : bare, remark, ...parts])].filter(
    (form) => form !== undefined && form !== name,
  ) as string[];
}

const spelling = (name: string): string =>
  name
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\p{M}\s._'’·-]/gu, '');

/** Pairs of names that may be one character. `areRelated` rules out those that the file itself sets side by side. */
export function likelyDuplicates(
  names: readonly string[],
  areRelated: (a: number, b: number) => boolean,
): [string, string][] {
  const bySpelling = new Map<string, number>();
  const claims = new Map<string, number[]>();
  const pairs: [number, number][] = [];
  for (const [at, name] of names.entries()) {
    const twin = bySpelling.get(spelling(name));
    if (twin === undefined) bySpelling.set(spelling(name), at);
    else if (names[twin] !== name) pairs.push([twin, at]);
    for (const form of shorterForms(name).map(spelling))
      claims.set(form, [...(claims.get(form) ?? []).slice(0, 1), at]);
  }
  // A family name that several bear points to none of them.
  for (const [form, [longer, ...others]] of claims) {
    const shorter = bySpelling.get(form);
    if (shorter !== undefined && longer !== undefined && others.length === 0) pairs.push([shorter, longer]);
  }
  return pairs.filter(([a, b]) => !areRelated(a, b)).map(([a, b]) => [names[a] ?? '', names[b] ?? '']);
}
