'use client';

import type { ReactNode } from 'react';
import { useWords } from '@/components/editor/words';

export default function EditorError(): ReactNode {
  const words = useWords();
  return (
    <main className="gate">
      <h1>{words.faultTitle}</h1>
      <p>{words.faultHint}</p>
      <button className="button primary" onClick={() => location.reload()}>
        {words.reload}
      </button>
    </main>
  );
}
