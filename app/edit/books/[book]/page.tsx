import type { ReactNode } from 'react';
import { currentPerson, mayEdit } from '@/app/edit/access';
import { Frame, SignInPage } from '@/app/edit/frame';
import { getStore } from '@/app/_lib/store';
import { Notice } from '@/components/editor/home/sign-in';
import { Workspace } from '@/components/editor/workspace/workspace';

/** The page holds nothing of the draft, which the browser asks for. */
export default async function BookPage({ params }: { params: Promise<{ book: string }> }): Promise<ReactNode> {
  const person = await currentPerson();
  if (!person) return <SignInPage />;
  const slug = decodeURIComponent((await params).book);
  const problem = !mayEdit(person, slug)
    ? 'forbidden'
    : (await (await getStore()).drafts.exists(slug))
      ? undefined
      : 'notFound';
  if (!problem) return <Workspace slug={slug} person={{ id: person.id, isOwner: person.isOwner }} />;
  return (
    <Frame person={person}>
      <Notice about={problem} />
    </Frame>
  );
}
