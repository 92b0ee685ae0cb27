import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';

/** Between a label and its value. French puts a space before it too. */
export function Colon(): ReactNode {
  return `${useTranslations('site')('colon')} `;
}
