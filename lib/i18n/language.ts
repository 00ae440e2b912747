import { en, type Messages } from './messages/en';
import { zh } from './messages/zh';

/** The entry for a BCP 47 tag; the English one where there is no translation. */
export function inLanguage<Entry>(language: string, entries: { en: Entry } & Record<string, Entry>): Entry {
  return entries[language.split('-')[0]?.toLowerCase() ?? ''] ?? entries.en;
}

/** The interface for a BCP 47 tag. */
export const messagesFor = (language: string): Messages => inLanguage(language, { en, zh });
