import type { Metadata } from 'next';
import { getLocale, getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { Byline } from '@/components/record/byline';
import { Citation } from '@/components/record/citation';
import { Details } from '@/components/record/details';
import { Kind } from '@/components/record/kind';
import { Licences } from '@/components/record/licences';
import { PublicFiles } from '@/components/record/public-files';
import { RelatedWorks } from '@/components/record/related-works';
import { EditionLinks } from '@/components/thesis/edition-links';
import { RecordFacts } from '@/components/thesis/record-facts';
import { ThesisTitle } from '@/components/thesis/thesis-title';
import { TypesetText } from '@/components/thesis/typeset-text';
import { Page, Section } from '@/components/ui/layout';
import { Notice } from '@/components/ui/notice';
import { visitor } from '@/lib/access/actor';
import { hasTitlePicture } from '@/lib/catalogue/title-picture';
import { linkedData, scholarTags } from '@/lib/formats/citation/for-search-engines';
import { isOnCampus } from '@/lib/institution/campus';
import { getPublication, mayDownload, type Publication } from '@/lib/publication/publication';
import { mainPdf } from '@/lib/record/files/delivered-file';
import { spellDate } from '@/lib/record/values/dates';
import { languageTag } from '@/lib/record/values/languages';
import { loadPage, type ThesisPageProps } from '@/lib/web/page';
import { readerAddress } from '@/lib/web/reader-address';
import { currentActor } from '@/lib/web/session';

async function load({ params }: ThesisPageProps): Promise<Publication> {
  const { id } = await params;
  return loadPage(`/records/${id}`, (actor) => getPublication(actor, id));
}

export async function generateMetadata(props: ThesisPageProps): Promise<Metadata> {
  const publication = await load(props);
  const { record, files, state } = publication;
  if (state === 'withdrawn') return { title: record.title.text, robots: { index: false } };
  const pdf = mayDownload(visitor, publication) && mainPdf(files);
  return {
    title: record.title.text,
    alternates: { canonical: record.url },
    other: scholarTags(record, pdf ? `${record.url}/files/${pdf.deliveryName}` : undefined),
  };
}

export default async function RecordPage(props: ThesisPageProps): Promise<ReactNode> {
  const t = await getTranslations('record');
  const publication = await load(props);
  const { record } = publication;
  const { kind, until } = record.access;
  const heading = {
    title: <ThesisTitle record={record} />,
    lead: <Byline record={record} />,
  };
  const editions = <EditionLinks thesisId={publication.thesisId} within="records" />;
  if (publication.state === 'withdrawn') {
    return (
      <Page {...heading}>
        <Notice tone="neutral" title={t('withdrawn')}>
          {t('withdrawnHint')}
        </Notice>
        {editions}
        <RecordFacts
          record={record}
          fields={['grantors', 'dateAccepted', 'urn', 'doi', 'handle']}
        />
      </Page>
    );
  }
  return (
    <Page {...heading} eyebrow={<Kind record={record} />} width="wide">
      {editions}
      <div className="flex flex-col gap-x-14 gap-y-10 lg:flex-row-reverse">
        <div className="shrink-0 space-y-6 lg:w-72">
          {kind !== 'open' && (
            <Notice tone="neutral">
              {kind === 'embargo'
                ? t('embargoed', { date: spellDate(until, await getLocale()) })
                : t(kind === 'campus' ? 'campus' : 'readingRoom')}{' '}
              {kind === 'embargo' && record.hidesAbstract && t('abstractHidden')}
            </Notice>
          )}
          {mayDownload(await currentActor(), publication, await isOnCampus(readerAddress())) && (
            <PublicFiles
              publication={publication}
              hasPicture={await hasTitlePicture(publication)}
            />
          )}
          <Licences record={record} />
        </div>
        <div className="min-w-0 grow space-y-10">
          {record.abstracts.length > 0 && (
            <Section title={t('abstract')}>
              {record.abstracts.map(({ text, language }, index) => (
                <p
                  key={index}
                  lang={languageTag(language)}
                  className="font-serif leading-relaxed whitespace-pre-line"
                >
                  <TypesetText text={text} isBlock />
                </p>
              ))}
            </Section>
          )}
          <RelatedWorks record={record} />
          <Details record={record} />
          <Citation publication={publication} />
        </div>
      </div>
      <script type="application/ld+json" dangerouslySetInnerHTML={{ __html: linkedData(record) }} />
    </Page>
  );
}
