import type { Gender, Person } from '../person';
import { parseTitled } from './name-parts';
import { simplify } from './simplify';

export type GenderOf = (person: Person) => Gender | undefined;

/** Tells by a title or by the next pronoun. Old prose writes 他 for everyone, and so tells nothing that way. */
export function genderTeller(text: string): GenderOf {
  const hasShe = text.split('她').length * 20 > text.split('他').length;
  return ({ names }) => {
    const titled = names.map((name) => parseTitled(simplify(name.text))?.gender).find(Boolean);
    if (titled || !hasShe) return titled;
    const pronouns = names.flatMap(({ uses }) =>
      uses.map(({ end }) => /^[^“”"「」]*?[，。]([他她])(?!们)/.exec(text.slice(end, end + 40))?.[1]),
    );
    const [he = 0, she = 0] = ['他', '她'].map((pronoun) => pronouns.filter((each) => each === pronoun).length);
    return she >= 1.5 * he + 2 ? 'female' : he >= 3 * she + 2 ? 'male' : undefined;
  };
}
