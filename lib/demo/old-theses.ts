import { createHash } from 'node:crypto';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { operator } from '../access/actor';
import { writeRecord } from '../formats/formats';
import { readRecords } from '../formats/xmetadiss/reader/read-records';
import { openBatch } from '../import/batches';
import { findFilesIn } from '../import/find-files';
import { importRecords } from '../import/import-records';
import type { SourceEntry } from '../import/result';
import { getInstitution } from '../institution/get-institution';
import { withTemporaryFolder } from '../platform/scratch';
import { asApproved, asDelivered } from '../record/complete';
import { makeRecord } from '../record/schema';
import { samplePdf } from './sample-pdf';
import { recordOn } from './samples';
import { OLD_TOPICS, type Topic } from './topics';

const SOURCE = 'sample-export.xml';
const OLD_LICENCE = 'https://creativecommons.org/licenses/by/3.0/de/';

/** Imports an export of the library's former repository, as the command would. */
export function importOldTheses(): Promise<void> {
  return withTemporaryFolder(async (folder) => {
    const documents: string[] = [];
    for (const [index, topic] of OLD_TOPICS.entries())
      documents.push(await exportTo(folder, topic, index));
    async function* entries(): AsyncIterable<SourceEntry> {
      for (const xml of documents) yield* readRecords(Readable.from([Buffer.from(xml)]));
    }

    const batch = await openBatch(operator, { sources: [SOURCE], flags: ['--published'] }, false);
    const findFile = await findFilesIn(folder);
    const options = { name: SOURCE, batchId: batch.id, published: true, findFile };
    for await (const result of importRecords(operator, entries(), options))
      await batch.add({ ...result, place: SOURCE });
    await batch.close(true);
  });
}

/** Writes the PDF, and returns the XML. Every other one lacks a licence, for bulk edit to fill in. */
async function exportTo(folder: string, topic: Topic, index: number): Promise<string> {
  const institution = await getInstitution();
  const year = new Date().getFullYear() - 7 - index;
  const record = makeRecord({
    ...recordOn(topic, index + 5, `${year}-03-1${index}`),
    licence: '',
    otherLicences: index % 2 ? [] : [{ type: 'URL', value: OLD_LICENCE }],
  });
  const pdf = await samplePdf(record, institution.university);
  const name = `thesis-${year}.pdf`;
  await writeFile(join(folder, name), pdf);

  const sha256 = createHash('sha256').update(pdf).digest('hex');
  const circumstances = {
    thesisId: year,
    files: [{ name, deliveryName: name, mediaType: 'application/pdf', size: pdf.length, sha256 }],
    institution: { ...institution, urnNamespace: `${institution.urnNamespace}:former` },
    baseUrl: 'https://former.sample.example',
    today: `${year}-05-2${index}`,
  };
  return writeRecord(
    asDelivered(asApproved(record, circumstances), circumstances),
    'xmetadissplus',
  );
}
