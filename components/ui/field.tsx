import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';

export const controlClass =
  'block min-h-11 w-full scroll-mt-32 rounded-md border border-edge bg-surface px-3 py-2 aria-invalid:border-bad aria-invalid:ring-1 aria-invalid:ring-bad';

export interface Labelling {
  label: string;
  hint?: string;
  optional?: boolean;
}

const REMARK_COLOURS = { error: 'text-bad', warning: 'text-caution', note: 'text-accent' };

export interface Remark {
  content: ReactNode;
  /** Without one, the content brings its own look. */
  severity?: keyof typeof REMARK_COLOURS;
}

interface FieldProps extends Labelling {
  id: string;
  remarks?: Remark[];
}

interface ControlAttributes {
  id: string;
  'aria-describedby': string;
  'aria-invalid': boolean;
}

const notesId = (id: string): string => `${id}-notes`;

/** A label, its hint and remarks, and the control that they describe. */
export function Field({
  children,
  ...field
}: FieldProps & { children: (attributes: ControlAttributes) => ReactNode }): ReactNode {
  const { id, remarks = [] } = field;
  const isInvalid = remarks.some(({ severity }) => severity === 'error');
  return (
    <div className="flex min-w-0 flex-col gap-1.5">
      <label htmlFor={id} className="font-semibold">
        <LabelText {...field} />
      </label>
      <Notes {...field} />
      {children({ id, 'aria-describedby': notesId(id), 'aria-invalid': isInvalid })}
    </div>
  );
}

/** The same for several controls that give one answer. */
export function FieldGroup({
  children,
  ...field
}: FieldProps & { children: ReactNode }): ReactNode {
  return (
    <fieldset id={field.id} aria-describedby={notesId(field.id)} className="scroll-mt-8">
      <legend className="mb-1.5 font-semibold">
        <LabelText {...field} />
      </legend>
      <div className="flex flex-col gap-2">
        <Notes {...field} />
        {children}
      </div>
    </fieldset>
  );
}

function LabelText({ label, optional }: Labelling): ReactNode {
  const t = useTranslations('form');
  return (
    <>
      {label} {optional && <span className="font-normal text-muted">{t('optional')}</span>}
    </>
  );
}

export function Notes({ id, hint, remarks = [] }: Omit<FieldProps, 'label'>): ReactNode {
  return (
    <div id={notesId(id)} className="-mt-1 space-y-1 text-base empty:hidden">
      {hint && <p className="text-muted">{hint}</p>}
      {remarks.map(({ content, severity }, index) => (
        <div
          key={index}
          className={severity ? `font-semibold ${REMARK_COLOURS[severity]}` : 'py-1'}
        >
          {content}
        </div>
      ))}
    </div>
  );
}
