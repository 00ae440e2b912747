'use client';

import type { ReactNode } from 'react';
import { useBrowserFact } from '@/components/site/browser';
import { OfferToast, type OfferedBook } from './offer-toast';
import { OFFER_KEY } from './place';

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

export function PlaceOffer(book: OfferedBook): ReactNode {
  const asked = useBrowserFact(takeOffer, null);
  return asked && <OfferToast {...book} asked={asked} />;
}
