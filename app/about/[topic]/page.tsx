import type { Metadata } from 'next';
import { getLocale, getTranslations } from 'next-intl/server';
import { notFound } from 'next/navigation';
import type { ReactNode } from 'react';
import { LinkedText } from '@/components/site/linked-text';
import { Page } from '@/components/ui/layout';
import { inLocale } from '@/lib/institution/localised-text';
import { getSite, topics, type Topic } from '@/lib/institution/site';
import type { RouteProps } from '@/lib/web/download';

async function topicOf({ params }: RouteProps<'topic'>): Promise<Topic> {
  const { topic } = await params;
  return topics.find((known) => known === topic) ?? notFound();
}

export async function generateMetadata(props: RouteProps<'topic'>): Promise<Metadata> {
  return { title: (await getTranslations('about'))(await topicOf(props)) };
}

export default async function AboutPage(props: RouteProps<'topic'>): Promise<ReactNode> {
  const t = await getTranslations('about');
  const topic = await topicOf(props);
  const text = inLocale((await getSite())[topic], await getLocale()) ?? notFound();
  return (
    <Page title={t(topic)}>
      <LinkedText text={text} />
    </Page>
  );
}
