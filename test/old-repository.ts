import type { ServerResponse } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { pack } from 'tar-stream';
import { sampleInstitution } from '../lib/demo/samples';
import { writeRecord } from '../lib/formats/formats';
import { asApproved, asDelivered } from '../lib/record/complete';
import { makeRecord, type RecordSketch } from '../lib/record/schema';
import { hasValidCheckDigit } from '../lib/record/values/urn';
import { openHttpServer, type Answer, type HttpServer } from './http-server';

// A repository to move from, with OPUS's addresses. Its records are sample data.

type Files = Record<string, Buffer>;

interface OldThesis {
  /** Those that the record names. */
  files?: Files;
  /** Those that the server gives out, if they are others. */
  gives?: Files;
  /** An MD5. */
  checksum?: string;
  transfer?: string;
  sketch?: RecordSketch;
}

export interface OldRepository extends HttpServer {
  oai: string;
  prefixes: string[];
  /** XML, or 'deleted'. */
  records: Map<number, string>;
  transfers: Map<number, Buffer | undefined | ((reply: ServerResponse) => unknown)>;
  /** May answer any request itself. */
  before: Answer;
  /** The transfer is the thesis's one file, or a TAR of all. */
  add: (number: number, thesis?: OldThesis) => Promise<void>;
}

/** Enough of a PDF to be taken for one. */
export const pdfSaying = (text: unknown): Buffer => Buffer.from(`%PDF-1.4\n% ${text}\n%%EOF\n`);

export function tarOf(files: Files): Promise<Buffer> {
  const archive = pack();
  for (const [name, content] of Object.entries(files)) archive.entry({ name }, content);
  archive.finalize();
  return buffer(archive);
}

export const oldIdentifier = (number: number): string => `oai:old.example.org:${number}`;

export function oldUrn(number: number): string {
  const urns = [...'0123456789'].map((digit) => `urn:nbn:de:sample-opus-${number}${digit}`);
  return urns.find(hasValidCheckDigit) ?? '';
}

export function oldRecord(url: string, number: number, thesis: OldThesis): string {
  const { files = {}, checksum, transfer = `${url}/oai/container/index/docId/${number}` } = thesis;
  const draft = makeRecord({
    languages: ['ger'],
    title: { text: `Altbestand ${number}` },
    authors: [{ given: 'Anna', family: `Muster${number}` }],
    levels: ['doctoral'],
    grantors: [{ departments: [{ name: 'Medizinische Fakultät' }] }],
    dateAccepted: '2010-11-01',
    dateIssued: '2011-05-02',
    subjectGroups: ['610'],
    access: { kind: 'open' },
    licence: 'cc-by',
    urn: oldUrn(number),
    ...thesis.sketch,
  });
  const file = { name: 'a', deliveryName: 'a', size: 1, mediaType: 'application/pdf', sha256: '' };
  const institution = sampleInstitution('de');
  const then = { thesisId: number, files: [file], institution, baseUrl: url, today: '2011-05-02' };
  const rows = Object.entries(files).map(
    ([name, { length }], index) =>
      `<ddb:fileProperties ddb:fileName="${name}" ddb:fileID="file${number}-${index}" ddb:fileSize="${length}"/>`,
  );
  const aboutFiles = [
    `<ddb:fileNumber>${rows.length || 1}</ddb:fileNumber>`,
    ...rows,
    checksum ? `<ddb:checksum ddb:type="MD5">${checksum}</ddb:checksum>` : '',
    `<ddb:transfer ddb:type="dcterms:URI">${transfer}</ddb:transfer>`,
  ];
  return writeRecord(asDelivered(asApproved(draft, then), then), 'xmetadissplus')
    .replace(/<ddb:fileNumber>[^]*<\/ddb:transfer>/, () => aboutFiles.join('\n'))
    .replace(`${url}/records/`, `${url}/frontdoor/index/index/docId/`);
}

function recordOf([number, xml]: [number, string]): string {
  const identifier = `<identifier>${oldIdentifier(number)}</identifier>`;
  return xml === 'deleted'
    ? `<record><header status="deleted">${identifier}</header></record>`
    : `<record><header>${identifier}</header><metadata>${xml.replace(/^<\?xml.*\n/, '')}</metadata></record>`;
}

function answerOai(old: OldRepository, query: URLSearchParams, pageSize: number): string {
  if (query.get('verb') === 'ListMetadataFormats') {
    const formats = old.prefixes.map(
      (prefix) => `<metadataFormat><metadataPrefix>${prefix}</metadataPrefix></metadataFormat>`,
    );
    return `<ListMetadataFormats>${formats.join('')}</ListMetadataFormats>`;
  }
  const all = [...old.records];
  if (query.get('verb') === 'GetRecord') {
    const named = all.filter(([number]) => oldIdentifier(number) === query.get('identifier'));
    return `<GetRecord>${named.map(recordOf).join('')}</GetRecord>`;
  }
  if (all.length === 0) return '<error code="noRecordsMatch"/>';
  const start = Number(query.get('resumptionToken')?.replace('a+b&', '') ?? 0);
  const end = start + pageSize;
  const token = end < all.length ? `a+b&amp;${end}` : '';
  return `<ListRecords>${all.slice(start, end).map(recordOf).join('\n')}
<resumptionToken completeListSize="${all.length}">${token}</resumptionToken></ListRecords>`;
}

export async function openOldRepository({ pageSize = 2 } = {}): Promise<OldRepository> {
  const server = await openHttpServer(async (request, reply) => {
    await old.before(request, reply);
    if (reply.headersSent) return undefined;
    const { pathname, searchParams } = new URL(request.url, server.url);
    if (pathname === '/oai')
      return reply.end(
        `<OAI-PMH xmlns="http://www.openarchives.org/OAI/2.0/">${answerOai(old, searchParams, pageSize)}</OAI-PMH>`,
      );
    const transfer = old.transfers.get(Number(pathname.split('/').at(-1)));
    if (typeof transfer === 'function') return transfer(reply);
    return reply.writeHead(transfer ? 200 : 404).end(transfer);
  });
  const old: OldRepository = {
    ...server,
    oai: `${server.url}/oai`,
    prefixes: ['oai_dc', 'xMetaDiss', 'XMetaDissPlus'],
    records: new Map(),
    transfers: new Map(),
    before: () => {},
    async add(number, thesis = {}) {
      const { files = { 'thesis.pdf': pdfSaying(number) }, gives = files } = thesis;
      const isPacked = [files, gives].some((some) => Object.keys(some).length > 1);
      old.records.set(number, oldRecord(server.url, number, { ...thesis, files }));
      old.transfers.set(number, isPacked ? await tarOf(gives) : Object.values(gives)[0]);
    },
  };
  return old;
}
