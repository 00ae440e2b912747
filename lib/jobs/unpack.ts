import { z } from 'zod';
import { InputError } from '@/lib/book/input-error';
import { READINGS } from '@/lib/import/table';
import { stepsOf, unpackFiles, type Entry } from '@/lib/import/unpack-files';
import { JOB_LIMITS, type UploadHeader } from './job';

const text = z.string().max(1000).optional();
const truth = z.boolean().optional();
const texts = z.array(z.string().max(1000)).optional();

/** Options that are not listed here are dropped, so that an upload cannot loosen its own confinement. */
const headerSchema = z.object({
  files: z.array(z.object({ path: z.string(), size: z.number().int().min(0) })).min(1),
  options: z.object({
    ...{ title: text, language: text, protagonist: text, encoding: text, separator: text },
    ...{
      header: truth,
      fillDown: truth,
      asWritten: truth,
      fetchImages: truth,
      quotes: truth,
      scenes: truth,
      accept: truth,
      isBackwards: truth,
    },
    ...{ column: texts, role: texts },
    reading: z.enum(READINGS).optional(),
    decimal: z.enum(['comma', 'point']).optional(),
  }),
  book: z.unknown().optional(),
});

function readHeader(upload: Buffer): [header: UploadHeader, entries: Entry[]] {
  let at = upload.indexOf('\n') + 1;
  try {
    const header = headerSchema.parse(JSON.parse(upload.toString('utf8', 0, at))) as UploadHeader;
    const entries = header.files.map((file) => ({
      steps: stepsOf(file.path),
      bytes: upload.subarray(at, (at += file.size)),
    }));
    if (at === upload.length) return [header, entries];
  } catch (error) {
    if (error instanceof InputError) throw error;
  }
  throw new InputError('The upload did not arrive whole. Try again.');
}

/** Writes an upload's files, zips opened, into a folder below `parent`. `files` are relative to that folder. */
export async function unpack(
  upload: Buffer,
  parent: string,
): Promise<{ header: UploadHeader; folder: string; files: string[]; isFolder: boolean }> {
  const [header, given] = readHeader(upload);
  const most = { bytes: JOB_LIMITS.unzippedMb * 2 ** 20, files: JOB_LIMITS.files };
  return { header, ...(await unpackFiles(given, parent, most)) };
}
