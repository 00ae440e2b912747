import type { Reply } from './reply';

/** A book's text cannot match: its "<" is escaped in markup, in JSON-LD and in flight data alike. */
const SCRIPT =
  /<script src="([^"]*\/_next\/static\/[^"]+)"[^>]* async=""><\/script>|<link rel="preload" as="script"[^>]*>/g;
/** For a tab in the background, which paints nothing. */
const PATIENCE_MS = 1000;

const loaderOf = (sources: string[]): string => `<script>{
  const sources = ${JSON.stringify(sources)};
  const load = () => sources.splice(0).forEach((src) =>
    document.head.append(Object.assign(document.createElement('script'), { src, fetchPriority: 'high' })));
  setTimeout(load, ${PATIENCE_MS});
  new PerformanceObserver(load).observe({ type: 'paint', buffered: true });
}</script>`;

/**
 * A page is complete without scripts, yet Next asks for them in its head and has no setting to do otherwise. There they
 * take the network from the fonts and the sky, and, once cached, run before the first paint.
 */
export function withScriptsAfterPaint(reply: Reply): Reply {
  if (!`${reply.headers['content-type']}`.startsWith('text/html')) return reply;
  const sources: string[] = [];
  // One character for each byte, which spares decoding the text.
  const html = reply.body.toString('latin1').replace(SCRIPT, (_, source?: string) => {
    if (source) sources.push(source);
    return '';
  });
  const end = html.lastIndexOf('</body>');
  if (end < 0) return reply;
  return { ...reply, body: Buffer.from(html.slice(0, end) + loaderOf(sources) + html.slice(end), 'latin1') };
}
