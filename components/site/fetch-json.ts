const inFlight = new Map<string, Promise<unknown>>();

/** A tap that comes while its prefetch is still under way shares that request. */
export function fetchJson<Body>(url: string, priority?: RequestPriority): Promise<Body> {
  const request =
    inFlight.get(url) ??
    fetch(url, { priority })
      .then((response) => (response.ok ? response.json() : Promise.reject(new Error(`${url}: ${response.status}`))))
      .finally(() => inFlight.delete(url));
  inFlight.set(url, request);
  return request as Promise<Body>;
}
