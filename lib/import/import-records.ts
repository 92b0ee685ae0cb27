import { crc32 } from 'node:zlib';
import type { Actor } from '../access/actor';
import { authorise } from '../access/permissions';
import { getInstitution } from '../institution/get-institution';
import { describeRefusal } from '../platform/describe-refusal';
import { AppError, hasCode } from '../platform/errors';
import { db } from '../platform/runtime';
import { error, warning, type Finding } from '../profiles/finding';
import { identifierKey } from '../publication/identifiers';
import { isThesis } from '../record/is-thesis';
import { cleanLine } from '../record/values/text';
import { inOrder } from './in-order';
import { planImport } from './plan';
import { isAnotherRecord, prepare, type Prepared } from './prepare';
import { publishImport } from './publish-import';
import { toArrival } from './recognise';
import type { ImportOptions, ImportResult, SourceEntry } from './result';
import { createImport, updateImport } from './store-import';

/** So many records have their files fetched at once, which an old server can bear. */
const AT_ONCE = 4;

type Settled = Pick<ImportResult, 'outcome' | 'causes'> &
  Partial<Pick<ImportResult, 'thesisId' | 'filesAdded'>> & { notes?: Finding[] };

/** What this run has met: by a thesis's number, or in a dry run by its key, a checksum of the record's OAI identifier. */
type Met = Map<string | number, number>;

/** Brings records in, in their order and each by itself, so that a run may end anywhere. */
export async function* importRecords(
  actor: Actor,
  entries: AsyncIterable<SourceEntry>,
  options: ImportOptions,
): AsyncIterable<ImportResult> {
  authorise(actor, 'import');
  await getInstitution();
  const met: Met = new Map();
  const lookAhead = async (entry: SourceEntry): Promise<[SourceEntry, Prepared | undefined]> => {
    const isWanted = 'record' in entry && !entry.refused && isThesis(entry.record);
    return [entry, isWanted ? await prepare(toArrival(entry), options) : undefined];
  };

  for await (const [entry, prepared] of inOrder(entries, AT_ONCE, lookAhead)) {
    const read = 'record' in entry ? entry : undefined;
    const line = read?.line ?? 1;
    const { notes = [], ...settled } = prepared
      ? await importSafely(actor, prepared, options, met)
      : await passOver(entry);
    const causes = settled.causes.map((cause) => ({ line, ...cause }));
    const stated = 'record' in entry ? entry.oaiIdentifier : entry.deletedIdentifier;
    yield {
      line,
      oaiIdentifier: stated && cleanLine(stated),
      title: read?.record.title.text ?? '',
      filesAdded: 0,
      ...settled,
      causes,
      findings: [...notes, ...causes],
    };
  }
}

/** A deletion may be a tidying-up after the move, so it is for staff to act on. */
async function passOver(entry: SourceEntry): Promise<Settled> {
  if ('record' in entry)
    return entry.refused
      ? { outcome: 'refused', causes: entry.findings }
      : { outcome: 'notAThesis', causes: [] };
  const where = { oaiIdentifier: cleanLine(entry.deletedIdentifier), removedKey: null };
  const thesisId = (await db().origin.findFirst({ where }))?.thesisId;
  const causes = thesisId ? [warning('importDeletedAtSource', 'xml')] : [];
  return { outcome: 'deletedAtSource', thesisId, causes };
}

/** One record's refusal does not stop the rest. */
async function importSafely(
  actor: Actor,
  prepared: Prepared,
  options: ImportOptions,
  met: Met,
): Promise<Settled> {
  try {
    return await importOne(actor, prepared, options, met).catch(async (failure: unknown) => {
      if (!hasCode(failure, 'changedMeanwhile', 'notFound')) throw failure;
      return importOne(actor, await prepare(prepared, options), options, met);
    });
  } catch (failure) {
    if (!(failure instanceof AppError) || hasCode(failure, 'diskFull', 'storeUnavailable'))
      throw failure;
    const { refusal } = failure;
    const params = { reason: describeRefusal(refusal), kind: refusal.code };
    const causes = [error('importFailed', 'xml', params)];
    return { outcome: 'refused', thesisId: prepared.thesisId, causes };
  }
}

async function importOne(
  actor: Actor,
  prepared: Prepared,
  options: ImportOptions,
  met: Met,
): Promise<Settled> {
  const { read, earlier, importKey, oaiIdentifier } = prepared;
  const mark = prepared.thesisId ?? (options.dryRun ? importKey : 0);
  // A record that changes during a harvest comes again at its end.
  const isRepeat = met.has(mark) && (!oaiIdentifier || met.get(mark) !== crc32(oaiIdentifier));
  const { urn, doi, handle } = prepared.record;
  // A dry run claims no identifier, so it notes those that it would have.
  const claims = options.dryRun && options.published ? [doi, handle].filter(Boolean) : [];
  const isClaimed = !earlier && claims.some((value) => met.has(identifierKey(value)));
  const isKnown = !earlier && (met.has(mark) || (isClaimed && !urn));
  if (isRepeat || isKnown || isAnotherRecord(prepared)) {
    const causes = !earlier || earlier.hasChanged ? [warning('importDuplicate', 'xml')] : [];
    return { outcome: 'alreadyThere', thesisId: prepared.thesisId, causes };
  }

  const plan = await planImport(prepared, options, isClaimed);
  const { outcome, causes, filesAdded } = plan;
  const notes =
    !earlier || (earlier.hasChanged && !earlier.isEdited)
      ? read.findings.map((finding) => ({ ...finding, severity: 'warning' as const }))
      : [];
  let { thesisId } = prepared;
  if (!options.dryRun) {
    const noted = [...notes, ...causes.map((cause) => ({ ...cause, line: read.line }))];
    const thesis = earlier
      ? await updateImport(actor, prepared, earlier, plan, options)
      : await createImport(actor, prepared, plan, noted, options);
    if (plan.publishes) await publishImport(actor, thesis, options);
    thesisId = thesis.id;
  }
  met.set(thesisId ?? importKey, crc32(oaiIdentifier ?? ''));
  for (const value of claims) met.set(identifierKey(value), 0);
  return { outcome, thesisId, filesAdded, causes, notes };
}
