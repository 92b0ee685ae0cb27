import { useEffect, useRef, useState } from 'react';
import type { Refusal } from '@/lib/platform/errors';
import { mainPdf } from '@/lib/record/files/delivered-file';
import type { Suggestions } from '@/lib/record/files/file-facts';
import type { Place } from '@/lib/theses/files/finish-upload';
import { reachServer } from '../ui/reach-server';
import { finishUploadAction, suggestAction } from './actions';
import type { Autosave } from './autosave';

/** Where a file is to go. */
export interface Destination extends Place {
  isPaper?: boolean;
}

interface RunningUpload {
  key: number;
  file: File;
  destination: Destination;
  sentBytes: number;
  refusal?: Refusal;
  controller: AbortController;
}

export interface Uploads {
  list: RunningUpload[];
  isBusy: boolean;
  add: (files: File[], destination: Destination) => void;
  dismiss: (upload: RunningUpload) => void;
}

/** Sends files one after another, in the order given, and goes on while other steps are filled in. */
export function useUploads(
  autosave: Autosave,
  onSuggestions: (suggestions: Suggestions) => Promise<void>,
): Uploads {
  const [list, setList] = useState<RunningUpload[]>([]);
  const line = useRef({ last: Promise.resolve(), count: 0 });
  const isBusy = list.some(({ refusal }) => !refusal);

  useEffect(() => {
    if (!isBusy) return;
    const warn = (event: Event): void => event.preventDefault();
    addEventListener('beforeunload', warn);
    return () => removeEventListener('beforeunload', warn);
  }, [isBusy]);

  const drop = (key: number): void => setList((all) => all.filter((upload) => upload.key !== key));
  const update = (key: number, change: Partial<RunningUpload>): void =>
    setList((all) => all.map((upload) => (upload.key === key ? { ...upload, ...change } : upload)));

  async function send({
    key,
    file,
    destination: { isPaper = false, ...place },
    controller: { signal },
  }: RunningUpload): Promise<void> {
    if (signal.aborted) return;
    const { patiently, sendFile } = await import('./send-file');
    const thesisId = autosave.getState().thesis.id;
    const sent = await sendFile(file, {
      thesisId,
      isPaper,
      signal,
      onProgress: (sentBytes) => update(key, { sentBytes }),
    });
    const { uploadId } = sent;
    if (uploadId === undefined) return update(key, { refusal: sent.refusal });
    const hasSuggested = place.isSupplement === false && (await suggestAhead(uploadId));
    const { refusal } = await patiently(() =>
      autosave.change((id) => finishUploadAction(id, uploadId, place)),
    );
    if (refusal) return update(key, { refusal });
    drop(key);
    const { files, state } = autosave.getState().thesis;
    const pdf = mainPdf(files);
    if (!hasSuggested && state === 'draft' && pdf?.id === uploadId && pdf.suggestions)
      await onSuggestions(pdf.suggestions);
  }

  /** A draft's first PDF need not wait for the virus scan. One that would replace another does. */
  async function suggestAhead(uploadId: string): Promise<boolean> {
    const { id, files, state } = autosave.getState().thesis;
    if (state !== 'draft' || mainPdf(files)) return false;
    const { value } = await reachServer(suggestAction(id, uploadId));
    if (!value?.title) return false;
    await onSuggestions(value);
    return true;
  }

  return {
    list,
    isBusy,
    add(files, destination) {
      for (const file of files) {
        const upload = {
          key: line.current.count++,
          file,
          destination,
          sentBytes: 0,
          controller: new AbortController(),
        };
        setList((all) => [
          ...all.filter((other) => !(other.refusal && other.file.name === file.name)),
          upload,
        ]);
        line.current.last = line.current.last
          .then(() => send(upload))
          .catch(() => update(upload.key, { refusal: { code: 'uploadInterrupted' } }));
      }
    },
    dismiss({ key, controller }) {
      controller.abort();
      drop(key);
    },
  };
}
