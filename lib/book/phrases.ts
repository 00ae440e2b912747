/** "A, B, C and 7 more". */
export const some = (items: readonly string[], most = 10): string =>
  items.slice(0, most).join(', ') + (items.length > most ? ` and ${items.length - most} more` : '');

/** "Gull / Ada Quill" and "Gull (a pilot)" as "Gull". */
export const withoutRemark = (name: string): string => name.replace(/\s*[(（[].*$|\s+\/(\s.*)?$/, '');

/** In quotation marks, unless it is one quotation already. Double marks inside it become single ones. */
export const quoted = (text: string): string =>
  /^[“"「«][^“”"「」«»]*[”"」»]$/.test(text) ? text : `“${text.replace(/[“"]([^“”"]*)[”"]/g, '‘$1’')}”`;
