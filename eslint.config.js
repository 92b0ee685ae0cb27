import { readdirSync } from 'node:fs';
import nextVitals from 'eslint-config-next/core-web-vitals';
import nextTypescript from 'eslint-config-next/typescript';
import { defineConfig, globalIgnores } from 'eslint/config';

// From the outside in. A folder imports only from the lines below its own.
const LAYERS = [
  ['app'],
  ['components', 'lib/cli'],
  ['lib/server'],
  ['lib/web', 'lib/demo'],
  [
    'lib/queue',
    'lib/registration',
    'lib/catalogue',
    'lib/import',
    'lib/delivery',
    'lib/accounts',
    'lib/preservation',
  ],
  ['lib/theses'],
  ['lib/publication'],
  ['lib/institution'],
  ['lib/mail'],
  ['lib/tasks'],
  ['lib/access'],
  ['lib/formats', 'lib/inspect', 'lib/pdf', 'lib/lookups'],
  ['lib/platform'],
  ['lib/profiles'],
  ['lib/i18n'],
  ['lib/record'],
];

const unlisted = readdirSync(new URL('lib', import.meta.url)).filter(
  (name) => !LAYERS.flat().includes(`lib/${name}`),
);
if (unlisted.length > 0) throw new Error(`Give lib/${unlisted[0]} its line in LAYERS.`);

const TESTS = ['**/*.test.ts', '**/*.interop.ts', 'test/**', 'e2e/**'];

export default defineConfig([
  globalIgnores(['dist', 'data', 'data-demo', 'test-results', 'lib/platform/generated']),
  nextVitals,
  nextTypescript,
  {
    files: ['**/*.ts', '**/*.tsx'],
    ignores: [...TESTS, '*.config.ts'],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-floating-promises': 'error',
      '@typescript-eslint/no-non-null-assertion': 'error',
      'import/no-restricted-paths': [
        'error',
        {
          zones: LAYERS.slice(1).flatMap((line, index) =>
            line.map((target) => ({
              target,
              from: LAYERS.slice(0, index + 2)
                .flat()
                .filter((folder) => folder !== target),
              message: 'Imports point inwards only. See LAYERS in eslint.config.js.',
            })),
          ),
        },
      ],
    },
  },
  {
    // These run in the browser too.
    files: ['lib/record/**', 'lib/profiles/**'],
    ignores: TESTS,
    rules: {
      'import/no-nodejs-modules': 'error',
      'no-restricted-imports': [
        'error',
        {
          paths: [{ name: 'zod', message: 'Use zod/mini: it is far smaller, and needs no eval.' }],
        },
      ],
    },
  },
  {
    files: ['app/**', 'components/**', 'lib/**'],
    ignores: [
      ...TESTS,
      'lib/theses/change-thesis.ts',
      'lib/theses/editing/autosave.ts',
      'lib/queue/index-again.ts',
      'lib/demo/backdate.ts',
    ],
    rules: {
      'no-restricted-syntax': [
        'error',
        ...[
          'MemberExpression[object.property.name="thesis"][property.name=/^(create|update|upsert|delete)/]',
          'TemplateElement[value.raw=/(UPDATE|INTO|DELETE FROM) "Thesis"/]',
        ].map((selector) => ({ selector, message: 'Write a thesis through changeThesis.' })),
      ],
    },
  },
  // Playwright's fixtures call a function named `use`, which is not React's.
  { files: ['e2e/**'], rules: { 'react-hooks/rules-of-hooks': 'off' } },
]);
