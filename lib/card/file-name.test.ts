import { expect, it } from 'vitest';
import { attachmentFor } from './file-name';

it.each([
  ['Éponine Les Misérables', 'Eponine-Les-Miserables', 'Éponine-Les-Misérables'],
  ['贾宝玉 红楼梦', 'diagram', '贾宝玉-红楼梦'],
  ['../a/b?c#d"\r\nX: 50%', 'a-b-c-d-X-50', 'a-b-c-d-X-50'],
  ['.. 🐉 \u202e', 'diagram', 'diagram'],
  ['𠀀'.repeat(99), 'diagram', '𠀀'.repeat(60)],
])('names the file for %j', (words, plain, full) => {
  expect(attachmentFor(words)).toBe(
    `attachment; filename="${plain}.png"; filename*=UTF-8''${encodeURIComponent(full)}.png`,
  );
});
