let segmenter: Intl.Segmenter | undefined;

export function graphemesOf(text: string): Iterable<string> {
  // A segmenter is slow to start, and plain Latin letters need none.
  if (/^[ -~]*$/.test(text)) return text;
  // Firefox has none before version 125. This keeps marks, joined emoji and flags whole, which is most of its work.
  if (!('Segmenter' in Intl)) return text.match(/\p{RI}{2}|.(?:[\p{M}\p{EMod}]|\u200d.?)*/gsu) ?? [];
  return Array.from((segmenter ??= new Intl.Segmenter()).segment(text), ({ segment }) => segment);
}
