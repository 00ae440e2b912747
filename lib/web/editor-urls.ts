import { basePath } from './base-path';

/** Apart from urls.ts, which readers' pages load. */
export const editorUrl = (...segments: (string | number)[]): string =>
  [`${basePath()}/edit`, ...segments.map(encodeURIComponent)].join('/');

/** Another site's form cannot send a header, and its script cannot without asking first. So every write must bear this. */
export const EDITOR_HEADER = 'X-Dramatis-Editor';
/** Holds the language that an editor has chosen for the editor's own words. */
export const LANGUAGE_COOKIE = 'dramatis.language';
