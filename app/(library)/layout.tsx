import type { ReactNode } from 'react';
import { Document } from '@/components/site/document';
import { getSettings } from '@/lib/web/settings';

export { metadata, viewport } from '@/components/site/document';
export const dynamic = 'force-dynamic';

export default function LibraryLayout({ children }: { children: ReactNode }): ReactNode {
  return <Document language={getSettings().siteLanguage}>{children}</Document>;
}
