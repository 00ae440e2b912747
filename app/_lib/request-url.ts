import { headers } from 'next/headers';

/** Next tells a layout neither the query nor the segments below it, and the 404 page nothing, so proxy.ts does. */
export const URL_HEADER = 'x-dramatis-url';

export async function requestUrl(): Promise<URL> {
  const url = (await headers()).get(URL_HEADER) ?? '';
  return new URL(URL.canParse(url) ? url : 'http://localhost');
}
