import { inviteFirstOwner } from '@/lib/auth/invitations';
import { editorUrl } from '@/lib/web/editor-urls';
import { getSettings } from '@/lib/web/settings';
import { getStore } from './store';

/** Prints the link that makes the site's first owner, if it has none. A site that cannot make one still serves readers. */
export async function offerOwnership(): Promise<void> {
  try {
    const token = await inviteFirstOwner((await getStore()).people);
    if (token)
      console.log(
        `To make and edit books, open this link. It works once.\n${getSettings().siteUrl}${editorUrl('join', token)}`,
      );
  } catch {
    // Each request will report a database that is out of reach.
  }
}
