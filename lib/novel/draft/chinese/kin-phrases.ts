// Ways to state kinship other than "A's father B".
import type { KinFact } from '../kinship';
import { anyOf } from '../lists';
import type { Mentions } from '../mentions';
import { shareSurname, type Person } from '../person';
import type { Story } from '../story';
import { KIN_WORDS, PAIR_WORDS } from './kin-words';
import { opensClause } from './signs';

/** The text in simplified letters, and who is named where in it. */
export interface Reading {
  story: Story;
  text: string;
  mentions: Mentions;
}

const PAIR = new RegExp(anyOf(PAIR_WORDS.keys()), 'g');
const WISHES = /[欲要想若如愿将拟肯不未]/;

/** 沈澜、沈砚秋父子. */
export function findPairs({ text, mentions }: Reading): KinFact[] {
  return [...text.matchAll(PAIR)].flatMap(({ 0: written, index }): KinFact[] => {
    const [word, second] = [PAIR_WORDS.get(written), mentions.endingAt(index)];
    const gap = (start: number): number => Number(text[start - 1] === '、');
    const first = second && mentions.endingAt(second.start - gap(second.start));
    // In a longer list, the word is of its last name alone.
    if (!word || !first || mentions.endingAt(first.start - gap(first.start))) return [];
    const fits =
      word.role === 'spouse'
        ? second.person.gender === 'female' && first.person.gender !== 'female'
        : shareSurname(first.person, second.person);
    return fits ? [{ ...word, owner: first.person, relative: second.person, position: index }] : [];
  });
}

/** 沈澜娶陆青禾为妻, 砚秋乃陆夫人所生, and 沈澜家的, which is a name for his wife. */
export function findByVerbs({ story, text, mentions }: Reading): KinFact[] {
  return mentions.all.flatMap(({ start, end, person: relative }): KinFact[] => {
    const fact = (written: string, owner?: Person): KinFact[] => {
      const word = KIN_WORDS.get(written);
      return word && owner ? [{ ...word, owner, relative, position: start }] : [];
    };
    if (text.startsWith('家的', end - 2)) return fact('妻', mentions.ownerOf(story.text.slice(start, end - 2)));
    if (/^所[生出]/.test(text.slice(end, end + 2)) && relative.gender === 'female')
      return fact('母', /[乃系是]/.test(text.charAt(start - 1)) ? mentions.endingAt(start - 1)?.person : undefined);
    if (text[end] !== '为' || !/[娶纳]了?$/.test(text.slice(start - 2, start)) || story.isSpoken(start)) return [];
    const subject = mentions.between(Math.max(story.sentenceAt(start).start, start - 20), start).at(-1);
    const isDone = subject && opensClause(text, subject.start) && !WISHES.test(text.slice(subject.end, start));
    return isDone && /[妻妾]/.test(text.charAt(end + 1)) ? fact(text.charAt(end + 1), subject.person) : [];
  });
}
