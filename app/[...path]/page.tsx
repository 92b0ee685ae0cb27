import { headers } from 'next/headers';
import { notFound, permanentRedirect } from 'next/navigation';
import { newAddressOf } from '@/lib/import/old-addresses';
import { readQuery, type SearchParams } from '@/lib/web/page';

/** Gets only what no page of ours has, so the old repository's paths cost other requests nothing. */
export default async function OldAddressPage({
  params,
  searchParams,
}: {
  params: Promise<{ path: string[] }>;
  searchParams: SearchParams;
}): Promise<never> {
  const address = await newAddressOf(
    `/${(await params).path.join('/')}`,
    String(new URLSearchParams((await readQuery(searchParams)) as Record<string, string>)),
    (await headers()).get('Host') ?? '',
  );
  return address ? permanentRedirect(address) : notFound();
}
