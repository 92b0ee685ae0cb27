import { OWN_ONB_SCHEMA, type Institution } from '../record/institution';
import { isAddressRange } from '../record/values/address-range';
import { isEmail, isUrl } from '../record/values/identifiers';
import { error, warning, type Finding } from './finding';

/** Settings without findings give every record what its national library wants to know about us. */
export function checkInstitution(institution: Institution): Finding[] {
  return [...institutionRules(institution)];
}

/** No standard prescribes this form, but every ID that we have seen has it. */
export function isUsualContactId(contactId: string): boolean {
  return /^[A-Z]\d{4}-\d{4}$/.test(contactId);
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
  if (contactId && country !== 'at' && !isUsualContactId(contactId))
    yield warning('contactIdUnusual', 'contactId');
  // Only these characters have a value in the check digit's table.
  if (
    urnNamespace &&
    !new RegExp(`^urn:nbn:${country}:[A-Za-z0-9][\\w+:./-]*$`).test(urnNamespace)
  ) {
    yield error('urnNamespaceInvalid', 'urnNamespace', { country });
  }
  yield* onbRules(institution);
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

function* onbRules({ onbNamespace, onbSchema }: Institution): Iterable<Finding> {
  const isUri = isUrl(onbNamespace) || /^urn:[\w:.-]+$/.test(onbNamespace);
  // Those of Dublin Core and XML are taken, by the elements within the root.
  if (onbNamespace && (!isUri || /\/\/(purl\.org\/dc|www\.w3\.org)\//.test(onbNamespace)))
    yield error('namespaceInvalid', 'onbNamespace', { value: onbNamespace });
  if (onbSchema && onbSchema !== OWN_ONB_SCHEMA && !isUrl(onbSchema))
    yield error('urlInvalid', 'onbSchema', { value: onbSchema });
}
