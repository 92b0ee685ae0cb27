import type { Actor } from '../../access/actor';
import { transitions } from '../../access/transitions';
import type { Locale } from '../../i18n/locales';
import { currentAgreement } from '../../institution/agreement';
import { AppError } from '../../platform/errors';
import { refuseErrors } from '../../platform/input';
import { checkRegistration, concernsCandidate } from '../../profiles/check-registration';
import { openComments } from '../../profiles/open-comments';
import { pickFields } from '../../record/changes';
import { titlesOf } from '../../record/titles';
import { displayName } from '../../record/values/names';
import type { ThesisId } from '../../record/values/reference';
import { toSketch } from '../../record/walk';
import { changeThesis, requireSeen } from '../change-thesis';
import { withFilesRead } from '../files/inspection-backlog';
import { circumstancesOf, getThesis } from '../get-thesis';
import { addToHistory } from '../history';
import { allFilesOf, type Thesis } from '../thesis';

/** The history keeps what the receipt needs, with the agreement in the language it was shown in. */
export async function submitThesis(
  actor: Actor,
  id: ThesisId,
  seenRevision: number,
  locale: Locale,
  seenAgreement = 0,
): Promise<Thesis> {
  await withFilesRead(await getThesis(actor, id, 'submit'));
  return changeThesis(actor, id, 'submit', async (thesis, transaction) => {
    requireSeen(thesis, seenRevision);
    const agreement = await currentAgreement(locale, transaction);
    if (agreement.version !== seenAgreement) throw new AppError('agreementChanged');
    const findings = checkRegistration(thesis.record, await circumstancesOf(thesis, transaction));
    refuseErrors([...findings.filter(concernsCandidate), ...openComments(thesis)]);

    await transaction.comment.updateMany({
      where: { thesisId: thesis.id, baseline: { not: null } },
      data: { isClosed: true },
    });
    const { messageToLibrary: message } = thesis.record;
    // It joins the conversation, where staff can answer it.
    if (message)
      await addToHistory(transaction, thesis.id, actor, { kind: 'wroteToLibrary', message });
    return {
      record: message ? { ...thesis.record, messageToLibrary: '' } : undefined,
      columns: { state: transitions.submit.to, submittedAt: new Date() },
      happening: {
        kind: 'submitted',
        title: titlesOf(thesis.record).main.text,
        authors: thesis.record.authors.map(displayName).filter(Boolean),
        rights: toSketch(pickFields(thesis.record, ['access', 'hidesAbstract', 'licence'])),
        files: allFilesOf(thesis).map(({ name, size, sha256 }) => ({ name, size, sha256 })),
        agreement: agreement.text,
        agreementVersion: agreement.version,
        isAgain: thesis.state === 'changesRequested',
      },
    };
  });
}
