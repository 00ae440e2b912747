'use client';

import { createContext, use, type ReactNode } from 'react';
import { inLanguage } from '@/lib/i18n/language';
import { en, type EditorMessages } from './messages/en';
import { zh } from './messages/zh';

const WordsContext = createContext<EditorMessages>(en);

export function WordsProvider({ language, children }: { language: string; children: ReactNode }): ReactNode {
  return <WordsContext value={inLanguage(language, { en, zh })}>{children}</WordsContext>;
}

export const useWords = (): EditorMessages => use(WordsContext);
