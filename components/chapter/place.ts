const placeKey = (slug: string): string => `dramatis:place:${slug}`;
export const OFFER_KEY = 'dramatis:offer';

/** The current URL at another chapter; without one, for the whole book. */
export function urlAt(upto: number | undefined): string {
  const query = new URLSearchParams(location.search);
  query.delete('page');
  if (upto === undefined) query.delete('upto');
  else query.set('upto', String(upto));
  return location.pathname + (query.size > 0 ? `?${query}` : '');
}

export function rememberPlace(slug: string, upto: number | undefined): void {
  try {
    if (upto === undefined) localStorage.removeItem(placeKey(slug));
    else localStorage.setItem(placeKey(slug), String(upto));
  } catch {
    // With storage refused, the place still lives in the URL.
  }
}

/**
 * Runs in the head, before anything paints, and on each step through history: a URL that goes further than the
 * remembered place is brought back to it. The chapter that it asked for is left for `PlaceOffer`.
 */
export const placeGuardScript = (slug: string): string => `{
  const guard = () => {
    try {
      const place = localStorage.getItem(${JSON.stringify(placeKey(slug))});
      const url = new URL(location.href), asked = url.searchParams.get('upto');
      if (place === null || !/^\\d+$/.test(place) || (asked !== null && !(+asked > +place))) return;
      document.documentElement.hidden = true;
      if (!document.referrer.startsWith(location.origin)) sessionStorage.setItem('${OFFER_KEY}', asked ?? '');
      url.searchParams.set('upto', place);
      url.searchParams.delete('page');
      location.replace(url);
    } catch {}
  };
  guard();
  addEventListener('popstate', guard, true);
  addEventListener('pageshow', (event) => event.persisted && guard());
}`;
