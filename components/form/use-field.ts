import { useTranslations } from 'next-intl';
import { createContext, use, type ReactNode } from 'react';
import { useController } from 'react-hook-form';
import type { Finding } from '@/lib/profiles/finding';
import type { Labelling, Remark } from '../ui/field';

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
  const { field } = useController({ name });
  return {
    id: fieldId(name),
    remarks: useRemarks(name),
    value: (field.value as Value | undefined) ?? empty,
    setValue: field.onChange,
  };
}
