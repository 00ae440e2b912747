import { posix } from 'node:path';
import { unescape } from 'node:querystring';
import { DomUtils, parseDocument } from 'htmlparser2';
import { InputError } from '@/lib/book/input-error';
import { keyOf, unzipByKey } from '@/lib/book/unzip';
import { decodeText } from '@/lib/book/decode-text';
import { outlineOf, readPage, type Page } from './html';
import { countLetters, type About, type Landmark, type Novel } from './novel';

type Root = ReturnType<typeof parseDocument>;
type Element = ReturnType<typeof DomUtils.findAll>[number];

const MEDIA = /\.(?:jpe?g|png|gif|webp|[ot]tf|woff2?|mp[34]|m4a|css)$/i;

/** Reads EPUB 2 or 3. `file` is for messages, and `mostBytes` bounds the unzipped text. */
export function readEpub(file: string, bytes: Uint8Array, mostBytes: number): Novel {
  const files = unzipByKey(file, bytes, mostBytes, (path) => !MEDIA.test(path));
  const textOf = (path: string): string => {
    const content = files.get(keyOf(path));
    if (!content) throw new InputError(`${file} is not a whole EPUB: it has no ${path}.`);
    return decodeText(content).text;
  };
  const xmlOf = (path: string): Root => parseDocument(textOf(path), { xmlMode: true });

  const packagePath = named('rootfile', xmlOf('META-INF/container.xml'))[0]?.attribs['full-path'] ?? 'package file';
  const contents = xmlOf(packagePath);
  const items = named('item', contents).map(({ attribs }) => ({
    id: attribs.id,
    path: resolve(packagePath, attribs.href),
    isNav: /\bnav\b/.test(attribs.properties ?? ''),
    isNcx: attribs['media-type'] === 'application/x-dtbncx+xml',
  }));
  const itemsById = new Map(items.map((item) => [item.id, item]));
  const pathsOf = (isLinear: boolean): Set<string> =>
    new Set(
      named('itemref', contents).flatMap(({ attribs }) => {
        const item = itemsById.get(attribs.idref);
        return item && (attribs.linear !== 'no') === isLinear && !MEDIA.test(item.path) ? [item.path] : [];
      }),
    );
  const spine = pathsOf(true);
  const locked = files.has('meta-inf/encryption.xml') ? named('CipherReference', xmlOf('META-INF/encryption.xml')) : [];
  if (locked.some(({ attribs }) => spine.has(resolve('', attribs.URI)))) {
    throw new InputError(`${file} is locked with DRM, so its text cannot be read.`);
  }

  const lines: string[] = [];
  const headings: Page['headings'] = [];
  const pages: Landmark[] = [];
  const places = new Map<string, number>();
  let markedLetters = 0;
  for (const path of pathsOf(false)) {
    const page = files.has(keyOf(path)) && !spine.has(path) ? readPage(textOf(path)) : undefined;
    if (page) markedLetters += page.markedLetters + countLetters(page.lines.join());
  }
  for (const path of spine) {
    const page = readPage(textOf(path));
    markedLetters += page.markedLetters;
    const start = lines.length;
    pages.push({ line: start, label: page.headings[0]?.label ?? '' });
    places.set(path, start);
    for (const [id, line] of page.anchors) places.set(`${path}#${id}`, start + line);
    for (const heading of page.headings) headings.push({ ...heading, line: start + heading.line });
    for (const line of page.lines) lines.push(line);
  }

  const present = items.filter(({ path }) => files.has(keyOf(path)));
  const table = present.find(({ isNav }) => isNav) ?? present.find(({ isNcx }) => isNcx);
  const navigation = (table ? linksIn(xmlOf(table.path)) : []).flatMap(({ label, href, depth }) => {
    const line = places.get(resolve(table?.path ?? '', href));
    return line === undefined ? [] : [{ line, label, depth }];
  });
  const about = aboutOf(contents, (href) => {
    const key = keyOf(resolve(packagePath, href));
    return unzipByKey(file, bytes, Infinity, (path, size) => keyOf(path) === key && size <= mostBytes).get(key);
  });
  return {
    lines,
    navigation: navigation.sort((a, b) => a.line - b.line),
    outlines: [outlineOf(headings), pages],
    markedLetters,
    about,
  };
}

function aboutOf(contents: Root, readImage: (href: string) => Uint8Array | undefined): About {
  const textsOf = (elements: Element[]): string[] =>
    elements
      .map((element) => DomUtils.textContent(element).replace(/\s+/g, ' ').trim().slice(0, 150))
      .filter((text) => text && !/^unknown$/i.test(text));
  const authors = named('creator', contents).filter(({ attribs }) => (attribs['opf:role'] ?? 'aut') === 'aut');
  const coverId = named('meta', contents).find(({ attribs }) => attribs.name === 'cover')?.attribs.content;
  const cover = named('item', contents).find(
    ({ attribs }) => /\bcover-image\b/.test(attribs.properties ?? '') || (coverId && attribs.id === coverId),
  )?.attribs.href;
  return {
    title: textsOf(named('title', contents))[0],
    author: textsOf(authors).slice(0, 3).join(', ') || undefined,
    language: textsOf(named('language', contents))[0],
    cover: cover === undefined ? undefined : readImage(cover),
  };
}

/** The entries of an EPUB 3 navigation page or an EPUB 2 NCX. */
function linksIn(table: Root): { label: string; href?: string; depth: number }[] {
  const labelOf = (element?: Element): string =>
    element ? (readPage(DomUtils.textContent(element).replaceAll('<', '&lt;')).lines[0] ?? '') : '';
  const navs = named('nav', table);
  const toc = navs.find(({ attribs }) => /\btoc\b/.test(attribs['epub:type'] ?? '')) ?? navs[0];
  if (toc)
    return named('a', toc).map((link) => ({ label: labelOf(link), href: link.attribs.href, depth: depthOf(link) }));
  return named('navPoint', table).map((point) => ({
    label: labelOf(named('text', point)[0]),
    href: named('content', point)[0]?.attribs.src,
    depth: depthOf(point),
  }));
}

/** How many lists an entry is in. */
function depthOf({ parent }: Pick<Element, 'parent'>): number {
  return parent ? depthOf(parent) + Number('name' in parent && /(?:^|:)(?:[ou]l|navPoint)$/.test(parent.name)) : 0;
}

/** Whatever their namespace prefix. */
function named(localName: string, root: Root | Element): Element[] {
  return DomUtils.findAll(({ name }) => name.split(':').at(-1) === localName, root.children);
}

function resolve(from: string, href = ''): string {
  // Unlike decodeURIComponent, this leaves a stray % as it is.
  const target = unescape(href);
  return target.startsWith('#') ? from + target : posix.join(posix.dirname(from), target);
}
