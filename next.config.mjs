import { readFileSync } from 'node:fs';
import path from 'node:path';
import { PHASE_PRODUCTION_SERVER } from 'next/constants.js';

const aWeek = [{ key: 'Cache-Control', value: 'public, max-age=604800' }];

/** Parts of Pixi that it imports itself and that the scene never reaches. Each becomes an empty module. */
const UNUSED_PIXI = [
  'environment-browser/browserAll',
  'environment-webworker/webworkerAll',
  'rendering/init',
  'rendering/renderers/autoDetectRenderer',
  'scene/graphics/shared/Graphics',
  'spritesheet/init',
];

/** The code of the map and the family tree, which only their own pages load. */
const OTHER_VIEWS = /^components.(map|family)\b|^lib.\w+.map-/;

function trimBrowserBundle(config, { dir, dev }) {
  // Development shakes no tree, so modules that need the emptied ones would be run.
  if (dev) return config;
  for (const part of UNUSED_PIXI) config.resolve.alias[path.join(dir, `node_modules/pixi.js/lib/${part}.mjs`)] = false;
  // It does not say so itself, and its unused <Application> would bring Pixi's text along.
  config.module.rules.push({ test: /@pixi.react/, sideEffects: false });
  const chunk = (name, chunks, test) => ({ name, chunks, test, type: /^javascript/, enforce: true, priority: 35 });
  const isForReaders = ({ name }) => !/^(app\/edit\/|island-pixi)/.test(name ?? '');
  const { splitChunks } = config.optimization;
  // Each half of the island is one file, which server/scripts-after-paint.ts knows by its name.
  const maySplit = splitChunks.chunks;
  splitChunks.chunks = (each) => !each.name?.startsWith('island') && maySplit(each);
  Object.assign(splitChunks.cacheGroups, {
    // Webpack would copy small modules, the messages among them, into each layout, page and lazy part that uses them.
    site: chunk(
      'site',
      isForReaders,
      (module, { chunkGraph }) =>
        /^(components|lib|node_modules.(swr|zustand|dequal|use-sync))/.test(
          path.relative(dir, module.resource ?? ''),
        ) &&
        !OTHER_VIEWS.test(path.relative(dir, module.resource ?? '')) &&
        chunkGraph.getModuleChunks(module).some((each) => each.canBeInitial() && isForReaders(each)),
    ),
    // Likewise for the styles that a book's layouts and pages share.
    styles: {
      ...chunk('styles', 'all', /components.(character|place|rings|search|share|site|stage).[\w-]+\.module\.css$/),
      type: 'css/mini-extract',
    },
  });
  return config;
}

/** sharp's ES module has syntax that Node 20.9 lacks. scripts/build.mjs does the same for the command. */
function requireSharp(config) {
  config.externals.unshift({ sharp: 'commonjs sharp' });
  return config;
}

function securityHeaders() {
  const policy = [
    "default-src 'self'",
    // A page that any cache may keep can carry no nonce, and Next's own scripts are inline.
    `script-src 'self' 'unsafe-inline'${process.env.NODE_ENV === 'development' ? " 'unsafe-eval'" : ''}`,
    "style-src 'self' 'unsafe-inline'",
    "img-src 'self' data:",
    "object-src 'none'",
    "base-uri 'none'",
    "form-action 'self'",
  ].join('; ');
  const rule = (source, headers) => ({
    source,
    headers: Object.entries(headers).map(([key, value]) => ({ key, value })),
  });
  const unframed = { 'Content-Security-Policy': `${policy}; frame-ancestors 'none'`, 'X-Frame-Options': 'DENY' };
  return [
    rule('/:path*', {
      'X-Content-Type-Options': 'nosniff',
      'Referrer-Policy': 'strict-origin-when-cross-origin',
      'Permissions-Policy': 'camera=(), geolocation=(), microphone=()',
    }),
    rule('/', unframed),
    rule('/:path((?!embed/).+)', unframed),
    rule('/edit/:path*', {
      'Cache-Control': 'private, no-store',
      'X-Robots-Tag': 'noindex',
      'Referrer-Policy': 'same-origin',
    }),
    rule('/embed/:path+', { 'Content-Security-Policy': policy }),
  ];
}

/** A built site keeps the base path that it was built for, whatever the environment says by then. */
function basePathOf(phase) {
  if (phase === PHASE_PRODUCTION_SERVER)
    return JSON.parse(readFileSync(new URL('.next/routes-manifest.json', import.meta.url))).basePath;
  const given = (process.env.BASE_PATH ?? '').replace(/\/$/, '');
  if (!/^(\/[\w-][\w.-]*)*$/.test(given)) throw new Error(`BASE_PATH must be a path such as /cast, not "${given}".`);
  return given;
}

/** @type {import('next').NextConfig} */
const config = {
  ...(process.env.BUILD_STANDALONE && { output: 'standalone' }),
  poweredByHeader: false,
  // The editor runs imports, exports and publishing in a process of their own, whose program is part of the build.
  compiler: {
    runAfterProductionCompile: async ({ distDir }) => (await import('./scripts/build-job.mjs')).buildJob(distDir),
  },
  // That program requires sharp, of which Turbopack would keep only the ES modules.
  outputFileTracingIncludes: { '/edit/api/imports': ['./node_modules/sharp/dist/*.cjs'] },
  // Next would make a file's from its date, which differs between instances.
  generateEtags: false,
  // Next would turn 127.0.0.1 into localhost, and then take proxy.ts's rewrite for one to another server.
  skipProxyUrlNormalize: true,
  // Images are resized at import. Next's optimiser would write a file inside the package for each size asked of it.
  images: { unoptimized: true },
  // These load files of their own, which bundling would leave behind.
  serverExternalPackages: ['fontkit', 'libsql', 'sharp'],
  // Metadata that streams into the body does not count for crawlers, so every client gets it in the head.
  htmlLimitedBots: /.*/,
  // `npm test` runs tsc.
  typescript: { ignoreBuildErrors: true },
  experimental: {
    // There are several root layouts, so the 404 page brings its own.
    globalNotFound: true,
    // Linked styles would cost a round trip before the first paint.
    inlineCss: true,
    // Next would merge small style sheets, and so inline those of other pages into each. Turbopack has no choice.
    cssChunking: Boolean(process.env.TURBOPACK),
    // A navigation that gets no answer waits for the connection, instead of ending on the browser's error page.
    useOffline: true,
  },
  webpack: (config, context) => (context.isServer ? requireSharp(config) : trimBrowserBundle(config, context)),
  // A plain `next build` works too, with larger scripts.
  turbopack: {},
  headers: async () => [
    ...securityHeaders(),
    ...['/fonts/:file', '/earth.webp', '/clouds.webp'].map((source) => ({ source, headers: aWeek })),
  ],
  // A folder of app/ cannot be named for part of a segment.
  rewrites: async () => [{ source: '/sitemap-:file', destination: '/sitemaps/:file' }],
};

export default function configFor(phase) {
  const basePath = basePathOf(phase);
  return { ...config, basePath, env: { BASE_PATH: basePath } };
}
