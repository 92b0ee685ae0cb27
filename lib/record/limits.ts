export const limits = {
  titleCharacters: 2_000,
  abstractCharacters: 50_000,
  recordBytes: 1_000_000,
  /** Three bytes make an empty row, which parsing fills with dozens of fields. */
  recordRows: 10_000,
  importFileBytes: 2_000_000_000,
  checkFileBytes: 3_000_000,
  checkRecords: 500,
  checkElements: 50_000,
  thesesPerBatch: 1_000,
  logoBytes: 500_000,
  xmlDepth: 64,
  filesPerThesis: 200,
  messageCharacters: 10_000,
} as const;

/** Those of the page /check, as its messages state them. */
export const checkLimits = {
  megabytes: limits.checkFileBytes / 1e6,
  records: limits.checkRecords,
  elements: limits.checkElements,
};
