import { error, warning } from '../../../profiles/finding';
import { excerpt } from '../../../record/values/text';
import { namespaces } from '../../namespaces';
import { XMETADISS_NAMESPACE, XMETADISSPLUS_NAMESPACE } from '../editions';
import { localName, type Element, type Report, type Source } from './tree';

/** The namespace declarations in force, innermost first. */
export interface Scope {
  declared: Record<string, string>;
  isInRecord: boolean;
  outer?: Scope;
}

/** Every XMetaDissPlus has one namespace, and the current schema takes the older records too. */
export type FileEdition = 1.3 | 2.5;

/** Every finding about an element repeats its name. No name of a standard comes near this. */
function shortened(name: string): string {
  return name.length > 200 ? excerpt(name) : name;
}

function binding(scope: Scope | undefined, prefix: string): [string, Scope] | [] {
  if (!scope) return [];
  const uri = scope.declared[prefix ? `xmlns:${prefix}` : 'xmlns'];
  return uri === undefined ? binding(scope.outer, prefix) : [shortened(uri), scope];
}

function prefixOf(name: string): string {
  return name.slice(0, Math.max(name.indexOf(':'), 0));
}

export function namespaceOf(name: string, scope: Scope): string {
  return binding(scope, prefixOf(name))[0] ?? '';
}

export function editionOf(rootName: string, scope: Scope): FileEdition {
  const namespace = namespaceOf(rootName, scope);
  return namespace && !/plus/i.test(namespace) ? 1.3 : 2.5;
}

/** Without what people get wrong: letter case, the last slash, `https`, the DNB's former host. */
function roughly(uri: string): string {
  return uri
    .toLowerCase()
    .replace(/^\s*https?:\/\/(www\.)?|[/#\s]+$/g, '')
    .replace('ddb.de', 'd-nb.de');
}

function standardNamespaces(xMetaDiss: string): Map<string, string> {
  return new Map(Object.entries({ ...namespaces, xMetaDiss }));
}

const STANDARD = {
  1.3: standardNamespaces(XMETADISS_NAMESPACE),
  2.5: standardNamespaces(XMETADISSPLUS_NAMESPACE),
};

const PREFIXES = new Map([
  ...[...STANDARD[1.3], ...STANDARD[2.5]].map(([prefix, uri]) => [roughly(uri), prefix] as const),
  // Many exports put the subject types into this namespace, which defines nothing.
  ['d-nb.de/standards/subject', 'xMetaDiss'],
]);

function standardPrefix(uri: string, written: string, edition: FileEdition): string | undefined {
  const standard = STANDARD[edition];
  if (standard.get(written) === uri) return written;

  return PREFIXES.get(roughly(uri)) ?? (standard.has(written) ? written : undefined);
}

const NONE: Element['attributes'] = new Map();

/** An element whose names have the standard's prefixes, whichever the file gave their namespaces. */
export function toElement(
  tag: { name: string; line: number; scope: Scope; isRoot: boolean },
  edition: FileEdition,
  report: Report,
): Element {
  const { line, scope } = tag;
  const resolve = (written: string, assumedPrefix?: string): string => {
    const writtenPrefix = prefixOf(written);
    if (writtenPrefix === 'xml') return written;
    const [found = '', declaredIn] = binding(scope, writtenPrefix);
    const prefix = assumedPrefix ?? standardPrefix(found, writtenPrefix, edition);
    const expected = prefix && STANDARD[edition].get(prefix);
    if (!expected) return written;
    const path = writtenPrefix ? `xmlns:${writtenPrefix}` : 'xmlns';
    if (!found) report(error('namespaceMissing', path, { expected }), line);
    else if (found !== expected) report(error('namespaceWrong', path, { found, expected }), line);
    else if (!declaredIn?.isInRecord) report(warning('namespaceOnEnvelope', path), line);
    return `${prefix}:${localName(written)}`;
  };

  const name = shortened(resolve(tag.name, tag.isRoot ? 'xMetaDiss' : undefined));
  let type: string | undefined;
  let attributes: Map<string, Source> | undefined;
  for (const written in scope.declared) {
    if (/^xmlns(:|$)/.test(written)) continue;
    const text = scope.declared[written] ?? '';
    const key = prefixOf(written) ? resolve(written) : written;
    if (key === 'xsi:type' ? type : attributes?.has(key))
      report(error('attributeUnknown', `${name}/@${written}`, { name: written }), line);
    else if (key === 'xsi:type') type = resolve(text);
    else if (!/^xsi:(schema|noNamespaceSchema)Location$/.test(key))
      (attributes ??= new Map()).set(key, { name: `${name}/@${key}`, line, text });
  }
  return { name, line, text: '', taken: false, type, attributes: attributes ?? NONE, children: [] };
}
