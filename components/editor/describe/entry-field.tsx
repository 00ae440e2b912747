import type { KeyboardEvent, ReactNode } from 'react';
import { LONGEST } from '@/lib/book/lengths';
import { sentenceOf } from '@/lib/book/sentence';
import { nameIn } from '@/lib/edit/draft';
import { discard, keep, type Entry } from '@/lib/edit/pass';
import { Avatar } from '../parts/avatar';
import { ChapterTag, TextArea, TextInput } from '../parts/fields';
import { IconButton } from '../parts/icon';
import { useWords } from '../words';
import { useActions, useDraft } from '../workspace/store';

interface Props {
  entry: Entry;
  /** The name of the person whose turn it is. */
  name: string;
  /** Whether it is the first field of its person or tie. */
  isFirst: boolean;
  onFocus: () => void;
  onKeyDown: (event: KeyboardEvent) => void;
}

/** A line or a label, with its chapter. What the author types joins the book as they leave the field. */
export function EntryField({ entry, name, isFirst, onFocus, onKeyDown }: Props): ReactNode {
  const words = useWords();
  const { describing } = words;
  const draft = useDraft();
  const { edit } = useActions();
  const { language } = draft.details;
  const { partner, proposal, text, inverse, from } = entry;
  const other = draft.characters.get(partner ?? '');
  const otherName = nameIn(draft)(partner ?? '');
  const label = other
    ? sentenceOf({ subject: otherName, object: name, label: '…' }, language)
    : isFirst
      ? describing.whoIs(name)
      : describing.laterLine;
  const field = {
    'aria-label': label,
    'data-entry': '',
    lang: language,
    value: text,
    onChange: (next = '') => edit(entry.setText(next), 'entry'),
    onBlur: () => proposal && !proposal.by && edit(keep(entry), 'entry'),
    onKeyDown,
  };
  const remarks = [
    inverse && sentenceOf({ subject: name, object: otherName, label: inverse }, language),
    proposal?.ends && describing.endsEarlier,
    proposal?.by && describing.by[proposal.by],
  ].filter(Boolean);
  return (
    <li className="pass-entry" data-proposed={proposal?.by} onFocus={onFocus}>
      {other ? (
        <>
          <span className="pass-partner" dir="auto" aria-hidden>
            {isFirst && (
              <>
                <Avatar character={other} />
                {otherName}
              </>
            )}
          </span>
          <TextInput {...field} maxLength={LONGEST.line} placeholder={describing.labelExample} />
        </>
      ) : (
        <TextArea
          {...field}
          rows={isFirst ? 2 : 1}
          maxLength={LONGEST.note}
          placeholder={isFirst ? describing.lineExample : label}
        />
      )}
      <ChapterTag
        label={`${words.knownFrom}: ${label}`}
        value={from}
        required={proposal !== undefined}
        onChange={(chapter) => edit(entry.setChapter(chapter))}
      />
      {proposal?.by && <IconButton icon="close" label={describing.discard} onClick={() => edit(discard(entry))} />}
      {remarks.length > 0 && <small dir="auto">{remarks.join(' · ')}</small>}
    </li>
  );
}
