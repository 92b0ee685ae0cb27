import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { fieldsOf } from '@/lib/record/sections';
import { splitKeywords } from '@/lib/record/values/keywords';
import { LinesField } from '../../form/lines-field';
import { Rows } from '../../form/rows';
import { SelectField } from '../../form/select-field';
import { TextField } from '../../form/text-field';
import { LookupInForm } from '../../lookups/lookup-in-form';
import { useRegistration } from '../registration';
import { SubjectField } from './essentials';
import { MoreDetails } from './more-details';
import { isAbout, RelatedWorks } from './related-works';

export function ContentQuestions(): ReactNode {
  const t = useTranslations('form');
  const {
    languages,
    thesis: { record },
  } = useRegistration();
  const used = record.abstracts.map(({ language }) => language || record.languages[0]);
  const nextLanguage =
    used.length > 0 ? ['eng', 'ger', 'fre', 'ita'].find((code) => !used.includes(code)) : '';
  return (
    <>
      <Rows
        name="abstracts"
        newRow={{ language: nextLanguage }}
        rowLabel={(number) => t('content.abstract', { number })}
        addLabel={t('content.addAbstract')}
      >
        {(path) => (
          <>
            <TextField rows={8} name={`${path}.text`} label={t('content.abstractText')} optional />
            <SelectField
              name={`${path}.language`}
              label={t('content.abstractLanguage')}
              options={languages}
              emptyLabel={t('title.sameLanguage')}
            />
          </>
        )}
      </Rows>
      <LinesField
        name="keywords"
        rows={4}
        split={splitKeywords}
        label={t('content.keywords')}
        hint={t('content.keywordsHint')}
        optional
      />
      <LookupInForm service="gnd" />
      <SubjectField />
      <RelatedWorks works="papers" />
      <RelatedWorks works="data" />
      <Rows
        name="funders"
        rowLabel={(number) => t('content.funder', { number })}
        addLabel={t('content.addFunder')}
      >
        {(path) => (
          <>
            <TextField name={`${path}.name`} label={t('content.funderName')} />
            <TextField name={`${path}.grant`} label={t('content.grant')} optional />
          </>
        )}
      </Rows>
      <MoreDetails
        paths={fieldsOf('content', ['abstracts', 'keywords', 'subjectGroups', 'funders'])}
        alsoOutside={(path) =>
          (['papers', 'data'] as const).some((works) =>
            isAbout(path, record.relatedIdentifiers, works),
          )
        }
      />
    </>
  );
}
