import type { Actor } from '../access/actor';
import { translator } from '../i18n/translator';
import type { Locale } from '../i18n/locales';
import type { Tiding } from '../platform/generated/client';
import type { Publication } from '../publication/publication';
import type { Institution } from '../record/institution';
import type { ThesisRecord } from '../record/schema';
import { spellDate } from '../record/values/dates';
import type { ThesisId } from '../record/values/reference';
import { changeThesis, requireSeen } from '../theses/change-thesis';
import { mailValuesOf } from '../theses/mail-values';
import type { Thesis } from '../theses/thesis';

// What no harvest carries to a national library that has the files. Staff write to it themselves.

export interface DraftMail {
  subject: string;
  text: string;
  /** Opens it in the reader's own mail program. */
  mailto: string;
}

function requestsOf(record: ThesisRecord, tidings: Tiding[], locale: Locale): string[] {
  const t = translator(locale);
  const { kind, until, afterwards } = record.access;
  const date = until && spellDate(until, locale);
  // Beside a withdrawal, the end of an embargo would read as leave to open the copy again.
  const told: Tiding[] = tidings.includes('withdrawn') ? ['withdrawn'] : tidings;
  const isEmbargo = told.includes('closed') && kind === 'embargo';
  const address = record.relations.find(({ type }) => type === 'isReplacedBy')?.value;
  return [
    ...told.map((tiding) => t(`tidings.said.${tiding}`, { kind, date })),
    ...(isEmbargo && afterwards !== 'open' ? [t('tidings.said.thenReadingRoom')] : []),
    ...(isEmbargo && record.hidesAbstract ? [t('tidings.said.hidesAbstract')] : []),
    ...(address ? [t('tidings.said.replaced', { address })] : []),
  ];
}

/** It never gives the reason for a withdrawal, which is not public. */
export function mailAbout(
  { thesisId, record }: Publication,
  tidings: Tiding[],
  { country, libraryName, contactId, nationalContact }: Institution,
  staffLocale: Locale,
): DraftMail {
  // Only the Swiss National Library works in several languages.
  const locale = country === 'ch' ? staffLocale : 'de';
  const t = translator(locale);
  const { title = '', author = '' } = mailValuesOf(thesisId, record);
  const identifier = record.urn || record.doi || record.handle || record.url;
  const subject = t('tidings.mail.subject', { identifier });
  const text = t('tidings.mail.text', {
    thesis: [title, author, identifier, record.url].join('\n'),
    changes: requestsOf(record, tidings, locale).join('\n'),
    sender: [libraryName, contactId].filter(Boolean).join(', '),
  });
  const encode = (value: string): string => encodeURIComponent(value.replaceAll('\n', '\r\n'));
  const to = encode(nationalContact).replace('%40', '@');
  return { subject, text, mailto: `mailto:${to}?subject=${encode(subject)}&body=${encode(text)}` };
}

export function markTold(actor: Actor, id: ThesisId, seenRevision: number): Promise<Thesis> {
  return changeThesis(actor, id, 'markTold', async (thesis, transaction) => {
    requireSeen(thesis, seenRevision);
    const { count } = await transaction.delivery.updateMany({
      where: { thesisId: thesis.id, tidings: { isEmpty: false } },
      data: { tidings: [] },
    });
    return count > 0 ? { happening: { kind: 'toldLibrary' }, isAside: true } : undefined;
  });
}
