import type { ReactNode } from 'react';

/** Words of the novel, with some names and their longer parts picked out. */
export function marked(sentence: string, names: readonly string[]): ReactNode {
  const parts = [...names, ...names.flatMap((name) => name.split(' ').filter((word) => word.length > 3))];
  const pattern = new RegExp(`(${parts.map((part) => part.replace(/[^\p{L}\p{N} ]/gu, '.')).join('|')})`, 'u');
  return sentence.split(pattern).map((text, at) => (at % 2 ? <mark key={at}>{text}</mark> : text));
}
