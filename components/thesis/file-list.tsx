import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { rowOfFile } from '@/lib/record/delivered-file';
import type { ThesisRecord } from '@/lib/record/schema';
import { shapeAt } from '@/lib/record/walk';
import type { ThesisFile } from '@/lib/theses/thesis';
import { FileLink } from './file-link';
import { ValueView } from './value-view';

interface FileListProps {
  files: ThesisFile[];
  record: ThesisRecord;
  urlOf: (file: ThesisFile) => string;
  isStaff?: boolean;
}

export function FileList({ files, record, urlOf, isStaff }: FileListProps): ReactNode {
  const t = useTranslations('preservation');
  return (
    <ul className="space-y-2">
      {files.map((file) => {
        const details = record.files[rowOfFile(record, file)];
        return (
          <li key={file.id}>
            <FileLink file={file} href={urlOf(file)} />
            {isStaff && !file.isScanned && (
              <span className="block text-base text-muted">{t('notScanned')}</span>
            )}
            {details && (
              <ValueView
                value={{ ...details, name: '', id: '', size: '' }}
                shape={shapeAt('files.0')}
              />
            )}
          </li>
        );
      })}
    </ul>
  );
}
