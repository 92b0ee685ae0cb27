import { isUsualContactId } from '../../profiles/check-institution';
import { error, warning, type Finding } from '../../profiles/finding';
import { datesArePast } from '../../profiles/rules/dates';
import type { ThesisRecord } from '../../record/schema';
import { today } from '../../record/values/calendar';
import { excerpt } from '../../record/values/text';
import type { Term } from '../../record/values/vocabularies';
import { filledRows } from '../../record/walk';

const HEX_DIGITS: Record<Term<'checksumType'>, number> = {
  CRC32: 8,
  MD5: 32,
  SHA1: 40,
  SHA256: 64,
  SHA512: 128,
};

const MEDIA_TYPE =
  /^(application|audio|chemical|font|image|message|model|multipart|text|video)\/[\w.+-]+($|[; ])/i;

/** What a file states where an installation would fill it in itself, and so no profile looks. */
export function* statedFactsAreSound(record: ThesisRecord): Iterable<Finding> {
  const { contactId, checksum } = record;
  yield* datesArePast(record, today());
  if (contactId && !isUsualContactId(contactId)) yield warning('contactIdUnusual', 'contactId');
  for (const { row, path } of filledRows(record.mediaTypes, 'mediaTypes'))
    if (!MEDIA_TYPE.test(row)) yield error('mediaTypeInvalid', path, { value: excerpt(row) });

  if (checksum.type && checksum.value) {
    const { type, value } = checksum;
    const digits = HEX_DIGITS[type];
    if (value.length !== digits || /[^\da-f]/i.test(value))
      yield error('checksumInvalid', 'checksum.value', { type, digits, value: excerpt(value) });
  }

  for (const { row, path } of filledRows(record.files, 'files')) {
    const { name, size, directory } = row;
    if (/[/\\]/.test(name))
      yield error('folderInFileName', `${path}.name`, { value: excerpt(name) });
    if (/\D/.test(size)) yield error('fileSizeInvalid', `${path}.size`, { value: excerpt(size) });
    if (/^[a-z]:/i.test(directory))
      yield error('driveInFolder', `${path}.directory`, { value: excerpt(directory) });
  }
}
