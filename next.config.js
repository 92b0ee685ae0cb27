import createNextIntlPlugin from 'next-intl/plugin';

/** @type {import('next').NextConfig} */
const config = {
  poweredByHeader: false,
  // Otherwise Next guesses it from lock files, and warns of that where the package is installed.
  outputFileTracingRoot: import.meta.dirname,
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
    if (isServer) return config;
    // Left alone, webpack copies these small modules into the script of each layout and page.
    config.optimization.splitChunks.cacheGroups.ui = {
      name: 'ui',
      test: /components.ui.|(next|use)-intl|icu-minify|next.dist.api/,
      minChunks: 3,
      enforce: true,
    };
    // The shortest names, at the price of scripts that change more from build to build.
    Object.assign(config.optimization, { mangleExports: 'size', moduleIds: 'size' });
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
