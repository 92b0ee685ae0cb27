import { expect, test } from 'vitest';
import { ask, identifierOf } from '../../test/harvest';
import { library, refusalOf, upload } from '../../test/installation';
import { parseXml } from '../../test/xml';
import { operator } from '../access/actor';
import { sampleInstitution } from '../demo/samples';
import { writeRecord } from '../formats/formats';
import { saveInstitution } from '../institution/save-institution';
import { runtime } from '../platform/runtime';
import { getPublication } from '../publication/publication';
import { writingContext } from './writing-context';

const PNG = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAIAAACQd1PeAAAADElEQVR4nGP4z8AAAAMBAQDJ/pLvAAAAAElFTkSuQmCC',
  'base64',
);

test('SLB METS knows an image’s real name and measurements, and where the source record is', async () => {
  const { candidate, librarian, draft, submit, approve } = await library();
  const { id } = await approve(
    await submit(await upload(candidate, await draft(), 'Übersicht Säntis.png', PNG)),
  );
  const { record, files } = await getPublication(librarian, id);
  const xml = parseXml(writeRecord(record, 'slb-mets', await writingContext(id, files)));
  expect(xml.named('nlnz:FormerFilename')[1].children[0].text).toBe('Übersicht Säntis');
  expect([xml.texts('nlnz:Width'), xml.texts('nlnz:BitsPerSample')]).toEqual([['1'], ['8,8,8']]);
  expect(xml.texts('nlnz:Quirks')[0]).toContain('tatsächlich Compression 8');

  const source = xml
    .named('mdRef')
    .find(({ attributes }) => attributes.LABEL === 'originalMetadata');
  const answer = await ask(
    Object.fromEntries(new URL(source.attributes['xlink:href']).searchParams),
  );
  expect(answer.xml.texts('dc:title')).toEqual([record.title.text]);
});

test('OAI-PMH and the ÖNB’s records announce what is set, and without settings the ÖNB’s example', async () => {
  const thesis = await (await library({ country: 'at' })).approved();
  const { onbNamespace, onbSchema, ...unset } = sampleInstitution('at');
  const own = `${runtime().baseUrl}/oai/schemas/onb_qdc.xsd`;
  for (const [settings, namespace, schema] of [
    [{}, 'http://example.org/myapp/', 'http://example.org/myapp/schema.xsd'],
    [{ onbNamespace, onbSchema }, 'http://example.org/myapp/', own],
    [{ onbNamespace: 'urn:x:onb' }, 'urn:x:onb', own],
    [
      { onbNamespace: 'urn:x:onb', onbSchema: 'https://example.org/a.xsd' },
      'urn:x:onb',
      'https://example.org/a.xsd',
    ],
  ]) {
    await saveInstitution(operator, { ...unset, ...settings });
    const listed = (await ask({ verb: 'ListMetadataFormats' })).xml.named('metadataFormat');
    expect(listed.map(({ children }) => children.map(({ text }) => text))).toContainEqual([
      'onb_qdc',
      schema,
      namespace,
    ]);
    const { xml } = await ask({
      verb: 'GetRecord',
      metadataPrefix: 'onb_qdc',
      identifier: identifierOf(thesis),
    });
    expect(xml.named('metadata')[1].attributes).toMatchObject({
      xmlns: namespace,
      'xsi:schemaLocation': `${namespace} ${schema}`,
    });
  }
  for (const wrong of [
    { onbNamespace: 'my app' },
    { onbNamespace: 'http://purl.org/dc/terms/' },
    { onbSchema: 'a.xsd' },
  ])
    expect(await refusalOf(saveInstitution(operator, { ...unset, ...wrong }))).toBe('hasErrors');
});
