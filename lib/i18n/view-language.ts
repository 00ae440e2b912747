import { inLanguage } from './browser-language';
import { messagesFor } from './language';
import type { Messages } from './messages/en';
import { enViews, type ViewMessages } from './messages/en-views';
import { zhViews } from './messages/zh-views';

/** Apart from `messagesFor`, which the share dialog brings to the browser. */
export const viewMessagesFor = (language: string): Messages & ViewMessages => ({
  ...messagesFor(language),
  ...inLanguage(language, { en: enViews, zh: zhViews }),
});
