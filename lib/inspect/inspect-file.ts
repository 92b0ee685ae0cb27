import { resolve } from 'node:path';
import { log } from '../platform/log';
import type { Inspection } from '../record/files/file-facts';
import type { TitlePage } from '../record/files/title-page';
import { measureImage } from './measure-image';
import { detectMediaType } from './media-type';
import { readInProcess } from './reader-process';
import { unknownFacts } from './unknown-facts';

const LIMITS = { seconds: 30, megabytes: 768 };

/** Never throws for a bad file. */
export async function inspectFile(
  path: string,
  name: string,
  limits = LIMITS,
): Promise<Inspection> {
  const mimeType = await detectMediaType(path, name).catch(() => undefined);
  const facts = unknownFacts(mimeType ?? 'application/octet-stream');
  if (mimeType !== 'application/pdf') {
    const image = await measureImage(path, facts.mimeType);
    return {
      facts: { ...facts, readable: mimeType !== undefined },
      suggestions: {},
      ...(image && { image }),
    };
  }

  const unchecked = { ...facts, checked: false };
  try {
    const inspection = await readInProcess<Inspection>({ path: resolve(path), limits });
    return inspection ?? { facts: unchecked, suggestions: {} };
  } catch (failure) {
    log.error(
      { cause: String(failure) },
      'The check for PDFs cannot run. Install Imprimatur again.',
    );
    return { facts: { ...unchecked, checkFailed: true }, suggestions: {} };
  }
}

/** The page among the first few that has this title, or else the first. Nothing, if the file will not have it. */
export function renderTitlePage(path: string, title: string): Promise<TitlePage | undefined> {
  const job = { path: resolve(path), limits: LIMITS, titleToDraw: title };
  return readInProcess<TitlePage>(job).catch(() => undefined);
}
