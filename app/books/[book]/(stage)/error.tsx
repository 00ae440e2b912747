'use client';

import type { ReactNode } from 'react';
import { useSelection } from '@/components/rings/selection';
import { browserMessagesFor } from '@/lib/i18n/browser-language';

/** Stands in for a panel that failed to load, and leaves the stage as it is. */
export default function PanelError({ retry }: { retry: () => void }): ReactNode {
  const { pageFailed } = browserMessagesFor(useSelection(({ book }) => book.language));
  return (
    <p className="actions" role="alert">
      <button className="pill" onClick={retry}>
        {pageFailed}
      </button>
    </p>
  );
}
