import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { FileSize } from '@/components/thesis/file-size';
import { fieldId, useRemarks } from '../../form/use-field';
import { FieldGroup, type Labelling } from '../../ui/field';
import { useRegistration } from '../registration';
import type { Destination } from '../use-uploads';
import { UploadButton } from './upload-button';

interface DropAreaProps extends Labelling {
  /** The path of its findings. */
  name: string;
  destination: Destination;
}

export function DropArea({ name, destination, ...labelling }: DropAreaProps): ReactNode {
  const t = useTranslations('form.files');
  const { uploads, maxFileBytes } = useRegistration();

  const isThesis = destination.isSupplement === false;
  const [isHovered, setHovered] = useState(false);
  return (
    <FieldGroup id={fieldId(name)} {...labelling} remarks={useRemarks(name, { parts: false })}>
      <div
        className={`flex flex-col items-center gap-3 rounded-lg border-2 border-dashed px-4 text-center ${isThesis ? 'py-10' : 'py-5'} ${isHovered ? 'border-accent bg-accent/8' : 'border-edge bg-surface'}`}
        onDragOver={(event) => {
          event.preventDefault();
          setHovered(true);
        }}
        onDragLeave={() => setHovered(false)}
        onDrop={(event) => {
          event.preventDefault();
          setHovered(false);
          // Of several files that are dropped as the thesis, the first PDF is, and the others go with it.
          uploads.add(
            [...event.dataTransfer.files],
            isThesis && event.dataTransfer.files.length > 1 ? {} : destination,
          );
        }}
      >
        <UploadButton look="secondary" destination={destination}>
          {t(isThesis ? 'choosePdf' : 'choose')}
        </UploadButton>
        <p className="text-base text-muted">
          {t.rich(isThesis ? 'dropPdf' : 'drop', { size: () => <FileSize bytes={maxFileBytes} /> })}
        </p>
      </div>
    </FieldGroup>
  );
}
