import { LONGEST } from './lengths';

/** FNV-1a: short, and the same on every machine. */
function fingerprint(text: string): string {
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return (hash >>> 0).toString(36);
}

/** Any text as an id that is safe in a URL and as a file name. One that already is stays as written. */
export function toId(text: string): string {
  if (/^[a-z0-9-]+$/.test(text)) return text;
  const words = text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/['’]/g, '')
    .normalize('NFC')
    .match(/[\p{L}\p{N}][\p{L}\p{M}\p{N}]*/gu);
  if (!words) return `x-${fingerprint(text)}`;
  const glyphs = [...words.join('-')];
  return glyphs.length <= LONGEST.id
    ? glyphs.join('')
    : `${glyphs
        .slice(0, LONGEST.id - 10)
        .join('')
        .replace(/-$/, '')}-${fingerprint(text)}`;
}

/** An id for each distinct text. Texts that would share one are told apart by their own spelling, not by their order. */
export function toIds(texts: Iterable<string>): Map<string, string> {
  const ids = new Map([...texts].map((text) => [text, toId(text)]));
  const claims = new Map<string, number>();
  for (const id of ids.values()) claims.set(id, (claims.get(id) ?? 0) + 1);
  for (const [text, id] of ids) if (claims.get(id) !== 1 && text !== id) ids.set(text, `${id}-${fingerprint(text)}`);
  return ids;
}
