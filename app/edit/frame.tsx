import type { ReactNode } from 'react';
import { SignIn } from '@/components/editor/home/sign-in';
import { SiteBar } from '@/components/editor/home/site-bar';
import type { Person } from '@/lib/auth/person';
import { getSettings } from '@/lib/web/settings';
import { getStore } from '@/app/_lib/store';

/** What is around every page of the editor but a book's. */
export function Frame({
  person,
  page,
  children,
}: {
  person?: Person;
  page?: 'books' | 'people';
  children: ReactNode;
}): ReactNode {
  return (
    <div className="sheet">
      <SiteBar
        siteName={getSettings().siteName}
        person={person && { name: person.name, isOwner: person.isOwner }}
        page={page}
      />
      {children}
    </div>
  );
}

/** In place of any page, at that page's own URL, to which signing in then leads. */
export async function SignInPage(): Promise<ReactNode> {
  return (
    <Frame>
      <SignIn hasOwner={await (await getStore()).people.hasOwner()} />
    </Frame>
  );
}
