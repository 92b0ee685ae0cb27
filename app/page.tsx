import { redirect } from 'next/navigation';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { SignInForm } from '@/components/sign-in/sign-in-form';
import { Page } from '@/components/ui/layout';
import { Link } from '@/components/ui/link';
import { Notice } from '@/components/ui/notice';
import { homeOf } from '@/lib/access/actor';
import { can } from '@/lib/access/permissions';
import { findInstitution } from '@/lib/institution/get-institution';
import type { SearchParams } from '@/lib/web/page';
import { currentActor } from '@/lib/web/session';

const STAGES = ['register', 'review', 'deliver'] as const;

export default async function HomePage({
  searchParams,
}: {
  searchParams: SearchParams;
}): Promise<ReactNode> {
  const t = await getTranslations('home');
  const actor = await currentActor();
  const institution = await findInstitution();
  if (!institution && can(actor, 'administer')) redirect('/admin');
  if (!institution) return <Page title={t('notSetUp')} lead={t('notSetUpHint')} />;
  if (actor.kind === 'person') redirect(homeOf(actor));

  return (
    <Page title={t('title')} lead={t('lead', { university: institution.university })}>
      {'accountDeleted' in (await searchParams) && (
        <Notice tone="good" role="status">
          {(await getTranslations('account'))('deleted')}
        </Notice>
      )}
      <SignInForm next="/" />
      <ol className="grid gap-6 sm:grid-cols-3">
        {STAGES.map((stage) => (
          <li key={stage} className="space-y-1 border-t-2 border-accent pt-3">
            <h2 className="text-lg">{t(`${stage}.title`)}</h2>
            <p className="text-base text-muted">{t(`${stage}.text`)}</p>
          </li>
        ))}
      </ol>
      <p>
        <Link href="/records">{t('browse')}</Link>
      </p>
    </Page>
  );
}
