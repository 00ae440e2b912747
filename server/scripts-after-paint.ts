import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { LRUCache } from 'lru-cache';
import { assetUrl } from '@/lib/site/urls';
import { builtFile } from './precompressed';
import type { Reply } from './reply';

/** A book's text cannot match: its "<" is escaped in markup, in JSON-LD and in flight data alike. */
const SCRIPT =
  /<script src="([^"]*\/_next\/static\/[^"]+)"[^>]* async=""><\/script>|<link rel="preload" as="script"[^>]*>/g;
/** Each layout and page has a chunk that only names its modules. A request for it would cost far more than its bytes. */
const TINY_CHUNK = /^\(self\.webpackChunk[ -;=-~]{0,1000}$/;
/** For a tab in the background, which paints nothing. */
const PATIENCE_MS = 1000;

/** The island is asked for behind the first scripts, so that it arrives while they run. The page decides when to run it. */
const loaderOf = (sources: string[], island: string[]): string => `<script>{
  const sources = ${JSON.stringify(sources)}, island = ${JSON.stringify(island)};
  const add = (tag, props) => document.head.append(Object.assign(document.createElement(tag), props));
  const load = () => {
    sources.splice(0).forEach((src) => add('script', { src, fetchPriority: 'high' }));
    if (self === top && !navigator.connection?.saveData) island.splice(0).forEach((url) => fetch(url).then((reply) => reply.blob(), () => {}));
  };
  setTimeout(load, ${PATIENCE_MS});
  new PerformanceObserver(load).observe({ type: 'paint', buffered: true });
}</script>`;

/** The files that the stage loads later, by the names that it gives them. A Turbopack build has no such names. */
const islandIn = (build: string): string[] =>
  readdirSync(path.join(build, 'static/chunks'))
    .filter((file) => /^island\b.*\.js$/.test(file))
    .sort((one, other) => one.length - other.length)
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
      return TINY_CHUNK.test(code) ? `<script>${code}</script>` : '';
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
    const end = html.lastIndexOf('</body>');
    if (end < 0) return reply;
    const later = html.includes(' data-canvas=') ? island : [];
    const scripts =
      sources.map((source) => inlined.memo(source)).join('') +
      loaderOf(
        sources.filter((source) => !inlined.memo(source)),
        later,
      );
    return { ...reply, body: Buffer.from(html.slice(0, end) + scripts + html.slice(end), 'latin1') };
  };
}
