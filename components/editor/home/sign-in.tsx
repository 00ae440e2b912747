'use client';

import type { FormEvent, ReactNode } from 'react';
import { PASSWORD_LENGTH } from '@/lib/auth/password';
import { editorUrl } from '@/lib/web/editor-urls';
import { call } from '../api';
import { Field } from '../parts/fields';
import { Problem, useAction } from '../parts/use-action';
import { useWords } from '../words';

function valuesOf(event: FormEvent<HTMLFormElement>): object {
  event.preventDefault();
  return Object.fromEntries(new FormData(event.currentTarget));
}

// The forms say "post" so that one sent before its script has arrived does not put a password into a URL.

export function SignInForm({ onDone }: { onDone: () => void }): ReactNode {
  const words = useWords();
  const { run, isBusy, error } = useAction();
  return (
    <form
      className="stack"
      method="post"
      onSubmit={(event) => run(() => call('POST', ['session'], valuesOf(event)).then(onDone))}
    >
      <Field label={words.email}>
        <input className="input" name="email" type="email" autoComplete="username" required data-first />
      </Field>
      <Field label={words.password}>
        <input className="input" name="password" type="password" autoComplete="current-password" required />
      </Field>
      <Problem error={error} />
      <button className="button primary" disabled={isBusy}>
        {words.signIn}
      </button>
    </form>
  );
}

function Gate({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <main className="gate">
      <h1>{title}</h1>
      {children}
    </main>
  );
}

export function SignIn({ hasOwner }: { hasOwner: boolean }): ReactNode {
  const words = useWords();
  return (
    <Gate title={words.signIn}>
      <SignInForm onDone={() => location.reload()} />
      <p className="muted">{hasOwner ? words.lostPassword : words.noOwnerYet}</p>
    </Gate>
  );
}

export function Notice({ about }: { about: 'linkExpired' | 'forbidden' | 'notFound' }): ReactNode {
  const words = useWords();
  return (
    <Gate title={words.notHere}>
      <p>{words.problems[about]}</p>
      <a className="button" href={editorUrl()}>
        {words.toEditor}
      </a>
    </Gate>
  );
}

interface JoinProps {
  token: string;
  isOwner: boolean;
  /** The account whose password the link sets. */
  email?: string;
}

export function Join({ token, isOwner, email }: JoinProps): ReactNode {
  const words = useWords();
  const { run, isBusy, error } = useAction();
  const join = (values: object): Promise<void> =>
    call('POST', ['join'], { name: email, ...values, token }).then(() => location.replace(editorUrl()));
  return (
    <Gate title={email ? words.newPassword : words.welcome}>
      {!email && <p>{isOwner ? words.joinAsOwner : words.joinAsEditor}</p>}
      <form className="stack" method="post" onSubmit={(event) => run(() => join(valuesOf(event)))}>
        {!email && (
          <Field label={words.yourName}>
            <input className="input" name="name" autoComplete="name" maxLength={100} required />
          </Field>
        )}
        <Field label={words.email} hint={email ? undefined : words.emailHint}>
          <input
            className="input"
            name="email"
            type="email"
            autoComplete="username"
            defaultValue={email}
            readOnly={Boolean(email)}
            required
          />
        </Field>
        <Field label={words.password} hint={words.passwordHint(PASSWORD_LENGTH.least)}>
          <input
            className="input"
            name="password"
            type="password"
            autoComplete="new-password"
            minLength={PASSWORD_LENGTH.least}
            maxLength={PASSWORD_LENGTH.most}
            required
          />
        </Field>
        <Problem error={error} />
        <button className="button primary" disabled={isBusy}>
          {email ? words.setPassword : words.createAccount}
        </button>
      </form>
    </Gate>
  );
}
