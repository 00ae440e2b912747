const aWeek = [{ key: 'Cache-Control', value: 'public, max-age=604800' }];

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
  headers: async () =>
    ['/fonts/:file', '/earth.webp', '/clouds.webp', '/stars.svg'].map((source) => ({ source, headers: aWeek })),
};
