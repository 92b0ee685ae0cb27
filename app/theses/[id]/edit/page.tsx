import { redirect } from 'next/navigation';
import { getLocale } from 'next-intl/server';
import type { ReactNode } from 'react';
import { ReservationLink } from '@/components/identifiers/reservation-link';
import { countryOptions, languageOptions } from '@/components/thesis-form/options';
import { formUrl, readPosition } from '@/components/thesis-form/steps';
import { ThesisForm } from '@/components/thesis-form/thesis-form';
import { accountIdOf } from '@/lib/access/actor';
import { can } from '@/lib/access/permissions';
import { currentAgreement } from '@/lib/institution/agreement';
import { lookupsInUse } from '@/lib/institution/lookup-settings';
import { runtime } from '@/lib/platform/runtime';
import { mainPdf } from '@/lib/record/files/delivered-file';
import { circumstancesOf, getThesis } from '@/lib/theses/get-thesis';
import { libraryMessage } from '@/lib/theses/history';
import { loadPage, readQuery, titled, type ThesisPageProps } from '@/lib/web/page';
import { currentActor } from '@/lib/web/session';

export const generateMetadata = titled('theses.register');

export default async function EditThesisPage({
  params,
  searchParams,
}: ThesisPageProps): Promise<ReactNode> {
  const { id } = await params;
  const position = readPosition(await readQuery(searchParams));
  const thesis = await loadPage(formUrl(id, position), (actor) => getThesis(actor, id));
  const actor = await currentActor();
  if (!can(actor, 'edit', thesis)) redirect(`/theses/${thesis.id}`);
  if (!mainPdf(thesis.files)) runtime().expectPdf();

  const { institution, baseUrl, today, wasPublished, doiStem } = await circumstancesOf(thesis);
  const setting = {
    institution,
    baseUrl,
    today,
    wasPublished,
    doiStem,
    isStaff: can(actor, 'editAdministration'),
    maxFileBytes: runtime().config.maxFileBytes,
    agreement: await currentAgreement(await getLocale()),
    languages: languageOptions(await getLocale()),
    countries: countryOptions(await getLocale()),
    lookups: await lookupsInUse(),
    isOnBehalf: accountIdOf(actor) !== thesis.ownerId,
  };
  return (
    <ThesisForm stored={thesis} setting={setting} libraryMessage={await libraryMessage(thesis)}>
      <ReservationLink actor={actor} thesis={thesis} />
    </ThesisForm>
  );
}
