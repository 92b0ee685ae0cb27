import { citedFacts } from '../formats/citation/cite';
import type { CatalogueEntry } from '../platform/generated/client';
import { db, type Transaction } from '../platform/runtime';
import { withoutHiddenContent } from '../record/access';
import { withOneAccess } from '../record/access-statements';
import { makeRecord, type ThesisRecord } from '../record/schema';
import { publicSearchTextOf, searchTextOf } from '../record/search-text';
import { readStoredRecord } from '../record/stored';
import { titlesOf } from '../record/titles';
import { today } from '../record/values/calendar';
import { subjectGroupCodes } from '../record/values/code-lists';
import { isDate, isFullDate } from '../record/values/dates';
import { isLanguage } from '../record/values/languages';

// An entry holds only what is public today. Whether its thesis is listed at all is asked with each request.

const BLANK = makeRecord();

/** The values by which the list is filtered. An address must be able to hold each. */
export function facetsOf(
  record: ThesisRecord,
): Record<'year' | 'faculty' | 'subject' | 'degree' | 'language' | 'access', string[]> {
  const { year } = citedFacts(record);
  const faculty = [...(record.grantors[0]?.departments[0]?.name ?? '')].slice(0, 200).join('');
  return {
    year: [year].filter(isDate),
    faculty: [faculty.trim()].filter(Boolean),
    subject: record.subjectGroups.filter((code) => subjectGroupCodes.includes(code)),
    degree: record.levels.slice(0, 1),
    language: record.languages.filter(isLanguage),
    access: [record.access.kind].filter(Boolean),
  };
}

export function entryOf(frozen: ThesisRecord): Omit<CatalogueEntry, 'thesisId' | 'publishedAt'> {
  const record = withOneAccess(withoutHiddenContent(frozen, today()), today());
  const { year, faculty, subject, degree, language, access } = facetsOf(record);
  const { kind, until } = record.access;
  return {
    year: year.join(' '),
    degree: degree.join(' '),
    access: access.join(' '),
    language: language.join(' '),
    subject: subject.join(' '),
    faculty: faculty.join(' '),
    embargoUntil: kind === 'embargo' && isFullDate(until) ? until : null,
    heading: searchTextOf({ ...BLANK, title: titlesOf(record).main, authors: record.authors }),
    words: searchTextOf(record),
  };
}

/** The thesis must be locked. One statement, which leaves an unchanged row alone. */
export async function writeEntry(
  transaction: Transaction,
  thesisId: number,
  frozen: ThesisRecord,
): Promise<void> {
  await transaction.$executeRaw`
    INSERT INTO "CatalogueEntry" AS entry
    SELECT written.* FROM "Thesis", jsonb_populate_record(NULL::"CatalogueEntry",
      ${JSON.stringify(entryOf(frozen))}::jsonb
        || jsonb_build_object('thesisId', id, 'publishedAt', coalesce("approvedAt", now()))) written
    WHERE id = ${thesisId}
    ON CONFLICT ("thesisId") DO UPDATE SET
      "publishedAt" = excluded."publishedAt", year = excluded.year, degree = excluded.degree,
      access = excluded.access, language = excluded.language, subject = excluded.subject,
      faculty = excluded.faculty, "embargoUntil" = excluded."embargoUntil",
      heading = excluded.heading, words = excluded.words
    WHERE entry IS DISTINCT FROM excluded`;
}

/** Writes anew all that the public search knows of a thesis. A record that cannot be read keeps what it has. */
export function indexPublication(thesisId: number): Promise<void> {
  return db().$transaction(async (transaction) => {
    await transaction.$queryRaw`SELECT 1 FROM "Thesis" WHERE id = ${thesisId} FOR UPDATE`;
    const where = { thesisId, isCurrent: true };
    const row = await transaction.version.findFirst({ where });
    const stored = row && readStoredRecord(row);
    if (!stored || stored.unreadable) {
      await transaction.catalogueEntry.updateMany({
        where: { thesisId },
        data: { embargoUntil: null },
      });
      return;
    }
    const searchText = publicSearchTextOf(stored.record);
    if (searchText !== row.searchText)
      await transaction.version.updateMany({ where, data: { searchText } });
    await writeEntry(transaction, thesisId, stored.record);
  });
}

/** So that an embargo ends in the list when it ends on the thesis's page, and no task has to have run. */
export async function indexEndedEmbargoes(): Promise<void> {
  const ended = await db().catalogueEntry.findMany({
    where: { embargoUntil: { lt: today() } },
    select: { thesisId: true },
  });
  for (const { thesisId } of ended) await indexPublication(thesisId);
}
