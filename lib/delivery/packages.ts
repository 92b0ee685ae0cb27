import type { Actor } from '../access/actor';
import { nationalFormats } from '../formats/formats';
import { getInstitution } from '../institution/get-institution';
import type { Download } from '../platform/download';
import { AppError } from '../platform/errors';
import { parseDay } from '../platform/input';
import { listPublications } from '../publication/list-publications';
import { nationalPackage, packageEntries } from '../publication/package';
import { zip, type ZipEntry } from '../publication/zip';
import { limits } from '../record/limits';
import { startOfDay, today } from '../record/values/calendar';
import { addDays } from '../record/values/dates';
import { parseThesisId, referenceOf, type ThesisId } from '../record/values/reference';

const zipDownload = (name: string, entries: ZipEntry[]): Download => ({
  name,
  mediaType: 'application/zip',
  open: async () => zip(entries),
});

export async function downloadPackage(actor: Actor, id: ThesisId): Promise<Download> {
  return zipDownload(`${referenceOf(parseThesisId(id))}.zip`, await nationalPackage(actor, id));
}

/** Chosen theses, or those for the national library that were approved between two days. */
type Selection = { ids: ThesisId[] } | { from: unknown; until: unknown };

/** One ZIP with a folder for each package. */
export async function downloadPackages(actor: Actor, selection: Selection): Promise<Download> {
  const format = nationalFormats[(await getInstitution()).country];
  const where =
    'ids' in selection
      ? { thesisId: { in: selection.ids.map(parseThesisId) } }
      : {
          thesis: {
            approvedAt: {
              gte: startOfDay(parseDay(selection.from)),
              lt: startOfDay(addDays(parseDay(selection.until), 1)),
            },
            delivery: { isWanted: true, wasInherited: false },
          },
        };

  const packages: ZipEntry[][] = [];
  for await (const publication of listPublications(actor, where)) {
    if (packages.length === limits.thesesPerBatch)
      throw new AppError('tooManyTheses', { limit: limits.thesesPerBatch });
    const folder = referenceOf(publication.thesisId);
    packages.push(
      (await packageEntries(publication, format)).map((entry) => ({
        ...entry,
        path: `${folder}/${entry.path}`,
      })),
    );
  }
  if (packages.length === 0) throw new AppError('nothingToExport');
  return zipDownload(`theses-${today()}.zip`, packages.flat());
}
