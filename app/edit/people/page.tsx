import type { ReactNode } from 'react';
import { getStore } from '@/app/_lib/store';
import { People } from '@/components/editor/home/people';
import { Notice } from '@/components/editor/home/sign-in';
import { currentPerson } from '../access';
import { Frame, SignInPage } from '../frame';

export default async function PeoplePage(): Promise<ReactNode> {
  const person = await currentPerson();
  if (!person) return <SignInPage />;
  const { people, drafts } = await getStore();
  return (
    <Frame person={person} page="people">
      {person.isOwner ? (
        <People
          people={await people.list()}
          invitations={await people.invitations()}
          books={(await drafts.list()).map(({ slug, title }) => ({ slug, title }))}
        />
      ) : (
        <Notice about="forbidden" />
      )}
    </Frame>
  );
}
