import * as z from 'zod';
import type { Actor } from '../accounts/actor';
import { AppError } from '../platform/errors';
import { parseInput } from '../platform/input';
import { db } from '../platform/runtime';
import { authorise } from '../theses/permissions';
import { localisedText, parseLocalisedText } from './localised-text';

// How the site looks and what it says about itself. None of it goes into a record.

export const topics = ['help', 'imprint', 'privacy'] as const;
export type Topic = (typeof topics)[number];

/** Against white. The accent is also text on tinted backgrounds, which must keep WCAG's 4.5. */
const LEAST_CONTRAST = 6;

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

async function changeSite(change: Partial<Site>): Promise<void> {
  await db().$executeRaw`UPDATE "Installation" SET site = site || ${JSON.stringify(change)}::jsonb`;
}

export async function saveText(
  actor: Actor | undefined,
  topic: Topic,
  input: unknown,
): Promise<void> {
  authorise(actor, 'administer');
  await changeSite({ [parseInput(z.enum(topics), topic)]: parseLocalisedText(input) });
}

export async function saveAccent(actor: Actor | undefined, input: unknown): Promise<void> {
  authorise(actor, 'administer');
  const accent = parseInput(colour, input);
  if (1.05 / (luminanceOf(accent) + 0.05) < LEAST_CONTRAST) throw new AppError('accentTooLight');
  await changeSite({ accent });
}

function luminanceOf(hex: string): number {
  return [0.2126, 0.7152, 0.0722].reduce((sum, weight, index) => {
    const share = parseInt(hex.slice(1 + 2 * index, 3 + 2 * index), 16) / 255;
    return sum + weight * (share <= 0.04045 ? share / 12.92 : ((share + 0.055) / 1.055) ** 2.4);
  }, 0);
}
