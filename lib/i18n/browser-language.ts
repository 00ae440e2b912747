import { enBrowser, type BrowserMessages } from './messages/en-browser';
import { zhBrowser } from './messages/zh-browser';

/** The entry for a BCP 47 tag; the English one where there is no translation. */
export function inLanguage<Entry>(language: string, entries: { en: Entry } & Record<string, Entry>): Entry {
  return entries[language.split('-')[0]?.toLowerCase() ?? ''] ?? entries.en;
}

/** For client components, in which `messagesFor` would bring every word of the site along. */
export const browserMessagesFor = (language: string): BrowserMessages =>
  inLanguage(language, { en: enBrowser, zh: zhBrowser });
