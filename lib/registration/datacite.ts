import * as z from 'zod';
import { writeRecord } from '../formats/formats';
import type { DataciteConfig, ServiceAccount } from '../platform/config';
import { AppError } from '../platform/errors';
import type { Identifier } from '../platform/generated/client';
import type { Wanted } from '../publication/registrations';
import { referenceOf } from '../record/values/reference';
import { asPath, callService, readReply, requireStatus, type ServiceReply } from './call-service';

const mediaType = 'application/vnd.api+json';

const replySchema = z.object({
  data: z.object({ attributes: z.object({ state: z.string(), url: z.string().nullish() }) }),
});

type Held = z.output<typeof replySchema>['data']['attributes'];

const STATES = { reserved: 'draft', registered: 'findable', hidden: 'registered' };

/** Makes DataCite hold what is wanted, from whatever it holds now. So it is safe to repeat. */
export async function reconcileDoi(
  account: ServiceAccount,
  { value: doi, thesisId, mayRedirect }: Identifier,
  { stage, url, record }: Wanted,
): Promise<void> {
  let held = await read(account, doi);
  if (held?.url && held.url !== url && !mayRedirect)
    throw new AppError('leadsElsewhere', { url: held.url.slice(0, 300) });

  if (stage === 'reserved') {
    // Nothing is said of a thesis that may yet be rejected.
    held ??= await write(account, doi, {});
  } else {
    // By itself, so that a refusal of the record cannot leave a withdrawn thesis listed.
    if (stage === 'hidden' && held?.state === 'findable')
      await write(account, doi, { event: 'hide' });
    if (!record) throw new AppError('versionUnreadable', { reference: referenceOf(thesisId) });
    const xml = Buffer.from(writeRecord(record, 'datacite')).toString('base64');
    const event = stage === 'hidden' ? 'register' : 'publish';
    held = await write(account, doi, { event, url, xml });
  }
  // DataCite ignores an event that does not apply, and still answers 200.
  if (held.state !== STATES[stage])
    throw new AppError('doiStateUnexpected', {
      state: held.state.slice(0, 40),
      wanted: STATES[stage],
    });
}

/** Its reads are public, so only a write proves password and prefix. A draft can be deleted again. */
export async function testDatacite(account: DataciteConfig): Promise<void> {
  const doi = `${account.stem}connection-test`;
  await write(account, doi, {});
  const deleted = await callService(account, pathOf(doi), { method: 'DELETE', mediaType });
  requireStatus(deleted, 204, 404);
}

const pathOf = (doi: string): string => `dois/${asPath(doi)}`;

const heldIn = (reply: ServiceReply): Held => readReply(reply, replySchema).data.attributes;

async function read(account: ServiceAccount, doi: string): Promise<Held | undefined> {
  const reply = requireStatus(await callService(account, pathOf(doi), { mediaType }), 200, 404);
  return reply.status === 200 ? heldIn(reply) : undefined;
}

/** Creates or updates. */
async function write(account: ServiceAccount, doi: string, attributes: object): Promise<Held> {
  const body = { data: { type: 'dois', attributes: { doi, ...attributes } } };
  const reply = await callService(account, pathOf(doi), { method: 'PUT', body, mediaType });
  // A PUT would create the DOI, so what is not found is the account.
  if (reply.status === 404 && reply.body)
    throw new AppError('passwordRefused', { host: reply.host });
  return heldIn(requireStatus(reply, 200, 201));
}
