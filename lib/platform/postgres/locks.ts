/** The keys of PostgreSQL's advisory locks. Processes of different releases meet on them, so none may change. */
export const locks = {
  /** Held, shared, by every process that uses the embedded server. A killed one lets go of it. */
  inUse: 7_001,
  migrating: 7_002,
  stamping: 7_003,
  /** Held, shared, by a backup for as long as it reads files. */
  backingUp: 7_004,
  settingUpJobs: 7_005,
  /** Held by the one process that serves a data folder. */
  serving: 7_006,
} as const;
