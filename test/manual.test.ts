import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { messages } from '../lib/i18n/translator';

const docs = readdirSync('docs', { recursive: true }).map((name) => join('docs', name));
const pages = [...readdirSync('.'), ...docs].filter((path) => path.endsWith('.md'));

const prose = (page) => readFileSync(page, 'utf8').replace(/^```[^]*?^```/gm, '');

/** As GitHub makes them from the headings. */
const anchorsOf = (page) =>
  [...prose(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );

const links = pages.flatMap((page) =>
  [...prose(page).matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)].map(([, path, anchor]) => ({
    page,
    target: path ? join(dirname(page), path) : page,
    anchor,
  })),
);

test('every relative link leads to a file, and to a heading if it names one', () => {
  expect(links.length).toBeGreaterThan(pages.length);
  expect(
    links.filter(
      ({ target, anchor }) =>
        !existsSync(target) || (anchor && !anchorsOf(target).includes(anchor)),
    ),
  ).toEqual([]);
});

test('every page and picture is linked to', () => {
  const targets = links.map(({ target }) => target);
  expect(docs.filter((path) => /\.(md|png)$/.test(path) && !targets.includes(path))).toEqual([]);
});

test('what the pages for candidates and librarians quote is in the interface', () => {
  const labels = JSON.stringify(messages.en);
  const quoted = pages
    .filter((page) => /candidates|librarians/.test(page))
    .flatMap((page) => [...prose(page).matchAll(/"(.+?)"/g)].map(([, words]) => words));
  expect(quoted).not.toEqual([]);
  expect(quoted.filter((words) => !labels.includes(`"${words}"`))).toEqual([]);
});
