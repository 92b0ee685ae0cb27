import { expect, test } from 'vitest';
import { circumstances } from '../../test/records';
import { checkInstitution } from './check-institution';

test.each([
  ['libraryName', '', 'libraryNameMissing'],
  ['place', '', 'placeMissing'],
  ['address', '', 'addressMissing'],
  ['contactEmail', 'nobody', 'contactEmailInvalid'],
  ['university', '', 'universityMissing'],
  ['faculties', [], 'facultiesMissing'],
  ['libraryAddresses', ['192.0.2.0/24', '0.0.0.0/0'], 'addressRangeInvalid'],
  ['allowedDomains', ['example.org', 'example'], 'domainInvalid'],
])('the setting %s cannot be %j', (path, value, code) => {
  const findings = checkInstitution({ ...circumstances().institution, [path]: value });
  expect(findings).toMatchObject([{ severity: 'error', code, path }]);
});

test('a contact ID of another form is doubted, not refused', () => {
  const findings = checkInstitution({ ...circumstances().institution, contactId: 'F1111 1111' });
  expect(findings).toMatchObject([{ severity: 'warning', code: 'contactIdUnusual' }]);
});
