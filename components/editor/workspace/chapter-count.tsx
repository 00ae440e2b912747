import { useMemo, useState, type ReactNode } from 'react';
import { countAfter, resized, shorten } from '@/lib/edit/chapters';
import { setDetails } from '@/lib/edit/edits';
import { chaptersIn } from '@/lib/edit/preview';
import { Field, NumberInput } from '../parts/fields';
import { Problem, useAction } from '../parts/use-action';
import { useWords } from '../words';
import { useActions, useDraft } from './store';

/**
 * The number of chapters, beside its `children`. A lower one that would cost anything waits for a yes, which also keeps
 * the "1" that is typed on the way to "120" from doing harm.
 */
export function ChapterCount({ children }: { children: ReactNode }): ReactNode {
  const words = useWords();
  const draft = useDraft();
  const { edit, replace } = useActions();
  const { run, isBusy, error } = useAction();
  const { chapters } = draft.details;
  const count = useMemo(() => chaptersIn(draft), [draft]);
  const [wanted, setWanted] = useState<number>();
  const cost = useMemo(() => wanted && countAfter(draft, wanted), [draft, wanted]);

  function change(last: number | undefined): void {
    const isCostly = last !== undefined && Object.values(countAfter(draft, last)).some(Boolean);
    setWanted(isCostly ? last : undefined);
    if (last === undefined) {
      // Titles are a count too, so an emptied field leaves them be.
      if (!Array.isArray(chapters)) edit(setDetails({ chapters: undefined }), 'count');
    } else if (!isCostly) edit(setDetails({ chapters: resized(chapters, last) }), 'count');
  }
  return (
    <>
      <div className="pair">
        <Field label={words.chapterCount}>
          <NumberInput
            placeholder={count ? String(count) : words.none}
            value={wanted ?? (chapters === undefined ? undefined : count)}
            onChange={change}
          />
        </Field>
        {children}
      </div>
      {wanted && cost && (
        <div className="card stack" role="status">
          {cost.titles > 0 && <p>{words.titlesAfter(cost.titles, wanted)}</p>}
          {cost.characters + cost.relations > 0 && (
            <p>{words.datedAfter(words.tally(0, cost.characters, cost.relations), wanted)}</p>
          )}
          <Problem error={error} />
          <div className="buttons">
            <button className="button" onClick={() => setWanted(undefined)}>
              {words.cancel}
            </button>
            <button
              className="button danger"
              disabled={isBusy}
              onClick={() => run(() => replace(shorten(wanted), 'shortening').then(() => setWanted(undefined)))}
            >
              {words.endAt(wanted)}
            </button>
          </div>
        </div>
      )}
    </>
  );
}
