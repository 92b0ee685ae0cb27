import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Link } from '@/components/ui/link';
import type { Member } from '@/lib/access/staff';
import { sortings, type QueueFilter } from '@/lib/queue/filter';
import { bulkFields } from '@/lib/record/gaps';
import { ConditionFilter } from '../conditions/condition-filter';
import { SelectField } from '../form/select-field';
import { TextField } from '../form/text-field';
import { useLabels } from '../thesis/use-labels';
import { Button } from '../ui/button';
import { Disclosure } from '../ui/disclosure';

interface QueueFiltersProps {
  filter: QueueFilter;
  faculties: string[];
  staff: Member[];
}

/** A plain form, so that every choice ends up in the address. */
export function QueueFilters({ filter, faculties, staff }: QueueFiltersProps): ReactNode {
  const t = useTranslations('review');
  const tEdit = useTranslations('bulkEdit');
  const labels = useLabels();
  const { state, q, ...others } = filter;
  const isFiltered = Object.values(others).some(Boolean);
  const any = t('filters.any');
  return (
    <form role="search" key={JSON.stringify(filter)} className="space-y-2">
      <input type="hidden" name="state" value={state} />
      <div className="flex flex-wrap items-end gap-x-4 gap-y-2">
        <div className="max-w-lg grow basis-40">
          <TextField name="q" type="search" label={t('filters.search')} defaultValue={q} />
        </div>
        <Button type="submit" look="secondary">
          {t('filters.apply')}
        </Button>
        {(isFiltered || q) && (
          <Link href={`/review?state=${state}`} className="py-2">
            {t('filters.clear')}
          </Link>
        )}
      </div>
      <Disclosure summary={t('filters.more')} open={isFiltered}>
        <div className="grid gap-4 sm:grid-cols-2 lg:grid-cols-3">
          <SelectField
            name="faculty"
            label={t('columns.faculty')}
            defaultValue={filter.faculty}
            emptyLabel={any}
            options={faculties.map((value) => ({ value, label: value }))}
          />
          <SelectField
            name="level"
            label={labels.field('levels')}
            defaultValue={filter.level}
            emptyLabel={any}
            options={labels.options('level')}
          />
          <TextField name="year" label={t('filters.year')} defaultValue={filter.year} />
          <SelectField
            name="assignee"
            label={t('assignee')}
            defaultValue={filter.assignee}
            emptyLabel={any}
            options={[
              { value: 'nobody', label: t('nobody') },
              ...staff.map(({ id, email }) => ({ value: id, label: email })),
            ]}
          />
          <SelectField
            name="embargo"
            label={t('filters.embargo')}
            defaultValue={filter.embargo}
            emptyLabel={any}
            options={(['yes', 'no'] as const).map((value) => ({
              value,
              label: t(`filters.${value}`),
            }))}
          />
          <SelectField
            name="lacks"
            label={tEdit('lacks')}
            defaultValue={filter.lacks}
            emptyLabel={any}
            options={bulkFields.map((value) => ({ value, label: tEdit(`without.${value}`) }))}
          />
          <ConditionFilter filter={filter} />
          <SelectField
            name="correction"
            label={t('filters.correction')}
            defaultValue={filter.correction}
            emptyLabel={any}
            options={[{ value: 'pending', label: t('pending') }]}
          />
          <SelectField
            name="sort"
            label={t('filters.sort')}
            defaultValue={filter.sort}
            emptyLabel={t('filters.usualOrder')}
            options={sortings.map((value) => ({ value, label: t(`sortings.${value}`) }))}
          />
        </div>
        <Button type="submit" look="secondary">
          {t('filters.applyChoices')}
        </Button>
      </Disclosure>
    </form>
  );
}
