import { chmodSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** A folder that the database's user can enter, also when the tests run as root. */
export function temporaryFolder() {
  const path = mkdtempSync(join(tmpdir(), 'imprimatur-test-'));
  chmodSync(path, 0o755);
  return { path, remove: () => rmSync(path, { recursive: true, force: true }) };
}

/** The official schemas and other people's samples belong to their publishers, and are kept outside. */
export const REFERENCE_FOLDER = process.env.REFERENCE_DIR ?? '../shared';
