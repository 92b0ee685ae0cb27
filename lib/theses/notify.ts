import { STAFF } from '../access/staff';
import type { Locale } from '../i18n/locales';
import { messages } from '../i18n/translator';
import { mailWriter } from '../institution/mail-texts';
import { queueMail, type Recipient } from '../mail/queue-mail';
import { runtime, type Transaction } from '../platform/runtime';
import { nameOfTarget } from '../profiles/open-comments';
import { spellDate } from '../record/values/dates';
import type { Happening } from './history';
import { mailValuesOf, nextStepsOf } from './mail-values';
import type { Thesis } from './thesis';

type Audience = 'owner' | 'staff';

/** Who gets a mail about what. Its text is the message of the same name under `mails`. */
const MAILS = {
  received: { on: 'submitted', to: 'owner' },
  submitted: { on: 'submitted', to: 'staff' },
  returned: { on: 'returned', to: 'owner' },
  wroteToAuthor: { on: 'wroteToAuthor', to: 'owner' },
  wroteToLibrary: { on: 'wroteToLibrary', to: 'staff' },
  consentGiven: { on: 'consentGiven', to: 'owner' },
  consentDeclined: { on: 'consentDeclined', to: 'owner' },
  supervisorDeclined: { on: 'consentDeclined', to: 'staff' },
  consentExpired: { on: 'consentExpired', to: 'owner' },
  approved: { on: 'approved', to: 'owner' },
  rejected: { on: 'rejected', to: 'owner' },
  reopened: { on: 'reopened', to: 'owner' },
  embargoEnding: { on: 'embargoEnding', to: 'owner' },
  extensionAsked: { on: 'extensionAsked', to: 'staff' },
  extensionDeclined: { on: 'extensionDeclined', to: 'owner' },
  embargoChanged: { on: 'embargoChanged', to: 'owner' },
} as const satisfies Record<string, { on: Happening['kind']; to: Audience }>;

/** Queues the mails about a happening. */
export async function notify(
  transaction: Transaction,
  thesis: Thesis,
  happening: Happening,
): Promise<void> {
  const names = (Object.keys(MAILS) as (keyof typeof MAILS)[]).filter(
    (name) => MAILS[name].on === happening.kind,
  );
  if (names.length === 0) return;
  const write = await mailWriter(transaction);
  const nextSteps = await nextStepsOf(transaction, thesis);
  for (const name of names) {
    const { to } = MAILS[name];
    await queueMail(transaction, await recipients(transaction, thesis, to), (_, locale) => {
      const values = {
        ...mailValuesOf(thesis.id, thesis.record),
        ...nextSteps(locale),
        link: `${runtime().baseUrl}/${to === 'staff' ? 'review' : 'theses'}/${thesis.id}${name === 'returned' ? '/edit' : ''}`,
        publicLink: `${runtime().baseUrl}/records/${thesis.id}`,
        urn: thesis.record.urn || '–',
        hasUrn: String(thesis.record.urn !== ''),
        isAgain: String('isAgain' in happening && happening.isAgain),
        message: messageOf(happening, thesis, locale),
        date: 'until' in happening ? spellDate(happening.until, locale) : '',
      };
      return write(name, locale, values);
    });
  }
}

function messageOf(happening: Happening, thesis: Thesis, locale: Locale): string {
  const { fields, site } = messages[locale];
  const comments = (happening.kind === 'returned' ? happening.comments : []).map(
    ({ target, text }) => `${nameOfTarget(target, thesis, fields)}${site.colon} ${text}`,
  );
  return ['message' in happening ? happening.message : '', ...comments]
    .filter(Boolean)
    .join('\n\n');
}

/** Staff hear nothing of a draft. Once one of them has taken a thesis, the others hear no more of it. */
async function recipients(
  transaction: Transaction,
  thesis: Thesis,
  audience: Audience,
): Promise<Recipient[]> {
  if (audience === 'owner')
    return thesis.ownerId ? transaction.user.findMany({ where: { id: thesis.ownerId } }) : [];
  if (thesis.state === 'draft') return [];
  const staff = await transaction.user.findMany({ where: STAFF, orderBy: { email: 'asc' } });
  const assignee = staff.find(({ id }) => id === thesis.assigneeId);
  return assignee && ['submitted', 'changesRequested'].includes(thesis.state) ? [assignee] : staff;
}
