import { forOwners } from '../../endpoint';

export const DELETE = forOwners(
  async ({ store, params }) => void (await store.people.takeInvitation(params.hash ?? '')),
);
