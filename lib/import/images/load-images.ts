import pLimit from 'p-limit';
import type { BookBundle } from '@/lib/book/book';
import { InputError } from '@/lib/book/input-error';
import { readInside } from '../files';
import type { ImportOptions } from '../options';
import { fetchImage } from './fetch-image';
import { prepareImage, type ImageRole } from './prepare-image';

interface ImageUse {
  /** Such as `characters[2].portrait`. */
  place: string;
  role: ImageRole;
  /** A relative path, a data URL or a remote one. */
  address: string;
}

export interface LoadedImages {
  images: BookBundle['images'];
  /** By place. */
  keys: Map<string, string>;
  failures: { place: string; cause: string; isRemote: boolean }[];
  /** How many remote images were left alone. */
  unfetched: number;
}

const AT_ONCE = 6;
const isRemote = (address: string): boolean => /^(?!data:)[a-z][a-z\d+]+:\/\//i.test(address);

/** Takes them out of the raw JSON, so that a missing image is listed together with the file's other faults. */
export function takeImages(json: Record<string, unknown>): ImageUse[] {
  const take = (record: Record<string, unknown> | null, role: ImageRole, place: string): ImageUse[] => {
    const address = record?.[role];
    if (!record || typeof address !== 'string') return [];
    record[role] = '';
    return address.trim() ? [{ place, role, address: address.trim() }] : [];
  };
  const listOf = (value: unknown): (Record<string, unknown> | null)[] => (Array.isArray(value) ? value : []);
  return [
    ...take(json, 'cover', 'cover'),
    ...listOf(json.characters).flatMap((each, at) => [
      ...take(each, 'portrait', `characters[${at}].portrait`),
      ...listOf(each?.changes).flatMap((change, nth) =>
        take(change, 'portrait', `characters[${at}].changes[${nth}].portrait`),
      ),
    ]),
  ];
}

async function load(
  { address, role }: ImageUse,
  folder: string,
  options: ImportOptions,
): ReturnType<typeof prepareImage> {
  const [, embedded] = /^data:image\/[^,]*;base64,(.*)/s.exec(address) ?? [];
  if (embedded !== undefined) return prepareImage(Buffer.from(embedded, 'base64'), 'the embedded picture', role);
  const original = isRemote(address)
    ? await fetchImage(address, Boolean(options.allowPrivateAddresses) && options.confineTo === undefined)
    : await readInside(folder, address, options);
  return prepareImage(original, address, role);
}

/** `folderOf` gives the folder that a place's relative path starts from. */
export async function loadImages(
  uses: readonly ImageUse[],
  folderOf: (place: string) => string,
  options: ImportOptions,
): Promise<LoadedImages> {
  const wanted = uses.filter(({ address }) => options.fetchImages || !isRemote(address));
  const loaded: LoadedImages = {
    images: new Map(),
    keys: new Map(),
    failures: [],
    unfetched: uses.length - wanted.length,
  };
  const limit = pLimit(AT_ONCE);
  // Many characters may share one picture.
  const loads = new Map<string, ReturnType<typeof load>>();
  const outcomes = wanted.map((use) => {
    const key = `${use.role}\0${folderOf(use.place)}\0${use.address}`;
    const loading = loads.get(key) ?? limit(load, use, folderOf(use.place), options);
    loads.set(key, loading);
    return { ...use, outcome: loading.catch((error: Error) => error) };
  });
  for (const [at, { place, address, outcome }] of outcomes.entries()) {
    if (at % 50 === 0) options.onProgress?.(`Loading images: ${at} of ${outcomes.length}`);
    const result = await outcome;
    if (result instanceof InputError)
      loaded.failures.push({ place, cause: result.message, isRemote: isRemote(address) });
    else if (result instanceof Error) throw result;
    else {
      loaded.images.set(...result);
      loaded.keys.set(place, result[0]);
    }
  }
  return loaded;
}
