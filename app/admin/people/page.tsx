import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { setRoleAction } from '@/components/admin/actions';
import { ActionForm } from '@/components/ui/action-form';
import { Card } from '@/components/ui/card';
import { Disclosure } from '@/components/ui/disclosure';
import { InputField } from '@/components/ui/input-field';
import { Page, Section } from '@/components/ui/layout';
import { PlainSelect } from '@/components/ui/plain-select';
import { SearchForm } from '@/components/ui/search-form';
import { roles } from '@/lib/accounts/actor';
import { findPeople } from '@/lib/accounts/people';
import { loadPage, readQuery, titled, type SearchParams } from '@/lib/web/page';

export const generateMetadata = titled('admin.tabs.people');

export default async function PeoplePage({
  searchParams,
}: {
  searchParams: SearchParams;
}): Promise<ReactNode> {
  const t = await getTranslations();
  const { q = '' } = await readQuery(searchParams);
  const people = await loadPage('/admin/people', (actor) => findPeople(actor, q));
  const roleField = (role: string): ReactNode => (
    <PlainSelect
      key={role}
      name="role"
      label={t('fields.role')}
      defaultValue={role}
      options={roles.map((value) => ({ value, label: t(`roles.${value}`) }))}
    />
  );
  return (
    <Page title={t('admin.tabs.people')} lead={t('admin.people.lead')}>
      <Card>
        <ActionForm action={setRoleAction} submitLabel={t('admin.people.give')} resets>
          <div className="grid gap-4 sm:grid-cols-[2fr_1fr]">
            <InputField name="email" type="email" label={t('fields.emails')} />
            {roleField('librarian')}
          </div>
        </ActionForm>
      </Card>
      <Section title={t(q ? 'admin.people.found' : 'admin.people.staff')}>
        <SearchForm label={t('admin.people.search')} typed={q} />
        {people.length === 0 && <p className="text-muted">{t('admin.people.nobody')}</p>}
        <ul className="divide-y divide-line">
          {people.map(({ id, email, role }) => (
            <li key={id} className="py-3">
              <p>
                {email} <span className="text-muted">· {t(`roles.${role}`)}</span>
              </p>
              <Disclosure summary={t('admin.people.change')}>
                <ActionForm
                  action={setRoleAction}
                  submitLabel={t('institution.save')}
                  look="secondary"
                >
                  <input type="hidden" name="email" value={email} />
                  {roleField(role)}
                </ActionForm>
              </Disclosure>
            </li>
          ))}
        </ul>
      </Section>
    </Page>
  );
}
