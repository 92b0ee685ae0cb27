import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { isAmong } from '@/lib/record/related-works';
import type { ThesisRecord } from '@/lib/record/schema';
import type { Result } from '@/lib/web/action';
import { Choice } from '../form/choice';
import { useField } from '../form/use-field';
import { useRegistration } from '../thesis-form/registration';
import { LookupButton } from './lookup-button';
import { requestLookup } from './request-lookup';

/** Shows which paper each DOI names, so that a slip is seen, and offers its citation for the record. */
export function PaperCitations(): ReactNode {
  const t = useTranslations();
  const { relatedIdentifiers } = useRegistration().thesis.record;
  const dois = relatedIdentifiers.filter((row) => isAmong('papers', row)).map(({ value }) => value);
  const [answers, setAnswers] = useState(new Map<string, Result<string>>());
  const [isBusy, setBusy] = useState(false);

  async function lookUpAll(): Promise<void> {
    if (isBusy) return;
    setBusy(true);
    // One at a time, as Crossref asks.
    for (const doi of dois.filter((each) => !answers.get(each)?.value)) {
      const answer = await requestLookup('doi', doi);
      setAnswers((earlier) => new Map(earlier).set(doi, answer));
    }
    setBusy(false);
  }

  if (dois.length === 0) return null;
  return (
    <div className="mt-3 space-y-3">
      <LookupButton isBusy={isBusy} onClick={lookUpAll}>
        {t('lookups.papers.lookUp', { count: dois.length })}
      </LookupButton>
      <div aria-live="polite" className="space-y-3">
        {dois.map((doi) => {
          const { value: citation, refusal } = answers.get(doi) ?? {};
          if (!citation && !refusal) return null;
          return (
            <div key={doi} className="space-y-1 border-t border-line pt-3 wrap-anywhere">
              <p className="text-base text-muted">{doi}</p>
              {refusal && (
                <p className="text-base font-semibold text-caution">
                  {t(`errors.${refusal.code}`, refusal.params)}
                </p>
              )}
              {citation && <Citation text={citation} />}
            </div>
          );
        })}
      </div>
    </div>
  );
}

function Citation({ text }: { text: string }): ReactNode {
  const t = useTranslations('lookups.papers');
  const { value: relations, setValue } = useField<ThesisRecord['relations']>('relations', []);
  const others = relations.filter(({ value }) => value !== text);
  return (
    <div role="group" aria-label={text}>
      <p dir="auto">{text}</p>
      <Choice
        type="checkbox"
        label={t('keep')}
        checked={others.length < relations.length}
        onChange={({ target }) =>
          setValue(
            target.checked ? [...others, { type: 'hasPart', value: text, scheme: '' }] : others,
          )
        }
      />
    </div>
  );
}
