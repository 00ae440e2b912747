import type { ReactNode } from 'react';
import type { Comparison } from '@/lib/edit/compare';
import { useWords } from '../words';
import { Fold, SomeOf } from './fields';

export const isUnchanged = ({ added, changed, lost }: Comparison): boolean =>
  added.length + changed.length + lost.length === 0;

export function Differences({ comparison }: { comparison: Comparison }): ReactNode {
  const words = useWords();
  if (isUnchanged(comparison)) return <p className="muted">{words.noDifference}</p>;
  const nameOf = (field: string): string => (words.fields as Record<string, string>)[field] ?? field;
  const isShort = Object.values(comparison).flat().length <= 12;
  return (
    <div className="differences">
      {(['added', 'changed', 'lost'] as const).map((how) => {
        const differences = comparison[how];
        if (differences.length === 0) return null;
        const count = (of: string): number => differences.filter((each) => each.of === of).length;
        const title = (
          <>
            <b data-how={how}>{words.differences[how]}</b>{' '}
            {words.tally(count('book'), count('character'), count('relation'))}
          </>
        );
        return (
          <Fold key={how} title={title} isOpen={isShort || how === 'lost'}>
            <SomeOf items={differences}>
              {({ subject, fields }, index) => (
                <li key={index}>
                  <span dir="auto">{subject}</span>{' '}
                  {fields && <span className="muted">{fields.map(nameOf).join(' · ')}</span>}
                </li>
              )}
            </SomeOf>
          </Fold>
        );
      })}
    </div>
  );
}
