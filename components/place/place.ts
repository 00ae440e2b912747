// The reader's place: the last chapter that they have read, which is the book's last once they have finished.

const placeKey = (slug: string): string => `dramatis:place:${slug}`;
export const OFFER_KEY = 'dramatis:offer';

/** The current URL at another chapter or with another filter, back on its first page. */
export function urlWith(name: 'upto' | 'kind', value: string | number | undefined): string {
  const { pathname, searchParams: query } = new URL(location.href);
  query.delete('page');
  if (value === undefined) query.delete(name);
  else query.set(name, String(value));
  return `${pathname}?${query}`.replace(/\?$/, '');
}

export function rememberPlace(slug: string, upto: number): void {
  try {
    localStorage.setItem(placeKey(slug), String(upto));
  } catch {
    // With storage refused, the place still lives in the URL.
  }
}

/**
 * Runs in the head, before anything paints, and on each step through history. A URL without a chapter opens at the
 * remembered place. One that goes further is brought back to it, and the chapter that it asked for is left for
 * `PlaceOffer`. It also remembers the answer to `PlacePrompt`, which can come before any other script has loaded.
 */
export const placeGuardScript = (slug: string, chapters: number): string => `{
  const key = ${JSON.stringify(placeKey(slug))};
  const guard = () => {
    try {
      const place = localStorage.getItem(key);
      const url = new URL(location.href), asked = url.searchParams.get('upto');
      if (!/^\\d+$/.test(place) || (asked !== null && !(Math.min(asked, ${chapters}) > +place))) return;
      document.documentElement.hidden = true;
      if (asked && !document.referrer.startsWith(location.origin)) sessionStorage.setItem('${OFFER_KEY}', asked);
      url.searchParams.set('upto', place);
      url.searchParams.delete('page');
      location.replace(url);
    } catch {}
  };
  guard();
  addEventListener('popstate', guard, true);
  addEventListener('pageshow', (event) => event.persisted && guard());
  addEventListener('submit', ({ target }) => {
    try {
      if (target.matches('[data-place]')) localStorage.setItem(key, +target.elements.upto.value);
    } catch {}
  });
}`;
