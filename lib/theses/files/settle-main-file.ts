import type { Actor } from '../../access/actor';
import { AppError } from '../../platform/errors';
import { fileIdOf } from '../../record/files/delivered-file';
import type { ThesisId } from '../../record/values/reference';
import { changeThesis, requireSeen } from '../change-thesis';
import type { Thesis } from '../thesis';
import { rowNaming } from './file-doubts';

/** Staff's word that this PDF is the thesis itself, and that it may go out without the files that are missing. */
export function settleMainFile(
  actor: Actor,
  id: ThesisId,
  seenRevision: number,
  fileId: string,
): Promise<Thesis> {
  return changeThesis(actor, id, 'approve', async (thesis, transaction) => {
    requireSeen(thesis, seenRevision);
    const main = thesis.files.find((file) => file.id === fileId);
    // A closed one would become as public as the thesis is.
    if (main?.mediaType !== 'application/pdf' || main.isClosed)
      throw new AppError('inputInvalid', { field: 'file' });

    const files = [main, ...thesis.files.filter((file) => file !== main)];
    for (const [position, file] of files.entries())
      await transaction.file.update({
        where: { id: file.id },
        data: { position, isSupplement: file !== main },
      });
    const { record } = thesis;
    // Described by its id, like any file that a person has put there. Approval writes its name anew.
    const own = rowNaming(record.files, main);
    const rows = record.files.map((row) =>
      row === own ? { ...row, name: '', id: fileIdOf(main) } : row,
    );
    return {
      record: { ...record, files: rows },
      happening: { kind: 'mainFileChosen', name: main.name, sha256: main.sha256 },
    };
  });
}
