import { headers } from 'next/headers';
import { Accounts } from '@/lib/auth/accounts';
import { editorUrl } from '@/lib/web/editor-urls';
import { getSettings } from '@/lib/web/settings';
import type { Person } from '@/lib/auth/person';
import { getStore } from '@/app/_lib/store';

let accounts: Accounts | undefined;

export const getAccounts = async (): Promise<Accounts> =>
  (accounts ??= await Accounts.open((await getStore()).people, new URL(getSettings().siteUrl + editorUrl())));

export async function currentPerson(): Promise<Person | undefined> {
  const given = await headers();
  return given.has('cookie') ? (await getAccounts()).personOf(given) : undefined;
}

export const mayEdit = ({ isOwner, books }: Person, slug: string): boolean => isOwner || books.includes(slug);
