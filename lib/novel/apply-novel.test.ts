import { mkdtempSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { strToU8, zipSync } from 'fflate';
import iconv from 'iconv-lite';
import { afterAll, describe, expect, it } from 'vitest';
import { InputError } from '@/lib/book/input-error';
import { parseBook } from '@/lib/book/parse-book';
import { applyNovel } from './apply-novel';
import { readEpub } from './epub';

const folder = mkdtempSync(path.join(tmpdir(), 'novel-'));
const file = path.join(folder, 'novel');
afterAll(() => rmSync(folder, { recursive: true }));

function apply(content, names = ['Ada', 'Tom', 'Zoë']) {
  writeFileSync(file, content);
  return applyNovel(parseBook({ title: 'The Harbour', characters: names.map((name) => ({ name })) }).book!, file);
}
const arrivals = ({ book }) => book.characters.map(({ from }) => from);

const FILLER = 'The tide came in over the flats, and the boats swung slowly round to face it. '.repeat(8);
const [ada, tom, zoe] = ['Ada', 'T<i>om</i>', 'Zo&euml;'].map((name) => `<p>${name} waited. ${FILLER}</p>`);

function epub(pages, { nav, ncx, extra = {} } = {}) {
  const links = (entries, write) => entries.map(([label, href]) => write(label, `text/page%20${href}`)).join('');
  const files = {
    mimetype: 'application/epub+zip',
    'META-INF/container.xml': '<container><rootfiles><rootfile full-path="OPS/book.opf"/></rootfiles></container>',
    'OPS/book.opf': `<opf:package><opf:manifest>
      ${pages.map((_, at) => `<opf:item id="p${at}" href="text/page%20${at}"/>`).join('')}
      ${nav ? '<opf:item href="nav.xhtml" properties="nav"/>' : ''}
      ${ncx ? '<opf:item href="toc.ncx" media-type="application/x-dtbncx+xml"/>' : ''}
      </opf:manifest><opf:spine>${pages.map((_, at) => `<opf:itemref idref="p${at}"/>`).join('')}</opf:spine></opf:package>`,
    'OPS/nav.xhtml': `<nav epub:type="toc">${links(nav ?? [], (label, href) => `<a href="${href}">${label}</a>`)}</nav>`,
    'OPS/toc.ncx': links(
      ncx ?? [],
      (label, href) => `<navPoint><navLabel><text>${label}</text></navLabel><content src="${href}"/></navPoint>`,
    ),
    ...Object.fromEntries(
      pages.map((page, at) => [
        `OPS/text/page ${at}`,
        `<html><head><title>Zoë</title></head><body>${page}</body></html>`,
      ]),
    ),
    ...extra,
  };
  // In reverse, since the order of a zip's entries means nothing.
  const entries = Object.entries(files).reverse();
  return zipSync(Object.fromEntries(entries.flatMap(([name, text]) => (text ? [[name, strToU8(text)]] : []))));
}

describe('an EPUB', () => {
  const untitled = ['<p>Zoë, a novel</p>', `<img id="a"/>${ada}<img id="b"/>${tom}`, zoe];
  const hrefs = ['1#a', '1#b', '2'];
  const labelled = (...labels) => [['Title Page', '0'], ...labels.map((label, at) => [label, hrefs[at]])];

  it.each([
    ['chapters across files', epub([`<h2>Chapter 1</h2>${ada}<h2>Chapter<br/>2</h2>`, `${tom}<p>Chapter 3</p>${zoe}`])],
    ['numbers in its NCX alone', epub(untitled, { ncx: labelled('Chapter 1', 'Chapter 2', 'Chapter 3') })],
    ['titles in its navigation alone', epub(untitled, { nav: labelled('Flood', 'Ebb', 'Slack') })],
    ['titles in headings alone', epub([`<h1>Zoë</h1><h2>Flood</h2>${ada}<h2>Ebb</h2>${tom}<h2>Slack</h2>${zoe}`])],
    ['nothing but a file to a chapter', epub(['<p>For Zoë</p>', ada, tom, zoe])],
    ['a marked preface', epub([`<section epub:type="preface">${zoe}</section>`, ada, tom, zoe])],
    ['a marked note', epub([`${ada}<aside epub:type="footnote">Zoë drowns.</aside>`, tom, zoe])],
  ])('is read with %s', async (_, bytes) => {
    const result = await apply(bytes);
    expect([result.chapters, arrivals(result)]).toEqual([3, [1, 2, 3]]);
  });

  it('gives its titles, and none of its text', async () => {
    const { book } = await apply(epub(untitled, { nav: labelled('1. Flood &amp; Fog', '2. Ebb', '3. Slack') }));
    expect(book.chapters).toEqual(['Flood & Fog', 'Ebb', 'Slack']);
    expect(JSON.stringify(book)).not.toMatch(/tide|waited/);
  });

  it('makes chapters of the unnumbered entries after its last, but not of those nested in one', async () => {
    const pages = [`<h2>I</h2>${ada}<p id="a"/>${ada}`, `<h2>II</h2>${ada}`, tom, zoe];
    const link = (label, href) => `<li><a href="text/page%20${href}">${label}</a></li>`;
    const nav = `<nav><ol>${link('I', 0)}<ol>${link('At Sea', '0#a')}</ol>${link('II', 1)}${link('The Journal', 2)}${link('Resumed', 3)}</ol></nav>`;
    const result = await apply(epub(pages, { nav: [], extra: { 'OPS/nav.xhtml': nav } }));
    expect([result.chapters, arrivals(result), result.book.characters[0].mentions]).toEqual([
      4,
      [1, 3, 4],
      [2, 1, 0, 0],
    ]);
  });

  it.each([
    ['decomposed', (name) => name.normalize('NFD'), false],
    ['in UTF-8 without the flag', (name) => name, true],
  ])('is read when the names in its zip are %s', async (_, spell, isUnflagged) => {
    const items = '<item id="p" href="%C3%A9%E7%AB%A0"/><itemref idref="p"/>';
    const page = `<h2>Chapter 1</h2>${ada}<h2>Chapter 2</h2>${tom}`;
    const bytes = Buffer.from(epub([], { extra: { 'OPS/book.opf': items, [spell('OPS/é章')]: page } }));
    for (let at = 0; isUnflagged && (at = bytes.indexOf('PK\x01\x02', at + 1)) > 0;) bytes[at + 9] &= ~8;
    expect(arrivals(await apply(bytes, ['Ada', 'Tom']))).toEqual([1, 2]);
  });

  it('may not unzip to more than the limit', () => {
    expect(() => readEpub('big.epub', epub([' '.repeat(2 ** 21)]), 2 ** 20)).toThrow('unzips to more than 1 MB');
  });
});

describe('plain text', () => {
  const english = `Chapter 1\n\n“Ada,” he said. ${FILLER}\n\nChapter 2\n\nTom’s café.\n\nChapter 3\n\nZoë waited.\n`;
  const sea = '潮水慢慢地上来了，他们的小船在海面上一一回过头来，大家都没有说话。'.repeat(6);
  const chinese = `第一回 潮起\n阿大在等。${sea}\n第二回 潮落\n小林在等。${sea}\n第三回 回家\n老王在等。${sea}\n`;

  it.each([
    ['utf-8', '\n'],
    ['utf-8', '\r'],
    ['utf-16le', '\r\n'],
    ['utf-16be', '\n'],
    ['windows-1252', '\r\n'],
  ])('is read in %s with %j', async (encoding, lineEnd) => {
    const bytes = iconv.encode(english.replaceAll('\n', lineEnd), encoding, { addBOM: true });
    expect(arrivals(await apply(bytes))).toEqual([1, 2, 3]);
  });

  it.each([
    ['gbk', chinese],
    ['big5', chinese.replace(/[来们过头没说话]/g, (sign) => '來們過頭沒說話'['来们过头没说话'.indexOf(sign)])],
  ])('is read in %s', async (encoding, text) => {
    const result = await apply(iconv.encode(text, encoding), ['阿大', '小林', '老王']);
    expect(arrivals(result)).toEqual([1, 2, 3]);
    expect(result.book.chapters).toEqual(['潮起', '潮落', '回家']);
  });
});

describe('a novel in another script', () => {
  it('is read without Aozora Bunko’s notes and readings', async () => {
    const heading = (number) => `［＃５字下げ］${number}［＃「${number}」は中見出し］`;
    const text = `${heading('一')}\n霧原《きりはら》澪《みお》は灯をともした。\n${heading('二')}\n｜宗介《そうすけ》が帰った。`;
    expect(arrivals(await apply(text, ['霧原澪', '宗介']))).toEqual([1, 2]);
  });

  it('is cut at Korean headings', async () => {
    const result = await apply('제1장 등대\n서윤하는 불을 켰다.\n제2장 손님\n강도현이 왔다.', ['서윤하', '강도현']);
    expect([arrivals(result), result.book.chapters]).toEqual([
      [1, 2],
      ['등대', '손님'],
    ]);
  });

  it('has its Russian names counted in every case, but not for a namesake', async () => {
    const text =
      'Глава 1\nГоворили о Велене и ждали Велену.\nГлава 2\nОт Велены и Андрея Сомова. Александра пришла.\nГлава 3\nВелена с Александром.';
    const { book } = await apply(text, ['Велена', 'Андрей Сомов', 'Александр', 'Александра']);
    expect(book.characters.map(({ mentions }) => mentions.join())).toEqual(['2,1,1', '0,1,0', '0,0,1', '0,1,0']);
  });
});

describe('an encoding', () => {
  it.each(['gbk', 'big5', 'shift_jis'])(
    'such as %s is told by the names, and reported as a guess',
    async (encoding) => {
      const result = await apply(iconv.encode('第一回\n山田\n第二回\n小林', encoding), ['山田', '小林']);
      expect(arrivals(result)).toEqual([1, 2]);
      expect(result.warnings).toEqual([expect.stringContaining('was read as')]);
    },
  );

  it.each(['utf-16le', 'utf-16be'])('such as %s needs no byte-order mark', async (encoding) => {
    const result = await apply(iconv.encode('第一回\n山田\n第二回\n小林\n', encoding), ['山田', '小林']);
    expect([arrivals(result), result.warnings]).toEqual([[1, 2], []]);
  });
});

describe('a file that cannot serve', () => {
  const lock = '<encryption><enc:CipherReference URI="OPS/text/page%200"/></encryption>';

  it.each([
    ['holds no text', ' \n'],
    ['has no chapters', FILLER],
    ['is neither an EPUB nor plain text', Buffer.from('89504e470d0a1a0a0000000d494844520000001000000010', 'hex')],
    ['is a PDF', '%PDF-1.7'],
    ['is damaged', epub([ada, tom]).slice(0, 300)],
    ['has no META-INF/container.xml', zipSync({ 'novel.txt': strToU8(FILLER) })],
    ['has no OPS/text/page 1', epub([ada, tom], { extra: { 'OPS/text/page 1': '' } })],
    ['is locked with DRM', epub([ada, tom], { extra: { 'META-INF/encryption.xml': lock } })],
  ])('is refused because it %s', async (cause, content) => {
    const error = await apply(content).catch((error) => error);
    expect(error).toBeInstanceOf(InputError);
    expect(error.message).toContain(file);
    expect(error.message).toContain(cause);
  });

  it('is refused if it is missing, a folder or too large', async () => {
    const book = parseBook({ title: 'The Harbour' }).book!;
    await expect(applyNovel(book, `${file}.epub`)).rejects.toThrow('does not exist');
    await expect(applyNovel(book, folder)).rejects.toThrow('is a folder');
    writeFileSync(file, '');
    truncateSync(file, 201 * 2 ** 20);
    await expect(applyNovel(book, file)).rejects.toThrow('larger than the 200 MB');
  });
});
