import { useLocale, useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { listAddress, type Facet } from '@/lib/catalogue/selection';
import { joined, resolverUrls } from '@/lib/formats/cataloguing';
import { facetsOf } from '@/lib/publication/catalogue-entry';
import type { ThesisRecord } from '@/lib/record/schema';
import { titlesOf } from '@/lib/record/titles';
import { spellDate } from '@/lib/record/values/dates';
import { languageTag } from '@/lib/record/values/languages';
import { vocabularies } from '@/lib/record/values/vocabularies';
import { useFacetLabel } from '../catalogue/use-facet-label';
import { PlainText } from '../thesis/plain-text';
import { TypesetText } from '../thesis/typeset-text';
import { useLabels } from '../thesis/use-labels';
import { Fact, Facts } from '../ui/facts';
import { Section } from '../ui/layout';
import { PersonName } from './person-name';
import { SubjectTerms } from './subject-terms';
import { WebLink } from './web-link';

type Row = [label: string, lines: ReactNode[]];

export function Details({ record }: { record: ThesisRecord }): ReactNode {
  const t = useTranslations();
  const locale = useLocale();
  const labels = useLabels();
  const labelOf = useFacetLabel();
  const values = facetsOf(record);
  const addresses = resolverUrls(record);

  const plain = (texts: string[]): ReactNode[] =>
    texts.filter(Boolean).map((text) => <PlainText key={text} text={text} />);
  const browsing = (facet: Facet): ReactNode[] =>
    values[facet].map((value) => (
      <a key={value} href={listAddress({ [facet]: value })} rel="nofollow">
        <PlainText text={labelOf(facet, value)} />
      </a>
    ));
  const translations = titlesOf(record).translations.map(({ text, subtitle, language }, index) => (
    <span key={index} lang={languageTag(language)}>
      <TypesetText text={joined(': ', text, subtitle)} />
    </span>
  ));
  const people = [...vocabularies.role, '' as const].map((role): Row => [
    role ? labels.term('role', role) : labels.field('contributors'),
    record.contributors
      .filter((person) => person.role === role)
      .map((person, index) => <PersonName key={index} person={person} />),
  ]);
  const dates = (['dateAccepted', 'dateIssued'] as const).map((field): Row => [
    labels.field(field),
    record[field] ? [spellDate(record[field], locale)] : [],
  ]);
  const identifiers = (['doi', 'urn', 'handle'] as const).map((field): Row => [
    labels.field(field),
    record[field] ? [<WebLink key={field} text={record[field]} address={addresses[field]} />] : [],
  ]);
  const departments = record.grantors.flatMap(({ departments }) => departments);

  return (
    <Section title={t('record.details')}>
      <Facts>
        <Rows
          rows={[
            [labels.field('translations'), translations],
            [labels.field('levels'), record.levels.map((level) => labels.term('level', level))],
            [labels.field('grantors'), plain(record.grantors.map(({ name }) => name))],
            [
              labels.field('departments'),
              [
                ...browsing('faculty'),
                ...plain(departments.slice(values.faculty.length).map(({ name }) => name)),
              ],
            ],
            ...people,
            ...dates,
            [labels.field('languages'), record.languages.map((code) => labelOf('language', code))],
            [labels.field('subjectGroups'), browsing('subject')],
          ]}
        />
        <SubjectTerms record={record} />
        <Rows
          rows={[
            [
              labels.field('funders'),
              plain(record.funders.map(({ name, grant }) => joined(', ', name, grant))),
            ],
            ...identifiers,
          ]}
        />
      </Facts>
    </Section>
  );
}

function Rows({ rows }: { rows: Row[] }): ReactNode {
  return rows
    .filter(([, lines]) => lines.length > 0)
    .map(([label, lines]) => (
      <Fact key={label} label={label}>
        {lines.map((line, index) => (
          <div key={index}>{line}</div>
        ))}
      </Fact>
    ));
}
