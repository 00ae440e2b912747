import { useEffect, useMemo, useRef, useState, type ReactNode } from 'react';
import { FORMS, KINDS, KINSHIPS, type Relation } from '@/lib/book/book';
import { LONGEST } from '@/lib/book/lengths';
import { describeRelation } from '@/lib/edit/compare';
import { nameIn, type DraftRelation } from '@/lib/edit/draft';
import { relationsOf, removeRelation, setRelation, turnRound } from '@/lib/edit/edits';
import { suggestFor } from '@/lib/edit/suggest';
import { fold } from '@/lib/search/fold';
import { KIND_COLORS } from '@/lib/views/theme';
import { Avatar } from '../parts/avatar';
import { CharacterPicker } from '../parts/character-picker';
import { EditableList } from '../parts/editable-list';
import { ChapterTag, Field, Fold, NumberInput, Select, SomeOf, TextArea, TextInput } from '../parts/fields';
import { IconButton } from '../parts/icon';
import { useWords } from '../words';
import { useActions, useDraft, useWorkspace } from './store';

const WEIGHT = { min: 0, max: Number.MAX_SAFE_INTEGER, step: 'any' };

function RelationForm({ relationKey: key, relation }: { relationKey: string; relation: DraftRelation }): ReactNode {
  const words = useWords();
  const draft = useDraft();
  const { edit } = useActions();
  const { source, target, label, weights = [] } = relation;
  const nameOf = nameIn(draft);
  const set = (fields: Partial<Relation>, run = Object.keys(fields).join()): void =>
    edit(setRelation(key, fields), `${key} ${run}`);
  const element = useRef<HTMLDivElement>(null);
  useEffect(() => void element.current?.parentElement?.scrollIntoView({ block: 'nearest' }), []);

  /** The inverse and the kind follow the label, unless they were set to something else. */
  function relabel(next: string | undefined): void {
    const [was, is] = [label, next].map((word) => (word ? suggestFor(draft, word, target, relation) : {}));
    const follow = <Name extends 'inverse' | 'kind'>(name: Name): Relation[Name] =>
      (relation[name] === was?.[name] || !relation[name] ? is?.[name] : relation[name]) as Relation[Name];
    set({ label: next, inverse: follow('inverse'), kind: follow('kind') }, 'label');
  }
  return (
    <div ref={element} className="stack relation-form">
      <div className="pair">
        <Field label={words.labelOf(nameOf(source))}>
          <TextInput maxLength={LONGEST.line} placeholder={words.whatExample} value={label} onChange={relabel} />
        </Field>
        <Field label={words.labelOf(nameOf(target))}>
          <TextInput
            maxLength={LONGEST.line}
            placeholder={words.optional}
            value={relation.inverse}
            onChange={(inverse) => set({ inverse })}
          />
        </Field>
      </div>
      <div className="trio even">
        <Field label={words.fields.kind}>
          <Select
            value={relation.kind ?? 'other'}
            options={KINDS.map((kind) => [kind, words.kinds[kind]])}
            onChange={(kind) => set({ kind })}
          />
        </Field>
        <Field label={words.fields.from}>
          <NumberInput placeholder="–" value={relation.from} onChange={(from) => set({ from })} />
        </Field>
        <Field label={words.fields.until}>
          <NumberInput
            placeholder="–"
            min={relation.from}
            value={relation.until}
            onChange={(until) => set({ until })}
          />
        </Field>
      </div>
      <Field label={words.fields.note}>
        <TextArea
          rows={1}
          maxLength={LONGEST.note}
          placeholder={words.optional}
          value={relation.note}
          onChange={(note) => set({ note })}
        />
      </Field>
      <Fold title={words.moreFields}>
        <div className="pair">
          <CharacterPicker
            draft={draft}
            label={words.fields.source}
            value={source}
            except={target}
            onChange={(id) => id && set({ source: id })}
          />
          <CharacterPicker
            draft={draft}
            label={words.fields.target}
            value={target}
            except={source}
            onChange={(id) => id && set({ target: id })}
          />
        </div>
        <Field label={words.fields.form}>
          <Select
            value={relation.form ?? 'role'}
            options={FORMS.map((form) => [
              form,
              describeRelation({ source, target, label: label ?? '…', form }, nameOf, draft.details.language),
            ])}
            onChange={(form) => set({ form: form === 'role' ? undefined : form })}
          />
        </Field>
        <div className="pair">
          <Field label={words.kinOf(nameOf(source))}>
            <Select
              value={relation.kin}
              options={[['', words.fromLabel], ...KINSHIPS.map((kin) => [kin, words.kinships[kin]] as const)]}
              onChange={(kin) => set({ kin })}
            />
          </Field>
          <Field label={words.fields.weight}>
            <NumberInput {...WEIGHT} placeholder="1" value={relation.weight} onChange={(weight) => set({ weight })} />
          </Field>
        </div>
        <EditableList
          title={words.fields.weights}
          addLabel={words.add}
          items={weights}
          blank={{ from: (weights.at(-1)?.from ?? relation.from ?? 1) + 1, weight: relation.weight ?? 1 }}
          onChange={(next, run) => set({ weights: next }, run ?? `${next.length}`)}
        >
          {({ from, weight }, change, remove) => (
            <div className="line">
              <NumberInput
                {...WEIGHT}
                required
                aria-label={words.fields.weight}
                value={weight}
                onChange={(next = 0) => change({ weight: next })}
              />
              <ChapterTag
                label={words.knownFrom}
                required
                value={from}
                onChange={(next = 1) => change({ from: next })}
              />
              {remove}
            </div>
          )}
        </EditableList>
      </Fold>
      <button className="link danger" onClick={() => edit(removeRelation(key))}>
        {words.removeRelation}
      </button>
    </div>
  );
}

