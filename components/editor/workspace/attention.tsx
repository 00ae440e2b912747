import type { ReactNode } from 'react';
import type { Matter } from '@/lib/edit/attention';
import { describeRelation } from '@/lib/edit/compare';
import { nameIn, type Edit } from '@/lib/edit/draft';
import { dismiss, removeCharacters, removeRelation, setCharacter, setRelation } from '@/lib/edit/edits';
import { mergeCharacters } from '@/lib/edit/merge';
import { Fold, SomeOf } from '../parts/fields';
import { IconButton } from '../parts/icon';
import { useWords } from '../words';
import { useActions, useDraft } from './store';

const KINDS = ['dangling', 'tooEarly', 'undated', 'duplicate', 'undescribed', 'untied'] as const;

function Item({ matter }: { matter: Matter }): ReactNode {
  const words = useWords();
  const draft = useDraft();
  const { edit, select, show } = useActions();
  const nameOf = nameIn(draft);
  const key = 'relation' in matter ? matter.relation : undefined;
  const relation = draft.relations.get(key ?? '');
  const subject = relation ? describeRelation(relation, nameOf, draft.details.language) : nameOf(matter.character);

  let about = 'text' in matter ? matter.text : undefined;
  let remedy: [label: string, edit: Edit] | undefined;
  if (matter.kind === 'dangling') remedy = [words.remove, removeRelation(matter.relation)];
  if (matter.kind === 'duplicate') {
    about = words.maybeSame(nameOf(matter.other));
    remedy = [words.merge, mergeCharacters(matter.character, matter.other)];
  }
  if (matter.kind === 'tooEarly') {
    const { character, text, name, chapter: from } = matter;
    const description = draft.characters
      .get(character)
      ?.description.map((passage) => (passage.text === text ? { ...passage, from } : passage));
    about = words.namesTooEarly(name, from);
    remedy = [words.hideUntil(from), key ? setRelation(key, { from }) : setCharacter(character, { description })];
  }
  return (
    <li>
      <button
        onClick={() => {
          show({ side: 'about' });
          select(matter.character, key);
        }}
      >
        <span dir="auto">{subject}</span>
        {about && <small dir="auto">{about}</small>}
      </button>
      <IconButton icon="close" label={words.dismiss(subject)} onClick={() => edit(dismiss(matter.key))} />
      {remedy && (
        <button className="link" onClick={() => edit(remedy[1])}>
          {remedy[0]}
        </button>
      )}
    </li>
  );
}

/** `matters` is undefined while they are being looked for. */
export function Attention({ matters }: { matters?: Matter[] }): ReactNode {
  const words = useWords();
  const { edit } = useActions();
  if (!matters) return <progress aria-label={words.working} />;
  if (matters.length === 0) return <p className="muted">{words.nothingToCheck}</p>;
  return (
    <div className="scroller">
      {KINDS.map((kind) => {
        const own = matters.filter((matter) => matter.kind === kind);
        return (
          own.length > 0 && (
            <Fold
              key={kind}
              isOpen
              title={
                <>
                  {words.matters[kind]} <small>{own.length}</small>
                </>
              }
            >
              <SomeOf items={own} first={4} className="matters">
                {(matter, index) => <Item key={`${matter.key} ${index}`} matter={matter} />}
              </SomeOf>
              {kind === 'untied' && own.length > 1 && (
                <button
                  className="link danger"
                  onClick={() => edit(removeCharacters(own.map(({ character }) => character)))}
                >
                  {words.removeAll(own.length)}
                </button>
              )}
            </Fold>
          )
        );
      })}
    </div>
  );
}
