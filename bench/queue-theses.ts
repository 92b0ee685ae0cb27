import { sampleInstitution, sampleRecord } from '../lib/demo/samples';
import { db } from '../lib/platform/runtime';
import { toSketch } from '../lib/record/walk';
import { queueColumns } from '../lib/theses/queue-columns';

// Made-up words and names. As in a real catalogue, a few are everywhere and most are rare.

const ONSETS = 'b br ch d f g gl h k kr l m n p pr r s sch sp st t tr v w z'.split(' ');
const VOWELS = 'a a e e e i i o u ä ü é ei au'.split(' ');
const CODAS = ['', '', '', ...'n r l s t ng ch m nd'.split(' ')];

/** The same numbers in every run. */
function randomFrom(seed: number): () => number {
  let state = Math.imul(seed + 1, 0x9e3779b1);
  return () => {
    state = (state + 0x6d2b79f5) | 0;
    const mixed = Math.imul(state ^ (state >>> 15), state | 1);
    return ((Math.imul(mixed ^ (mixed >>> 7), mixed | 61) ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  };
}

function madeUp(count: number, seed: number): string[] {
  const random = randomFrom(seed);
  const pick = (parts: string[]): string => parts[Math.floor(random() * parts.length)] ?? '';
  const syllable = (): string => pick(ONSETS) + pick(VOWELS) + pick(CODAS);
  return Array.from({ length: count }, () =>
    Array.from({ length: 2 + Math.floor(random() * 2.5) }, syllable).join(''),
  );
}

/** Each list has its commonest first. */
export const WORDS = [
  'der',
  'und',
  'in',
  'the',
  'of',
  'Untersuchung',
  'analysis',
  ...madeUp(60_000, 1),
];
const FAMILY_NAMES = ['Müller', 'Meier', 'Schmid', ...madeUp(30_000, 2)];
const GIVEN_NAMES = ['Anna', 'Luca', 'Zoë', ...madeUp(2_000, 3)];

const { faculties } = sampleInstitution('de');
const SAMPLE = sampleRecord(0, '2024-01-10');
const YEARS = 25;

const THESES = Number(process.env.BENCH_THESES ?? 100_000);
/** The baseline has a tenth of the theses. */
export const SIZES = [Math.ceil(THESES / 10), THESES] as const;

export function benchThesis(id: number): { title: string; given: string; family: string } {
  const random = randomFrom(id);
  // Zipf's law: a word is as frequent as the inverse of its rank.
  const pick = (list: string[]): string => list[Math.floor(list.length ** random()) - 1] ?? '';
  const title = Array.from({ length: 5 + Math.floor(random() * 10) }, () => pick(WORDS)).join(' ');
  return { title, given: pick(GIVEN_NAMES), family: pick(FAMILY_NAMES) };
}

export const urnOf = (id: number): string => `urn:nbn:de:sample-bench-${id}`;

/** Of a hundred theses, 3 wait, 1 is returned, 4 are drafts and the rest approved. */
function stateOf(share: number): string {
  return share < 0.03
    ? 'submitted'
    : share < 0.04
      ? 'changes-requested'
      : share < 0.08
        ? 'draft'
        : 'approved';
}

function rowOf(id: number, assigneeId: string): object {
  const { title, given, family } = benchThesis(id);
  const random = randomFrom(-id);
  const age = random() * YEARS;
  const at = new Date(Date.now() - age * 365 * 86_400_000);
  const state = stateOf(random());
  const [author, grantor] = [SAMPLE.authors[0], SAMPLE.grantors[0]];
  if (!author || !grantor) throw new Error('The sample record is incomplete');
  const change = {
    title: { ...SAMPLE.title, text: title, subtitle: '' },
    authors: [{ ...author, given, family }],
    keywords: [],
    grantors: [
      { ...grantor, departments: [{ name: faculties[id % faculties.length] ?? '', places: [] }] },
    ],
    dateAccepted: at.toISOString().slice(0, 10),
    urn: state === 'approved' ? urnOf(id) : '',
    ...(age < 3 &&
      random() < 0.3 && {
        access: { ...SAMPLE.access, kind: 'embargo' as const, until: '2099-12-31' },
      }),
  };
  return {
    ...queueColumns({ ...SAMPLE, ...change }),
    id,
    state,
    record: toSketch(change),
    assigneeId: random() < 0.2 ? assigneeId : null,
    submittedAt: at,
    updatedAt: at,
  };
}

/** Adds theses that are like the first but for what the queue looks at, each with a file. */
export async function fillUpTo(count: number, assigneeId: string): Promise<void> {
  // Building the trigram index once is several times faster than keeping it up row by row.
  const [{ indexdef }] = await db().$queryRaw<
    [{ indexdef: string }]
  >`SELECT indexdef FROM pg_indexes WHERE indexname = 'Thesis_searchText_idx'`;
  await db().$executeRaw`DROP INDEX "Thesis_searchText_idx"`;
  for (let have = await db().thesis.count(); have < count; have += 5_000) {
    const rows = Array.from({ length: Math.min(5_000, count - have) }, (_, index) =>
      rowOf(have + 1 + index, assigneeId),
    );
    await db().$executeRaw`
      INSERT INTO "Thesis"
      SELECT copy.* FROM "Thesis" first, jsonb_array_elements(${JSON.stringify(rows)}::jsonb) own,
        jsonb_populate_record(first, own || jsonb_build_object('record', first.record || (own -> 'record'))) copy
      WHERE first.id = 1`;
    await db().$executeRaw`
      INSERT INTO "File"
      SELECT copy.* FROM "File" first, generate_series(${have + 1}::int, ${have + rows.length}::int) n,
        jsonb_populate_record(first, jsonb_build_object('id', n, 'thesisId', n)) copy
      WHERE first."thesisId" = 1`;
  }
  await db().$executeRaw`
    INSERT INTO "Identifier" ("thesisId", kind, value, key)
    SELECT id, 'urn', urn, urn FROM "Thesis", lower(record ->> 'urn') urn WHERE urn <> ''
    ON CONFLICT DO NOTHING`;
  await db().$executeRawUnsafe(indexdef);
  await db().$executeRaw`VACUUM ANALYZE`;
}
