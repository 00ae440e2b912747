import { withoutRemark } from '@/lib/book/phrases';

const ROMAN = /^(?=[ivx]{2})x{0,3}(ix|iv|v?i{0,3})$/i;
const PARTICLE = /^(of|the|and|de|du|von|van|der|da|di|la|le)$/;

function capitalise(name: string): string {
  return name.replace(/[\p{L}\p{N}'’-]+/gu, (word, at: number) => {
    // Initials and serial numbers: "JFK" cannot be told from a word, but "R2-D2" and "DJ" can.
    if (
      /\d/.test(word) ||
      ROMAN.test(word) ||
      (/^[b-df-hj-np-tv-xz]{2}$/i.test(word) && !/^(mr|ms|dr|st|jr|sr)$/i.test(word))
    )
      return word.toUpperCase();
    const lower = word.toLowerCase();
    return at > 0 && PARTICLE.test(lower)
      ? lower
      : lower.replace(/(?<=^|-|^mc|^[od]['’])\p{L}/gu, (letter) => letter.toUpperCase());
  });
}

/**
 * Makes a function that tidies machine-style names. Capitals and run-together words are mended only where they are the
 * habit of the whole cast, so that "YHVH" and "LaToya" are left alone among ordinary names.
 */
export function nameTidier(cast: readonly string[]): (name: string) => string {
  const cased = cast.filter((name) => /[\p{Lu}\p{Ll}]{3}/u.test(name));
  const isHabit = (pattern: RegExp): boolean => cased.filter((name) => pattern.test(name)).length > cased.length * 0.8;
  const [hasOneCase, hasNoSpaces] = [isHabit(/^\P{Ll}*$/u) || isHabit(/^\P{Lu}*$/u), isHabit(/^[^\s_]*$/)];
  return (name) => {
    const isMachine = /^[^\s_]+(_+[^\s_]+)+$/.test(name);
    let tidy = isMachine ? name.replace(/_+/g, ' ') : name;
    if (hasNoSpaces) tidy = tidy.replace(/(?<=\p{L}\p{Ll})(?<!\b(?:Mc|Mac|De|Di|Du|La|Le|Fitz))(?=\p{Lu})/gu, ' ');
    const isOneCase = tidy === tidy.toUpperCase() || tidy === tidy.toLowerCase();
    if ((hasOneCase || isMachine) && isOneCase && cased.length > 0 && !/^\p{L}{1,2}\d+$/u.test(tidy))
      return capitalise(tidy);
    // A program that capitalises each word makes "Henry Ii".
    return tidy.replace(/(?<= )(Ii|Iii|Iv|Vii|Viii)\b/g, (numeral) => numeral.toUpperCase());
  };
}

/** "Ada Quill. The pilot's daughter, who…" as a name and a description, where that is how the whole cast is written. */
export function namesWithDescriptions(cast: readonly string[]): [name: string, description: string][] | undefined {
  const parts = cast.map((text): [string, string] => {
    // Neither an initial nor a title ends a name.
    const [, name = text, description = ''] =
      /^(\p{Lu}.{1,40}?)(?:(?<!\b(?:\p{L}{1,2}|Mrs|Mme|Mlle|Rev|Col|Gen|Capt|Prof))\.|[,:]| [-–—]) (.{30,})$/u.exec(
        text,
      ) ?? [];
    return [name, description];
  });
  const isHabit = parts.filter(([, description]) => description).length * 2 > cast.length;
  return isHabit && new Set(parts.map(([name]) => name)).size > cast.length * 0.9 ? parts : undefined;
}

/** For the diagram: each name without its remark or its other name, where that still tells it from the rest. */
export function shortNames(cast: readonly string[]): (string | undefined)[] {
  // Some programs join every name with hyphens. The full name keeps them, as one may be real.
  const isHyphenated =
    !cast.some((name) => name.includes(' ')) &&
    cast.filter((name) => /\p{Ll}-\p{Lu}/u.test(name)).length > cast.length / 3;
  const shorts = cast.map((name) => withoutRemark(isHyphenated ? name.replaceAll('-', ' ') : name) || name);
  const bearers = new Map<string, number>();
  for (const short of shorts) bearers.set(short, (bearers.get(short) ?? 0) + 1);
  return shorts.map((short, at) => (short !== cast[at] && bearers.get(short) === 1 ? short : undefined));
}
