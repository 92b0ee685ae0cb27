/** Work that follows a commit, with what each needs to know. Backups hold these, so a shape may only grow. */
export interface TaskData {
  mail: { to: string; subject: string; text: string };
  pdfa: { sha256: string };
  /** The highest thesis number that is still to do. */
  indexing: { fromId: number };
  /** These two are written when they are sent. Their `subject` is the thesis's reference. */
  consentMail: { to: string; subject: string; requestId: string };
  certificateMail: { to: string; subject: string; thesisId: number };
  /** An identifier that its service is to be asked about. The `subject` is the thesis's reference. */
  doi: { thesisId: number; subject: string };
  urn: { thesisId: number; subject: string };
  earlierTheses: { work: 'doi' | 'urn' | 'newDoi'; afterId: number };
}

export type QueuedKind = keyof TaskData;

export const queuedKinds: QueuedKind[] = [
  'mail',
  'consentMail',
  'certificateMail',
  'indexing',
  'pdfa',
  'doi',
  'urn',
  'earlierTheses',
];

/** Work that comes round by the clock. Each looks for what is due, so a missed turn does no harm. */
export const schedules = {
  offers: '* * * * *',
  inspectionBacklog: '* * * * *',
  pdfaBacklog: '* * * * *',
  reminders: '0 * * * *',
  clearing: '15 * * * *',
  verifying: '30 * * * *',
};

export type TaskKind = QueuedKind | keyof typeof schedules;

export const taskKinds = [...queuedKinds, ...Object.keys(schedules)] as TaskKind[];

/** Release 0.1 has left queues under the bare names, with other rules. */
export const queueOf = (kind: TaskKind): string => `task-${kind}`;

export const kindOf = (queue: string): TaskKind => queue.slice('task-'.length) as TaskKind;

export interface Task<Data = unknown> {
  /** The same for each attempt. */
  id: string;
  data: Data;
}

/** A worker may die after its work and before saying so, and must therefore be safe to repeat. */
export type Workers = {
  [Kind in TaskKind]: (
    task: Task<Kind extends QueuedKind ? TaskData[Kind] : null>,
  ) => Promise<void>;
};

/** A worker's error with this says that trying again would be useless. */
export function isFinal(error: unknown): boolean {
  return error instanceof Error && 'isFinal' in error && error.isFinal === true;
}
