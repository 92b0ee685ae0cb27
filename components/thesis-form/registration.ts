import { createContext, use } from 'react';
import type { Agreement } from '@/lib/institution/agreement';
import type { LookupService } from '@/lib/institution/lookup-settings';
import type { Finding } from '@/lib/profiles/finding';
import type { Institution } from '@/lib/record/institution';
import type { Thesis } from '@/lib/theses/thesis';
import type { Option } from '../form/select-field';
import type { Autosave } from './autosave';
import type { Uploads } from './use-uploads';

/** What the page tells the form, once. */
export interface FormSetting {
  institution: Institution;
  baseUrl: string;
  today: string;
  maxFileBytes: number;
  languages: Option[];
  countries: Option[];
  agreement: Agreement;
  /** Those that the library has switched on. */
  lookups: LookupService[];
  isOnBehalf: boolean;
  isStaff: boolean;
  wasPublished?: boolean;
  doiStem?: string;
}

/** What every step may need. The thesis's record is the one in the form, saved or not. */
interface Registration extends FormSetting {
  thesis: Thesis;
  findings: Finding[];
  autosave: Autosave;
  uploads: Uploads;
}

export const RegistrationContext = createContext<Registration | undefined>(undefined);

export function useRegistration(): Registration {
  const registration = use(RegistrationContext);
  if (!registration) throw new Error('A step was rendered outside of ThesisForm');
  return registration;
}
