import { escapeMarkup } from './escape';

export interface FrameSize {
  width: number;
  height: number;
}

/** Room for the wide stage, and tall enough for the phone's stage where the host's column is narrower. */
export const EMBED_SIZE: FrameSize = { width: 800, height: 720 };

export function embedSnippet(src: string, title: string, { width, height }: FrameSize = EMBED_SIZE): string {
  return (
    `<iframe src="${escapeMarkup(src)}" title="${escapeMarkup(title)}" width="${width}" height="${height}" ` +
    `loading="lazy" style="border:0;max-width:100%"></iframe>`
  );
}
