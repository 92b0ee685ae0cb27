import { expect, test } from 'vitest';
import { ask, BAD_REQUESTS, harvest, identifierOf } from '../../../test/harvest';
import { library } from '../../../test/installation';
import { AWKWARD_TEXT } from '../../../test/records';
import { schemaErrors, SCHEMAS } from '../../../test/reference';
import { withdrawThesis } from '../../theses/review/withdraw-thesis';

const ENVELOPE = ['oai-pmh/OAI-PMH.xsd', 'oai-pmh/oai-identifier.xsd'];

const CONTENTS = {
  oai_dc: ['oai-pmh/oai_dc.xsd'],
  xMetaDiss: [SCHEMAS.xmetadiss],
  xMetaDissPlus: [SCHEMAS.xmetadissplus],
  marcxml: ['marcxml/MARC21slim.xsd'],
  epicur: ['xepicur/xepicur.xsd'],
  datacite: ['datacite-4/metadata.xsd'],
  onb_qdc: [],
};

// The ÖNB has no schema, so there the envelope is checked alone.
const checkable = (text) =>
  text.replace(/<metadata>\s*<metadata .*?<\/metadata>\s*<\/metadata>/gs, '');

test('every response passes the official schemas', async () => {
  const { librarian, approved } = await library();
  const thesis = await approved({
    abstracts: [{ text: `${AWKWARD_TEXT}\u000B\uFFFE\uD800\uFB01` }],
  });
  await withdrawThesis(librarian, (await approved()).id, 'Test');
  await approved();
  const identifier = identifierOf(thesis);
  const errorsIn = (contents, responses) =>
    schemaErrors(
      [...ENVELOPE, ...contents],
      responses.map(({ text }) => checkable(text)),
    ).filter(Boolean);

  for (const [metadataPrefix, contents] of Object.entries(CONTENTS)) {
    const records = await harvest({ metadataPrefix }, { pageSize: 2 });
    const identifiers = await harvest(
      { verb: 'ListIdentifiers', metadataPrefix, set: 'ddc', from: '2020-01-01' },
      { pageSize: 2 },
    );
    const single = await ask({ verb: 'GetRecord', metadataPrefix, identifier });
    expect([records.ids, identifiers.ids, single.headers.length]).toEqual([
      [1, 2, 3],
      [1, 2, 3],
      1,
    ]);
    expect(errorsIn(contents, [...records.pages, ...identifiers.pages, single])).toEqual([]);
    if (metadataPrefix === 'xMetaDissPlus') {
      expect(
        schemaErrors(SCHEMAS.xmetadissplus, [
          /<metadata>(.*)<\/metadata>/s.exec(records.pages[1].text)[1],
        ]),
      ).toEqual(['']);
    }
  }

  const others = [
    'verb=Identify',
    'verb=ListSets',
    'verb=ListMetadataFormats',
    'verb=ListMetadataFormats&identifier=IDENTIFIER',
    ...Object.keys(BAD_REQUESTS),
  ];
  expect(
    errorsIn(
      [],
      await Promise.all(others.map((query) => ask(query.replace('IDENTIFIER', identifier)))),
    ),
  ).toEqual([]);
});
