import { forEditors } from '@/app/edit/api/endpoint';

export const GET = forEditors(({ store, slug }) => store.drafts.versions(slug));
