import { expect, it } from 'vitest';
import { parseOembedRequest, toOembed, type OembedRequest } from './oembed';

const site = { siteUrl: 'https://example.org', siteName: 'Dramatis' };
const url = `${site.siteUrl}/books/harbour/characters/ada`;
const ask = (query) => parseOembedRequest(new URLSearchParams(query), site.siteUrl);
const book = { slug: 'harbour', upto: 3, title: 'The Harbour', language: 'en' };
const answer = (query, name = 'Ada') =>
  toOembed(ask({ url, ...query }) as OembedRequest, { book, centre: { id: 'ada', name }, isBook: false }, site);

it.each([
  ['/books/harbour', { slug: 'harbour', id: undefined, uptos: [] }],
  ['/books/harbour/characters/%E7%8E%89?upto=3#top', { id: '玉', uptos: ['3'] }],
  ['/embed/harbour/ada', { id: 'ada' }],
])('reads %s', (path, page) => {
  expect(ask({ url: site.siteUrl + path })).toMatchObject(page);
});

it.each([
  [{}, 400],
  [{ url, maxwidth: 'wide' }, 400],
  [{ url, maxheight: '0' }, 400],
  [{ url, format: 'xml' }, 501],
  [{ url: '/books/harbour' }, 404],
  [{ url: 'https://example.org.test/books/harbour' }, 404],
  [{ url: 'https://example.org@other.test/books/harbour' }, 404],
  [{ url: 'https://example.org/books/harbour/path' }, 404],
  [{ url: 'https://example.org/books/%E8%B' }, 404],
  [{ url: 'https://example.org/books/%00' }, 404],
])('refuses %j with %i', (query, status) => {
  expect(ask(query)).toMatchObject({ status });
});

it('keeps the frame and the thumbnail within the limits', () => {
  expect(answer({})).toMatchObject({
    width: 800,
    height: 720,
    thumbnail_url: `${site.siteUrl}/cards/harbour/ada?upto=3`,
  });
  const small = answer({ maxwidth: '400', maxheight: '5000' });
  expect(small).toMatchObject({ width: 400, height: 720, html: expect.stringContaining('width="400" height="720"') });
  expect(small).not.toHaveProperty('thumbnail_url');
});

it('keeps a name inside the frame’s title', () => {
  expect(answer({}, '"><b>').html).toContain('title="&#34;&#62;&#60;b&#62; · The Harbour"');
});
