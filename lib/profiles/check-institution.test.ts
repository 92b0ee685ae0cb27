import { expect, test } from 'vitest';
import { brief } from '../../test/findings';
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

test('the settings must give the national library what it needs', () => {
  const settings = (country, changes) =>
    brief(checkInstitution({ ...circumstances(country).institution, ...changes }));
  expect(settings('ch', {})).toEqual([]);
  expect(settings('ch', { contactId: '' })).toEqual(['error contactIdNotEntered contactId']);
  expect(settings('de', { contactId: '' })).toEqual([]);
  expect(settings('de', { urnNamespace: 'urn:nbn:ch:bel' })).toEqual([
    'error urnNamespaceInvalid urnNamespace',
  ]);
  expect(settings('de', { urnNamespace: 'urn:nbn:de:tü' })).toEqual([
    'error urnNamespaceInvalid urnNamespace',
  ]);
});
