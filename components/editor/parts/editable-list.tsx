import { useState, type ReactNode } from 'react';
import { useWords } from '../words';
import { Icon, IconButton } from './icon';

interface ListProps<Item> {
  title: string;
  hint?: string;
  addLabel: string;
  items: readonly Item[];
  blank: Item;
  /** Shows a blank one while there are none, ready to be typed in. */
  isInviting?: boolean;
  /** `run` names the field that is being typed in. */
  onChange: (items: Item[], run?: string) => void;
  children: (item: Item, change: (fields: Partial<Item>) => void, remove: ReactNode, isNew: boolean) => ReactNode;
}

export function EditableList<Item>({
  title,
  hint,
  addLabel,
  items,
  blank,
  isInviting,
  onChange,
  children,
}: ListProps<Item>): ReactNode {
  const words = useWords();
  const [added, setAdded] = useState<number>();
  const shown = items.length === 0 && isInviting ? [blank] : items;
  return (
    <section className="stack" aria-label={title}>
      <div className="section-head">
        <h2>{title}</h2>
        {shown === items && (
          <button
            className="link"
            onClick={() => {
              setAdded(items.length);
              onChange([...items, blank]);
            }}
          >
            <Icon name="add" />
            {addLabel}
          </button>
        )}
      </div>
      {hint && items.length === 0 && <p className="muted">{hint}</p>}
      {shown.map((item, at) => (
        <div key={at}>
          {children(
            item,
            (fields) =>
              onChange(
                shown.map((each, nth) => (nth === at ? { ...item, ...fields } : each)),
                `${title} ${at} ${Object.keys(fields).join()}`,
              ),
            shown === items && (
              <IconButton
                icon="close"
                label={words.remove}
                onClick={() => onChange(items.filter((_, nth) => nth !== at))}
              />
            ),
            at === added,
          )}
        </div>
      ))}
    </section>
  );
}
