'use client';

import type { ReactNode } from 'react';
import { editorUrl, LANGUAGE_COOKIE } from '@/lib/web/editor-urls';
import { libraryUrl } from '@/lib/web/urls';
import { call } from '../api';
import { useWords } from '../words';

interface Props {
  siteName: string;
  person?: { name: string; isOwner: boolean };
  page?: 'books' | 'people';
}

export function switchLanguage(from: string): void {
  document.cookie = `${LANGUAGE_COOKIE}=${from === 'en' ? 'zh' : 'en'}; path=${editorUrl()}; max-age=31536000; samesite=lax`;
  location.reload();
}

export function SiteBar({ siteName, person, page }: Props): ReactNode {
  const words = useWords();
  return (
    <header className="site-bar">
      <a className="site-name" href={libraryUrl()}>
        {siteName}
      </a>
      <nav>
        {person?.isOwner && (
          <>
            <a href={editorUrl()} aria-current={page === 'books' ? 'page' : undefined}>
              {words.books}
            </a>
            <a href={editorUrl('people')} aria-current={page === 'people' ? 'page' : undefined}>
              {words.people}
            </a>
          </>
        )}
        <button onClick={() => switchLanguage(words.language)}>{words.otherInterface}</button>
        {person && (
          <button
            title={person.name}
            onClick={() => call('DELETE', ['session']).then(() => location.assign(editorUrl()))}
          >
            {words.signOut}
          </button>
        )}
      </nav>
    </header>
  );
}
