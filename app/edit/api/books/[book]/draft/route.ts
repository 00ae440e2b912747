import { z } from 'zod';
import { forEditors, Refusal } from '@/app/edit/api/endpoint';
import { draftResponse } from '@/app/edit/api/jobs';
import * as schemas from '@/app/edit/api/schemas';
import { faultIn, rowsSchema } from '@/lib/edit/check-rows';
import { REPLACEMENTS } from '@/lib/edit/version';

const exchange = z.object({ cursor: schemas.cursor, rows: rowsSchema, replacement: z.enum(REPLACEMENTS).optional() });

/** Loading, saving and looking for others' edits are all this one exchange. */
export const POST = forEditors(async ({ store, slug, person, body }) => {
  const { cursor, rows, replacement } = await body(exchange);
  const fault = faultIn(rows);
  if (fault) throw new Refusal(422, 'invalid', fault);
  // A replacement first puts the whole draft into the history.
  const isLarge = await store.drafts.isLarge(slug, replacement ? undefined : cursor);
  return draftResponse(isLarge, 'exchange', slug, cursor, rows, person.name, replacement);
});
