import { forEditors } from '@/app/edit/api/endpoint';
import { importResponse } from '@/app/edit/api/jobs';

export const POST = forEditors(async ({ request }) => importResponse(request));
