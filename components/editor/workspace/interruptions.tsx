import type { ReactNode } from 'react';
import type { Relation } from '@/lib/book/book';
import { describeRelation } from '@/lib/edit/compare';
import { lastNameOf, nameIn, type DraftCharacter } from '@/lib/edit/draft';
import type { Conflict } from '@/lib/edit/reconcile';
import { SignInForm } from '../home/sign-in';
import { Dialog } from '../parts/dialog';
import { useWords } from '../words';
import { useActions, useDraft, useWorkspace } from './store';

/** Any value of a record, as its words and numbers. */
const toText = (value: unknown): string =>
  Array.isArray(value)
    ? value.map(toText).join('\n')
    : typeof value === 'object' && value
      ? Object.values(value).map(toText).filter(Boolean).join(' · ')
      : String(value ?? '');

function ConflictDialog({ conflict }: { conflict: Conflict }): ReactNode {
  const words = useWords();
  const draft = useDraft();
  const { resolve } = useActions();
  const { part, key, field } = conflict;
  const sentence = (relation: unknown): string =>
    describeRelation(relation as Relation, nameIn(draft), draft.details.language);
  const whole = (record: unknown): string =>
    part === 'relations'
      ? sentence(record)
      : part === 'characters'
        ? [lastNameOf(record as DraftCharacter), toText((record as DraftCharacter).description)].join('\n')
        : toText(record);
  const relation = draft.relations.get(key);
  const subject =
    part === 'details'
      ? draft.details.title
      : part === 'characters'
        ? nameIn(draft)(key)
        : relation && sentence(relation);
  return (
    <Dialog title={words.conflictTitle} size="wide">
      <div className="stack">
        <p>{words.conflictHint}</p>
        <h3 dir="auto">
          {[subject, field && ((words.fields as Record<string, string>)[field] ?? field)].filter(Boolean).join(' · ')}
        </h3>
        <div className="pair">
          {(['theirs', 'mine'] as const).map((side) => (
            <div key={side} className="card stack">
              <p className="version-text" dir="auto">
                {conflict[side] === undefined ? (
                  <i>{words.removed}</i>
                ) : field ? (
                  toText(conflict[side])
                ) : (
                  whole(conflict[side])
                )}
              </p>
              <button className="button" onClick={() => resolve(conflict, side)}>
                {words.keep[side]}
              </button>
            </div>
          ))}
        </div>
      </div>
    </Dialog>
  );
}

/** What cannot wait: a session that has ended, and a field that someone else changed at the same time. */
export function Interruptions(): ReactNode {
  const words = useWords();
  const { flush } = useActions();
  const conflict = useWorkspace(({ conflicts }) => conflicts[0]);
  const isSignedOut = useWorkspace(({ error }) => error?.problem === 'signedOut');
  if (!isSignedOut) return conflict && <ConflictDialog conflict={conflict} />;
  return (
    <Dialog title={words.signIn}>
      <div className="stack">
        <p>{words.sessionEnded}</p>
        <SignInForm onDone={() => flush().catch(() => undefined)} />
      </div>
    </Dialog>
  );
}
