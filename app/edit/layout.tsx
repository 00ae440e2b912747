import type { Metadata } from 'next';
import { cookies, headers } from 'next/headers';
import type { ReactNode } from 'react';
import { SHAPE_CSS } from '@/components/rings/shape-css';
import { en } from '@/components/editor/messages/en';
import { zh } from '@/components/editor/messages/zh';
import { WordsProvider } from '@/components/editor/words';
import { Document, metadata } from '@/components/site/document';
import { inLanguage } from '@/lib/i18n/language';
import { LANGUAGE_COOKIE } from '@/lib/web/editor-urls';
import { getSettings } from '@/lib/web/settings';
import '@/components/editor/styles/controls.css';
import '@/components/editor/styles/describe.css';
import '@/components/editor/styles/pages.css';
import '@/components/editor/styles/workspace.css';

export { viewport } from '@/components/site/document';
export const dynamic = 'force-dynamic';

/** The editor's own choice; else Chinese if the site or the browser is. */
async function currentWords(): Promise<typeof en> {
  const [chosen, accepted] = [(await cookies()).get(LANGUAGE_COOKIE)?.value, (await headers()).get('accept-language')];
  const language = chosen ?? (/^zh\b/i.test(accepted ?? '') ? 'zh' : getSettings().siteLanguage);
  return inLanguage(language === 'en' || /^zh\b/i.test(language) ? language : 'en', { en, zh });
}

export async function generateMetadata(): Promise<Metadata> {
  return {
    ...metadata,
    title: `${(await currentWords()).editorTitle} · ${getSettings().siteName}`,
    robots: { index: false, follow: false },
  };
}

export default async function EditorLayout({ children }: { children: ReactNode }): Promise<ReactNode> {
  const words = await currentWords();
  return (
    <Document language={words.language} head={<style dangerouslySetInnerHTML={{ __html: SHAPE_CSS }} />}>
      <WordsProvider language={words.language}>{children}</WordsProvider>
      <noscript>
        <p className="toast">{words.needsScripts}</p>
      </noscript>
    </Document>
  );
}
