import type { WritingContext } from '../formats/context';
import { getInstitution } from '../institution/get-institution';
import { runtime } from '../platform/runtime';
import { oaiIdentifiersOf } from '../publication/oai-identifiers';
import type { DeliveredFile } from '../record/files/delivered-file';
import { oaiUrl } from './oai/repository';

/** What the formats may need to know about a thesis of this installation, beside its record. */
export async function writingContext(
  thesisId: number,
  files: DeliveredFile[],
): Promise<WritingContext> {
  const identifier = (await oaiIdentifiersOf([thesisId]))(thesisId);
  return {
    institution: await getInstitution(),
    baseUrl: runtime().baseUrl,
    files,
    sourceRecord: `${oaiUrl()}?verb=GetRecord&metadataPrefix=xMetaDiss&identifier=${identifier}`,
  };
}
