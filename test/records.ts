import { sampleInstitution } from '../lib/demo/samples';
import { asApproved, asDelivered } from '../lib/record/complete';
import { makeRecord } from '../lib/record/schema';

/** What a candidate enters, complete for every profile. Sample data. */
export function draftRecord(sketch = {}) {
  return makeRecord({
    languages: ['ger'],
    title: { text: 'Salz und Zoll' },
    authors: [{ given: 'Anna', family: 'Muster' }],
    levels: ['doctoral'],
    grantors: [{ departments: [{ name: 'Medizinische Fakultät' }] }],
    dateAccepted: '2025-07-03',
    subjectGroups: ['610'],
    access: { kind: 'open' },
    licence: 'cc-by',
    agreementAccepted: true,
    ...sketch,
  });
}

export function circumstances(country = 'ch') {
  return {
    thesisId: 42,
    files: [
      {
        deliveryName: 'thesis.pdf',
        size: 1234,
        mediaType: 'application/pdf',
        sha256: 'ab'.repeat(32),
      },
    ],
    institution: sampleInstitution(country),
    baseUrl: 'https://theses.example.org',
    today: '2026-01-15',
  };
}

/** The same record as it goes out after approval. */
export function deliveredRecord(sketch = {}, country = 'ch') {
  return asDelivered(
    asApproved(draftRecord(sketch), circumstances(country)),
    circumstances(country),
  );
}

export const AWKWARD_TEXT = '漢𝛼 <li> & ]]> "x"';

export const EMBARGO = { access: { kind: 'embargo', until: '2099-12-31', afterwards: 'open' } };
