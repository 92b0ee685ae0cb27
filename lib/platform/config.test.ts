import { expect, test } from 'vitest';
import { localUrl } from './base-url';
import { parseConfig } from './config';

test('needs no setting, and then stays on loopback', () => {
  const config = parseConfig({ PORT: '', BASE_URL: ' ' });
  expect(config).toMatchObject({
    host: '127.0.0.1',
    port: 3000,
    maxFileBytes: 1e10,
    maxCandidateBytes: 2e10,
  });
  expect(localUrl(config)).toBe('http://localhost:3000');
});

test('takes a base address with its last slash', () => {
  expect(parseConfig({ BASE_URL: 'https://Theses.example.org/' }).baseUrl).toBe(
    'https://theses.example.org',
  );
});

test.each([
  ['PORT', 'eighty'],
  ['PORT', '70000'],
  ['BASE_URL', 'theses.example.org'],
  ['BASE_URL', 'https://example.org/theses'],
  ['DATABASE_URL', 'mysql://localhost/x'],
  ['SMTP_URL', 'localhost:25'],
  ['MAX_FILE_MB', '10GB'],
])('names %s when it is %s', (name, value) => {
  expect(() => parseConfig({ [name]: value })).toThrow(`settingInvalid {"name":"${name}"`);
});
