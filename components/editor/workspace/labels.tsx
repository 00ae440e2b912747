import { useMemo, useState, type ReactNode } from 'react';
import { FORMS, KINDS, type Relation } from '@/lib/book/book';
import { LONGEST } from '@/lib/book/lengths';
import { describeRelation } from '@/lib/edit/compare';
import { nameIn } from '@/lib/edit/draft';
import { changeLabelled, inTurn, renameInverses } from '@/lib/edit/edits';
import { KIND_COLORS } from '@/lib/views/theme';
import { Confirm } from '../parts/dialog';
import { Field, Select, SomeOf, TextInput, Tick } from '../parts/fields';
import { useWords } from '../words';
import { useActions, useDraft } from './store';

interface Usage {
  label: string;
  count: number;
  /** The first relation that has it. */
  example: Relation;
}

function LabelDialog({ usage: { label, count, example }, onClose }: { usage: Usage; onClose: () => void }): ReactNode {
  const words = useWords();
  const draft = useDraft();
  const { edit } = useActions();
  /** Only the fields that were touched, since the relations may differ in the others. */
  const [fields, setFields] = useState<Partial<Relation>>({});
  const [isTurned, setTurned] = useState(false);
  const changed = <Each extends Relation>(relation: Each): Each => ({
    ...relation,
    // The old inverse was worded for the other person.
    ...(isTurned && { source: relation.target, target: relation.source, inverse: undefined }),
    ...fields,
  });
  const shown = changed(example);
  const set = (more: Partial<Relation>): void => setFields({ ...fields, ...more });

  function removeAll(): void {
    edit(changeLabelled(label, () => undefined));
    onClose();
  }
  return (
    <Confirm
      title={words.labelCount(label, count)}
      action={words.changeAll}
      onConfirm={async () => edit(inTurn(renameInverses(label, fields.label ?? label), changeLabelled(label, changed)))}
      onClose={onClose}
    >
      <div className="pair">
        <Field label={words.fields.label}>
          <TextInput
            maxLength={LONGEST.line}
            value={shown.label}
            onChange={(next) => set({ label: next })}
            data-first
          />
        </Field>
        <Field label={words.fields.inverse}>
          <TextInput
            maxLength={LONGEST.line}
            placeholder={'inverse' in fields || isTurned ? words.none : words.asTheyAre}
            value={fields.inverse}
            onChange={(inverse) => set({ inverse })}
          />
        </Field>
      </div>
      <Field label={words.fields.form}>
        <Select
          value={shown.form ?? 'role'}
          options={FORMS.map((form) => [
            form,
            describeRelation({ ...shown, form }, nameIn(draft), draft.details.language),
          ])}
          onChange={(form) => set({ form: form === 'role' ? undefined : form })}
        />
      </Field>
      <Field label={words.fields.kind}>
        <Select
          value={shown.kind ?? 'other'}
          options={KINDS.map((kind) => [kind, words.kinds[kind]])}
          onChange={(kind) => set({ kind })}
        />
      </Field>
      <Tick isSwitch label={words.backwards} isOn={isTurned} onChange={setTurned} />
      <button type="button" className="link danger" onClick={removeAll}>
        {words.removeAll(count)}
      </button>
    </Confirm>
  );
}

/** Every label of the book, to be mended in all its relations at once. */
export function Labels(): ReactNode {
  const words = useWords();
  const { relations } = useDraft();
  const [open, setOpen] = useState<Usage>();
  const usages = useMemo(() => {
    const found = new Map<string, Usage>();
    for (const example of relations.values()) {
      const { label } = example;
      if (label) found.set(label, { label, example, ...found.get(label), count: (found.get(label)?.count ?? 0) + 1 });
    }
    return [...found.values()].sort((a, b) => b.count - a.count);
  }, [relations]);
  return (
    <>
      <p className="muted">{words.labelsHint}</p>
      <SomeOf items={usages} first={60} className="labels">
        {(usage) => (
          <li key={usage.label} style={{ '--kind': KIND_COLORS[usage.example.kind ?? 'other'] }}>
            <button onClick={() => setOpen(usage)}>
              <span dir="auto">{usage.label}</span> <small>{usage.count}</small>
            </button>
          </li>
        )}
      </SomeOf>
      {open && <LabelDialog usage={open} onClose={() => setOpen(undefined)} />}
    </>
  );
}
