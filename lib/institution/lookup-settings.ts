import * as z from 'zod';
import type { Actor } from '../access/actor';
import { authorise } from '../access/permissions';
import { AppError } from '../platform/errors';
import { parseInput } from '../platform/input';
import { db } from '../platform/runtime';
import { changeSite } from './site';

export const lookupServices = ['doi', 'gnd'] as const;
export type LookupService = (typeof lookupServices)[number];

export const USUAL_ADDRESSES: Record<LookupService, string> = {
  doi: 'https://doi.org',
  gnd: 'https://lobid.org/gnd',
};

/** An empty address stands for the usual one. */
const service = z
  .object({ isOn: z.boolean().default(false), address: z.string().trim().max(500).default('') })
  .prefault({});
const settingsSchema = z.object({ doi: service, gnd: service }).prefault({});

export type LookupSettings = z.output<typeof settingsSchema>;

export async function getLookupSettings(): Promise<LookupSettings> {
  const { site } = await db().installation.findFirstOrThrow({ select: { site: true } });
  return z.object({ lookups: settingsSchema }).parse(site).lookups;
}

export async function lookupsInUse(): Promise<LookupService[]> {
  const settings = await getLookupSettings();
  return lookupServices.filter((name) => settings[name].isOn);
}

export async function saveLookupSettings(actor: Actor, input: unknown): Promise<void> {
  authorise(actor, 'administer');
  const lookups = parseInput(settingsSchema, input);
  for (const setting of Object.values(lookups)) setting.address &&= parseBase(setting.address);
  await changeSite({ lookups });
}

function parseBase(address: string): string {
  const url = URL.canParse(address) ? new URL(address) : undefined;
  if (!url || !/^https?:$/.test(url.protocol) || url.href !== url.origin + url.pathname)
    throw new AppError('lookupAddressInvalid', { address });
  return url.href.replace(/\/+$/, '');
}