/** A character's relations as the sentences that readers get. Each opens into its form. */
export function Relations({ id }: { id: string }): ReactNode {
  const words = useWords();
  const draft = useDraft();
  const { edit, select, show } = useActions();
  const open = useWorkspace((state) => state.relation);
  const chapter = useWorkspace((state) => state.chapter);
  const [query = '', setQuery] = useState<string>();
  const { relations, characters } = draft;
  const own = useMemo(() => relationsOf({ relations }, id), [relations, id]);
  // In the order that they had when the list was opened, so that none moves while it is edited. New ones come first.
  const [ranks] = useState(
    () =>
      new Map(
        [...own]
          .sort(
            ([, a], [, b]) =>
              Number(!a.label) - Number(!b.label) || (b.weight ?? 1) - (a.weight ?? 1) || a.order - b.order,
          )
          .map(([key], rank) => [key, rank]),
      ),
  );
  const sentence = (relation: Relation): string => describeRelation(relation, nameIn(draft), draft.details.language);
  const rankOf = ([key, { order }]: (typeof own)[number]): number => ranks.get(key) ?? -1 - order;
  const shown = own
    .filter(
      ([key, relation]) =>
        characters.has(relation.source) &&
        characters.has(relation.target) &&
        (!query || key === open || fold(sentence(relation)).includes(fold(query))),
    )
    .sort((a, b) => rankOf(a) - rankOf(b));

  return (
    <section className="stack" aria-label={words.fields.relations}>
      {own.length > 8 && (
        <TextInput
          type="search"
          aria-label={words.findRelation}
          placeholder={words.findRelation}
          value={query}
          onChange={setQuery}
        />
      )}
      {own.length === 0 && <p className="muted">{words.noRelationsHint}</p>}
      <SomeOf items={shown} first={Math.max(40, shown.findIndex(([key]) => key === open) + 1)} className="relations">
        {([key, relation]) => {
          const { source, target, label, from, until, kind = 'other' } = relation;
          const other = characters.get(source === id ? target : source);
          const isHidden = chapter !== undefined && Math.max(from ?? 0, other?.from ?? 0) > chapter;
          return (
            <li key={key} data-open={key === open ? '' : undefined} style={{ '--kind': KIND_COLORS[kind] }}>
              <div className="line" data-hidden={isHidden ? '' : undefined}>
                {other && (
                  <button aria-label={words.goTo(nameIn(draft)(other.id))} onClick={() => select(other.id)}>
                    <Avatar character={other} />
                  </button>
                )}
                <button
                  className="relation-sentence"
                  aria-expanded={key === open}
                  onClick={() => show({ relation: key === open ? undefined : key })}
                >
                  <span dir="auto" lang={draft.details.language}>
                    {sentence(relation)}
                    {!label && relation.note && <small>{relation.note}</small>}
                  </span>
                  {(from ?? until) && <small>{words.chapterSpan(from, until)}</small>}
                </button>
                {label && (
                  <IconButton
                    icon="turn"
                    label={words.turnRound}
                    onClick={() => edit(turnRound(key, suggestFor(draft, label, source, relation).inverse))}
                  />
                )}
              </div>
              {key === open && <RelationForm relationKey={key} relation={relation} />}
            </li>
          );
        }}
      </SomeOf>
    </section>
  );
}
