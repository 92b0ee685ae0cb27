import type { Institution } from '../record/institution';
import { isAddressRange } from '../record/values/address-range';
import { isEmail } from '../record/values/identifiers';
import { error, warning, type Finding } from './finding';

/** Settings without findings give every record what its national library wants to know about us. */
export function checkInstitution(institution: Institution): Finding[] {
  return [...institutionRules(institution)];
}

function* institutionRules(institution: Institution): Iterable<Finding> {
  const { country, contactEmail, contactId, urnNamespace } = institution;
  if (!institution.libraryName) yield error('libraryNameMissing', 'libraryName');
  if (!institution.place) yield error('placeMissing', 'place');
  if (!institution.address) yield error('addressMissing', 'address');
  if (!isEmail(contactEmail)) yield error('contactEmailInvalid', 'contactEmail');
  if (institution.nationalContact && !isEmail(institution.nationalContact))
    yield error('contactEmailInvalid', 'nationalContact');
  if (country === 'ch' && !contactId) yield error('contactIdNotEntered', 'contactId');
  // No standard prescribes this form, but every ID that we have seen has it.
  if (contactId && country !== 'at' && !/^[A-Z]\d{4}-\d{4}$/.test(contactId))
    yield warning('contactIdUnusual', 'contactId');
  // Only these characters have a value in the check digit's table.
  if (
    urnNamespace &&
    !new RegExp(`^urn:nbn:${country}:[A-Za-z0-9][\\w+:./-]*$`).test(urnNamespace)
  ) {
    yield error('urnNamespaceInvalid', 'urnNamespace', { country });
  }
  if (!institution.university) yield error('universityMissing', 'university');
  if (institution.faculties.length === 0) yield error('facultiesMissing', 'faculties');
  for (const value of institution.allowedDomains) {
    if (!isEmail(`name@${value}`)) yield error('domainInvalid', 'allowedDomains', { value });
  }
  for (const field of ['libraryAddresses', 'campusAddresses'] as const)
    for (const value of institution[field])
      if (!isAddressRange(value)) yield error('addressRangeInvalid', field, { value });
  for (const field of ['longestEmbargoMonths', 'reviewDays'] as const)
    if (!/^([1-9]\d{0,2})?$/.test(institution[field])) yield error('countInvalid', field);
  const { licences, recommendedLicence } = institution;
  if (recommendedLicence && licences.length > 0 && !licences.includes(recommendedLicence))
    yield error('licenceNotOffered', 'recommendedLicence');
}
