import { forOwners, found, Refusal } from '../../endpoint';
import { rights } from '../../schemas';

export const PUT = forOwners(async ({ store: { people }, params, body }) => {
  const { id } = found((await people.list({ id: params.id ?? '' }))[0]);
  if (!(await people.setRights(id, await body(rights)))) throw new Refusal(409, 'lastOwner');
});

export const DELETE = forOwners(async ({ store, params }) => {
  if (!(await store.people.remove(params.id ?? ''))) throw new Refusal(409, 'lastOwner');
});
