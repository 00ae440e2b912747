import { expect, type Page } from '@playwright/test';

/** Each page's URL and date, by way of the index. The browser's XML parser refuses anything ill-formed. */
export async function readSitemaps(page: Page, indexUrl: string) {
  const entriesAt = async (url: string) => {
    const response = await page.request.get(url);
    expect(response.headers()['content-type']).toContain('application/xml');
    return page.evaluate(
      (xml) => {
        const sitemap = new DOMParser().parseFromString(xml, 'application/xml');
        if (sitemap.querySelector('parsererror')) throw new Error(`Ill-formed XML: ${xml}`);
        return [...sitemap.documentElement.children].map((entry) => ({
          url: entry.querySelector('loc')!.textContent!,
          date: entry.querySelector('lastmod')?.textContent,
        }));
      },
      await response.text(),
    );
  };
  return (await Promise.all((await entriesAt(indexUrl)).map(({ url }) => entriesAt(url)))).flat();
}
