import { createHook } from 'node:async_hooks';
import { statSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { ENGINES, newFile, open } from '@/lib/store/test-databases.mjs';
import { Accounts } from './accounts';
import { findInvitation, invite, inviteFirstOwner } from './invitations';
import { hashing } from './limits';

const EDITOR_URL = new URL('https://example.org/cast/edit');
const account = (name, password = 'a long password') => ({ name, email: `${name}@example.org`, password });
const [ANN, BO] = [account('ann'), account('bo')];
const [WRONG, TOO_MANY, EXPIRED] = ['wrongPassword', 'tooManyAttempts', 'linkExpired'].map((refusal) => ({ refusal }));
const ADMITTED = { cookies: expect.any(Array) };
/** Refused before it is hashed, so that a test can afford hundreds. */
const guessAt = (name) => account(name, 'x'.repeat(200));

/** A browser at an address, with the cookies of an earlier admission if it had one. */
const visitor = (address = '192.0.2.1', { cookies } = { cookies: [] }) => ({
  address,
  headers: new Headers({ cookie: cookies.map((cookie) => cookie.split(';')[0]).join('; ') }),
});
const times = (count, attempt) => Promise.all(Array.from({ length: count }, (_, at) => attempt(at)));
const refusals = (admissions, { refusal }) => admissions.filter((each) => each.refusal === refusal).length;

async function openSite(url) {
  const store = await open(url);
  const { people, drafts } = store;
  const accounts = await Accounts.open(people, EDITOR_URL);
  return {
    store,
    people,
    drafts,
    signIn: (who, from = visitor()) => accounts.signIn(who, from),
    join: (token, who, from = visitor()) => accounts.join(token, who, from),
    who: (admission) => accounts.personOf(visitor(undefined, admission).headers),
    link: (offer = {}) => invite(people, { isOwner: false, books: [], ...offer }),
    addBook: (slug) => drafts.create(slug, { title: slug, language: 'en', groups: [] }),
  };
}

describe.each(ENGINES)('on $name', ({ create, exec }) => {
  /** Ann owns it, and Bo edits Reef. */
  async function staffedSite() {
    const url = await create();
    const site = await openSite(url);
    await site.addBook('reef');
    const ann = await site.join(await inviteFirstOwner(site.people), ANN);
    return { ...site, url, ann, bo: await site.join(await site.link({ books: ['reef'] }), BO) };
  }

  test('links work once and expire, and the first owner’s are good only while there is none', async () => {
    const url = await create();
    const { people, join, who, link } = await openSite(url);
    const [first, spare] = [await inviteFirstOwner(people), await inviteFirstOwner(people)];
    const joined = await join(first, ANN);
    expect(joined.cookies).toEqual(
      Array(2).fill(expect.stringMatching(/Path=\/cast\/edit; HttpOnly; Secure; SameSite=Lax/)),
    );
    expect([await who(joined), await inviteFirstOwner(people)]).toMatchObject([
      { name: 'ann', isOwner: true },
      undefined,
    ]);
    for (const token of [first, spare]) expect(await join(token, ANN)).toEqual(EXPIRED);
    const expired = await link({ isOwner: true });
    await exec(url, "update editor_invitations set expires_at = '2001-01-01'");
    expect(await join(expired, ANN)).toEqual(EXPIRED);
  });

  test('an editor’s invitation takes over no account, and only the last owner cannot be removed', async () => {
    const { people, join, who, link, ann, bo } = await staffedSite();
    expect(await join(await link(), account('ann', 'another password'))).toEqual({ refusal: 'emailTaken' });
    expect(await who(bo)).toMatchObject({ isOwner: false, books: ['reef'] });
    const removed = [await people.remove((await who(ann)).id), await people.remove((await who(bo)).id)];
    expect([removed, await who(bo)]).toEqual([[false, true], undefined]);
  });

  test('a new password ends the old one, its sessions and every other link to the account', async () => {
    const { signIn, join, who, link, ann, bo } = await staffedSite();
    const renewed = (name) => account(name, 'a new password');
    const [older, newer, forAnn] = [await link(BO), await link(BO), await link(ANN)];
    expect(await who(await join(newer, renewed('bo')))).toMatchObject({ name: 'bo', books: ['reef'] });
    expect([await join(older, BO), await who(bo), await signIn(BO)]).toEqual([EXPIRED, undefined, WRONG]);
    await join(await link({ isOwner: true }), renewed('ann'));
    expect([await join(forAnn, ANN), await who(ann), await signIn(ANN)]).toEqual([EXPIRED, undefined, WRONG]);
    expect(await who(await signIn(renewed('ann')))).toMatchObject({ isOwner: true });
  });

  test('a password link does not outlive its holder’s promotion to owner', async () => {
    const { people, join, who, link, bo } = await staffedSite();
    const [{ id }, token] = [await who(bo), await link(BO)];
    await people.setRights(id, { isOwner: false, books: [] });
    expect(await findInvitation(people, token)).toBeDefined();
    await people.setRights(id, { isOwner: true, books: [] });
    expect(await join(token, BO)).toEqual(EXPIRED);
  });

  test('rights and invitations follow a book that moves, and never pass to the next book at its address', async () => {
    const { store, people, drafts, join, who, link, addBook, bo } = await staffedSite();
    const [before, beforeRemoval] = [await link({ books: ['reef'] }), await link({ books: ['reef'] })];
    await drafts.move('reef', 'shoal');
    const after = await link({ books: ['reef'] });
    expect(await who(bo)).toMatchObject({ books: ['shoal'] });
    await people.setRights((await who(bo)).id, { isOwner: false, books: ['reef'] });
    await addBook('reef');
    const booksOf = async (token, name) => (await who(await join(token, account(name)))).books;
    expect([await booksOf(before, 'cy'), await booksOf(after, 'di'), (await who(bo)).books]).toEqual([
      ['shoal'],
      [],
      [],
    ]);
    await store.remove('shoal');
    await addBook('shoal');
    expect(await booksOf(beforeRemoval, 'ed')).toEqual([]);
  });

  test('one stranger uses up only their own attempts, and these come back after ten minutes', async () => {
    const { signIn, url } = await staffedSite();
    const stranger = visitor('192.0.2.66');
    expect(refusals(await times(12, () => signIn(guessAt('ann'), stranger)), WRONG)).toBe(10);
    expect([await signIn(ANN), await signIn(ANN, stranger)]).toEqual([ADMITTED, TOO_MANY]);
    expect(refusals(await times(95, (at) => signIn(guessAt(`guess${at}`), stranger)), WRONG)).toBe(90);
    expect([await signIn(BO), await signIn(BO, stranger)]).toEqual([ADMITTED, TOO_MANY]);
    await exec(url, `update editor_attempts set made_at = '${new Date(Date.now() - 601_000).toISOString()}'`);
    expect(await signIn(ANN, stranger)).toEqual(ADMITTED);
  });

  test('many strangers shut out neither a browser that has signed in before nor an invitation', async () => {
    const { signIn, join, who, link, addBook, ann, bo } = await staffedSite();
    for (const name of ['ann', 'bo'])
      expect(refusals(await times(55, (at) => signIn(guessAt(name), visitor(`192.0.2.${at}`))), WRONG)).toBe(50);
    const madeUp = { cookies: ['dramatis.browser=made-up'] };
    for (const browser of [undefined, madeUp, bo])
      expect(await signIn(ANN, visitor('192.0.2.99', browser))).toEqual(TOO_MANY);
    const own = visitor('192.0.2.1', { cookies: ann.cookies.slice(1) });
    expect([await signIn(guessAt('ann'), own), await signIn(ANN, own)]).toEqual([WRONG, ADMITTED]);

    await addBook('shoal');
    const joined = await join(await link({ books: ['shoal'] }), BO);
    expect((await who(joined)).books.sort()).toEqual(['reef', 'shoal']);
  });

  test('neither a known browser nor an invitation gives endless guesses', async () => {
    const { signIn, join, link, ann } = await staffedSite();
    // Ten of its own, and then a stranger's ten.
    expect(refusals(await times(25, () => signIn(guessAt('ann'), visitor('192.0.2.2', ann))), TOO_MANY)).toBe(5);
    const token = await link();
    expect(refusals(await times(25, () => join(token, guessAt('ann'), visitor('192.0.2.3'))), TOO_MANY)).toBe(5);
  });

  test('a browser that two people share stays known to both', async () => {
    const { signIn, ann } = await staffedSite();
    expect((await signIn(BO, visitor(undefined, ann))).cookies[1]).toBe(ann.cookies[1]);
  });

  test.each(ENGINES)('a backup carries accounts into $name only when asked, and changes none', async (other) => {
    const { store, ann } = await staffedSite();
    const [plain, full, target] = [newFile(), newFile(), await openSite(await other.create())];
    expect([await store.backUp(plain), await store.backUp(full, { accounts: true })]).toEqual([
      { books: 1, accounts: [] },
      { books: 1, accounts: [ANN.email, BO.email] },
    ]);
    expect(statSync(full).mode & 0o077).toBe(0);
    await expect(target.store.restore(plain, { accounts: true })).rejects.toThrow('it holds no accounts');
    expect(await target.store.restore(full)).toMatchObject({ accounts: [], hasAccounts: true });
    expect(await target.people.list()).toEqual([]);

    const annHere = account('ann', 'her password here');
    await target.join(await target.link(), annHere);
    expect(await target.store.restore(full, { accounts: true })).toMatchObject({ accounts: [BO.email] });
    expect(await target.who(await target.signIn(BO))).toMatchObject({ isOwner: false, books: ['reef'] });
    expect(await target.who(await target.signIn(annHere))).toMatchObject({ isOwner: false });

    const fresh = await openSite(await other.create());
    await fresh.store.restore(full, { accounts: true });
    expect([await fresh.who(ann), await fresh.who(await fresh.signIn(ANN))]).toMatchObject([
      undefined,
      { isOwner: true },
    ]);
  });
});

test('a flood of wrong passwords holds one thread, and a known browser does not wait behind it', async () => {
  const { people, signIn, join } = await openSite(newFile());
  const ann = await join(await inviteFirstOwner(people), ANN);
  const hashes = new Set();
  let most = 0;
  const hook = createHook({
    init: (id, type) => type === 'SCRYPTREQUEST' && (most = Math.max(most, hashes.add(id).size)),
    before: (id) => hashes.delete(id),
  }).enable();
  let answered = 0;
  const flood = Array.from({ length: 12 }, (_, at) => signIn(account(`guess${at}`)).then(() => answered++));
  await Promise.race(flood);
  expect(most).toBe(1);
  expect(await signIn(ANN, visitor(undefined, ann))).toEqual(ADMITTED);
  expect(answered).toBeLessThan(flood.length);
  await Promise.all(flood).finally(() => hook.disable());
  expect(most).toBeLessThanOrEqual(2);
});

test('strangers are turned away once a hundred are waiting', async () => {
  const { people, signIn, join } = await openSite(newFile());
  const ann = await join(await inviteFirstOwner(people), ANN);
  let release;
  const held = new Promise((resolve) => (release = resolve));
  const waiting = times(101, () => hashing.withoutPass(() => held));
  expect([await signIn(ANN, visitor(undefined, ann)), await signIn(ANN)]).toEqual([ADMITTED, TOO_MANY]);
  release();
  await waiting;
  expect(await signIn(ANN)).toEqual(ADMITTED);
});
