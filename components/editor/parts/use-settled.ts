import { useDeferredValue, useEffect, useState } from 'react';
import type { Draft } from '@/lib/edit/draft';

/** Characters and relations together. */
const LARGE = 2000;
const PAUSE_MS = 400;

/**
 * The draft, for a view that goes through all of it. React cannot break off such work once it has begun, so in a large
 * book the view waits for a pause in the typing.
 */
export function useSettled(draft: Draft): Draft {
  const [settled, setSettled] = useState(draft);
  useEffect(() => {
    const timer = setTimeout(setSettled, PAUSE_MS, draft);
    return () => clearTimeout(timer);
  }, [draft]);
  return useDeferredValue(draft.characters.size + draft.relations.size > LARGE ? settled : draft);
}
