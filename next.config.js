import createNextIntlPlugin from 'next-intl/plugin';

/** @type {import('next').NextConfig} */
const config = {
  poweredByHeader: false,
  // Scholarly indexes read `citation_` tags only in the head, and are not all known by name.
  htmlLimitedBots: /.*/,
  // No page uses the image optimiser, so its route is closed.
  images: { unoptimized: true },
  // `npm test` checks types, and a first start should not wait for that.
  typescript: { ignoreBuildErrors: true },
  serverExternalPackages: ['@tus/server', 'nodemailer'],
  experimental: {
    // /check takes a file of 3 MB.
    serverActions: { bodySizeLimit: '4mb' },
    // Loading every page first would delay the first request by about a second.
    preloadEntriesOnStart: false,
  },
  webpack(config, { isServer }) {
    // Left alone, webpack copies these small modules into the script of each layout and page.
    if (!isServer)
      config.optimization.splitChunks.cacheGroups.ui = {
        name: 'ui',
        test: /components.ui.|(next|use)-intl|icu-minify|next.dist.api/,
        minChunks: 3,
        enforce: true,
      };
    return config;
  },
};

export default createNextIntlPlugin({
  requestConfig: './lib/web/i18n.ts',
  // Compiled messages spare the browser their parser.
  experimental: {
    messages: { path: './lib/i18n', format: 'json', locales: 'infer', precompile: true },
  },
})(config);
