export interface XmlElement {
  name: string;
  attributes: Attributes;
  children: Child[];
}

/** XML that this writer made earlier, to be put in as it is. */
interface Fragment {
  xml: string;
}

type Child = XmlElement | Fragment | string;

type Nothing = undefined | false | '';
export type Attributes = Record<string, string | Nothing>;
export type Content = Child | Nothing | readonly Content[];

/** An element, or nothing if it would be empty. So a mapping needs no `if` around optional values. */
export function element(
  name: string,
  attributes: Attributes,
  ...content: Content[]
): XmlElement | undefined {
  const built = requiredElement(name, attributes, ...content);
  return built.children.length > 0 ? built : undefined;
}

/** An element that is written even without content: a root, or one whose attributes say it all. */
export function requiredElement(
  name: string,
  attributes: Attributes,
  ...content: Content[]
): XmlElement {
  return { name, attributes, children: flatten(content) };
}

/** One element for each value. */
export function elements(name: string, attributes: Attributes, values: readonly string[]): Content {
  return values.map((value) => element(name, attributes, value));
}

/** The same elements under a namespace's prefix, at every depth. */
export function prefixed(prefix: string, ...content: Content[]): Child[] {
  return flatten(content).map((child) =>
    typeof child === 'string' || 'xml' in child
      ? child
      : { ...child, name: `${prefix}:${child.name}`, children: prefixed(prefix, child.children) },
  );
}

function flatten(content: Content, children: Child[] = []): Child[] {
  if (!content) return children;
  if (typeof content === 'string' || !('length' in content)) children.push(content);
  else for (const part of content) flatten(part, children);
  return children;
}

const DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n';

export function toDocument(root: XmlElement): string {
  return `${DECLARATION}${toFragment(root).xml}\n`;
}

/** The document in UTF-8. A large one is quicker so, because its fragments are never joined as text. */
export function toBytes(root: XmlElement): Buffer {
  const pieces = [DECLARATION];
  serialise(root, '\n', pieces);
  pieces.push('\n');
  const bytes = Buffer.allocUnsafe(
    pieces.reduce((sum, piece) => sum + Buffer.byteLength(piece), 0),
  );
  let end = 0;
  for (const piece of pieces) end += bytes.write(piece, end);
  return bytes;
}

export function toFragment(root: XmlElement): Fragment {
  const pieces = [''];
  serialise(root, '\n', pieces);
  return { xml: pieces.join('') };
}

/** Adds to the last of the pieces. A fragment becomes a piece of its own. */
function serialise(
  { name, attributes, children }: XmlElement,
  lineStart: string,
  pieces: string[],
): void {
  const write = (text: string): void => void (pieces[pieces.length - 1] += text);
  write(`<${name}`);
  for (const [key, value] of Object.entries(attributes))
    if (value) write(` ${key}="${escape(value, /[&<>"\n\t]/g)}"`);
  if (children.length === 0) return write('/>');

  // Indenting beside text would change the text.
  const indents = lineStart !== '' && children.every((child) => typeof child !== 'string');
  const childStart = indents ? `${lineStart}  ` : '';
  write('>');
  for (const child of children) {
    write(childStart);
    if (typeof child === 'string') write(escape(child, /[&<>]/g));
    else if ('xml' in child) pieces.push(child.xml, '');
    else serialise(child, childStart, pieces);
  }
  write(`${indents ? lineStart : ''}</${name}>`);
}

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

function escape(text: string, special: RegExp): string {
  return text.replace(
    special,
    (character) => ENTITIES[character] ?? `&#${character.charCodeAt(0)};`,
  );
}
