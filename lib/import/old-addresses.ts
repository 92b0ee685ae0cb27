import { db } from '../platform/runtime';
import { currentVersion } from '../publication/versions';
import type { ThesisRecord } from '../record/schema';
import { unescaped } from '../record/values/identifiers';
import { namedFilesOf, plainName } from './files/named-files';
import { mycoreFolderOf, qucosaIdIn } from './source/habits';
import { isWebAddress } from './source/hosts';

/** Their paths are nobody's old pages. */
const RESOLVERS =
  /(^|\.)(doi\.org|handle\.net|nbn-resolving\.\w+|d-nb\.info|persistent-identifier\.\w+)$/;
/** OPUS puts the year, or the search that led there, around the number. */
const OPUS_PAGE = /^(.*)\/frontdoor\/index\/index\/(?:.*\/)?docId\/(\d+)(?:[/?].*)?$/;
const MYCORE_TRANSFER = /^(.*)\/servlets\/MCR(?:Zip|FileNode)Servlet\/([^/?]+)/;
/** No record says which attachment is which file, so all lead to the page. */
const QUCOSA_FILE = /^\/api\/(qucosa:\d+)\/attachment\/.*/;
/** An index takes only short values. */
const LONGEST_PATH = 600;

interface OldAddress {
  host: string;
  path: string;
  target: string;
}

/** One spelling for all that mean the same. */
function plainPath(pathname: string, query = ''): string {
  const path = unescaped(pathname).replace(/;jsessionid=.*|\/$/i, '');
  const search = String(new URLSearchParams(query));
  return `${path}${search && `?${search}`}`
    .normalize('NFC')
    .replace(OPUS_PAGE, '$1/frontdoor/index/index/docId/$2')
    .replace(QUCOSA_FILE, '/id/$1');
}

/** Those that the record names, and those that OPUS, MyCoRe and Qucosa derive from them. */
export function oldAddressesOf(record: ThesisRecord, files: { name: string }[]): OldAddress[] {
  const stated = (addresses: string[], target: string): OldAddress[] =>
    addresses
      .filter((address) => isWebAddress(address) && URL.canParse(address))
      .map((address) => new URL(address))
      .filter(({ hostname }) => !RESOLVERS.test(hostname))
      .map(({ host, pathname, search }) => ({ host, path: plainPath(pathname, search), target }));
  const pages = stated([record.url, ...record.identifiers.map(({ value }) => value)], 'page');
  const transfers = stated(record.transferUrls, 'transfer');
  // A file that has not come yet leads to the page.
  const names = [...new Set([...files, ...namedFilesOf(record)].map(({ name }) => name))];

  const ofFiles = [...pages, ...transfers].flatMap(({ host, path }) =>
    names.flatMap((name) =>
      fileFoldersOf(path, name, record).map((folder) => ({
        host,
        path: `${folder}/${name}`,
        target: `files/${name}`,
      })),
    ),
  );
  for (const { host, path } of transfers) {
    const id = qucosaIdIn(path);
    if (id) pages.push({ host, path: `/id/${id}`, target: 'page' });
  }
  // The first of two that are the same counts, and a transfer address may be a file's own.
  return [...ofFiles, ...pages, ...transfers].filter(
    ({ path }) => path !== '' && path.length <= LONGEST_PATH && !path.includes('\0'),
  );
}

function fileFoldersOf(path: string, name: string, { files }: ThesisRecord): string[] {
  const [, opus, number] = OPUS_PAGE.exec(path) ?? [];
  if (number)
    return [`${opus}/files/${number}`, `${opus}/frontdoor/deliver/index/docId/${number}/file`];
  const [, mycore, derivate] = MYCORE_TRANSFER.exec(path) ?? [];
  if (!derivate) return [];
  const stated = files
    .filter((row) => plainName(row.name) === name)
    .flatMap((row) => mycoreFolderOf(row) ?? []);
  return (stated.length > 0 ? stated : [derivate]).flatMap((folder) => [
    `${mycore}/servlets/MCRFileNodeServlet/${folder}`,
    `${mycore}/rsc/viewer/${folder}`,
  ]);
}

/** Where a path of the old repository leads now, if to something that has been published. */
export async function newAddressOf(
  pathname: string,
  query: string,
  host: string,
): Promise<string | undefined> {
  const paths = [plainPath(pathname, query), plainPath(pathname)];
  const found = await db().oldAddress.findMany({
    where: { path: { in: paths.filter((path) => !path.includes('\0')) } },
    // The one with the query comes first.
    orderBy: { path: 'desc' },
  });
  const exact = found.filter(({ path }) => path === found[0]?.path);
  // The host decides only between repositories that had the same path.
  const address = exact.length > 1 ? exact.find((one) => one.host === host) : exact[0];
  const version = address && (await currentVersion(address.thesisId));
  if (!version) return undefined;

  const page = `/records/${address.thesisId}`;
  if (address.target === 'transfer') return `${page}/transfer`;
  const file = version.files.find(({ name }) => `files/${name}` === address.target);
  return file && !file.isClosed ? `${page}/files/${file.deliveryName}` : page;
}
