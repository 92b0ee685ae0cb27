import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { roles } from '@/lib/access/actor';

export function DemoBanner(): ReactNode {
  const t = useTranslations();
  return (
    <aside aria-label={t('demo.title')} className="bg-ink text-base text-paper">
      <form
        method="post"
        className="mx-auto flex max-w-6xl flex-wrap items-center gap-x-3 gap-y-2 px-4 py-2.5 sm:px-8"
      >
        <p className="grow basis-full md:basis-auto">
          <strong>{t('demo.title')}</strong> · {t('demo.notice')}{' '}
          <a
            href="/demo/sample-thesis.pdf"
            download
            className="inline-block text-paper outline-paper"
          >
            {t('demo.pdf')}
          </a>
        </p>
        <span className="hidden sm:inline">{t('demo.enterAs')}</span>
        {roles.map((role) => (
          <button
            key={role}
            formAction={`/demo/${role}`}
            className="rounded-md border border-paper/60 px-3 py-1 outline-paper hover:bg-paper/15"
          >
            {t(`roles.${role}`)}
          </button>
        ))}
      </form>
    </aside>
  );
}
