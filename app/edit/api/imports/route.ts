import { forOwners } from '../endpoint';
import { importResponse } from '../jobs';

export const POST = forOwners(async ({ request }) => importResponse(request));
