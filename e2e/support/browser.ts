import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const args = ['--disable-background-networking', '--disable-component-update', '--disable-gpu'];

export async function findBrowser() {
  // Chromium adds this while its other threads read the environment, which now and then crashes its start.
  process.env.FC_FONTATIONS = '1';
  return {
    executablePath: process.env.CHROMIUM_PATH ?? (await packagedChromium()) ?? installedChromium(),
    args,
  };
}

/** A headless build that comes as an npm package. It opens pages much faster than a full browser. */
async function packagedChromium() {
  if (process.platform !== 'linux' || process.arch !== 'x64') return undefined;
  // Under this name the package also unpacks the libraries and fonts that a bare system lacks.
  process.env.AWS_EXECUTION_ENV = 'AWS_Lambda_nodejs20.x';
  const { default: chromium } = await import('@sparticuz/chromium');
  return chromium.executablePath();
}

function installedChromium() {
  const found = process.env.PATH.split(delimiter)
    .flatMap((folder) => ['chromium', 'google-chrome'].map((name) => join(folder, name)))
    .find(existsSync);
  if (!found) throw new Error('Set CHROMIUM_PATH to a Chromium or Chrome program.');
  return found;
}
