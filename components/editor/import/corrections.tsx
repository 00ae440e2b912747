import type { ReactNode } from 'react';
import type { Doubt } from '@/lib/import/findings';
import type { TableMenu, UploadOptions } from '@/lib/jobs/job';
import { Field, Fold, Select, SomeOf, Tick } from '../parts/fields';
import { useWords } from '../words';

interface Props {
  options: UploadOptions;
  onChange: (changed: UploadOptions) => void;
}

export function ColumnMenus({
  tables,
  options: { column: chosen = [] },
  onChange,
}: Props & { tables: TableMenu[] }): ReactNode {
  const words = useWords();
  const nameOf = (field: string): string => (words.fields as Record<string, string>)[field] ?? field;
  return tables.map(({ table, holds, rows, columns, fields }) => (
    <Fold
      key={table}
      isOpen={tables.length <= 2}
      title={
        <>
          <b dir="auto">{table}</b> <span className="muted">{words.tableHolds(rows, holds && words.holds[holds])}</span>
        </>
      }
    >
      <SomeOf items={columns} first={14} className="columns">
        {({ column, header, field = 'ignore', samples }) => {
          const place = `${table}:${column}=`;
          const name = header ?? words.column(column);
          const value = chosen.find((each) => each.startsWith(place))?.slice(place.length) ?? field;
          return (
            <li key={column} data-unused={value === 'ignore' ? '' : undefined}>
              <div dir="auto">
                <b>{name}</b>
                <small>{samples.join(' · ')}</small>
              </div>
              <Select
                aria-label={words.meaningOf(name)}
                disabled={fields.length === 0}
                value={value}
                options={[...new Set(['ignore', ...fields, value])].map((each) => [each, nameOf(each)])}
                onChange={(next) =>
                  onChange({ column: [...chosen.filter((each) => !each.startsWith(place)), place + next] })
                }
              />
            </li>
          );
        }}
      </SomeOf>
    </Fold>
  ));
}

/** The options that a doubt's flag stands for, where it needs no further choice. */
function remedyFor(flag: string, options: UploadOptions): UploadOptions | undefined {
  const [, name = '', quoted] = /^--([\w-]+)(?: (.*))?$/.exec(flag) ?? [];
  const value = quoted?.replace(/^(["'])(.*)\1$/, '$2');
  if (value === undefined) {
    const switches: Record<string, UploadOptions> = {
      header: { header: true },
      'no-header': { header: false },
      'fill-down': { fillDown: true },
      'no-fill-down': { fillDown: false },
      'as-written': { asWritten: true },
      'fetch-images': { fetchImages: true },
      scenes: { scenes: true },
    };
    return switches[name];
  }
  if (name === 'column') return { column: [...(options.column ?? []), value] };
  return ['reading', 'decimal', 'encoding', 'separator'].includes(name) ? { [name]: value } : undefined;
}

function RoleTicks({ labels, options: { role: roles = [] }, onChange }: Props & { labels: string[] }): ReactNode {
  return (
    <SomeOf items={[...new Set([...roles, ...labels])]} first={12} className="book-ticks">
      {(label) => (
        <li key={label}>
          <Tick
            label={label}
            isOn={roles.includes(label)}
            onChange={(isOn) => onChange({ role: isOn ? [...roles, label] : roles.filter((each) => each !== label) })}
          />
        </li>
      )}
    </SomeOf>
  );
}

/** `labels` are those that are shown with an arrow. */
export function Doubts({
  doubts,
  labels,
  options,
  onChange,
}: Props & { doubts: Doubt[]; labels: string[] }): ReactNode {
  const words = useWords();
  // Those that a control can mend come first.
  const sorted = [...doubts].sort((a, b) => Number(!a.flag) - Number(!b.flag));
  return (
    <SomeOf items={sorted} first={4} className="doubts">
      {({ message, flag = '' }, index) => {
        if (flag === '--role')
          return (
            <li key={index}>
              {words.tickRoles}
              <RoleTicks {...{ labels, options, onChange }} />
            </li>
          );
        const remedy = remedyFor(flag, options);
        return (
          <li key={index}>
            <span lang="en">{message}</span>{' '}
            {remedy && (
              <button type="button" className="link" onClick={() => onChange(remedy)}>
                {words.doThat}
              </button>
            )}
          </li>
        );
      }}
    </SomeOf>
  );
}

const ENCODINGS = [
  'utf-8',
  'utf-16le',
  'gb18030',
  'big5',
  'shift_jis',
  'euc-kr',
  'windows-1252',
  'windows-1250',
  'windows-1251',
  'macintosh',
];

/** A control for each flag of `dramatis import` that corrects a guess about the files. */
export function ReadingOptions({ options, labels, onChange }: Props & { labels: string[] }): ReactNode {
  const words = useWords();
  const { guessed, yes, no, reading } = words;
  const { role: roles = [] } = options;
  const either = (option: 'header' | 'fillDown'): ReactNode => (
    <Field label={reading[option]}>
      <Select
        value={options[option]?.toString()}
        options={[
          ['', guessed],
          ['true', yes],
          ['false', no],
        ]}
        onChange={(value) => onChange({ [option]: value === undefined ? undefined : value === 'true' })}
      />
    </Field>
  );
  const tick = (option: 'asWritten' | 'fetchImages' | 'scenes' | 'accept'): ReactNode => (
    <Tick label={reading[option]} isOn={Boolean(options[option])} onChange={(isOn) => onChange({ [option]: isOn })} />
  );
  return (
    <>
      <div className="pair">
        {either('header')}
        {either('fillDown')}
        <Field label={reading.encoding}>
          <Select
            value={options.encoding}
            options={[['', guessed], ...ENCODINGS.map((name) => [name, name] as const)]}
            onChange={(encoding) => onChange({ encoding })}
          />
        </Field>
        <Field label={reading.separator}>
          <Select
            value={options.separator}
            options={[['', guessed], ...Object.entries(reading.separators)]}
            onChange={(separator) => onChange({ separator })}
          />
        </Field>
        <Field label={reading.decimal}>
          <Select
            value={options.decimal}
            options={[
              ['', guessed],
              ['point', '1.5'],
              ['comma', '1,5'],
            ]}
            onChange={(decimal) => onChange({ decimal })}
          />
        </Field>
      </div>
      {tick('asWritten')}
      {tick('fetchImages')}
      {tick('scenes')}
      {tick('accept')}
      {labels.length + roles.length > 0 && (
        <Fold title={reading.roles}>
          <RoleTicks {...{ labels, options, onChange }} />
        </Fold>
      )}
    </>
  );
}
