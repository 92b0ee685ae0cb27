import type { ReadRecord } from '../formats/reading/read-record';
import type { Finding } from '../profiles/finding';
import type { FileFinder } from './find-files';

/** A record, or an OAI-PMH header which says that there no longer is one. */
export type SourceEntry = ReadRecord | { deletedIdentifier: string };

export interface ImportOptions {
  /** Of the file or the repository, for the history. */
  name: string;
  /** Set where the records are harvested. */
  host?: string;
  batchId?: number;
  /** Says what would happen, and changes nothing. */
  dryRun?: boolean;
  findFile?: FileFinder;
  /** The only hosts that files are fetched from. Without it, none are fetched. */
  fetchFrom?: string[];
  published?: boolean;
  delivered?: boolean;
}

export type ImportOutcome =
  | 'published'
  | 'imported'
  | 'updated'
  | 'alreadyThere'
  | 'editedHere'
  | 'notAThesis'
  | 'deletedAtSource'
  | 'refused';

export interface ImportResult {
  outcome: ImportOutcome;
  line: number;
  oaiIdentifier?: string;
  title: string;
  thesisId?: number;
  filesAdded: number;
  /** What somebody should look at. The report is grouped by these. */
  causes: Finding[];
  /** The causes, after what the reader mended or dropped. */
  findings: Finding[];
}
