import path from 'node:path';

const aWeek = [{ key: 'Cache-Control', value: 'public, max-age=604800' }];

/** Parts of Pixi that it imports itself and that the scene never reaches. Each becomes an empty module. */
const UNUSED_PIXI = [
  'environment-browser/browserAll',
  'environment-webworker/webworkerAll',
  'rendering/init',
  'rendering/renderers/gpu/WebGPURenderer',
  'scene/graphics/shared/Graphics',
  'spritesheet/init',
];

function trimBrowserBundle(config, { dir, dev }) {
  // Development shakes no tree, so modules that need the emptied ones would be run.
  if (dev) return config;
  for (const part of UNUSED_PIXI) config.resolve.alias[path.join(dir, `node_modules/pixi.js/lib/${part}.mjs`)] = false;
  // swr's stand-in for a hook that React now has.
  config.resolve.alias['use-sync-external-store/shim$'] = 'react';
  // Without this, the text styles that only its <Application> needs come along.
  config.module.rules.push({ test: /@pixi.react/, sideEffects: false });
  config.module.rules.push({
    test: /next.dist.*segment-cache.lru\.js$/,
    loader: path.join(dir, 'scripts/bound-router-cache.mjs'),
  });
  const chunk = (name, chunks, test) => ({ name, chunks, test, type: /^javascript/, enforce: true, priority: 35 });
  Object.assign(config.optimization.splitChunks.cacheGroups, {
    // Webpack would copy small modules, the messages among them, into each layout and page that uses them.
    site: chunk('site', 'initial', ({ resource = '' }) =>
      /^(components|lib|node_modules.(swr|zustand|dequal))/.test(path.relative(dir, resource)),
    ),
    // Pixi would fetch each renderer in a round trip of its own, even for one of the empty modules, which have no path.
    pixi: chunk('pixi', 'async', (module) => /node_modules.(pixi\.js|earcut)/.test(module.identifier())),
  });
  return config;
}

/** sharp's ES module has syntax that Node 20.9 lacks. scripts/build.mjs does the same for the command. */
function requireSharp(config) {
  config.externals.unshift({ sharp: 'commonjs sharp' });
  return config;
}

/** @type {import('next').NextConfig} */
export default {
  poweredByHeader: false,
  // Next would make a file's from its date, which differs between instances.
  generateEtags: false,
  // The server compresses each reply once, and keeps it.
  compress: false,
  // Images are resized at import. Next's optimiser would write a file inside the package for each size asked of it.
  images: { unoptimized: true },
  // These load files of their own, which bundling would leave behind.
  serverExternalPackages: ['fontkit', 'sharp'],
  // Metadata that streams into the body does not count for crawlers, so every client gets it in the head.
  htmlLimitedBots: /.*/,
  // `npm test` runs tsc.
  typescript: { ignoreBuildErrors: true },
  experimental: {
    // Linked styles would cost a round trip before the first paint.
    inlineCss: true,
    // A navigation that gets no answer waits for the connection, instead of ending on the browser's error page.
    useOffline: true,
  },
  webpack: (config, context) => (context.isServer ? requireSharp(config) : trimBrowserBundle(config, context)),
  headers: async () =>
    ['/fonts/:file', '/earth.webp', '/clouds.webp', '/stars.svg'].map((source) => ({ source, headers: aWeek })),
};
