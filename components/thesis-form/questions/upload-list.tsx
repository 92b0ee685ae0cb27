import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { Refusal } from '@/lib/platform/errors';
import { Button } from '../../ui/button';
import { RefusalNotice } from '../../ui/refusal-notice';
import { useRegistration } from '../registration';

/** For these, sending the same file again can succeed. */
const WORTH_RETRYING: Refusal['code'][] = [
  'uploadInterrupted',
  'offline',
  'signedOut',
  'unexpected',
  'diskFull',
  'scanFailed',
];

/** The files that are on their way, or did not make it. */
export function UploadList(): ReactNode {
  const t = useTranslations('form.files');
  const { uploads } = useRegistration();
  return uploads.list.map((upload) => {
    const { key, file, sentBytes, refusal } = upload;
    const isSent = sentBytes === file.size;
    return refusal ? (
      <RefusalNotice key={key} refusal={refusal}>
        <p>{t('notAdded', { name: file.name })}</p>
        <div className="flex gap-5">
          {WORTH_RETRYING.includes(refusal.code) && (
            <Button look="link" onClick={() => uploads.add([file], upload.destination)}>
              {t('resume')}
            </Button>
          )}
          <Button look="link" onClick={() => uploads.dismiss(upload)}>
            {t('dismiss')}
          </Button>
        </div>
      </RefusalNotice>
    ) : (
      <div key={key} className="rounded-lg border border-line bg-surface px-4 py-3">
        <div className="flex items-center justify-between gap-4">
          <span className="min-w-0">
            {file.name}{' '}
            <span className="ml-2 text-muted">
              {isSent ? t('storing') : t('progress', { share: sentBytes / file.size })}
            </span>
          </span>
          {!isSent && (
            <Button look="link" onClick={() => uploads.dismiss(upload)}>
              {t('cancel')}
            </Button>
          )}
        </div>
        <progress
          aria-label={file.name}
          max={file.size}
          value={isSent ? undefined : sentBytes}
          className="w-full"
        />
      </div>
    );
  });
}
