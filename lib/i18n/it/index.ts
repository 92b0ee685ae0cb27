import catalogue from './catalogue.json';
import batches from './batches.json';
import conditions from './conditions.json';
import editions from './editions.json';
import errors from './errors.json';
import fields from './fields.json';
import fileChecks from './file-checks.json';
import findings from './findings.json';
import form from './form.json';
import identifiers from './identifiers.json';
import lookups from './lookups.json';
import office from './office.json';
import pages from './pages.json';
import pdfa from './pdfa.json';
import preservation from './preservation.json';
import reading from './reading.json';
import subjectGroups from './subject-groups.json';
import vocabularies from './vocabularies.json';

export const it = {
  ...pages,
  ...office,
  ...conditions,
  catalogue,
  ...editions,
  batches,
  errors,
  fields,
  findings: { ...findings, ...reading, ...fileChecks },
  form,
  identifiers,
  lookups,
  pdfa,
  preservation,
  subjectGroups,
  vocabularies,
};
