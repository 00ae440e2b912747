import { useEffect, useState } from 'react';

const CONFIRMATION_MS = 3000;

/** `copy` resolves to whether it worked: there is no clipboard over plain HTTP, and a browser may refuse it. */
export function useCopy(): { isCopied: boolean; copy: (text: string) => Promise<boolean> } {
  const [copies, setCopies] = useState(0);

  useEffect(() => {
    if (copies === 0) return;
    const timer = setTimeout(() => setCopies(0), CONFIRMATION_MS);
    return () => clearTimeout(timer);
  }, [copies]);

  async function copy(text: string): Promise<boolean> {
    try {
      await navigator.clipboard.writeText(text);
    } catch {
      return false;
    }
    setCopies((count) => count + 1);
    return true;
  }

  return { isCopied: copies > 0, copy };
}
