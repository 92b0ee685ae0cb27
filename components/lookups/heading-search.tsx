import { useTranslations } from 'next-intl';
import { useId, useRef, useState, type ReactNode } from 'react';
import type { Heading } from '@/lib/lookups/gnd';
import type { Classification } from '@/lib/record/schema';
import type { Result } from '@/lib/web/action';
import { Choice } from '../form/choice';
import { useField } from '../form/use-field';
import { controlClass, Field } from '../ui/field';
import { LookupButton } from './lookup-button';
import { requestLookup } from './request-lookup';

/** Finds GND subject headings on a press, and stores each that is ticked with its number. */
export function HeadingSearch(): ReactNode {
  const t = useTranslations();
  const id = useId();
  const { value: rows, setValue } = useField<Classification[]>('classifications', []);
  // Not state, which would lose what is typed before this script has arrived.
  const input = useRef<HTMLInputElement>(null);
  const [answer, setAnswer] = useState<Result<Heading[]>>();
  const [isBusy, setBusy] = useState(false);
  // What is unticked stays in sight until the next search, so that it can be ticked again.
  const [unticked, setUnticked] = useState<Heading[]>([]);

  const chosen = rows
    .filter(({ scheme, gnd }) => scheme === 'GND' && gnd)
    .map(({ value, gnd }): Heading => ({ term: value, gnd, variants: [] }));
  const found = answer?.value ?? [];
  const earlier = [...chosen, ...unticked]
    .filter(({ gnd }) => found.every((heading) => heading.gnd !== gnd))
    .sort((one, other) => one.term.localeCompare(other.term));
  const listed = new Map([...found, ...earlier].map((heading) => [heading.gnd, heading]));

  async function search(): Promise<void> {
    if (isBusy) return;
    setBusy(true);
    setAnswer(await requestLookup('gnd', input.current?.value ?? ''));
    setUnticked([]);
    setBusy(false);
  }

  function toggle(heading: Heading, isChosen: boolean): void {
    const { term, gnd } = heading;
    const others = rows.filter((row) => row.scheme !== 'GND' || row.gnd !== gnd);
    setValue(isChosen ? [...others, { scheme: 'GND', value: term, gnd }] : others);
    if (!isChosen) setUnticked([...unticked, heading]);
  }

  return (
    <div className="space-y-2">
      <Field id={id} label={t('lookups.headings.label')} hint={t('lookups.headings.hint')} optional>
        {(attributes) => (
          <div className="flex gap-3 *:last:shrink-0">
            <input
              {...attributes}
              type="search"
              autoComplete="off"
              className={controlClass}
              ref={input}
              onKeyDown={(event) => {
                if (event.key !== 'Enter' || event.nativeEvent.isComposing) return;
                // It would leave the step.
                event.preventDefault();
                void search();
              }}
            />
            <LookupButton isBusy={isBusy} onClick={search}>
              {t('lookups.headings.search')}
            </LookupButton>
          </div>
        )}
      </Field>
      <p
        role="status"
        className={`text-base ${answer?.refusal ? 'font-semibold text-caution' : 'text-muted'}`}
      >
        {answer?.refusal && t(`errors.${answer.refusal.code}`, answer.refusal.params)}
        {answer?.value && t('lookups.headings.found', { count: found.length })}
      </p>
      <div className="wrap-anywhere">
        {[...listed.values()].map((heading) => (
          <Choice
            key={heading.gnd}
            type="checkbox"
            label={
              <>
                <span lang="de">{heading.term}</span>{' '}
                <span className="text-base whitespace-nowrap text-muted">{heading.gnd}</span>
              </>
            }
            hint={heading.variants.join(' · ')}
            checked={chosen.some(({ gnd }) => gnd === heading.gnd)}
            onChange={({ target }) => toggle(heading, target.checked)}
          />
        ))}
      </div>
    </div>
  );
}
