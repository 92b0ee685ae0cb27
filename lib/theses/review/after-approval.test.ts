import { expect, test } from 'vitest';
import { harvest } from '../../../test/harvest';
import { edit, library, refusalOf, upload } from '../../../test/installation';
import { operator, visitor } from '../../access/actor';
import { downloadTransfer } from '../../delivery/downloads';
import { samplePdf } from '../../demo/sample-pdf';
import { sampleInstitution } from '../../demo/samples';
import { saveInstitution } from '../../institution/save-institution';
import { readStoredFile } from '../../platform/storage';
import { versionsOf } from '../../publication/versions';
import { removeFile } from '../files/remove-file';
import { correctThesis } from './approve-thesis';

test('replacing a delivered PDF makes a new version, and keeps the old one and the URN', async () => {
  const { librarian, approved } = await library();
  const first = await approved();
  const replaced = await upload(
    librarian,
    await removeFile(librarian, first.id, first.files[0].id),
    'Neu.pdf',
    await samplePdf(first.record, 'Anderswo'),
  );
  expect((await downloadTransfer(visitor, first.id)).name).toBe('Dissertation.pdf');

  const second = await correctThesis(librarian, first.id, replaced.revision);
  expect((await downloadTransfer(visitor, first.id)).name).toBe('Neu.pdf');
  const [current, old] = await versionsOf(second);
  expect([current.number, current.record.urn, old.record]).toEqual([
    2,
    first.record.urn,
    first.record,
  ]);
  expect(Buffer.concat(await (await readStoredFile(old.files[0].sha256)).toArray())).toHaveLength(
    first.files[0].size,
  );

  const renamed = await edit(librarian, second, { urn: 'urn:nbn:ch:bel-14402' });
  expect(await refusalOf(correctThesis(librarian, first.id, renamed.revision))).toBe(
    'identifierFixed',
  );
});

test('without a namespace, Switzerland gets the placeholder', async () => {
  const { approved } = await library();
  await saveInstitution(operator, { ...sampleInstitution('ch'), urnNamespace: '' });
  await approved();
  await approved();
  const { xml } = (await harvest({ metadataPrefix: 'xMetaDiss' })).pages[0];
  expect(xml.texts('dc:identifier')).toEqual(['urn:nbn:ch:UNBEKANNT', 'urn:nbn:ch:UNBEKANNT']);
  expect((await harvest({ metadataPrefix: 'epicur' })).ids).toEqual([]);
});

test('without a namespace, the DNB gets a DOI: staff must enter it, and the candidate need not', async () => {
  const { librarian, submitted, approve } = await library({ country: 'de' });
  await saveInstitution(operator, { ...sampleInstitution('de'), urnNamespace: '' });
  const thesis = await submitted();
  await expect(approve(thesis)).rejects.toMatchObject({
    refusal: { findings: [{ code: 'noUrnNamespace', path: 'doi' }] },
  });
  await approve(await edit(librarian, thesis, { doi: 'https://doi.org/10.1234/x' }));
  expect(
    (await harvest({ metadataPrefix: 'xMetaDissPlus' })).pages[0].xml.texts('dc:identifier'),
  ).toEqual(['10.1234/x']);
});
