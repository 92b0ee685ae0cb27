import { Readable } from 'node:stream';
import type { ByteRange } from './stores/store';

export interface Download {
  name: string;
  mediaType: string;
  /** Known for stored files, which can therefore be given in parts. */
  stored?: { size: number; sha256: string };
  open: (range?: ByteRange) => Promise<Readable>;
  /** Told, once the reply has ended or broken off, which bytes have gone out. */
  onSent?: (range: ByteRange) => Promise<void>;
}

export function textDownload(name: string, mediaType: string, text: string): Download {
  return {
    name,
    mediaType: `${mediaType}; charset=utf-8`,
    open: async () => Readable.from([Buffer.from(text)]),
  };
}
