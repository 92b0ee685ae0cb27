import { earlierEditionInPublic } from '../../publication/edition';
import { system, type Actor } from '../../access/actor';
import { AppError } from '../../platform/errors';
import { freeze, workingRecord } from '../../publication/freeze';
import {
  addVersion,
  currentVersion,
  differsFrom,
  requireReadable,
  type Frozen,
  type Version,
} from '../../publication/versions';
import { mainPdf, type ThesisFile } from '../../record/files/delivered-file';
import type { ThesisId } from '../../record/values/reference';
import { changeThesis, requireSeen } from '../change-thesis';
import { circumstancesOf, getThesis } from '../get-thesis';
import { addToHistory } from '../history';
import type { Thesis } from '../thesis';

/** Closing a published supplement takes effect at once. Opening one waits for the next version, like any correction. */
export async function setFileClosed(
  actor: Actor,
  id: ThesisId,
  fileId: string,
  isClosed: boolean,
): Promise<Thesis> {
  const seen = await getThesis(actor, id, 'edit');
  const published =
    isClosed && seen.state === 'approved' ? await currentVersion(seen.id) : undefined;
  if (isClosed) await closeInEarlierEdition(seen, fileId);
  const frozen = published && (await withFileClosed(published, fileId, seen));

  return changeThesis(actor, id, 'edit', async (thesis, transaction) => {
    const file = thesis.files.find((one) => one.id === fileId && one.isSupplement);
    if (!file) throw new AppError('inputInvalid', { field: 'file' });
    if (published || thesis.state !== seen.state) requireSeen(thesis, seen.revision);
    await transaction.file.update({ where: { id: fileId }, data: { isClosed: isClosed === true } });
    const happening = {
      kind: isClosed ? 'fileClosed' : 'fileOpened',
      name: file.name,
      sha256: file.sha256,
    } as const;
    if (!frozen) return { happening };
    await addToHistory(transaction, thesis.id, actor, happening);
    const version = await addVersion(transaction, thesis.id, frozen);
    const isUpToDate = !differsFrom(published, thesis);
    return {
      record: isUpToDate ? workingRecord(frozen, thesis.record) : undefined,
      happening: { kind: 'closed', version },
    };
  });
}

/** From the published version, so that a correction in the making does not slip out with it. */
async function withFileClosed(
  version: Version,
  fileId: string,
  thesis: Thesis,
): Promise<Frozen | undefined> {
  // A file that came after the version may stand for any that has gone since: a copy, or a replacement.
  const isPublished = version.files.some(({ id }) => id === fileId);
  const isMeant = (file: ThesisFile): boolean =>
    isPublished
      ? file.id === fileId
      : file !== mainPdf(version.files) && !thesis.files.some(({ id }) => id === file.id);
  if (!version.files.some((file) => isMeant(file) && !file.isClosed)) return undefined;
  requireReadable(version);
  const files = version.files.map((file) => (isMeant(file) ? { ...file, isClosed: true } : file));
  const circumstances = await circumstancesOf(thesis);
  // A namespace that was entered since must not give it a URN that nobody claims.
  const institution = { ...circumstances.institution, urnNamespace: '' };
  return freeze(version.record, files, { ...circumstances, institution });
}

/** By its bytes or by its name, since the supplement may be what was exchanged. */
async function closeInEarlierEdition(thesis: Thesis, fileId: string): Promise<void> {
  const file = thesis.files.find(({ id, isSupplement }) => id === fileId && isSupplement);
  const earlierId = file && (await earlierEditionInPublic(thesis));
  if (!earlierId) return;
  for (const old of (await getThesis(system, earlierId)).files)
    if (old.isSupplement && (old.sha256 === file.sha256 || old.name === file.name))
      await setFileClosed(system, earlierId, old.id, true);
}
