import { once } from 'node:events';
import { createServer } from 'node:net';
import { sha256 } from '../test/sha256';
import { drawSample } from '../test/title-pages/draw';
import { expect, test } from './support/fixtures';
import { button, heading, link } from './support/library';
import {
  beginRegistration,
  chooseFiles,
  expectAccessible,
  field,
  goToStep,
} from './support/registration';

// Sample data.
const buffer = Buffer.from(
  await drawSample({
    truth: { language: 'ger' },
    layout: `20b Schlaf und Erholung nach Herzoperationen

14 Inauguraldissertation
12 zur Erlangung der Doktorwürde
12 der Medizinischen Fakultät der Testuniversität

12 vorgelegt von
14b Mira Beispiel
12 aus Musterstadt
---
12< Erstgutachterin: Prof. Dr. Erika Mustermann
12< Tag der mündlichen Prüfung: 3. Juli 2025`,
  }),
);
const THESIS = { name: 'diss.pdf', mimeType: 'application/pdf', buffer };

test('starting from the PDF, the keyboard alone reaches the receipt in eight presses on four pages', async ({
  library,
}) => {
  const page = await library.candidate();
  const tabTo = async (target) => {
    await expect(target).toBeEnabled();
    for (let tabs = 0; tabs < 60; tabs++) {
      if (await target.evaluate((element) => element === document.activeElement)) return;
      await page.keyboard.press('Tab');
    }
    throw new Error(`The keyboard does not reach ${target}`);
  };
  let presses = 0;
  const press = async (target, key = 'Enter') => {
    presses++;
    await tabTo(target);
    await page.keyboard.press(key);
  };

  await press(button(page, 'Register a thesis'));
  const chooser = page.waitForEvent('filechooser');
  await press(button(page, 'Choose the PDF'));
  await (await chooser).setFiles(THESIS);
  await expect(heading(page, 'Is this right?')).toBeFocused({ timeout: 60_000 });
  await expect(page.getByText('Schlaf und Erholung nach Herzoperationen')).toBeVisible();
  await expect(page.getByText(/PDF 1\.7 · \d+ pages/)).toBeVisible();
  await expect(page.getByRole('img', { name: 'Page 1 of the PDF' })).toBeVisible({
    timeout: 60_000,
  });
  await expect(page.getByText('Title and name stand on this page.')).toBeVisible();
  await expect(page.getByRole('textbox')).toHaveCount(0);
  await expectAccessible(page);

  await tabTo(page.getByLabel('Search the list'));
  await page.keyboard.type('surgery');
  await press(page.getByRole('checkbox', { name: '610' }), 'Space');
  await press(button(page, 'Confirm and continue'));
  await expect(heading(page, 'Who may read it?')).toBeFocused();
  await press(page.getByLabel('Open access'), 'Space');
  await press(page.getByLabel('CC BY 4.0'), 'Space');
  await press(page.getByRole('checkbox', { name: 'deposit agreement' }), 'Space');
  await expectAccessible(page);
  await press(button(page, 'Submit to the library'));

  await expect(heading(page, 'The library has received your thesis')).toBeVisible();
  for (const value of [
    'Mira Beispiel',
    'Medizinische Fakultät',
    '3 July 2025',
    'Erika Mustermann',
  ]) {
    await expect(page.getByText(value)).toBeVisible();
  }
  await expect(page.getByText(sha256(buffer))).toBeVisible();
  expect(presses).toBe(8);
  await press(link(page, 'Receipt to print or save'));
  await expect(page.getByText('I allow Testbibliothek')).toBeVisible();
  await expect(page.getByRole('term').getByText('Licence')).toBeVisible();
});

test('suggestions leave typed answers alone, and block the check until confirmed', async ({
  library,
}) => {
  const page = await library.candidate();
  await beginRegistration(page);
  await field(page, 'Title').fill('Mein eigener Titel');
  await chooseFiles(page, THESIS);
  await expect(page.getByLabel('Language of the thesis')).toHaveValue('ger');
  await expect(field(page, 'Title')).toHaveValue('Mein eigener Titel');
  await expect(page.getByText(/PDF 1\.7 · \d+ pages/)).toBeVisible();

  await goToStep(page, 'Check and submit');
  await button(page, 'Submit to the library').click();
  await expect(page.locator(':focus')).toContainText('not confirmed yet');
  await button(page, 'I have checked them below').click();
  await expect(page.getByText('not confirmed yet')).toHaveCount(0);
});

