import { db } from '../lib/platform/runtime';
import { entryOf } from '../lib/publication/catalogue-entry';
import { makeRecord, type RecordSketch } from '../lib/record/schema';
import { publicSearchTextOf } from '../lib/record/search-text';
import { subjectGroupCodes } from '../lib/record/values/code-lists';
import { benchThesis } from './queue-theses';

const BATCH = 5_000;
export const YEARS = 25;
export const FACULTIES = Array.from({ length: 11 }, (_, index) => `Sample faculty ${index + 1}`);

/** Of about 240 words each. Folding one for every thesis would take minutes, so they come round. */
function makeAbstracts(): object[] {
  return Array.from({ length: 997 }, (_, number) => {
    const sentences = Array.from({ length: 25 }, (_, index) =>
      benchThesis(1e6 + number * 25 + index),
    );
    const abstracts = [{ text: sentences.map(({ title }) => `${title}.`).join(' ') }];
    return { abstracts, words: publicSearchTextOf(makeRecord({ abstracts })) };
  });
}

function rowOf(id: number): object {
  const { title, given, family } = benchThesis(id);
  const publishedAt = new Date(Date.now() - ((id * 0.618034) % YEARS) * 365 * 86_400_000);
  const record: RecordSketch = {
    title: { text: title },
    authors: [{ given, family }],
    contributors: [1, 2].map((step) => ({ role: 'advisor', ...benchThesis((id + step) % 900) })),
    keywords: benchThesis(2e6 + id)
      .title.split(' ')
      .slice(0, 4),
    grantors: [{ departments: [{ name: FACULTIES[id % FACULTIES.length] }] }],
    subjectGroups: subjectGroupCodes.slice(id % 97).slice(0, id % 5 ? 1 : 2),
    levels: [id % 13 ? 'doctoral' : 'habilitation'],
    languages: [id % 3 ? 'ger' : 'eng'],
    dateAccepted: publishedAt.toISOString().slice(0, 10),
    access: id % 17 ? { kind: 'open' } : { kind: 'embargo', until: '2099-12-31' },
    urn: `urn:nbn:de:sample-bench-${id}`,
  };
  const entry = { ...entryOf(makeRecord(record)), thesisId: id, publishedAt };
  return { id, record, entry, state: id % 200 ? 'approved' : 'withdrawn' };
}

/** Publishes theses that are like the first but for what the catalogue looks at. */
export async function publishUpTo(count: number): Promise<void> {
  // Building the index of words once is several times faster than keeping it up row by row.
  const [{ indexdef }] = await db().$queryRaw<
    [{ indexdef: string }]
  >`SELECT indexdef FROM pg_indexes WHERE indexname = 'Version_words_idx'`;
  await db().$executeRaw`DROP INDEX "Version_words_idx"`;
  const abstracts = JSON.stringify(makeAbstracts());
  for (let have = await db().thesis.count(); have < count; have += BATCH) {
    const rows = Array.from({ length: Math.min(BATCH, count - have) }, (_, index) =>
      rowOf(have + 1 + index),
    );
    await db().$executeRaw`
      WITH own AS (
        SELECT * FROM jsonb_to_recordset(${JSON.stringify(rows)}::jsonb)
          AS (id int, record jsonb, entry jsonb, state text)
      ), thesis AS (
        INSERT INTO "Thesis" (id, state, record, "schemaVersion", "updatedAt", "approvedAt")
        SELECT id, state::"State", record, 1, now(), (entry ->> 'publishedAt')::timestamptz FROM own
      ), version AS (
        INSERT INTO "Version" ("thesisId", number, record, "schemaVersion", files, transfer, "searchText", "offerBasis")
        SELECT id, 1, first.record || own.record || (abstract - 'words'), "schemaVersion", files, transfer,
          (entry ->> 'words') || (abstract ->> 'words'), "offerBasis"
        FROM "Version" first, own
          JOIN jsonb_array_elements(${abstracts}::jsonb) WITH ORDINALITY pool(abstract, place)
          ON place = id % 997 + 1
        WHERE first."thesisId" = 1
      )
      INSERT INTO "CatalogueEntry"
      SELECT written.* FROM own, jsonb_populate_record(NULL::"CatalogueEntry", entry) written`;
  }
  await db().$executeRawUnsafe(indexdef);
  await db().$executeRaw`VACUUM ANALYZE`;
  // Or the filling would still be going to disk during the measurement.
  await db().$executeRaw`CHECKPOINT`;
}
