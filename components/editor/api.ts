import type { ApiProblem } from '@/lib/edit/problems';
import type { KeptBook } from '@/lib/edit/version';
import { EDITOR_HEADER, editorUrl } from '@/lib/web/editor-urls';

export class ApiError extends Error {
  constructor(
    readonly problem: ApiProblem,
    /** The server's own words, in English. */
    readonly detail?: string,
  ) {
    super(problem);
  }
}

export const toApiError = (error: unknown): ApiError =>
  error instanceof ApiError ? error : new ApiError('failed', String(error));

type Path = (string | number)[];

/** Rejects with an ApiError, unless it was cancelled. */
export async function request(method: string, path: Path, body?: BodyInit, signal?: AbortSignal): Promise<Response> {
  const response = await fetch(editorUrl('api', ...path), {
    method,
    body,
    signal,
    headers: { [EDITOR_HEADER]: '1' },
  }).catch((error: Error) => Promise.reject(error.name === 'AbortError' ? error : new ApiError('offline')));
  if (response.ok) return response;
  // A proxy's refusal is not JSON.
  const { problem, detail } = await response.json().catch(() => ({}));
  throw new ApiError(problem ?? (response.status === 413 ? 'tooLarge' : 'failed'), detail);
}

export async function call<Result = unknown>(
  method: string,
  path: Path,
  body?: unknown,
  signal?: AbortSignal,
): Promise<Result> {
  return (await request(method, path, body === undefined ? undefined : JSON.stringify(body), signal)).json();
}

export const publishedOf = async (slug: string): Promise<KeptBook | undefined> =>
  (await call<{ book?: KeptBook }>('GET', ['books', slug, 'published'])).book;

/** The lines of a response, as they come. */
export async function* linesIn(response: Response): AsyncGenerator<string> {
  const reader = response.body?.pipeThrough(new TextDecoderStream()).getReader();
  let unfinished = '';
  for (let part = await reader?.read(); part && !part.done; part = await reader?.read()) {
    const [end = '', ...others] = part.value.split('\n');
    const lines = [unfinished + end, ...others];
    unfinished = lines.pop() ?? '';
    yield* lines.filter(Boolean);
  }
}

export interface Upload {
  name: string;
  role: 'portrait' | 'cover';
  base64: string;
}

const BATCH = { pictures: 100, characters: 700_000 };

/** Stores pictures with a book's draft, a few at a time. Returns their keys. */
export async function uploadPictures(slug: string, pictures: readonly Upload[]): Promise<string[]> {
  const keys: string[] = [];
  while (keys.length < pictures.length) {
    let size = 0;
    const batch = pictures
      .slice(keys.length, keys.length + BATCH.pictures)
      .filter(({ base64 }, at) => (size += base64.length) < BATCH.characters || at === 0);
    keys.push(...(await call<string[]>('POST', ['books', slug, 'images'], batch)));
  }
  return keys;
}

export const pictureUrl = (slug: string, key: string): string => editorUrl('api', 'books', slug, 'images', key);
