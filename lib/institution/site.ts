import * as z from 'zod';
import type { Actor } from '../access/actor';
import { authorise } from '../access/permissions';
import { AppError } from '../platform/errors';
import { parseInput } from '../platform/input';
import { db } from '../platform/runtime';
import { localisedText, parseLocalisedText } from './localised-text';
import { readableShade } from './readable-shade';

// How the site looks and what it says about itself. None of it goes into a record.

export const topics = ['help', 'imprint', 'privacy'] as const;
export type Topic = (typeof topics)[number];

const colour = z.string().regex(/^#[\da-f]{6}$/i);
const siteSchema = z.object({
  accent: colour.optional(),
  help: localisedText.default({}),
  imprint: localisedText.default({}),
  privacy: localisedText.default({}),
});

export type Site = z.output<typeof siteSchema> & { logoHash?: string };

export async function getSite(): Promise<Site> {
  const { site } = await db().installation.findFirstOrThrow({ select: { site: true } });
  const logo = await db().logo.findFirst({ select: { sha256: true } });
  return { ...siteSchema.parse(site), logoHash: logo?.sha256 };
}

/** Replaces the given keys, and leaves the others. */
export async function changeSite(change: object): Promise<void> {
  await db().$executeRaw`UPDATE "Installation" SET site = site || ${JSON.stringify(change)}::jsonb`;
}

export async function saveText(actor: Actor, topic: Topic, input: unknown): Promise<void> {
  authorise(actor, 'administer');
  await changeSite({ [parseInput(z.enum(topics), topic)]: parseLocalisedText(input) });
}

export async function saveAccent(actor: Actor, input: unknown): Promise<void> {
  authorise(actor, 'administer');
  const accent = parseInput(colour, input);
  const darker = readableShade(accent);
  if (darker !== accent) throw new AppError('accentTooLight', { darker });
  await changeSite({ accent });
}
