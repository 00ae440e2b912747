import { inLanguage } from './browser-language';
import { en, type Messages } from './messages/en';
import { zh } from './messages/zh';

/** The interface for a BCP 47 tag. */
export const messagesFor = (language: string): Messages => inLanguage(language, { en, zh });
