import { Server } from '@tus/server';
import { runtime } from '../platform/runtime';
import { toRefusal } from '../platform/to-refusal';
import { UploadStore } from '../theses/files/upload-store';
import { beginUpload, getUpload } from '../theses/files/uploads';
import { statusOf } from './error-kinds';
import { currentActor } from './session';

let server: Server | undefined;

/** One server for all requests, because it keeps the locks that order an upload's pieces. */
export function handleUpload(request: Request): Promise<Response> {
  server ??= new Server({
    path: '/api/uploads',
    datastore: new UploadStore(),
    relativeLocation: true,
    allowedOrigins: () => false,
    async onUploadCreate(_, upload) {
      await beginUpload(await currentActor(), upload);
      if (/\.pdf$/i.test(upload.metadata?.name ?? '')) runtime().expectPdf();
      return {};
    },
    async onIncomingRequest({ method }, uploadId) {
      if (method !== 'POST') await getUpload(await currentActor(), uploadId);
    },
    onResponseError(_, error) {
      // The protocol's own errors already have their status.
      if ('status_code' in error) return undefined;
      const refusal = toRefusal(error);
      return { status_code: statusOf(refusal), body: JSON.stringify(refusal) };
    },
  });
  return server.handleWeb(request);
}
