import type { ServerResponse } from 'node:http';
import { log } from '../platform/log';
import type { ByteRange } from '../platform/stores/store';

/**
 * Counts the bytes of a body that the network has taken. The stream's end would not do: it comes
 * before a client that hangs up has had them, and never for one that leaves with the last byte.
 */
export function reportBytesSent(
  response: ServerResponse,
  start: number,
  report: (range: ByteRange) => Promise<void>,
): void {
  let count = 0;
  const write = response.write.bind(response);
  response.write = (piece: Uint8Array): boolean =>
    write(piece, (error) => {
      if (!error && !response.req.socket.destroyed) count += piece.length;
    });
  response.once('close', () => {
    if (count === 0) return;
    report({ start, end: start + count - 1 }).catch((err: unknown) =>
      log.error({ err }, 'A fetch was not noted'),
    );
  });
}
