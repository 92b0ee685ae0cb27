import { hash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import type { Actor } from '../access/actor';
import { authorise } from '../access/permissions';
import type { ReadRecord } from '../formats/reading/read-record';
import { getInstitution } from '../institution/get-institution';
import { AppError } from '../platform/errors';
import type { Prisma } from '../platform/generated/client';
import { db } from '../platform/runtime';
import { describeRefusal } from '../platform/to-refusal';
import { error, warning, type Finding } from '../profiles/finding';
import { claimIdentifiers, identifierKey } from '../publication/identifiers';
import { withFormRows } from '../record/form-rows';
import { isThesis } from '../record/is-thesis';
import type { ThesisRecord } from '../record/schema';
import { displayName } from '../record/values/names';
import { isPlaceholderUrn } from '../record/values/urn';
import { beginThesis } from '../theses/change-thesis';
import { addFileFrom } from '../theses/files/add-file';
import type { FileFinder } from './find-files';

/** The first half of the key of a record's lock. Keys in two halves never meet those in `locks`. */
const IMPORT_LOCKS = 7_100;

export type ImportOutcome = 'imported' | 'alreadyThere' | 'notAThesis' | 'refused';

export interface ImportResult {
  outcome: ImportOutcome;
  line: number;
  title: string;
  thesisId?: number;
  /** What was mended, dropped or not found. They block nothing: the review checks the record anew. */
  findings: Finding[];
}

export interface ImportOptions {
  /** The file's name, for the history. */
  name: string;
  /** Says what would happen, and changes nothing. */
  dryRun?: boolean;
  findFile?: FileFinder;
}

/** Brings records into the review queue, each in a transaction of its own. */
export async function* importRecords(
  actor: Actor,
  reads: AsyncIterable<ReadRecord>,
  options: ImportOptions,
): AsyncIterable<ImportResult> {
  authorise(actor, 'import');
  await getInstitution();
  const keysOfDryRun = new Set<string>();
  for await (const read of reads) {
    const about = { line: read.line, title: read.record.title.text };
    if (read.refused) yield { ...about, outcome: 'refused', findings: read.findings };
    else if (!isThesis(read.record)) yield { ...about, outcome: 'notAThesis', findings: [] };
    else yield { ...about, ...(await importOne(actor, read, options, keysOfDryRun)) };
  }
}

async function importOne(
  actor: Actor,
  read: ReadRecord,
  { name, dryRun, findFile }: ImportOptions,
  keysOfDryRun: Set<string>,
): Promise<Omit<ImportResult, 'line' | 'title'>> {
  const record = withFormRows({
    ...read.record,
    urn: isPlaceholderUrn(read.record.urn) ? '' : read.record.urn,
  });
  const importKey = keyOf(record);
  const sameThesis = sameAs(record, importKey);
  const notes = read.findings.map((finding) => ({ ...finding, severity: 'warning' as const }));

  const isNew = dryRun
    ? !keysOfDryRun.has(importKey) && !(await db().thesis.findFirst({ where: sameThesis }))
    : await create(actor, record, importKey, { name, notes });
  if (dryRun) keysOfDryRun.add(importKey);

  const thesis = await db().thesis.findFirst({ where: sameThesis, include: { files: true } });
  // A second run may bring the files that the first one lacked, or did not get to.
  const wantsFiles = isNew || (thesis?.state === 'submitted' && thesis.ownerId === null);
  const missing = record.files.filter(
    (file) => wantsFiles && !thesis?.files.some(({ name }) => name === file.name),
  );
  const fileFindings = findFile
    ? await addFiles(actor, dryRun ? undefined : thesis?.id, missing, findFile)
    : [];
  return {
    outcome: isNew ? 'imported' : 'alreadyThere',
    thesisId: thesis?.id,
    findings: [
      ...(isNew ? notes : []),
      ...fileFindings.map((finding) => ({ ...finding, line: read.line })),
    ],
  };
}

/** A record without any identifier is recognised by title, authors and date. */
function keyOf({ urn, doi, handle, url, title, authors, dateAccepted }: ThesisRecord): string {
  const key =
    urn ||
    doi ||
    handle ||
    url ||
    [title.text, ...authors.map(displayName), dateAccepted].join('\n');
  return hash('sha256', key.toLowerCase());
}

function sameAs({ urn }: ThesisRecord, importKey: string): Prisma.ThesisWhereInput {
  return {
    OR: [
      { importKey },
      ...(urn
        ? [{ identifiers: { some: { kind: 'urn' as const, key: identifierKey(urn) } } }]
        : []),
    ],
  };
}

/** False if key or URN are taken, also by an import that runs at the same time. */
function create(
  actor: Actor,
  record: ThesisRecord,
  importKey: string,
  history: { name: string; notes: Finding[] },
): Promise<boolean> {
  return db().$transaction(async (transaction) => {
    // An insert that fails still uses up a thesis number, and URNs are made from those.
    await transaction.$executeRaw`SELECT pg_advisory_xact_lock(${IMPORT_LOCKS}::int, hashtext(${importKey}))`;
    if (await transaction.thesis.count({ where: sameAs(record, importKey) })) return false;
    const change = {
      record,
      columns: { state: 'submitted' as const, submittedAt: new Date() },
      happening: { kind: 'imported' as const, ...history },
    };
    const { id } = await beginThesis(actor, { importKey }, change, transaction);
    await claimIdentifiers(transaction, id, { urn: record.urn });
    return true;
  });
}

async function addFiles(
  actor: Actor,
  thesisId: number | undefined,
  files: ThesisRecord['files'],
  findFile: FileFinder,
): Promise<Finding[]> {
  const findings: Finding[] = [];
  for (const { name, size } of files) {
    const [path, ...others] = await findFile(name, size);
    if (!path || others.length > 0) {
      findings.push(warning(path ? 'importFileAmbiguous' : 'importFileMissing', 'files', { name }));
      continue;
    }
    try {
      if (thesisId) await addFileFrom(actor, thesisId, name, createReadStream(path));
    } catch (failure) {
      const reason =
        failure instanceof AppError ? describeRefusal(failure.refusal) : (failure as Error).message;
      findings.push(error('importFileRefused', 'files', { name, reason }));
    }
  }
  return findings;
}
