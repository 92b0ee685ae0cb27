import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Link } from '@/components/ui/link';
import { topics, type Site } from '@/lib/institution/site';

export function SiteFooter({
  site,
  contactEmail,
}: {
  site?: Site;
  contactEmail?: string;
}): ReactNode {
  const t = useTranslations();
  const links = [
    { href: '/records', label: t('site.recordsLink') },
    { href: '/check', label: t('site.checkLink') },
    ...topics
      .filter((topic) => Object.values(site?.[topic] ?? {}).some(Boolean))
      .map((topic) => ({ href: `/about/${topic}`, label: t(`about.${topic}`) })),
  ];
  return (
    <footer className="border-t border-line text-base text-muted">
      <div className="mx-auto flex max-w-6xl flex-wrap justify-between gap-x-8 gap-y-2 px-4 py-6 sm:px-8">
        {contactEmail && (
          <p className="min-w-0">
            {t('site.questions')} <a href={`mailto:${contactEmail}`}>{contactEmail}</a>
          </p>
        )}
        <p className="flex flex-wrap gap-x-6 gap-y-1">
          {links.map(({ href, label }) => (
            <Link key={href} href={href}>
              {label}
            </Link>
          ))}
          {t('site.product')}
        </p>
      </div>
    </footer>
  );
}
