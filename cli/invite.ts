import { Option, type Command } from 'commander';
import { invite, INVITATION_DAYS } from '@/lib/auth/invitations';
import { InputError } from '@/lib/book/input-error';
import { editorUrl } from '@/lib/web/editor-urls';
import { getSettings } from '@/lib/web/settings';
import type { Store } from '@/lib/store/store';
import { noSuchBook, withStoreIfPresent } from './with-store';

interface Flags {
  owner?: boolean;
  book?: string[];
}

async function makeLink(
  { people, drafts }: Store,
  { owner, book: books = [] }: Flags,
): Promise<[link: string, about: string]> {
  for (const slug of books) if (!(await drafts.exists(slug))) throw noSuchBook(slug);
  const isOwner = Boolean(owner) || (books.length === 0 && !(await people.hasOwner()));
  const about = isOwner
    ? 'makes an owner. With the email of an account that exists, it sets a new password for it'
    : books.length > 0
      ? `makes an editor of ${books.join(', ')}`
      : 'makes an editor, to whom an owner then gives books. After a lost password, add --owner';
  return [getSettings().siteUrl + editorUrl('join', await invite(people, { isOwner, books })), about];
}

export function addInviteCommand(program: Command): void {
  program
    .command('invite')
    .description('print a one-time link that makes an account for the editor')
    .addOption(new Option('--owner', 'make an owner, or set a new password after a lost one').conflicts('book'))
    .option('--book <slug>', 'a book that the editor may work on; may be repeated', (slug, all: string[] = []) => [
      ...all,
      slug,
    ])
    .action(async (flags: Flags) => {
      const made = await withStoreIfPresent((store) => makeLink(store, flags), { migrates: true });
      if (!made) throw new InputError('There is no database here yet. Start the site first, or set DATABASE_URL.');
      console.error(`This link works once, within ${INVITATION_DAYS} days, and ${made[1]}.`);
      console.log(made[0]);
    });
}
