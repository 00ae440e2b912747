/** Short enough for any file system's 255 bytes, at four bytes a letter. */
const LONGEST = 60;

const toFileName = (words: string, letters: RegExp): string =>
  `${[...(words.match(letters) ?? ['diagram']).join('-')].slice(0, LONGEST).join('').replace(/-$/, '')}.png`;

/** A Content-Disposition header that saves a picture under these words, with an ASCII name for older clients. */
export function attachmentFor(words: string): string {
  const plain = toFileName(words.normalize('NFKD').replace(/\p{M}/gu, ''), /[a-z0-9]+/gi);
  const full = toFileName(words, /[\p{L}\p{N}][\p{L}\p{M}\p{N}]*/gu);
  return `attachment; filename="${plain}"; filename*=UTF-8''${encodeURIComponent(full)}`;
}
