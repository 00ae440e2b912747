import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { LRUCache } from 'lru-cache';
import { assetUrl } from '@/lib/web/urls';
import { builtFile } from './precompressed';
import type { Reply } from './reply';

/** A book's text cannot match: its "<" is escaped in markup, in JSON-LD and in flight data alike. */
const SCRIPT =
  /<script src="([^"]*\/_next\/static\/[^"]+)"[^>]* async=""><\/script>|<link rel="preload" as="script"[^>]*>/g;
/** Each layout and page has a chunk that only names its modules. A request for it would cost far more than its bytes. */
const TINY_CHUNK = /^\(self\.webpackChunk[ -;=-~]{0,1000}$/;
/** For a tab in the background, which paints nothing. */
const PATIENCE_MS = 1000;

/**
 * Until the first paint, `data-unpainted` lets styles leave out what can wait, unless the browser has a place to scroll
 * to. The paint is polled for, since an observer hears of it only once the page is idle. The island is asked for once the
 * smallest script has come, so that it takes no bandwidth from the others and arrives while they run. A worker cannot use
 * a preload, so its file goes to the cache.
 */
const loaderOf = (sources: string[], island: string[]): string => `<script>{
  const sources = ${JSON.stringify(sources)}, island = ${JSON.stringify(island)};
  const add = (tag, props) => document.head.append(Object.assign(document.createElement(tag), props));
  const mark = (isOn) => document.documentElement.toggleAttribute('data-unpainted', isOn);
  mark(!location.hash && performance.getEntriesByType('navigation')[0]?.type === 'navigate');
  const fetchAhead = () => {
    if (self === top && !navigator.connection?.saveData) for (const href of island.splice(0))
      href.includes('pixi') ? fetch(href).then((reply) => reply.blob()).catch(() => {}) : add('link', { rel: 'preload', as: 'script', href });
  };
  const load = () => {
    clearInterval(watch), clearTimeout(limit), mark(false);
    for (const src of sources) add('script', { src, fetchPriority: 'high', onload: fetchAhead });
  };
  const watch = setInterval(() => performance.getEntriesByType('paint').length && load(), 10), limit = setTimeout(load, ${PATIENCE_MS});
}</script>`;

/** The island's two files, by the names that it gives them, with Pixi's first. A Turbopack build has no such names. */
const islandIn = (build: string): string[] =>
  readdirSync(path.join(build, 'static/chunks'))
    .filter((file) => /^island\b.*\.js$/.test(file))
    .sort()
    .map((file) => assetUrl(`_next/static/chunks/${file}`));

/**
 * A page is complete without scripts, yet Next asks for them in its head and has no setting to do otherwise. There they
 * take the network from the fonts and the sky, and, once cached, run before the first paint. `build` is the .next folder.
 */
export function scriptsAfterPaint(build: string): (reply: Reply) => Reply {
  const island = islandIn(build);
  const inlined = new LRUCache<string, string>({
    max: 200,
    memoMethod(source) {
      const code = readFileSync(builtFile(build, source), 'latin1');
      return TINY_CHUNK.test(code) ? `${code};` : '';
    },
  });

  return (reply) => {
    if (!`${reply.headers['content-type']}`.startsWith('text/html')) return reply;
    const sources: string[] = [];
    // One character for each byte, which spares decoding the text.
    const html = reply.body.toString('latin1').replace(SCRIPT, (_, source?: string) => {
      if (source) sources.push(source);
      return '';
    });
    const head = html.indexOf('</head>');
    if (head < 0) return reply;
    // These go first, since Next starts from whichever script is last, and wants that one to have a URL.
    const tiny = `<script>${sources.map((source) => inlined.memo(source)).join('')}</script>`;
    const loader = loaderOf(
      sources.filter((source) => !inlined.memo(source)),
      html.includes(' data-canvas=') ? island : [],
    );
    return { ...reply, body: Buffer.from(html.slice(0, head) + tiny + loader + html.slice(head), 'latin1') };
  };
}
