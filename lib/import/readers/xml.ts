import { SaxesParser } from 'saxes';
import { InputError } from '@/lib/book/input-error';
import { LIMITS } from '@/lib/book/schema';
import { checkDepth } from '../table';

/** Names are in lower case and without their prefix, as real files get both wrong. */
export interface XmlElement {
  name: string;
  attributes: Record<string, string | undefined>;
  parent?: XmlElement;
  children: XmlElement[];
  text: string;
  line: number;
}

/**
 * Hands each element that has a visitor over once it closes, and then forgets it, so that a large file is never held
 * as a tree. saxes neither fetches nor expands the entities that a file declares.
 */
export function visitXml(xml: string, file: string, visitors: Record<string, (element: XmlElement) => void>): void {
  const parser = new SaxesParser();
  const blankLines = /^\s*/.exec(xml)?.[0] ?? '';
  const firstLine = blankLines.split('\n').length - 1;
  let open: XmlElement = { name: '', attributes: {}, children: [], text: '', line: 0 };
  let depth = 0;
  parser.on('opentag', ({ name, attributes }) => {
    const line = firstLine + parser.line;
    if (++depth > LIMITS.nesting) checkDepth(depth, `${file}, line ${line}`);
    open = {
      name: name.slice(name.indexOf(':') + 1).toLowerCase(),
      attributes,
      parent: open,
      children: [],
      text: '',
      line,
    };
  });
  parser.on('text', (text) => (open.text += text));
  parser.on('cdata', (text) => (open.text += text));
  parser.on('closetag', () => {
    const element = open;
    depth--;
    open = element.parent ?? open;
    if (Object.hasOwn(visitors, element.name)) visitors[element.name]?.(element);
    else open.children.push(element);
  });
  parser.on('error', ({ message }) => {
    const cause = message.replace(/^\d+:\d+: |\.$/g, '');
    throw new InputError(`${file}, line ${firstLine + parser.line}: broken XML (${cause})`);
  });
  parser.write(xml.slice(blankLines.length)).close();
}

export const descendants = (element: XmlElement, name: string): XmlElement[] =>
  element.children.flatMap((child) => (child.name === name ? [child] : descendants(child, name)));
