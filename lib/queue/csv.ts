import type { Actor } from '../access/actor';
import type { Locale } from '../i18n/locales';
import { translator } from '../i18n/translator';
import type { Download } from '../platform/download';
import { titlesOf } from '../record/titles';
import { calendarDate, today } from '../record/values/calendar';
import { invertedName } from '../record/values/names';
import { referenceOf } from '../record/values/reference';
import type { QueueFilter } from './filter';
import { entriesOf, findInQueue, type QueueEntry } from './queue';
import { spreadsheet } from './spreadsheet';

const ROWS_AT_ONCE = 500;

export async function downloadQueue(
  actor: Actor,
  filter: QueueFilter,
  locale: Locale,
): Promise<Download> {
  const ids = await findInQueue(actor, filter);
  const t = translator(locale);
  const columns: [string, (entry: QueueEntry) => string | undefined][] = [
    [t('receipt.reference'), ({ id }) => referenceOf(id)],
    [t('review.states'), ({ state }) => t(`states.${state}`)],
    [t('fields.title'), ({ record }) => titlesOf(record).main.text],
    [
      t('fields.authors'),
      ({ record }) => record.authors.map(invertedName).filter(Boolean).join('; '),
    ],
    [t('fields.emails'), ({ ownerEmail }) => ownerEmail],
    [t('fields.departments'), ({ record }) => record.grantors[0]?.departments[0]?.name],
    [
      t('fields.levels'),
      ({
        record: {
          levels: [level],
        },
      }) => level && t(`vocabularies.level.${level}`),
    ],
    [t('fields.dateAccepted'), ({ record }) => record.dateAccepted],
    [
      t('fields.access'),
      ({ record: { access } }) => access.kind && t(`vocabularies.access.${access.kind}`),
    ],
    [
      t('fields.until'),
      ({ record: { access } }) => (access.kind === 'embargo' ? access.until : ''),
    ],
    [t('fields.urn'), ({ record }) => record.urn],
    [t('receipt.submitted'), ({ submittedAt }) => (submittedAt ? calendarDate(submittedAt) : '')],
    [t('review.assignee'), ({ assigneeEmail }) => assigneeEmail],
    [t('figures.approvedOn'), ({ approvedAt }) => (approvedAt ? calendarDate(approvedAt) : '')],
    [t('fields.doi'), ({ record }) => record.doi],
  ];

  async function* parts(): AsyncIterable<string[][]> {
    yield [columns.map(([heading]) => heading)];
    for (let start = 0; start < ids.length; start += ROWS_AT_ONCE) {
      const entries = await entriesOf(ids.slice(start, start + ROWS_AT_ONCE));
      yield entries.map((entry) => columns.map(([, cell]) => cell(entry) ?? ''));
    }
  }
  return spreadsheet(`theses-${today()}`, locale, parts);
}
