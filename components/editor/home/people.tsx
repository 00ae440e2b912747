'use client';

import { useRouter } from 'next/navigation';
import { useState, type ReactNode } from 'react';
import { useCopy } from '@/components/share/use-copy';
import type { Invitation, Offer, Person, Rights } from '@/lib/auth/person';
import type { EditableBook } from '@/lib/edit/draft';
import { editorUrl } from '@/lib/web/editor-urls';
import { call } from '../api';
import { Confirm, Dialog } from '../parts/dialog';
import { SomeOf, Tick } from '../parts/fields';
import { Problem, useAction } from '../parts/use-action';
import { useWords } from '../words';

type Titled = Pick<EditableBook, 'slug' | 'title'>;

interface RightsProps {
  title: string;
  action: string;
  initial: Rights;
  books: Titled[];
  onConfirm: (rights: Rights) => Promise<unknown>;
  onClose: () => void;
}

function RightsDialog({ initial, books, onConfirm, ...dialog }: RightsProps): ReactNode {
  const words = useWords();
  const [isOwner, setOwner] = useState(initial.isOwner);
  const [chosen, setChosen] = useState(initial.books);
  return (
    <Confirm {...dialog} onConfirm={() => onConfirm({ isOwner, books: isOwner ? [] : chosen })}>
      <Tick name="role" label={words.editor} hint={words.editorHint} isOn={!isOwner} onChange={() => setOwner(false)} />
      {!isOwner && (
        <SomeOf items={books} first={30} className="book-ticks">
          {({ slug, title }) => (
            <li key={slug}>
              <Tick
                label={title}
                isOn={chosen.includes(slug)}
                onChange={(isOn) => setChosen(isOn ? [...chosen, slug] : chosen.filter((each) => each !== slug))}
              />
            </li>
          )}
        </SomeOf>
      )}
      <Tick name="role" label={words.owner} hint={words.ownerHint} isOn={isOwner} onChange={() => setOwner(true)} />
    </Confirm>
  );
}

function LinkDialog({ link, onClose }: { link: string; onClose: () => void }): ReactNode {
  const words = useWords();
  const { isCopied, copy } = useCopy();
  return (
    <Dialog title={words.linkTitle} onClose={onClose}>
      <div className="stack">
        <p>{words.linkHint}</p>
        <input
          className="input"
          aria-label={words.linkTitle}
          readOnly
          value={link}
          onFocus={({ target }) => target.select()}
          data-first
        />
        <div className="buttons">
          <button className="button primary" onClick={() => copy(link)}>
            {isCopied ? words.copied : words.copyLink}
          </button>
        </div>
      </div>
    </Dialog>
  );
}

export function People({
  people,
  invitations,
  books,
}: {
  people: Person[];
  invitations: Invitation[];
  books: Titled[];
}): ReactNode {
  const words = useWords();
  const router = useRouter();
  const { run, error } = useAction();
  const [open, setOpen] = useState<{ dialog: 'invite' } | { dialog: 'rights' | 'remove'; person: Person }>();
  const [link, setLink] = useState<string>();
  const onClose = (): void => setOpen(undefined);
  const change = (...request: Parameters<typeof call>): Promise<void> => call(...request).then(() => router.refresh());
  async function invite(offer: Offer): Promise<void> {
    const { token } = await call<{ token: string }>('POST', ['invitations'], offer);
    setLink(location.origin + editorUrl('join', token));
    router.refresh();
  }
  const describe = ({ isOwner, books: own }: Rights): string =>
    isOwner ? words.owner : words.editorOf(books.filter(({ slug }) => own.includes(slug)).map(({ title }) => title));

  return (
    <main className="page">
      <div className="page-head">
        <h1>{words.people}</h1>
        <button className="button primary" onClick={() => setOpen({ dialog: 'invite' })}>
          {words.invite}
        </button>
      </div>
      <Problem error={error} />
      <ul className="records">
        {people.map((person) => (
          <li key={person.id}>
            <div>
              <b>{person.name}</b> <span className="muted">{person.email}</span>
              <p className="muted">{describe(person)}</p>
            </div>
            <button className="button" onClick={() => setOpen({ dialog: 'rights', person })}>
              {words.changeRights}
            </button>
            <button
              className="button"
              onClick={() => run(() => invite({ isOwner: false, books: [], email: person.email }))}
            >
              {words.passwordLink}
            </button>
            <button className="button" onClick={() => setOpen({ dialog: 'remove', person })}>
              {words.remove}
            </button>
          </li>
        ))}
        {invitations.map((invitation) => (
          <li key={invitation.tokenHash}>
            <div>
              <b>{invitation.email ? words.passwordLinkFor(invitation.email) : words.openInvitation}</b>{' '}
              <span className="muted">{words.expires(invitation.expiresAt.slice(0, 10))}</span>
              {!invitation.email && <p className="muted">{describe(invitation)}</p>}
            </div>
            <button
              className="button"
              onClick={() => run(() => change('DELETE', ['invitations', invitation.tokenHash]))}
            >
              {words.withdraw}
            </button>
          </li>
        ))}
      </ul>
      {open?.dialog === 'invite' && (
        <RightsDialog
          title={words.invite}
          action={words.makeLink}
          initial={{ isOwner: false, books: [] }}
          books={books}
          onConfirm={invite}
          onClose={onClose}
        />
      )}
      {open?.dialog === 'rights' && (
        <RightsDialog
          title={open.person.name}
          action={words.save}
          initial={open.person}
          books={books}
          onConfirm={(rights) => change('PUT', ['people', open.person.id], rights)}
          onClose={onClose}
        />
      )}
      {open?.dialog === 'remove' && (
        <Confirm
          title={words.removeNamed(open.person.name)}
          action={words.remove}
          isDanger
          onConfirm={() => change('DELETE', ['people', open.person.id])}
          onClose={onClose}
        >
          <p>{words.removePersonHint}</p>
        </Confirm>
      )}
      {link && !open && <LinkDialog link={link} onClose={() => setLink(undefined)} />}
    </main>
  );
}
