import { readFile, stat } from 'node:fs/promises';
import { printParseErrorCode, visit } from 'jsonc-parser';
import { faultsIn, InputError, type Fault } from '@/lib/book/input-error';
import { LIMITS } from '@/lib/book/schema';

/** UTF-8, or UTF-16 by its byte-order mark. Anything else is refused, as a guess could garble names unnoticed. */
function decode(bytes: Buffer, file: string): string {
  const encoding = { fffe: 'utf-16le', feff: 'utf-16be' }[bytes.toString('hex', 0, 2)] ?? 'utf-8';
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const lossy = new TextDecoder(encoding).decode(bytes);
    const line = lossy.slice(0, lossy.indexOf('\ufffd')).split('\n').length;
    throw faultsIn(file, [
      { place: `line ${line}`, cause: `is not ${encoding.toUpperCase()} text; save the file as UTF-8` },
    ]);
  }
}

/** `JSON.parse` does not always say where it stopped. Only the first error counts: the rest follow from it. */
function syntaxFault(text: string): Fault {
  let fault: Fault | undefined;
  const onError = (code: number, _offset: number, _length: number, line: number, column: number): void => {
    const cause = printParseErrorCode(code)
      .replace(/\B[A-Z]/g, ' $&')
      .toLowerCase();
    fault ??= { place: `line ${line + 1}, column ${column + 1}`, cause: `broken JSON (${cause})` };
  };
  visit(text, { onError }, { disallowComments: true });
  return fault ?? { place: 'line 1', cause: 'broken JSON' };
}

export async function readJson(file: string): Promise<unknown> {
  const size = (await stat(file).catch(() => undefined))?.size;
  if (size === undefined) throw new InputError(`${file}: there is no such file`);
  if (size > LIMITS.fileBytes) throw new InputError(`${file}: is larger than ${LIMITS.fileBytes / 2 ** 20} MB`);
  const text = decode(await readFile(file), file);
  try {
    return JSON.parse(text);
  } catch {
    throw faultsIn(file, [syntaxFault(text)]);
  }
}
