import { KINDS, type Kind } from '@/lib/book/book';
import { inBatches, oncePerBook } from './derived';
import type { RelationFilter } from './graph';
import { toRelationColumns, type RelationColumns } from './skeleton';
import type { BookSnapshot } from './snapshot';

/** Each relation's kind and end. A skeleton stored by an earlier version has neither, so its records are read once. */
export const relationColumns = oncePerBook(async (snapshot): Promise<RelationColumns> => {
  const { kind, until, from } = snapshot.graph.skeleton.relations;
  if (kind && until) return { kind, until };
  const columns: RelationColumns = { kind: [], until: [] };
  for await (const batch of inBatches([...from.keys()], (some) => snapshot.relations(some))) {
    const read = toRelationColumns(batch.map(([, relation]) => relation));
    columns.kind.push(...read.kind);
    columns.until.push(...read.until);
  }
  return columns;
});

/** Admits the relations of one kind. Without a kind there is no filter. */
export async function filterFor(snapshot: BookSnapshot, kind: Kind | undefined): Promise<RelationFilter | undefined> {
  if (!kind) return undefined;
  const [columns, wanted] = [await relationColumns(snapshot), KINDS.indexOf(kind)];
  return (relation) => columns.kind[relation] === wanted;
}
