import { headers } from 'next/headers';
import { Accounts, type Visitor } from '@/lib/auth/accounts';
import { addressOf } from '@/lib/auth/address';
import { editorUrl } from '@/lib/web/editor-urls';
import { getSettings } from '@/lib/web/settings';
import type { Person } from '@/lib/auth/person';
import { getStore } from '@/app/_lib/store';

let accounts: Accounts | undefined;

export const getAccounts = async (): Promise<Accounts> =>
  (accounts ??= await Accounts.open((await getStore()).people, new URL(getSettings().siteUrl + editorUrl())));

export const visitorOf = ({ headers }: Request): Visitor => ({
  headers,
  address: addressOf(headers, getSettings().trustedProxies),
});

export const personOf = async (given: Headers): Promise<Person | undefined> =>
  given.has('cookie') ? (await getAccounts()).personOf(given) : undefined;

/** For a page, which is not given its request. */
export const currentPerson = async (): Promise<Person | undefined> => personOf(await headers());

export const mayEdit = ({ isOwner, books }: Person, slug: string): boolean => isOwner || books.includes(slug);
