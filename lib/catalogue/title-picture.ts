import pLimit from 'p-limit';
import { visitor } from '../access/actor';
import { AppError } from '../platform/errors';
import { db, runtime } from '../platform/runtime';
import { withTemporaryFile } from '../platform/scratch';
import { readStoredFile } from '../platform/storage';
import { getPublication, mayDownload, type Publication } from '../publication/publication';
import { mainPdf, type ThesisFile } from '../record/files/delivered-file';
import { daysAgo } from '../record/values/calendar';
import type { ThesisId } from '../record/values/reference';

/** The file is copied and read whole for it. */
const MOST_BYTES = 200e6;
const MOST_WAITING = 8;
const DAYS_UNTIL_RETRY = 7;

type Image = Uint8Array<ArrayBuffer>;

/** Uploads are inspected in the same two processes, and must find one free whatever a crawler asks for. */
const inTurn = pLimit(1);
const drawing = new Map<number, Promise<Image | null>>();

/** Only what anyone may download has a picture, whoever is asking. */
function pdfToShow(publication: Publication): ThesisFile | undefined {
  const pdf = mainPdf(publication.files);
  const isOpen = publication.state === 'approved' && mayDownload(visitor, publication);
  return isOpen && pdf && pdf.size <= MOST_BYTES ? pdf : undefined;
}

/** Whether a page should ask for it. It may still be to draw. */
export async function hasTitlePicture(publication: Publication): Promise<boolean> {
  const pdf = pdfToShow(publication);
  return pdf !== undefined && (await findKept(publication.thesisId, pdf)) !== null;
}

export async function getTitlePicture(id: ThesisId): Promise<{ image: Image; sha256: string }> {
  const publication = await getPublication(visitor, id);
  const pdf = pdfToShow(publication);
  if (!pdf) throw new AppError('notFound');
  const kept = await findKept(publication.thesisId, pdf);
  const image = kept === undefined ? await drawOnce(publication, pdf) : kept;
  if (!image) throw new AppError('notFound');
  return { image, sha256: pdf.sha256 };
}

/** Null if drawing has failed of late, and undefined if it is to be tried. */
async function findKept(
  thesisId: number,
  { sha256 }: ThesisFile,
): Promise<Image | null | undefined> {
  const kept = await db().titlePicture.findFirst({ where: { thesisId, sha256 } });
  return kept?.image ?? (kept && kept.drawnAt > daysAgo(DAYS_UNTIL_RETRY) ? null : undefined);
}

function drawOnce(publication: Publication, pdf: ThesisFile): Promise<Image | null> {
  const { thesisId } = publication;
  const begun = drawing.get(thesisId);
  if (begun) return begun;
  if (drawing.size >= MOST_WAITING) throw new AppError('tooManyRequests');
  const image = inTurn(() => drawAndKeep(publication, pdf)).finally(() => drawing.delete(thesisId));
  drawing.set(thesisId, image);
  return image;
}

async function drawAndKeep(
  { thesisId, record }: Publication,
  { sha256 }: ThesisFile,
): Promise<Image | null> {
  const page = await withTemporaryFile(await readStoredFile(sha256), (path) =>
    runtime().renderTitlePage(path, record.title.text.slice(0, 200)),
  );
  const encoded = page?.image?.split(',')[1];
  const image = encoded ? new Uint8Array(Buffer.from(encoded, 'base64')) : null;
  const picture = { sha256, image, drawnAt: new Date() };
  await db().titlePicture.upsert({
    where: { thesisId },
    create: { thesisId, ...picture },
    update: picture,
  });
  return image;
}
