import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { FileSize } from '@/components/thesis/file-size';
import { fieldId, useRemarks } from '../../form/use-field';
import { FieldGroup, type Labelling } from '../../ui/field';
import { useRegistration } from '../registration';
import { UploadButton } from './upload-button';

interface DropAreaProps extends Labelling {
  /** The path of its findings. */
  name: string;
  isPaper?: boolean;
}

export function DropArea({ name, isPaper = false, ...labelling }: DropAreaProps): ReactNode {
  const t = useTranslations('form.files');
  const { uploads, maxFileBytes } = useRegistration();

  const [isHovered, setHovered] = useState(false);
  return (
    <FieldGroup id={fieldId(name)} {...labelling} remarks={useRemarks(name, { parts: false })}>
      <div
        className={`flex flex-col items-center gap-3 rounded-lg border-2 border-dashed px-4 py-10 text-center ${isHovered ? 'border-accent bg-accent/8' : 'border-edge bg-surface'}`}
        onDragOver={(event) => {
          event.preventDefault();
          setHovered(true);
        }}
        onDragLeave={() => setHovered(false)}
        onDrop={(event) => {
          event.preventDefault();
          setHovered(false);
          uploads.add([...event.dataTransfer.files], { isPaper });
        }}
      >
        <UploadButton look="secondary" destination={{ isPaper }}>
          {t('choose')}
        </UploadButton>
        <p className="text-base text-muted">
          {t.rich('drop', { size: () => <FileSize bytes={maxFileBytes} /> })}
        </p>
      </div>
    </FieldGroup>
  );
}
