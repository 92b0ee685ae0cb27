import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { PathTabs } from '@/components/site/path-tabs';

const PAGES = {
  library: '/admin',
  people: '/admin/people',
  conditions: '/admin/conditions',
  texts: '/admin/texts',
  mails: '/admin/mails',
  appearance: '/admin/appearance',
  delivery: '/admin/delivery',
  lookups: '/admin/lookups',
  files: '/admin/files',
  tasks: '/admin/tasks',
};

export default async function AdminLayout({
  children,
}: {
  children: ReactNode;
}): Promise<ReactNode> {
  const t = await getTranslations('admin');
  const tabs = (Object.keys(PAGES) as (keyof typeof PAGES)[]).map((name) => ({
    href: PAGES[name],
    label: t(`tabs.${name}`),
  }));
  return (
    <div className="mx-auto grid max-w-2xl grid-cols-1 gap-x-12 gap-y-8 lg:max-w-none lg:grid-cols-[14rem_minmax(0,42rem)]">
      <div className="max-lg:-mt-4 lg:*:flex-col lg:*:items-start">
        <PathTabs label={t('navigation')} tabs={tabs} />
      </div>
      <div>{children}</div>
    </div>
  );
}
