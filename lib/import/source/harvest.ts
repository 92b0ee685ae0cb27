import { hash } from 'node:crypto';
import { Readable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import type { ReadRecord } from '../../formats/reading/read-record';
import { readRecords } from '../../formats/xmetadiss/reader/read-records';
import { describeRefusal } from '../../platform/describe-refusal';
import { AppError, hasCode } from '../../platform/errors';
import { error } from '../../profiles/finding';
import { makeRecord } from '../../record/schema';
import { excerpt } from '../../record/values/text';
import type { SourceEntry } from '../result';
import { readEnvelope, type Envelope } from './envelope';
import { askHost } from './hosts';

const MOST_PAGE_BYTES = 200e6;
const PAUSES_IN_SECONDS = [1, 4];
/** The richest comes first. */
const FORMATS = [/xmetadiss.?plus/i, /xmetadiss/i];

export interface Repository {
  baseUrl: string;
  /** Where it may redirect to, its own included. */
  hosts: string[];
  prefix?: string;
  set?: string;
}

interface Page extends Envelope {
  bytes: Buffer;
}

/** All records of an OAI-PMH repository. It holds one page at a time. */
export async function* harvest(
  repository: Repository,
  onProgress?: (done: number, total: number) => void,
): AsyncIterable<SourceEntry> {
  const metadataPrefix = repository.prefix ?? (await richestPrefix(repository));
  const { set } = repository;
  let query: Record<string, string> | undefined = { metadataPrefix, ...(set && { set }) };
  const pagesSeen = new Set<string>();
  let done = 0;

  while (query) {
    const page: Page = await ask(repository, { verb: 'ListRecords', ...query });
    if (page.error?.code === 'noRecordsMatch') return;
    requireAnswer(page, repository);
    // Some servers give the same token for every page, so the token alone says nothing.
    // Hashed, because a piece of a string keeps the whole page in memory.
    const mark = hash('sha256', `${page.token} ${page.headers[0]?.identifier}`);
    if (pagesSeen.has(mark)) throw new AppError('sourceRepeats');
    pagesSeen.add(mark);
    // A list of one page has no token to state its size.
    const total = page.token ? page.total : done + page.headers.length;
    for await (const entry of entriesOf(page, repository, metadataPrefix)) {
      yield entry;
      done++;
      if (total) onProgress?.(done, Math.max(done, total));
    }
    query = page.token ? { resumptionToken: page.token } : undefined;
  }
}

async function richestPrefix(repository: Repository): Promise<string> {
  const page = await ask(repository, { verb: 'ListMetadataFormats' });
  requireAnswer(page, repository);
  const [richest] = FORMATS.flatMap((pattern) => [
    ...page.formats.filter(({ prefix }) => pattern.test(prefix)),
    ...page.formats.filter(({ namespace }) => pattern.test(namespace)),
  ]);
  if (richest) return richest.prefix;
  const offered = page.formats.map(({ prefix }) => prefix).join(', ');
  throw new AppError('sourceWithoutFormat', { offered: offered || '–' });
}

function requireAnswer({ error: refusal }: Page, { baseUrl }: Repository): void {
  if (!refusal) return;
  const { host } = new URL(baseUrl);
  throw new AppError('sourceError', {
    host,
    code: refusal.code,
    message: excerpt(refusal.message),
  });
}

/** What a malformed record has cut off from its page is asked for by itself. */
async function* entriesOf(
  page: Page,
  repository: Repository,
  metadataPrefix: string,
): AsyncIterable<SourceEntry> {
  const unread = new Set<string | undefined>();
  for (const { identifier, isDeleted } of page.headers) {
    if (isDeleted) yield { deletedIdentifier: identifier };
    else unread.add(identifier);
  }
  try {
    for await (const read of recordsOf(page)) {
      unread.delete(read.oaiIdentifier);
      yield read;
    }
  } catch (failure) {
    if (!(failure instanceof AppError)) throw failure;
  }
  for (const identifier of unread) yield await getRecord(repository, metadataPrefix, identifier);
}

async function getRecord(
  repository: Repository,
  metadataPrefix: string,
  identifier = '',
): Promise<ReadRecord> {
  try {
    const page = await ask(repository, { verb: 'GetRecord', metadataPrefix, identifier }, []);
    const [read] = await Readable.from(recordsOf(page)).toArray();
    return read as ReadRecord;
  } catch (failure) {
    if (!(failure instanceof AppError)) throw failure;
    return {
      record: makeRecord(),
      line: 1,
      lines: {},
      oaiIdentifier: identifier,
      findings: [error('importFailed', 'xml', { reason: describeRefusal(failure.refusal) })],
      objections: {},
      refused: true,
    };
  }
}

function recordsOf({ bytes }: Page): AsyncIterable<ReadRecord> {
  return readRecords(Readable.from([bytes]));
}

/** A harvest takes hours, so a server's stumble is met by asking again. */
async function ask(
  repository: Repository,
  query: Record<string, string>,
  pauses = PAUSES_IN_SECONDS,
): Promise<Page> {
  const url = new URL(repository.baseUrl);
  for (const [name, value] of Object.entries(query)) url.searchParams.set(name, value);
  try {
    const response = await askHost(url.href, repository.hosts, { mostBytes: MOST_PAGE_BYTES });
    const bytes = Buffer.from(await response.arrayBuffer());
    const envelope = readEnvelope(bytes.toString());
    if (!envelope.isWhole) throw new AppError('sourceNotOai', { address: repository.baseUrl });
    return { ...envelope, bytes };
  } catch (failure) {
    const [pause, ...later] = pauses;
    if (!pause || !isPassing(failure)) throw failure;
    await sleep(pause * 1_000);
    return ask(repository, query, later);
  }
}

function isPassing(failure: unknown): boolean {
  const status = failure instanceof AppError && Number(failure.refusal.params?.status);
  return hasCode(failure, 'serverUnreachable') || (status !== false && status >= 500);
}
