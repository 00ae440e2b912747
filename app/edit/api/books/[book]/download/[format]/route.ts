import { forEditors, found } from '@/app/edit/api/endpoint';
import { outputOf } from '@/app/edit/api/jobs';
import { DOWNLOAD_FORMATS } from '@/lib/jobs/job';

export const GET = forEditors(async ({ request, slug, params }) => {
  const format = found(DOWNLOAD_FORMATS.find((each) => each === params.format));
  return new Response(await outputOf({ kind: 'download', slug, format }, request.signal), {
    headers: {
      'Content-Type': 'application/octet-stream',
      'Content-Disposition': `attachment; filename*=UTF-8''${encodeURIComponent(slug)}.${format}`,
    },
  });
});
