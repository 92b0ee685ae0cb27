import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { subjectGroupsIn } from '@/lib/record/values/ddc';
import { fold } from '@/lib/record/values/text';
import { Choice } from '../../form/choice';
import { useField, type FieldProps } from '../../form/use-field';
import { useLabels } from '../../thesis/use-labels';
import { controlClass, FieldGroup } from '../../ui/field';
import { useRegistration } from '../registration';
import { whenOnline } from '../when-online';

type Disciplines = typeof import('@/lib/i18n/find-subject-groups');

const loadDisciplines = (): Promise<Disciplines> =>
  whenOnline(() => import('@/lib/i18n/find-subject-groups'));

/** Checkboxes that a search narrows down. What is chosen stays in sight below them. */
export function SubjectGroupsField({ name, ...labelling }: FieldProps): ReactNode {
  const t = useTranslations('form');
  const { subjectGroup } = useLabels();
  const { country } = useRegistration().institution;
  const { value: chosen, setValue, ...field } = useField<string[]>(name, []);
  const [search, setSearch] = useState('');
  const [disciplines, setDisciplines] = useState<Disciplines>();
  // Until the disciplines are there, the groups' own names will do.
  const matches =
    disciplines?.findSubjectGroups(search, country) ??
    subjectGroupsIn(country).filter((code) =>
      fold(subjectGroup(code)).includes(fold(search.trim())),
    );
  const toggle = (code: string): void =>
    setValue(chosen.includes(code) ? chosen.filter((other) => other !== code) : [...chosen, code]);

  return (
    <FieldGroup {...field} {...labelling}>
      <label className="space-y-1">
        <span className="block text-base">{t('content.search')}</span>
        <input
          type="search"
          className={controlClass}
          value={search}
          onFocus={() => void loadDisciplines().then(setDisciplines)}
          onChange={({ target }) => setSearch(target.value)}
          // Enter would leave the step.
          onKeyDown={(event) => event.key === 'Enter' && event.preventDefault()}
        />
      </label>
      {/* Relative, or the hidden status at its end would lengthen the whole page. */}
      <div className="relative h-52 overflow-y-auto rounded-md border border-line bg-surface px-3 py-2">
        {matches.map((code) => (
          <Choice
            key={code}
            type="checkbox"
            label={subjectGroup(code)}
            checked={chosen.includes(code)}
            onChange={() => toggle(code)}
          />
        ))}
        <p role="status" className={matches.length > 0 ? 'sr-only' : 'py-1 text-muted'}>
          {t('content.matches', { count: matches.length })}
        </p>
      </div>
      <div className="flex flex-wrap gap-2">
        {chosen.map((code) => (
          <button
            key={code}
            type="button"
            aria-label={t('removeNamed', { name: subjectGroup(code) })}
            className="rounded-2xl bg-accent/10 px-3 py-1 text-left text-base font-semibold text-accent after:ml-2 after:content-['×'] hover:bg-accent/20"
            onClick={() => toggle(code)}
          >
            {subjectGroup(code)}
          </button>
        ))}
      </div>
    </FieldGroup>
  );
}
