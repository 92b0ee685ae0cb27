import { open } from 'node:fs/promises';
import type { ImageFacts } from '../record/files/file-facts';

// Only headers are read, and nothing is decoded: this runs in the server, on a stranger's file.

type Read = (position: number, length: number) => Promise<Buffer>;

interface Header {
  width?: number;
  height?: number;
  bits: number;
  samples: number;
  colourSpace?: number;
  compression: number;
}

/** TIFF's codes. */
const [GREY, RGB, PALETTE, CMYK, YCBCR] = [1, 2, 3, 5, 6];
const [UNCOMPRESSED, LZW, JPEG, DEFLATE] = [1, 5, 6, 8];

const READERS: Partial<Record<string, (read: Read) => Promise<Header | undefined>>> = {
  'image/png': png,
  'image/gif': gif,
  'image/jpeg': jpeg,
  'image/tiff': tiff,
};

/** For the kinds of image that the Swiss National Library recommends. Nothing for a damaged one. */
export async function measureImage(
  path: string,
  mediaType: string,
): Promise<ImageFacts | undefined> {
  const reader = READERS[mediaType];
  if (!reader) return undefined;
  const file = await open(path);
  const read: Read = async (position, length) => {
    const { buffer, bytesRead } = await file.read(Buffer.alloc(length), 0, length, position);
    return buffer.subarray(0, bytesRead);
  };
  // A header that ends early makes its reader throw.
  const header = await reader(read).catch(() => undefined);
  await file.close();
  if (!header?.width || !header.height || header.samples > 8) return undefined;
  return {
    width: String(header.width),
    height: String(header.height),
    bitsPerSample: Array(header.samples).fill(header.bits).join(),
    colourSpace: String(header.colourSpace ?? ''),
    compression: String(header.compression),
  };
}

async function png(read: Read): Promise<Header> {
  const header = await read(16, 10);
  // The bits of the colour type stand for palette, colour and alpha.
  const type = header.readUInt8(9);
  const colourSpace = type & 1 ? PALETTE : type & 2 ? RGB : GREY;
  return {
    width: header.readUInt32BE(0),
    height: header.readUInt32BE(4),
    bits: header.readUInt8(8),
    samples: (colourSpace === RGB ? 3 : 1) + (type & 4 ? 1 : 0),
    colourSpace,
    compression: DEFLATE,
  };
}

async function gif(read: Read): Promise<Header> {
  const header = await read(6, 5);
  const flags = header.readUInt8(4);
  return {
    width: header.readUInt16LE(0),
    height: header.readUInt16LE(2),
    bits: flags & 0x80 ? (flags & 7) + 1 : 8,
    samples: 1,
    colourSpace: PALETTE,
    compression: LZW,
  };
}

const MOST_SEGMENTS = 1000;

async function jpeg(read: Read): Promise<Header | undefined> {
  let position = 2;
  for (let count = 0; count < MOST_SEGMENTS; count++) {
    const segment = await read(position, 10);
    const marker = segment.readUInt16BE(0);
    // Among the starts of a frame lie three markers that are none.
    if (marker >> 4 === 0xffc && ![0xffc4, 0xffc8, 0xffcc].includes(marker)) {
      const samples = segment.readUInt8(9);
      return {
        width: segment.readUInt16BE(7),
        height: segment.readUInt16BE(5),
        bits: segment.readUInt8(4),
        samples,
        colourSpace: samples === 1 ? GREY : samples === 4 ? CMYK : YCBCR,
        compression: JPEG,
      };
    }
    position += 2 + segment.readUInt16BE(2);
  }
  return undefined;
}

/** Of the first image in the file. */
async function tiff(read: Read): Promise<Header | undefined> {
  const start = await read(0, 8);
  const isLittleEndian = start.toString('latin1', 0, 2) === 'II';
  const number = (bytes: Buffer, offset: number, length: number): number =>
    isLittleEndian ? bytes.readUIntLE(offset, length) : bytes.readUIntBE(offset, length);
  // BigTIFF has 43, and another layout.
  if (number(start, 2, 2) !== 42) return undefined;
  const directory = number(start, 4, 4);
  const entries = await read(directory + 2, 12 * number(await read(directory, 2), 0, 2));
  const firstValue = async (tag: number): Promise<number | undefined> => {
    for (let at = 0; at < entries.length; at += 12) {
      if (number(entries, at, 2) !== tag) continue;
      const length = number(entries, at + 2, 2) === 3 ? 2 : 4;
      // Values that do not fit into their entry stand where it points.
      if (number(entries, at + 4, 4) * length <= 4) return number(entries, at + 8, length);
      return number(await read(number(entries, at + 8, 4), length), 0, length);
    }
    return undefined;
  };
  return {
    width: await firstValue(256),
    height: await firstValue(257),
    bits: (await firstValue(258)) ?? 1,
    samples: (await firstValue(277)) ?? 1,
    colourSpace: await firstValue(262),
    compression: (await firstValue(259)) ?? UNCOMPRESSED,
  };
}