test('a refused PDF is replaced on the first step, and a value typed over is no suggestion', async ({
  library,
}) => {
  const page = await library.candidate();
  await beginRegistration(page);
  await chooseFiles(page, { ...THESIS, name: 'cut.pdf', buffer: buffer.subarray(0, 2_000) });
  await page.getByText('How to do that').click();
  await expect(page.getByText(/^LaTeX: compile/)).toBeVisible();

  const chooser = page.waitForEvent('filechooser');
  await button(page, 'Replace: cut.pdf').click();
  await (await chooser).setFiles(THESIS);
  await link(page, 'Change: Title').click({ timeout: 60_000 });
  await expect(field(page, 'Title')).toHaveAccessibleDescription(/Suggested from the PDF/);
  await field(page, 'Title').fill('Schlaff');
  await expect(field(page, 'Title')).not.toHaveAccessibleDescription(/Suggested from the PDF/);
  await expect(page.getByLabel('Language of the thesis')).toHaveAccessibleDescription(/Suggested/);
  await button(page, 'Back to the overview').click();
  await expect(page.locator('mark')).toHaveText(['Schlaff'], { timeout: 60_000 });
  await expect(page.getByRole('list', { name: 'The thesis itself' }).getByRole('link')).toHaveText([
    THESIS.name,
  ]);
});

test('suggestions do not wait for the virus scan, but going on does', async ({ openLibrary }) => {
  let asked;
  const scanner = createServer((socket) => (asked = socket.resume())).listen(0, '127.0.0.1');
  await once(scanner.unref(), 'listening');
  const answer = async (verdict) => {
    await expect.poll(() => asked?.bytesRead).toBeGreaterThan(buffer.length);
    asked.end(`stream: ${verdict}\0`);
    asked = undefined;
  };
  const library = await openLibrary('ch', {
    CLAMD_URL: `tcp://127.0.0.1:${scanner.address().port}`,
  });
  const page = await library.candidate();
  await beginRegistration(page);
  await chooseFiles(page, THESIS);
  await link(page, 'Change: Title').click({ timeout: 60_000 });
  await expect(field(page, 'Title')).toHaveValue('Schlaf und Erholung nach Herzoperationen');
  await button(page, 'Back to the overview').click();
  await expect(button(page, 'Confirm and continue')).toBeDisabled();
  await answer('Sample.Find FOUND');
  await expect(page.getByText('The virus scanner found Sample.Find')).toBeVisible();
  await chooseFiles(page, THESIS);
  await answer('OK');
  await expect(page.getByText(/PDF 1\.7 · \d+ pages/)).toBeVisible();
  await expect(button(page, 'Confirm and continue')).toBeEnabled();
  scanner.close();
});

test('a pasted title or abstract is mended, with undo, and pasted keywords are split', async ({
  library,
}) => {
  const page = await library.candidate(undefined, {
    permissions: ['clipboard-read', 'clipboard-write'],
  });
  await beginRegistration(page);
  const paste = async (name, text) => {
    await field(page, name).focus();
    await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
    await page.keyboard.press('ControlOrMeta+V');
  };
  await expect(field(page, 'Title')).toBeEnabled();
  await paste('Title', 'Courbes en géo-\nmétrie\nalgébrique');
  await expect(field(page, 'Title')).toHaveValue('Courbes en géométrie algébrique');

  await goToStep(page, 'Content');
  const fromPdf = 'Die Arbeit untersucht die Erho-\nlung nach einer Operation am\noffenen Herzen.';
  await paste('Text of the abstract', fromPdf);
  await expect(field(page, 'Text of the abstract')).toHaveValue(
    'Die Arbeit untersucht die Erholung nach einer Operation am offenen Herzen.',
  );
  await button(page, 'Undo').click();
  await expect(field(page, 'Text of the abstract')).toHaveValue(fromPdf);

  await paste('Keywords', 'Schlagwörter: Schlaf, Herz');
  await expect(field(page, 'Keywords')).toHaveValue('Schlaf\nHerz');
});
