import { useTranslations } from 'next-intl';
import { createContext, use, useId, type ReactNode } from 'react';
import type { Finding } from '@/lib/profiles/finding';
import type { Labelling, Remark } from '../ui/field';
import type { FormStore } from './form-store';

/** A long form holds its values itself. In a short one, the browser holds them until it is sent. */
export const HeldValues = createContext<{ form: FormStore } | undefined>(undefined);

/** The findings that a form shows at the moment. */
export const ShownFindings = createContext<Finding[]>([]);

/** What the library has said about fields, each as it is drawn there. */
export const FieldComments = createContext<{ path: string; content: ReactNode }[]>([]);

export interface FieldProps extends Labelling {
  /** The value's path, which is also the path of its findings. */
  name: string;
}

export function fieldId(path: string): string {
  return `field-${path}`;
}

/** The comments on and findings about a value or, with `parts`, about anything in it. */
export function useRemarks(name: string, { parts = true } = {}): Remark[] {
  const t = useTranslations('findings');
  const isAbout = ({ path }: { path: string }): boolean =>
    path === name || (parts && path.startsWith(`${name}.`));
  const findings = use(ShownFindings).filter(
    (finding) => isAbout(finding) && finding.code !== 'commentOpen',
  );
  return [
    ...use(FieldComments).filter(isAbout),
    ...findings.map(({ code, params, severity }) => ({
      content: t(code, params),
      severity: code === 'suggestionUnconfirmed' ? ('note' as const) : severity,
    })),
  ];
}

interface BoundField<Value> {
  id: string;
  remarks: Remark[];
  value: Value;
  setValue: (value: Value) => void;
}

export function useField<Value>(name: string, empty: Value): BoundField<Value> {
  const form = use(HeldValues)?.form;
  return {
    id: fieldId(name),
    remarks: useRemarks(name),
    value: (form?.getValue(name) as Value | undefined) ?? empty,
    setValue: (value) => form?.setValue(name, value, { isEntered: true }),
  };
}

export interface ControlProps extends FieldProps {
  /** With this, the browser holds the value even inside a long form. */
  defaultValue?: string;
  onValue?: (value: string) => void;
}

interface Control {
  field: { id: string; remarks?: Remark[] };
  control: {
    name?: string;
    value?: string;
    defaultValue?: string;
    onChange: (event: { target: { value: string } }) => void;
  };
}

/** For a text box or a list to choose from, in either kind of form. */
export function useControl({ name, defaultValue, onValue }: Omit<ControlProps, 'label'>): Control {
  const { value, setValue, ...field } = useField(name, '');
  const id = useId();
  const isHeld = use(HeldValues) !== undefined && defaultValue === undefined;
  return isHeld
    ? { field, control: { value, onChange: ({ target }) => setValue(target.value) } }
    : {
        field: { id },
        control: { name, defaultValue, onChange: ({ target }) => onValue?.(target.value) },
      };
}
