import type { DeliveredFile } from '../record/files/delivered-file';
import type { Institution } from '../record/institution';

/** What a few formats say beyond the record. Each has a default for what is not given. */
export interface WritingContext {
  institution?: Institution;
  baseUrl?: string;
  /** When the XML is made. */
  madeAt?: Date;
  /** The files that the record's rows describe. */
  files?: DeliveredFile[];
  /** The address or path of the same record as XMetaDiss. */
  sourceRecord?: string;
}
