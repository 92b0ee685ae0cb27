import { Parser } from 'htmlparser2';
import { localName } from '../../formats/xmetadiss/reader/tree';
import { cleanLine } from '../../record/values/text';

/** What an OAI-PMH response says around its records. */
export interface Envelope {
  /** False for a response that is cut off, or is something else. */
  isWhole: boolean;
  headers: { identifier: string; isDeleted: boolean }[];
  formats: { prefix: string; namespace: string }[];
  token: string;
  total?: number;
  error?: { code: string; message: string };
}

/** Lenient, so that one malformed record does not cost the rest of the list. */
export function readEnvelope(xml: string): Envelope {
  const envelope: Envelope = {
    isWhole: /<\/([\w.-]+:)?OAI-PMH\s*>/.test(xml),
    headers: [],
    formats: [],
    token: '',
  };
  const open: { name: string; attributes: Partial<Record<string, string>> }[] = [];
  let text = '';
  const parser = new Parser(
    {
      onopentag(name, attributes) {
        open.push({ name: localName(name), attributes });
        text = '';
      },
      ontext: (piece) => (text += piece),
      onclosetag() {
        const { name, attributes = {} } = open.pop() ?? {};
        const parent = open.at(-1);
        const format = envelope.formats.at(-1);
        switch (`${parent?.name}/${name}`) {
          case 'header/identifier':
            envelope.headers.push({
              identifier: text.trim(),
              isDeleted: parent?.attributes.status === 'deleted',
            });
            break;
          case 'metadataFormat/metadataPrefix':
            envelope.formats.push({ prefix: cleanLine(text), namespace: '' });
            break;
          case 'metadataFormat/metadataNamespace':
            if (format) format.namespace = text;
            break;
          case 'OAI-PMH/error':
            envelope.error = { code: cleanLine(attributes.code ?? ''), message: cleanLine(text) };
            break;
          default:
            if (name !== 'resumptionToken') break;
            envelope.token = text.trim();
            envelope.total = Number(attributes.completeListSize) || undefined;
        }
      },
    },
    { xmlMode: true },
  );
  parser.end(xml);
  return envelope;
}
