// The program of a job's process: see lib/jobs. scripts/build-job.mjs bundles it into the site's build.
import path from 'node:path';
import { buffer, json } from 'node:stream/consumers';
import { InputError } from '@/lib/book/input-error';
import { doDraftTask } from '@/lib/jobs/draft-tasks';
import type { Job } from '@/lib/jobs/job';
import { endWithServer } from '@/lib/jobs/job-folder';
import { REFUSED } from '@/lib/jobs/run-job';
import { Store } from '@/lib/store/store';

async function run(folder: string, job: Job): Promise<void> {
  if (job.kind === 'import') {
    const { readUpload } = await import('@/lib/jobs/propose');
    return readUpload(await buffer(process.stdin), folder, (event) => console.log(JSON.stringify(event)));
  }
  const store = await Store.open(process.env.DATABASE_URL ?? '');
  try {
    if (job.kind === 'publish')
      console.log(JSON.stringify(await store.drafts.publish(job.slug, job.cursor, job.editor)));
    else if (job.kind === 'draft')
      process.stdout.write(await doDraftTask(store.drafts, job.task, (await json(process.stdin)) as unknown[]));
    else {
      const { toDownload } = await import('@/lib/jobs/download');
      process.stdout.write(await toDownload(await store.drafts.bundle(job.slug), job.format, folder));
    }
  } finally {
    await store.close();
  }
}

const [folder = '', job = ''] = process.argv.slice(2);
endWithServer(folder);
// An import moves to another working folder, and must still find the package's modules.
process.env.DRAMATIS_ROOT = path.resolve(process.env.DRAMATIS_ROOT || '.');
run(folder, JSON.parse(job)).catch((error: Error) => {
  console.error(error instanceof InputError ? error.message : error.stack);
  process.exitCode = error instanceof InputError ? REFUSED : 1;
});
