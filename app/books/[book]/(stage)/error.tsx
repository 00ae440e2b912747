'use client';

import type { ReactNode } from 'react';
import { useSelection } from '@/components/rings/selection';
import { messagesFor } from '@/lib/i18n/language';

/** Stands in for a panel that failed to load, and leaves the stage as it is. */
export default function PanelError({ retry }: { retry: () => void }): ReactNode {
  const { pageFailed } = messagesFor(useSelection(({ book }) => book.language));
  return (
    <p className="actions" role="alert">
      <button className="pill" onClick={retry}>
        {pageFailed}
      </button>
    </p>
  );
}
