import { readFileSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { openHttpServer } from '../../test/http-server';
import { emptyInstallation } from '../../test/installation';
import { referenceFile } from '../../test/reference';
import { citationOf, cslWork } from './csl';
import { findCitation } from './doi';
import { findHeadings } from './gnd';

const recorded = (name) => readFileSync(referenceFile(`samples/services/${name}.json`), 'utf8');

test('recorded replies of Crossref and lobid are read', async () => {
  await emptyInstallation();
  const service = await openHttpServer(({ url }, response) =>
    response.end(recorded(url.startsWith('/search') ? 'lobid-search' : 'crossref-csl')),
  );
  onTestFinished(service.close);
  expect(await findCitation(service.url, '10.1126/science.169.3946.635')).toMatch(
    /^Frank, Henry S\. \(1970\)\. The Structure of Ordinary Water: New data .*\. Science, 169\(3946\), 635-641\.$/,
  );
  expect(await findHeadings(service.url, 'London')).toMatchObject([
    { term: 'London', gnd: '1202753957', variants: [] },
    {
      term: 'London',
      gnd: '4074335-4',
      variants: ['Londen', 'Corporation of London', 'Augusta Trinobantum'],
    },
  ]);
  expect(citationOf(cslWork.parse(JSON.parse(recorded('crossref-work')).message))).toMatch(
    /^Sadasivan, .* \(2012\)\. Methylphenidate .*\. PLoS ONE, 7\(3\), e33693\.$/,
  );
});
