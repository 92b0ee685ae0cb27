import { rmSync } from 'node:fs';
import { expect, test } from 'vitest';
import { library, refusalOf, upload } from '../../../test/installation';
import { storedPath } from '../../../test/store';
import { Prisma } from '../../platform/generated/client';
import { db } from '../../platform/runtime';
import { handleInBulk } from '../../queue/bulk';

const TRUNCATED = '%PDF-1.7\n1 0 obj';

/** As an import leaves them. */
const leaveUnread = () => db().file.updateMany({ data: { inspection: Prisma.DbNull } });

test('a file that the backlog has not reached is read before a submission or an approval', async () => {
  const { candidate, librarian, draft, submit, submitted, approve } = await library();
  const refused = { code: 'hasErrors', findings: [{ code: 'pdfTruncated' }] };
  const unsent = await upload(candidate, await draft(), 'appendix.pdf', TRUNCATED);
  await leaveUnread();
  await expect(submit(unsent)).rejects.toMatchObject({ refusal: refused });

  const waiting = await upload(librarian, await submitted(), 'appendix.pdf', TRUNCATED);
  await leaveUnread();
  await expect(approve(waiting)).rejects.toMatchObject({ refusal: refused });
});

test('one that cannot be fetched for that stops the approval, in bulk too', async () => {
  const { librarian, submitted, approve } = await library();
  const thesis = await submitted();
  await leaveUnread();
  rmSync(storedPath(thesis.files[0].sha256));
  expect(await refusalOf(approve(thesis))).toBe('fileMissing');
  expect(await handleInBulk(librarian, 'approve', [thesis])).toMatchObject([
    { refusal: { code: 'fileMissing' } },
  ]);
});
