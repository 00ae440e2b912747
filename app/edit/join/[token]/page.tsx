import type { ReactNode } from 'react';
import { Frame } from '@/app/edit/frame';
import { getStore } from '@/app/_lib/store';
import { Join, Notice } from '@/components/editor/home/sign-in';
import { findInvitation } from '@/lib/auth/invitations';

/** Opening a link does not use it up, since a chat program opens links to preview them. */
export default async function JoinPage({ params }: { params: Promise<{ token: string }> }): Promise<ReactNode> {
  const { token } = await params;
  const invitation = await findInvitation((await getStore()).people, token);
  return (
    <Frame>
      {invitation ? (
        <Join token={token} isOwner={invitation.isOwner} email={invitation.email} />
      ) : (
        <Notice about="linkExpired" />
      )}
    </Frame>
  );
}
