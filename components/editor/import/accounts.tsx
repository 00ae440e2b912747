import type { ReactNode } from 'react';
import type { Account } from '@/lib/import/accounts';
import { useWords } from '../words';

/** What was left out of each file, and why. The column menus already show which fields were. */
export function Accounts({ accounts }: { accounts: Account[] }): ReactNode {
  const words = useWords();
  const partial = accounts.filter(({ unit, leftOut }) => unit !== 'fields' && leftOut.length > 0);
  if (partial.length === 0) return null;
  return (
    <section>
      <h3>{words.whatWasLeftOut}</h3>
      <ul className="doubts">
        {partial.map(({ file, unit, met, used, leftOut }) => (
          <li key={file}>
            {file !== '.' && <b dir="auto">{file}: </b>}
            {words.usedOf(used, met, unit === 'letters')}{' '}
            <span lang="en">
              {leftOut.map(({ count, reason }) => `${count.toLocaleString('en')} ${reason}`).join(', ')}
            </span>
          </li>
        ))}
      </ul>
    </section>
  );
}
