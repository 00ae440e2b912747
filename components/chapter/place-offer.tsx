'use client';

import { useState, type ReactNode } from 'react';
import { useBrowserFact } from '@/components/diagram/browser';
import { browserMessagesFor } from '@/lib/site/browser-language';
import { OFFER_KEY, rememberPlace, urlAt } from './place';

let offer: string | null | undefined;

/** Read once: an offer belongs to the page that the guard led to, not to the one that it is leaving. */
function takeOffer(): string | null {
  if (offer !== undefined || document.documentElement.hidden) return offer ?? null;
  // The guard always leads to a chapter. Other pages are spared opening the storage, which blocks.
  if (!new URLSearchParams(location.search).has('upto')) return (offer = null);
  try {
    offer = sessionStorage.getItem(OFFER_KEY);
    sessionStorage.removeItem(OFFER_KEY);
  } catch {
    offer = null;
  }
  return offer;
}

export function PlaceOffer({ slug, language }: { slug: string; language: string }): ReactNode {
  const asked = useBrowserFact(takeOffer, null);
  const [isDismissed, setDismissed] = useState(false);
  if (asked === null || isDismissed) return null;
  const messages = browserMessagesFor(language);
  const further = /^\d{1,5}$/.test(asked) ? Number(asked) : undefined;
  const goOn = (): void => {
    rememberPlace(slug, further);
    location.replace(urlAt(further));
  };
  return (
    <aside className="toast">
      <p role="status">{messages.keptAt(Number(new URLSearchParams(location.search).get('upto')))}</p>
      <div className="actions">
        <button className="pill" onClick={() => setDismissed(true)}>
          {messages.stay}
        </button>
        <button className="pill" onClick={goOn}>
          {further === undefined ? messages.showWholeBook : messages.goOnTo(further)}
        </button>
      </div>
    </aside>
  );
}
