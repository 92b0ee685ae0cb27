import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { Choice } from '@/components/form/choice';
import { TextField } from '@/components/form/text-field';
import { saveLookupSettingsAction } from '@/components/lookups/actions';
import { ActionForm } from '@/components/ui/action-form';
import { Page, Section } from '@/components/ui/layout';
import { authorise } from '@/lib/access/permissions';
import {
  getLookupSettings,
  lookupServices,
  USUAL_ADDRESSES,
} from '@/lib/institution/lookup-settings';
import { loadPage, titled } from '@/lib/web/page';

export const generateMetadata = titled('admin.tabs.lookups');

export default async function LookupsPage(): Promise<ReactNode> {
  const t = await getTranslations();
  await loadPage('/admin/lookups', async (actor) => authorise(actor, 'administer'));
  const settings = await getLookupSettings();
  return (
    <Page title={t('admin.tabs.lookups')} lead={t('lookups.admin.lead')}>
      <ActionForm
        action={saveLookupSettingsAction}
        submitLabel={t('institution.save')}
        doneLabel={t('institution.saved')}
      >
        <div className="space-y-8 pb-4">
          {lookupServices.map((name) => (
            <Section key={name} title={t(`lookups.admin.${name}.title`)}>
              <Choice
                type="checkbox"
                name={`${name}.isOn`}
                label={t(`lookups.admin.${name}.switch`)}
                hint={t(`lookups.admin.${name}.hint`)}
                defaultChecked={settings[name].isOn}
              />
              <TextField
                name={`${name}.address`}
                type="url"
                optional
                label={t(`lookups.admin.${name}.address`)}
                hint={t('lookups.admin.addressHint', { usual: USUAL_ADDRESSES[name] })}
                defaultValue={settings[name].address}
              />
            </Section>
          ))}
        </div>
      </ActionForm>
    </Page>
  );
}
