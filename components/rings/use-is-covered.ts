import { useEffect, useState } from 'react';

/** As long as the fade in still.module.css takes. */
const FADE_MS = 300;

/** Whether the still's pictures have faded out over the canvas. */
export function useIsCovered(isDrawn: boolean): boolean {
  const [hasFaded, setFaded] = useState(false);
  useEffect(() => {
    if (!isDrawn) return;
    const timer = setTimeout(() => setFaded(true), FADE_MS);
    return () => {
      clearTimeout(timer);
      setFaded(false);
    };
  }, [isDrawn]);
  return isDrawn && hasFaded;
}
