import type { Actor } from '../accounts/actor';
import type { Damage } from '../platform/generated/client';
import { db } from '../platform/runtime';
import { authorise } from '../theses/permissions';
import { fileUses } from './file-uses';

interface DamagedFile {
  sha256: string;
  damage: Damage;
  thesisId: number;
  name: string;
}

interface StoreReport {
  count: number;
  /** When the file that has waited longest was last stored or read whole. */
  verifiedSince: Date | null;
  damaged: DamagedFile[];
}

export async function reportOnStore(actor: Actor | undefined): Promise<StoreReport> {
  authorise(actor, 'administer');
  const { _count, _min } = await db().storedFile.aggregate({
    _count: true,
    _min: { verifiedAt: true },
  });
  const damaged = await db().$queryRaw<DamagedFile[]>`
    SELECT DISTINCT sha256, damage::text, "thesisId", name FROM "StoredFile" JOIN ${fileUses} uses USING (sha256)
    WHERE damage IS NOT NULL ORDER BY "thesisId", name`;
  return { count: _count, verifiedSince: _min.verifiedAt, damaged };
}
