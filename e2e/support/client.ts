import { REDEEM_PATH } from '../../lib/accounts/sign-in-link';
import { callAction } from './server-actions';

export const TUS = { 'Tus-Resumable': '1.0.0' };
const PIECE_BYTES = 16 << 20;

/** Does over plain HTTP what the form does in a browser. Whatever is not acknowledged throws. */
export class Client {
  /** The revision of each thesis, as an open form would know it. */
  readonly revisions = new Map<number, number>();

  constructor(
    readonly url: string,
    readonly cookie: string,
  ) {}

  static async signIn(url: string, link: string): Promise<Client> {
    const response = await fetch(url + REDEEM_PATH + new URL(link).search, { redirect: 'manual' });
    return new Client(url, cookieOf(response));
  }

  async fetch(path: string, init: RequestInit = {}): Promise<Response> {
    const response = await fetch(this.url + path, {
      ...init,
      headers: { Cookie: this.cookie, ...init.headers },
    });
    if (!response.ok) throw new Error(`${path}: ${response.status} ${await response.text()}`);
    return response;
  }

  async act(name: string, ...parameters: unknown[]): Promise<void> {
    const text = await callAction(this.url, { Cookie: this.cookie }, name, parameters);
    const result = /\w:(\{"(value|refusal)":.*)/.exec(text);
    if (result?.[2] !== 'value') throw new Error(`${name}: ${result?.[1] ?? text.slice(0, 200)}`);
  }

  async saveTitle(thesisId: number, text: string): Promise<void> {
    const body = JSON.stringify({ before: {}, after: { title: { text } } });
    const path = `/api/theses/${thesisId}?keep=mine&revision=${this.revisions.get(thesisId) ?? -1}`;
    const { value } = await (await this.fetch(path, { method: 'PATCH', body })).json();
    if (value.revision) this.revisions.set(thesisId, value.revision);
  }

  /** Returns the upload's id. */
  async beginUpload(thesisId: number, name: string, size: number): Promise<string> {
    const metadata = `thesisId ${btoa(String(thesisId))},name ${btoa(name)}`;
    const { headers } = await this.fetch('/api/uploads', {
      method: 'POST',
      headers: { ...TUS, 'Upload-Length': String(size), 'Upload-Metadata': metadata },
    });
    return headers.get('Location')?.split('/').at(-1) ?? '';
  }

  async sendPiece(
    uploadId: string,
    offset: number,
    piece: Uint8Array<ArrayBuffer> | ReadableStream,
  ): Promise<void> {
    const headers = {
      ...TUS,
      'Upload-Offset': String(offset),
      'Content-Type': 'application/offset+octet-stream',
    };
    await this.fetch(`/api/uploads/${uploadId}`, {
      method: 'PATCH',
      headers,
      body: piece,
      duplex: 'half',
    } as RequestInit);
  }

  async offsetOf(uploadId: string): Promise<number> {
    const { headers } = await this.fetch(`/api/uploads/${uploadId}`, {
      method: 'HEAD',
      headers: TUS,
    });
    return Number(headers.get('Upload-Offset'));
  }

  /** Sends what the server does not have yet, and has the file added to the thesis. */
  async completeUpload(
    thesisId: number,
    uploadId: string,
    content: Uint8Array<ArrayBuffer>,
    pieceBytes = PIECE_BYTES,
  ): Promise<void> {
    for (let offset = await this.offsetOf(uploadId); offset < content.length; offset += pieceBytes)
      await this.sendPiece(uploadId, offset, content.subarray(offset, offset + pieceBytes));
    await this.act('finishUploadAction', thesisId, uploadId);
  }

  async download(path: string): Promise<Buffer> {
    return Buffer.from(await (await this.fetch(path)).arrayBuffer());
  }
}

export function cookieOf({ headers }: Response): string {
  return headers
    .getSetCookie()
    .map((cookie) => cookie.split(';')[0])
    .join('; ');
}
