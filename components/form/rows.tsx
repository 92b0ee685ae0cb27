import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { isBlank } from '@/lib/record/walk';
import { Button } from '../ui/button';
import { Notes } from '../ui/field';
import { focusField } from './focus-field';
import { useHeldForm } from './form-values';
import { Removed } from './removed';
import { fieldId, useRemarks } from './use-field';

interface RowsProps {
  name: string;
  rowLabel: (number: number) => string;
  addLabel: string;
  /** What a new row starts with. */
  newRow?: object;
  /** This many rows cannot be removed. */
  minimum?: number;
  /** This many rows at the start are asked for elsewhere. */
  skip?: number;
  children: (path: string, index: number) => ReactNode;
}

/** A list of answers that each take several fields, such as people. */
export function Rows({
  name,
  rowLabel,
  addLabel,
  newRow = {},
  minimum = 0,
  skip = 0,
  children,
}: RowsProps): ReactNode {
  const t = useTranslations('form');
  const form = useHeldForm();
  const rowsNow = (): unknown[] => (form.getValue(name) as unknown[] | undefined) ?? [];
  // A row keeps its key when one above it goes, and with that what is open or half typed in it.
  const [movedKeys, setMovedKeys] = useState<number[]>([]);
  const firstUnused = Math.max(-1, ...movedKeys) + 1;
  const keys = Array.from(rowsNow(), (_, index) => movedKeys[index] ?? firstUnused + index);
  const [removed, setRemoved] = useState<{ index: number; row: unknown }>();
  const remarks = useRemarks(name, { parts: false });

  function insert(index: number, row: unknown): void {
    flushSync(() => {
      setMovedKeys(keys.toSpliced(index, 0, Math.max(-1, ...keys) + 1));
      form.setValue(name, rowsNow().toSpliced(index, 0, row));
    });
    focusField(`${name}.${index}`);
  }

  function take(index: number): void {
    const row = rowsNow()[index];
    setRemoved(isBlank(row) ? undefined : { index, row });
    setMovedKeys(keys.toSpliced(index, 1));
    form.setValue(name, rowsNow().toSpliced(index, 1));
  }

  function putBack({ index, row }: { index: number; row: unknown }): void {
    setRemoved(undefined);
    insert(index, row);
  }

  return (
    <div id={fieldId(name)} className="scroll-mt-8 space-y-4">
      <Notes id={fieldId(name)} remarks={remarks} />
      {keys.map(
        (key, index) =>
          index >= skip && (
            <fieldset
              key={key}
              id={fieldId(`${name}.${index}`)}
              className="relative scroll-mt-8 rounded-lg border border-line bg-surface p-4 sm:p-5"
            >
              <legend className="float-left mb-3 pr-24 font-serif text-lg font-semibold">
                {rowLabel(index + 1)}
              </legend>
              <div className="clear-both space-y-5">{children(`${name}.${index}`, index)}</div>
              {keys.length > minimum && (
                <div className="absolute top-4 right-4 sm:top-5 sm:right-5">
                  <Button
                    look="link"
                    aria-label={t('removeNamed', { name: rowLabel(index + 1) })}
                    onClick={() => take(index)}
                  >
                    {t('remove')}
                  </Button>
                </div>
              )}
            </fieldset>
          ),
      )}
      {removed && <Removed name={rowLabel(removed.index + 1)} onUndo={() => putBack(removed)} />}
      <Button look="secondary" onClick={() => insert(keys.length, newRow)}>
        {addLabel}
      </Button>
    </div>
  );
}
