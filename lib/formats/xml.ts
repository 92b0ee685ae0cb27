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
  return { name, attributes, children: content.flatMap(flatten) };
}

/** One element for each value. */
export function elements(name: string, attributes: Attributes, values: readonly string[]): Content {
  return values.map((value) => element(name, attributes, value));
}

/** The same elements under a namespace's prefix, at every depth. */
export function prefixed(prefix: string, ...content: Content[]): Child[] {
  return content
    .flatMap(flatten)
    .map((child) =>
      typeof child === 'string' || 'xml' in child
        ? child
        : { ...child, name: `${prefix}:${child.name}`, children: prefixed(prefix, child.children) },
    );
}

function flatten(content: Content): Child[] {
  if (!content) return [];
  return typeof content === 'string' || !('length' in content)
    ? [content]
    : content.flatMap(flatten);
}

export function toDocument(root: XmlElement): string {
  return `<?xml version="1.0" encoding="UTF-8"?>\n${toFragment(root).xml}\n`;
}

export function toFragment(root: XmlElement): Fragment {
  return { xml: serialise(root, '\n') };
}

function serialise({ name, attributes, children }: XmlElement, lineStart: string): string {
  const written = Object.entries(attributes).map(([key, value]) =>
    value ? ` ${key}="${escape(value, /[&<>"\n\t]/g)}"` : '',
  );
  const tag = `${name}${written.join('')}`;
  if (children.length === 0) return `<${tag}/>`;

  // Indenting beside text would change the text.
  const indents = lineStart !== '' && children.every((child) => typeof child !== 'string');
  const childStart = indents ? `${lineStart}  ` : '';
  const content = children.map((child) =>
    typeof child === 'string'
      ? escape(child, /[&<>]/g)
      : childStart + ('xml' in child ? child.xml : serialise(child, childStart)),
  );
  return `<${tag}>${content.join('')}${indents ? lineStart : ''}</${name}>`;
}

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

function escape(text: string, special: RegExp): string {
  return text.replace(
    special,
    (character) => ENTITIES[character] ?? `&#${character.charCodeAt(0)};`,
  );
}
