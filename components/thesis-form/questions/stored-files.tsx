import { useTranslations } from 'next-intl';
import { use, useEffect, useState, type ReactNode } from 'react';
import { ShownFindings, useRemarks } from '@/components/form/use-field';
import { Disclosure } from '@/components/ui/disclosure';
import { adviceOn } from '@/lib/profiles/rules/file-facts';
import { mainPdf, type ThesisFile } from '@/lib/record/files/delivered-file';
import type { Outcome } from '@/lib/web/action';
import { Choice } from '../../form/choice';
import { Removed } from '../../form/removed';
import { fieldId } from '../../form/use-field';
import { PdfaInForm } from '../../pdfa/pdfa-in-form';
import { FileLink, ownFileUrl } from '../../thesis/file-link';
import { Button } from '../../ui/button';
import { Notes } from '../../ui/field';
import { RefusalNotice } from '../../ui/refusal-notice';
import { closeFileAction, moveFileAction, removeFileAction, restoreFileAction } from '../actions';
import type { Autosave } from '../autosave';
import { useRegistration } from '../registration';
import { FileDetails } from './file-details';
import { UploadButton } from './upload-button';

type Kind = 'main' | 'supplements' | 'papers';

interface Aftermath {
  removed?: ThesisFile;
  movedId?: string;
}

export function StoredFiles({ kind }: { kind: Kind }): ReactNode {
  const t = useTranslations('form');
  const { thesis, autosave } = useRegistration();
  const [outcome, setOutcome] = useState<Outcome & Aftermath>();
  const change = (action: Parameters<Autosave['change']>[0], aftermath: Aftermath = {}): void =>
    void autosave.change(action).then((result) => setOutcome(result.refusal ? result : aftermath));
  const main = mainPdf(thesis.files);
  const all = kind === 'papers' ? thesis.papers : thesis.files;
  const files = all.filter((file) => (file === main) === (kind === 'main'));
  const removed = kind === 'main' && main ? undefined : outcome?.removed;

  // A file that reaches an end of the list loses the button that moved it, and the focus with it.
  useEffect(() => {
    if (outcome?.movedId && document.activeElement === document.body)
      document.querySelector<HTMLElement>(`[data-moves="${outcome.movedId}"]`)?.focus();
  }, [outcome]);

  return (
    <>
      <RefusalNotice refusal={outcome?.refusal} />
      {files.length > 0 && (
        <ol
          aria-label={t(`files.${kind}`)}
          className="divide-y divide-line rounded-lg border border-line bg-surface"
        >
          {files.map((file, index) => {
            const path = `${kind === 'papers' ? kind : 'files'}.${all.indexOf(file)}`;
            const moves = (['up', 'down'] as const).filter(
              (direction) => kind === 'supplements' && files[index + (direction === 'up' ? -1 : 1)],
            );
            return (
              <li key={file.id} id={fieldId(path)} className="scroll-mt-8 space-y-2 px-4 py-3">
                <div className="flex flex-wrap items-start justify-between gap-x-6 gap-y-1">
                  <FileLink file={file} href={ownFileUrl(thesis.id, file)} />
                  <span className="flex flex-wrap gap-x-4 text-base">
                    <UploadButton
                      look="link"
                      aria-label={`${t('files.replace')}: ${file.name}`}
                      destination={{
                        isPaper: kind === 'papers',
                        isSupplement: kind !== 'main',
                        replacedId: file.id,
                      }}
                    >
                      {t('files.replace')}
                    </UploadButton>
                    {moves.map((direction) => (
                      <Button
                        key={direction}
                        data-moves={file.id}
                        look="link"
                        aria-label={`${t(`files.${direction}`)}: ${file.name}`}
                        onClick={() =>
                          change((id) => moveFileAction(id, file.id, direction), {
                            movedId: file.id,
                          })
                        }
                      >
                        {t(`files.${direction}`)}
                      </Button>
                    ))}
                    <Button
                      look="link"
                      aria-label={t('removeNamed', { name: file.name })}
                      onClick={() =>
                        change((id) => removeFileAction(id, file.id), { removed: file })
                      }
                    >
                      {t('remove')}
                    </Button>
                  </span>
                </div>
                <FileRemarks path={path} />
                {kind !== 'papers' && <PdfaInForm file={file} />}
                {kind === 'supplements' && (
                  <Choice
                    type="checkbox"
                    label={t('files.close')}
                    hint={file.isClosed ? t('files.closeHint') : undefined}
                    checked={file.isClosed === true}
                    onChange={({ target: { checked } }) =>
                      change((id) => closeFileAction(id, file.id, checked))
                    }
                  />
                )}
                {kind !== 'papers' && !file.isClosed && <FileDetails file={file} />}
              </li>
            );
          })}
        </ol>
      )}
      {removed && (
        <Removed
          name={removed.name}
          onUndo={() => change((id) => restoreFileAction(id, removed.sha256))}
        />
      )}
    </>
  );
}

function FileRemarks({ path }: { path: string }): ReactNode {
  const t = useTranslations('form');
  const advice = use(ShownFindings).flatMap(
    (finding) => (finding.path === path && adviceOn(finding.code)) || [],
  );
  return (
    <>
      <Notes id={fieldId(path)} remarks={useRemarks(path, { parts: false })} />
      {advice.length > 0 && (
        <Disclosure summary={t('files.howToMend')}>
          {[...new Set(advice)].map((name) => (
            <ul key={name} className="space-y-2 text-base">
              {t(`advice.${name}`)
                .split('\n')
                .map((line) => (
                  <li key={line}>{line}</li>
                ))}
            </ul>
          ))}
        </Disclosure>
      )}
    </>
  );
}
