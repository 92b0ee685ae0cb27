import * as z from 'zod';
import type { Prisma } from '../platform/generated/client';

// What a backup holds. docs/operators/backups.md describes it for those who must read one without us.

export const ARCHIVE_FORMAT = 1;
export const DESCRIPTION = 'backup.json';
export const CHECKSUMS = 'SHA256SUMS';

export const tablePath = (table: string): string => `tables/${table}.jsonl`;
export const filePath = (sha256: string): string => `files/${sha256}`;
/** Bytes that are not what their name says are kept apart, so that nobody unpacks them over good ones. */
export const damagedPath = (sha256: string): string => `damaged/${sha256}`;

export const descriptionSchema = z.object({
  format: z.number(),
  release: z.string(),
  createdAt: z.string(),
  migrations: z.array(z.string()),
  tables: z.array(z.string()),
  /** The highest that was given out, also to a thesis that has gone. Older backups lack it. */
  lastThesisNumber: z.number().optional(),
});

export type Description = z.output<typeof descriptionSchema>;

/** Whether each table is backed up. A table comes after those that it refers to. */
export const isBackedUp: Record<Prisma.ModelName, boolean> = {
  Installation: true,
  Agreement: true,
  Logo: true,
  User: true,
  Account: true,
  StoredFile: true,
  PdfaCheck: true,
  Thesis: true,
  File: true,
  Comment: true,
  Condition: true,
  Fulfilment: true,
  ConsentRequest: true,
  Version: true,
  Identifier: true,
  Delivery: true,
  Offer: true,
  CatalogueEntry: true,
  ImportBatch: true,
  ImportRow: true,
  Origin: true,
  OldAddress: true,
  Event: true,
  CarriedTask: true,
  // Short-lived, and the first two would let whoever finds a backup sign in.
  Session: false,
  VerificationToken: false,
  RateLimit: false,
  Upload: false,
  // Drawn again when it is asked for.
  TitlePicture: false,
};

/** Told of each step of a long piece of work. */
export type OnProgress = (done: number, total: number) => void;
