import { AppError } from '../platform/errors';

/** A request's body as text. One that is longer than the limit is refused as soon as that shows. */
export async function readBody(
  body: AsyncIterable<Uint8Array> | null,
  mostBytes: number,
): Promise<string> {
  const pieces: Uint8Array[] = [];
  let bytes = 0;
  for await (const piece of body ?? []) {
    bytes += piece.length;
    if (bytes > mostBytes)
      throw new AppError('inputInvalid', { field: `more than ${mostBytes} bytes` });
    pieces.push(piece);
  }
  return Buffer.concat(pieces).toString();
}
