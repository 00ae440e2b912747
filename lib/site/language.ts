import { en, type Messages } from './messages/en';
import { zh } from './messages/zh';

const LANGUAGES: Record<string, Messages> = { en, zh };

/** The interface for a BCP 47 tag; English where there is no translation. */
export function messagesFor(language: string): Messages {
  return LANGUAGES[language.split('-')[0]?.toLowerCase() ?? ''] ?? en;
}
