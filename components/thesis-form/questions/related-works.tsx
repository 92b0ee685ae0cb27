import { useTranslations } from 'next-intl';
import { use, useState, type ReactNode } from 'react';
import { isAmong, withDois, type Works } from '@/lib/record/related-works';
import type { ThesisRecord } from '@/lib/record/schema';
import { Choice } from '../../form/choice';
import { fieldId, ShownFindings, useField } from '../../form/use-field';
import { LookupInForm } from '../../lookups/lookup-in-form';
import { controlClass, Field } from '../../ui/field';

/** One question, and on a yes the DOIs. */
export function RelatedWorks({ works }: { works: Works }): ReactNode {
  const t = useTranslations();
  const { value: related, setValue } = useField<ThesisRecord['relatedIdentifiers']>(
    'relatedIdentifiers',
    [],
  );
  const stored = related.flatMap((row) => (isAmong(works, row) ? [row.value] : [])).join('\n');
  const [typed, setTyped] = useState<string>();
  const [isAsked, setAsked] = useState(false);
  const remarks = use(ShownFindings)
    .filter(({ path }) => isAbout(path, related, works))
    .map(({ code, params, severity }) => ({ content: t(`findings.${code}`, params), severity }));
  const isYes = isAsked || stored !== '';
  const store = (text: string): void => {
    setTyped(text);
    setValue(withDois(related, works, text));
  };
  return (
    <div className="space-y-3">
      <Choice
        type="checkbox"
        label={t(`form.content.${works}`)}
        checked={isYes}
        onChange={({ target: { checked } }) => {
          setAsked(checked);
          // What was typed comes back with the tick.
          setTyped(typed ?? stored);
          setValue(withDois(related, works, checked ? (typed ?? '') : ''));
        }}
      />
      {isYes && (
        <div className="ml-2.5 border-l-2 border-line pl-5">
          <Field
            id={fieldId(works === 'papers' ? 'relatedIdentifiers' : works)}
            label={t(`form.content.${works}Dois`)}
            hint={t('form.content.doisHint')}
            remarks={remarks}
          >
            {(attributes) => (
              <textarea
                {...attributes}
                rows={3}
                className={controlClass}
                value={typed ?? stored}
                onFocus={() => setAsked(true)}
                onChange={({ target }) => store(target.value)}
                onBlur={() => setTyped(undefined)}
              />
            )}
          </Field>
          {works === 'papers' && <LookupInForm service="doi" />}
        </div>
      )}
    </div>
  );
}

export function isAbout(
  path: string,
  related: ThesisRecord['relatedIdentifiers'],
  works: Works,
): boolean {
  const row = related[Number(/^relatedIdentifiers\.(\d+)/.exec(path)?.[1])];
  return row !== undefined && isAmong(works, row);
}
