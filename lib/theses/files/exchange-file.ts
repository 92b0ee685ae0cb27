import { randomUUID } from 'node:crypto';
import { createReadStream } from 'node:fs';
import * as z from 'zod';
import type { Actor } from '../../access/actor';
import { AppError } from '../../platform/errors';
import { parseInput } from '../../platform/input';
import { runtime } from '../../platform/runtime';
import { withTemporaryFile } from '../../platform/scratch';
import { readCheckedFile } from '../../platform/storage';
import { scanForViruses } from '../../platform/virus-scan';
import type { ThesisId } from '../../record/values/reference';
import { changeThesis } from '../change-thesis';
import { getThesis } from '../get-thesis';
import { allFilesOf, type Thesis } from '../thesis';
import { storable, withDescriptionPassedOn } from './add-file';
import { requireMainFileCertain } from './file-doubts';
import { counterparts, findCounterpart, pdfOf } from './pdfa-status';

/** Puts the PDF/A copy on offer in a file's place and keeps the original, or puts the original back. */
export async function exchangeFile(
  actor: Actor,
  id: ThesisId,
  fileId: string,
  wanted: unknown,
): Promise<Thesis> {
  const seen = requireFile(await getThesis(actor, id, 'edit'), fileId);
  const which = parseInput(z.enum(counterparts), wanted);
  const counterpart = await findCounterpart(seen, fileId, which);
  if (!counterpart) throw new AppError('changedMeanwhile');
  const { sha256, size } = counterpart;
  const { name, ...before } = pdfOf(seen, fileId);
  const checks = await withTemporaryFile(await readCheckedFile(sha256, name), async (path) => ({
    isScanned: await scanForViruses(name, () => createReadStream(path)),
    inspection: storable(await runtime().inspectFile(path, name)),
  }));

  return changeThesis(actor, id, 'edit', async (thesis, transaction) => {
    requireFile(thesis, fileId);
    // The copy would lose its name in the record, and with it the doubt.
    requireMainFileCertain(thesis);
    const twin = allFilesOf(thesis).find((file) => file.sha256 === sha256);
    if (twin) throw new AppError('fileAlreadyThere', { name: twin.name });
    const isCopy = which === 'copy';
    await transaction.file.update({
      where: { id: fileId },
      data: {
        // Other bytes are another file, to versions and comments as after any replacement.
        id: randomUUID(),
        sha256,
        size,
        ...checks,
        originalSha256: isCopy ? before.sha256 : null,
        originalSize: isCopy ? before.size : null,
      },
    });
    return {
      record: withDescriptionPassedOn(thesis, fileId, sha256),
      happening: { kind: isCopy ? 'pdfaAccepted' : 'originalRestored', name, sha256 },
    };
  });
}

function requireFile(thesis: Thesis, fileId: string): Thesis {
  if (!thesis.files.some(({ id }) => id === fileId)) throw new AppError('changedMeanwhile');
  return thesis;
}
