import { isListCell, isNothing, itemsOf } from '../cells';
import { listsAnyRelation } from '../columns/fields';
import type { Sheet } from '../columns/sheet';
import { isDescription, isSentence } from '../meaning/sentences';
import { termOf } from '../meaning/terms';
import { startsFromOwner, withoutSuffix, wordingOf, type Setting, type Wording } from '../meaning/wording';
import type { Row } from '../table';
import type { Cast } from './cast';
import type { Context } from './context';
import { isSelf, type RowRelation } from './relations';

/** Taken for a name, one of these would tie together everyone who has it. */
const NOBODY = /^(0|(unknown|unnamed|none)\b.*|no|未知|不详|暂无|佚名)$/i;

const SEPARATOR = /[|;；、]|[,，](?![^(（]*[)）])|(?<=\p{Script=Han}) (?=\p{Script=Han})/u;

function namesIn(cell: string, cast: Cast): string[] {
  // After "Ada —" may come a sentence, with commas of its own.
  const isWhole = (line: string): boolean =>
    isListCell(cell) || cast.find(line) !== undefined || line.split(/\s[-–—]\s/).length === 2;
  const items = itemsOf(cell, /\n/).flatMap((line) =>
    isWhole(line) || /^\[\s*['"]/.test(cell) ? line : itemsOf(line, SEPARATOR),
  );
  return items.filter((name) => cast.find(name) ?? !(isNothing(name) || NOBODY.test(name)));
}

/** A label, a sentence, or a label with a remark: "brother; wary of her". */
function ownWording(text: string | undefined, setting: Setting): Wording & { note?: string } {
  if (!text) return {};
  const [, label = '', note] = /^([^;；]+)[;；]\s*(.+)/.exec(text) ?? [];
  if (termOf(label)) return { ...wordingOf(label, setting), note };
  return isSentence(text) ? { note: text } : wordingOf(text, setting);
}

/** The relations in a table of characters, under headers such as "parents" and "killedBy". */
export function relationsInColumns(sheet: Sheet, cast: Cast, context: Context): RowRelation[] {
  const resolve = cast.resolverFor([]);
  const setting = { language: context.language, roles: context.options.role, isOwned: true };
  const fromIn = sheet.reader('from');
  // What a character's later row says is known no earlier than that row's chapter.
  const datedFrom = (row: Row): number | undefined => {
    const from = context.chapters.read(fromIn(row), { table: sheet.table, row });
    return from === cast.memberIn(row)?.from ? undefined : from;
  };
  const columns = sheet.columns.filter(({ field }) => field === 'relatives');
  return columns.flatMap(({ header, index }) => {
    const shared = listsAnyRelation(header) ? undefined : wordingOf(withoutSuffix(header), setting);
    // A character may have several rows, each of which repeats what the others say.
    const seen = new Set<string>();
    return sheet.rows.flatMap((row) =>
      namesIn(row.cells[index] ?? '', cast).flatMap((item) => {
        const [owner, origin] = [cast.memberIn(row), { table: sheet.table, row }];
        // Under "Relationships", each brings its own label: "Ada (sister)".
        const [, name = item, label] = (!shared && /^(.+?)(?:\s*[(（:：]|\s+[-–—]\s)\s*(.+?)[)）]?$/.exec(item)) || [];
        const isDangling = /^\d+$|^https?:/.test(name) && !cast.find(name);
        if (isDangling)
          context.findings.warn(`nobody has the id ${name}, so it was skipped.`, { at: origin, kind: 'unknown ids' });
        const isRemark = !cast.find(name) && isDescription(name);
        if (isRemark)
          context.findings.warn(`"${name.slice(0, 60)}" is no name, so it was skipped.`, {
            at: origin,
            kind: 'remarks in place of names',
          });
        const other = isDangling || isRemark ? undefined : resolve(name, origin);
        if (!owner || !other || isSelf(owner, other, origin, context)) return [];
        const wording = shared ?? ownWording(label, setting);
        const key = `${owner.id}\0${other.id}\0${label}`;
        if (seen.has(key)) return [];
        seen.add(key);
        const isFromOwner = startsFromOwner(wording) || context.options.reading === 'source-is';
        const [source, target] = isFromOwner ? [owner, other] : [other, owner];
        return [{ source: source.id, target: target.id, ...wording, from: datedFrom(row), origin }];
      }),
    );
  });
}
