import { anyOf } from '../lists';
import type { Mentions } from '../mentions';
import type { Person } from '../person';
import type { Story } from '../story';
import { isPossessive } from './signs';
import { SPEECH_VERBS } from './words';

const SPEAKS = new RegExp(`^ ${anyOf(SPEECH_VERBS)}\\b`);
const SPOKE = new RegExp(`\\b${anyOf(SPEECH_VERBS)} $`);

/** The one person whom a paragraph's narration has speaking or, failing that, opens with. */
export function speakerAt(story: Story, mentions: Mentions, position: number): Person | undefined {
  const { start, end } = story.paragraphAt(position);
  const narrated = mentions
    .between(start, end)
    .filter((each) => !story.isSpoken(each.start) && !isPossessive(story, each.end));
  const tags = narrated.filter(
    (each) => SPEAKS.test(story.after(each.end, 16)) || SPOKE.test(story.before(each.start, 16)),
  );
  if (tags.length === 0) return narrated.length === 1 && narrated[0]?.start === start ? narrated[0].person : undefined;
  return new Set(tags.map(({ person }) => person)).size === 1 ? tags[0]?.person : undefined;
}
