import { forEditors, forOwners } from '@/app/edit/api/endpoint';
import { modelResponse } from '@/app/edit/api/model';
import { estimate } from '@/lib/describe/describe-draft';
import type { Plan } from '@/lib/describe/run';
import { getSettings } from '@/lib/web/settings';

export const GET = forOwners(async ({ store, slug }): Promise<Plan> => {
  const { model, modelName } = getSettings();
  return { origin: model && new URL(model.url).origin, modelName, ...estimate(await store.drafts.read(slug)) };
});

/** It reads no body: the address comes from the settings alone. */
export const POST = forOwners(({ request, store, slug }) => modelResponse(request, store, slug));

/** The replies quote the novel, so they go when its passages do. */
export const DELETE = forEditors(({ store, slug }) => store.replies.remove(slug));
