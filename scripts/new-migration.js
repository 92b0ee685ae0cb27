// Writes the migration from the last committed prisma/schema.prisma to the one in the work tree.
import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { diffSchemas } from './schema-diff.js';

const name = process.argv[2];
if (!name || !/^[a-z0-9_]+$/.test(name)) {
  console.error('Usage: npm run migration -- name_in_snake_case');
  process.exit(2);
}

const committed = execFileSync('git', ['show', 'HEAD:prisma/schema.prisma'], { encoding: 'utf8' });
const sql = await diffSchemas(committed, readFileSync('prisma/schema.prisma', 'utf8'));
if (sql.includes('This is an empty migration')) {
  console.error('prisma/schema.prisma asks for nothing that the last commit does not have.');
  process.exit(1);
}
const number = readdirSync('prisma/migrations').filter((entry) => /^\d/.test(entry)).length + 1;
const folder = `prisma/migrations/${String(number).padStart(4, '0')}_${name}`;
mkdirSync(folder);
writeFileSync(`${folder}/migration.sql`, sql);
console.log(`${folder}/migration.sql`);
