const aWeek = [{ key: 'Cache-Control', value: 'public, max-age=604800' }];

/** @type {import('next').NextConfig} */
export default {
  poweredByHeader: false,
  // These load files of their own, which bundling would leave behind.
  serverExternalPackages: ['fontkit', 'sharp'],
  // Metadata that streams into the body does not count for crawlers, so every client gets it in the head.
  htmlLimitedBots: /.*/,
  // `npm test` runs tsc.
  typescript: { ignoreBuildErrors: true },
  headers: async () =>
    ['/fonts/:file', '/earth.webp', '/clouds.webp', '/stars.svg'].map((source) => ({ source, headers: aWeek })),
};
