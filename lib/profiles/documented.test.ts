import { expect, test } from 'vitest';
import fileChecks from '../i18n/en/file-checks.json';
import findings from '../i18n/en/findings.json';
import reading from '../i18n/en/reading.json';

const codes = (messages) =>
  Object.keys(messages)
    .sort((one, other) => one.localeCompare(other, 'en'))
    .map((code) => `- \`${code}\``)
    .join('\n');

test('the manual lists every finding code; `npx vitest run --update` rewrites the page', async () => {
  await expect(`# Finding codes

Programs can rely on these codes. The linked files have their messages, and [Rules](rules.md) says who asks for what.

## About a record

[\`findings.json\`](../../lib/i18n/en/findings.json)

${codes(findings)}

## About a PDF

[\`file-checks.json\`](../../lib/i18n/en/file-checks.json)

${codes(fileChecks)}

## About an XML file

[\`reading.json\`](../../lib/i18n/en/reading.json)

${codes(reading)}
`).toMatchFileSnapshot('../../docs/reference/findings.md');
});
