import { test as base } from '@playwright/test';
import { App } from './app';
import { Library } from './library';

export { expect } from '@playwright/test';

export const test = base.extend({
  swissLibrary: [
    async ({ browser }, use) => {
      const library = await Library.open(browser, 'ch', {
        MAX_FILE_MB: '50',
        TZ: 'America/Los_Angeles',
      });
      await use(library);
      await library.close();
    },
    { scope: 'worker' },
  ],

  /** A Swiss library that tests share. Each brings its own candidates. */
  async library({ swissLibrary }, use) {
    await use(swissLibrary);
    await swissLibrary.sendEveryoneHome();
  },

  /** Opens a library for this test alone. */
  async openLibrary({ browser }, use) {
    let library;
    await use(async (...parameters) => (library = await Library.open(browser, ...parameters)));
    await library?.sendEveryoneHome().finally(() => library.close());
  },

  demoFlags: ['--theses 4', { option: true }],

  /** A filled demo for this test alone. */
  async demo({ browser, demoFlags }, use) {
    const demo = await Library.openDemo(browser, demoFlags);
    await use(demo);
    await demo.sendEveryoneHome().finally(() => demo.close());
  },

  /** An installation that has never been started. */
  async app({}, use) {
    const app = await App.create();
    await use(app);
    await app.remove();
  },
});
