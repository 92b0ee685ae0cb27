import { sampleInstitution } from '../../lib/demo/samples';
import { TUS } from './client';
import { formOf } from './server-actions';

// Written apart from lib/access/permissions.ts on purpose: these say who gets through each door.

/** `stranger` is a candidate who does not own the thesis. */
export const PARTIES = ['nobody', 'nationalLibrary', 'stranger', 'owner', 'librarian', 'admin'];

const ANYONE = PARTIES;
const NO_ONE = [];
const MEMBERS = ['stranger', 'owner', 'librarian', 'admin'];
const INSIDERS = ['owner', 'librarian', 'admin'];
const OWNER = ['owner'];
const STAFF = ['librarian', 'admin'];
const ADMIN = ['admin'];

/** Page, who may see it, and its parameter. */
// prettier-ignore
export const pageTable = ({ embargoed, returned, submitted, withdrawn }) => [
  ['/',                    ANYONE],
  ['/[...path]',           NO_ONE],
  ['/about/[topic]',       ANYONE,   'help'],
  ['/check',               ANYONE],
  ['/consent',             ANYONE],
  ['/verify',              ANYONE],
  ['/oai/about',           ANYONE],
  ['/records',             ANYONE],
  ['/records/[id]',        ANYONE,   embargoed],
  ['/records/[id]',        ANYONE,   withdrawn],
  ['/records/[id]',        NO_ONE,   submitted],
  ['/setup',               ANYONE],
  ['/sign-in',             ANYONE],
  ['/sign-in/confirm',     ANYONE],
  ['/account',             MEMBERS],
  ['/theses',              MEMBERS],
  ['/theses/[id]',         INSIDERS, submitted],
  ['/theses/[id]',         INSIDERS, embargoed],
  ['/theses/[id]/edit',    INSIDERS, returned],
  ['/theses/[id]/receipt', INSIDERS, submitted],
  ['/review',              STAFF],
  ['/review/[id]',         STAFF,    submitted],
  ['/review/delivery',     STAFF],
  ['/review/identifiers',  STAFF],
  ['/review/edit',         STAFF],
  ['/review/import',       STAFF],
  ['/review/import/[id]',  STAFF,    1],
  ['/review/new',          STAFF],
  ['/review/overview',     STAFF],
  ['/admin',               ADMIN],
  ['/admin/appearance',    ADMIN],
  ['/admin/conditions',    ADMIN],
  ['/admin/mails',         ADMIN],
  ['/admin/mails/[name]',  ADMIN,    'received'],
  ['/admin/delivery',      ADMIN],
  ['/admin/files',         ADMIN],
  ['/admin/lookups',       ADMIN],
  ['/admin/people',        ADMIN],
  ['/admin/tasks',         ADMIN],
  ['/admin/texts',         ADMIN],
];

const XML = { headers: { 'Content-Type': 'application/xml' }, body: '<empty/>' };
const IDENTIFY = { body: new URLSearchParams({ verb: 'Identify' }) };
const FIRST_BYTE = {
  headers: { ...TUS, 'Upload-Offset': '0', 'Content-Type': 'application/offset+octet-stream' },
  body: 'a',
};
const editOf = (after) => ({ body: JSON.stringify({ before: {}, after }) });
const WITH_LIBRARY = [...INSIDERS, 'nationalLibrary'];

/** Handler, who may use it, the status that they get, and the request. */
// prettier-ignore
export const handlerTable = ({ open, embargoed, returned, submitted, fileId, newUpload, upload }) => [
  ['GET /api/health',                       ANYONE,       200],
  ['GET /logo',                             ANYONE,       200],
  ['GET /robots.txt',                       ANYONE,       200],
  ['GET /sitemap.xml',                      ANYONE,       200],
  ['GET /oai',                              ANYONE,       200, '/oai?verb=Identify'],
  ['GET /oai/schemas/[name]',               ANYONE,       200, '/oai/schemas/onb_qdc.xsd'],
  ['POST /oai',                             ANYONE,       200, '/oai', IDENTIFY],
  ['GET /api/auth/[...nextauth]',           ANYONE,       200, '/api/auth/session'],
  ['POST /api/auth/[...nextauth]',          ANYONE,       302, '/api/auth/signout'],
  ['GET /records/feed',                     ANYONE,       200],
  ['GET /records/[id]/title-page',          ANYONE,       200, `/records/${open}/title-page`],
  ['GET /records/[id]/title-page',          NO_ONE,       200, `/records/${embargoed}/title-page`],
  ['GET /records/[id]/citation/[style]',    ANYONE,       200, `/records/${embargoed}/citation/ris`],
  ['GET /records/[id]/citation/[style]',    NO_ONE,       200, `/records/${submitted}/citation/ris`],
  ['GET /records/[id]/files/[name]',        ANYONE,       200, `/records/${open}/files/Dissertation.pdf`],
  ['GET /records/[id]/files/[name]',        WITH_LIBRARY, 200, `/records/${embargoed}/files/Dissertation.pdf`],
  ['GET /records/[id]/files/[name]',        NO_ONE,       200, `/records/${submitted}/files/Dissertation.pdf`],
  ['GET /records/[id]/transfer',            ANYONE,       200, `/records/${open}/transfer`],
  ['GET /records/[id]/transfer',            WITH_LIBRARY, 200, `/records/${embargoed}/transfer`],
  ['GET /consent/file',                     NO_ONE,       200, '/consent/file?token=0'],
  ['GET /api/theses/[id]/certificate',      INSIDERS,     200, `/api/theses/${embargoed}/certificate`],
  ['GET /api/theses/[id]/contracts/[conditionId]', INSIDERS, 200, `/api/theses/${submitted}/contracts/1`],
  // They are off, and so nothing is asked.
  ['GET /api/lookups/[service]',            MEMBERS,      409, '/api/lookups/gnd?q=Salz'],
  ['GET /api/account',                      MEMBERS,      200],
  ['GET /api/theses/[id]/files/[fileId]',   INSIDERS,     200, `/api/theses/${submitted}/files/${fileId}`],
  ['GET /api/theses/[id]/files/[fileId]',   NO_ONE,       200, `/api/theses/${embargoed}/files/${fileId}`],
  ['GET /api/theses/[id]/files/[fileId]/pdfa', INSIDERS,  200, `/api/theses/${submitted}/files/${fileId}/pdfa`],
  ['GET /api/theses/[id]/files/[fileId]/pdfa', NO_ONE,    200, `/api/theses/${embargoed}/files/${fileId}/pdfa`],
  // No copy is made here. pdfa.interop.ts asks for one that is there.
  ['GET /api/theses/[id]/files/[fileId]/pdfa/[which]', NO_ONE, 200, `/api/theses/${submitted}/files/${fileId}/pdfa/copy`],
  ['GET /api/theses/[id]/title-page',       INSIDERS,     200, `/api/theses/${submitted}/title-page`],
  ['PATCH /api/theses/[id]',                INSIDERS,     200, `/api/theses/${returned}`, editOf({})],
  ['PATCH /api/theses/[id]',                STAFF,        200, `/api/theses/${returned}?keep=mine`, editOf({ urn: 'urn:nbn:ch:mine' })],
  ['POST /api/uploads/[[...id]]',           INSIDERS,     201, '/api/uploads', newUpload],
  ['HEAD /api/uploads/[[...id]]',           INSIDERS,     200, upload, { headers: TUS }],
  ['PATCH /api/uploads/[[...id]]',          INSIDERS,     204, upload, FIRST_BYTE],
  ['DELETE /api/uploads/[[...id]]',         INSIDERS,     204, upload, { headers: TUS }],
  ['OPTIONS /api/uploads/[[...id]]',        ANYONE,       204, '/api/uploads'],
  ['GET /api/theses/[id]/formats/[format]', STAFF,        200, `/api/theses/${embargoed}/formats/marcxml`],
  ['GET /api/theses/[id]/package',          STAFF,        200, `/api/theses/${embargoed}/package`],
  ['GET /api/packages',                     STAFF,        200, `/api/packages?id=${embargoed}`],
  ['GET /api/figures',                      STAFF,        200],
  ['GET /api/queue',                        STAFF,        200],
  ['GET /api/import/[id]',                  STAFF,        200, '/api/import/1'],
  ['POST /api/import',                      STAFF,        200, '/api/import?dryRun', XML],
];

const EMPTY = formOf({});
const STALE = -1;

/**
 * Action, who may call it, what they get, and its parameters. Most parameters fail a check that comes
 * after the permission's, so that each party finds the thesis as the one before did.
 */
// prettier-ignore
export const actionTable = ({ embargoed, returned, submitted, uploadId }) => [
  ['checkFileAction',             ANYONE,   'inputInvalid',         EMPTY],
  ['chooseLocaleAction',          ANYONE,   'done',                 formOf({ locale: 'en' })],
  ['giveConsentAction',           ANYONE,   'consentLinkClosed',    '0'],
  ['declineConsentAction',        ANYONE,   'consentLinkClosed',    '0', EMPTY],
  ['requestLinkAction',           ANYONE,   'emailInvalid',         '/', EMPTY],
  ['singleSignOnAction',          ANYONE,   'done',                 '/'],
  ['setUpAction',                 ANYONE,   'setupLinkInvalid',     '', 'a@example.org', sampleInstitution('ch')],

  ['createThesisAction',          MEMBERS,  'done',                 EMPTY],
  ['deleteAccountAction',         MEMBERS,  'notYourAddress',       formOf({ email: 'a@example.org' })],

  ['suggestAction',               INSIDERS, 'uploadInterrupted',    returned, uploadId],
  ['finishUploadAction',          INSIDERS, 'uploadInterrupted',    returned, uploadId],
  ['moveFileAction',              INSIDERS, 'done',                 returned, '', 'up'],
  ['restoreFileAction',           INSIDERS, 'inputInvalid',         returned, ''],
  ['closeFileAction',             INSIDERS, 'inputInvalid',         returned, '', true],
  ['reopenThesisAction',          STAFF,    'wrongState',           submitted],
  ['removeFileAction',            INSIDERS, 'done',                 returned, ''],
  ['exchangeFileAction',          INSIDERS, 'changedMeanwhile',     returned, '', 'copy'],
  ['replyAction',                 INSIDERS, 'messageMissing',       returned, 1, ''],
  ['submitThesisAction',          INSIDERS, 'changedMeanwhile',     returned, STALE, 0],
  ['discardDraftAction',          INSIDERS, 'wrongState',           returned],
  ['askForConsentAction',         INSIDERS, 'emailInvalid',         submitted, EMPTY],
  ['reserveIdentifiersAction',    INSIDERS, 'wrongState',           embargoed],
  ['sendCertificateAction',       INSIDERS, 'wrongState',           submitted, EMPTY],
  ['answerLibraryAction',         OWNER,    'messageMissing',       submitted, EMPTY],
  ['retractThesisAction',         OWNER,    'wrongState',           returned],
  ['askForExtensionAction',       OWNER,    'dayUnreadable',        embargoed, EMPTY],

  ['createThesisAction',          STAFF,    'done',                 formOf({ email: 'a@example.org' })],
  ['addCommentAction',            STAFF,    'commentTargetMissing', submitted, EMPTY],
  ['removeCommentAction',         STAFF,    'done',                 submitted, 0],
  ['addNoteAction',               STAFF,    'messageMissing',       submitted, EMPTY],
  ['writeToAuthorAction',         STAFF,    'messageMissing',       submitted, EMPTY],
  ['tickConditionAction',         STAFF,    'conditionGone',        submitted, 0],
  ['waiveConditionAction',        STAFF,    'messageMissing',       submitted, 1, EMPTY],
  ['reopenConditionAction',       STAFF,    'done',                 submitted, 1],
  ['assignThesisAction',          STAFF,    'done',                 submitted, '', ''],
  ['approveThesisAction',         STAFF,    'changedMeanwhile',     submitted, STALE],
  ['rejectThesisAction',          STAFF,    'changedMeanwhile',     submitted, STALE, formOf({ message: 'No' })],
  ['returnThesisAction',          STAFF,    'changedMeanwhile',     submitted, STALE, EMPTY],
  ['correctThesisAction',         STAFF,    'changedMeanwhile',     embargoed, STALE],
  ['changeEmbargoAction',         STAFF,    'dayUnreadable',        embargoed, EMPTY],
  ['declineExtensionAction',      STAFF,    'wrongState',           embargoed, EMPTY],
  ['withdrawThesisAction',        STAFF,    'messageMissing',       embargoed, EMPTY],
  ['registerNowAction',           STAFF,    'identifierNotOurs',    embargoed, 'doi'],
  ['deleteImportAction',          STAFF,    'notImported',          submitted],
  ['pointThesisHereAction',       STAFF,    'wrongState',           submitted],
  ['giveDoiAction',               STAFF,    'serviceOff',           embargoed],
  ['testConnectionAction',        STAFF,    'serviceOff',           'doi'],
  ['retryRegistrationsAction',    STAFF,    'done'],
  ['reinstateThesisAction',       STAFF,    'wrongState',           embargoed],
  ['publishEditionAction',        STAFF,    'changedMeanwhile',     embargoed, -1, EMPTY],
  ['markToldAction',              STAFF,    'changedMeanwhile',     embargoed, -1],
  ['markSentAction',              STAFF,    'dayUnreadable',        formOf({ id: embargoed })],
  ['unmarkSentAction',            STAFF,    'done',                 embargoed],
  ['bulkAction',                  STAFF,    'nothingChosen',        'approve', EMPTY],
  ['findInQueueAction',           STAFF,    'done',                 ''],
  ['previewBulkEditAction',       STAFF,    'inputInvalid',         {}, []],
  ['applyBulkEditAction',         STAFF,    'inputInvalid',         {}, [], false],
  ['settleMainFileAction',        STAFF,    'changedMeanwhile',     submitted, STALE, ''],
  ['forgetReplyAction',           STAFF,    'done',                 'A reply'],

  ['saveInstitutionAction',       ADMIN,    'done',                 sampleInstitution('ch')],
  ['saveAccentAction',            ADMIN,    'done',                 formOf({ accent: '#000000' })],
  ['saveLookupSettingsAction',    ADMIN,    'done',                 EMPTY],
  ['saveLogoAction',              ADMIN,    'done',                 EMPTY],
  ['saveTextsAction',             ADMIN,    'done',                 {}, EMPTY],
  ['saveConditionAction',         ADMIN,    'inputInvalid',         null, EMPTY],
  ['removeConditionAction',       ADMIN,    'done',                 0],
  ['saveCertificateSettingsAction', ADMIN,  'inputInvalid',         EMPTY],
  ['saveMailTextAction',          ADMIN,    'subjectUnusable',      'received', 'en', EMPTY],
  ['resetMailTextAction',         ADMIN,    'done',                 'received', 'en'],
  ['setRoleAction',               ADMIN,    'done',                 formOf({ email: 'a@example.org', role: 'admin' })],
  ['removeIdentityAction',        ADMIN,    'done',                 'https://login.example.org/', '7'],
  ['registerEarlierAction',       ADMIN,    'serviceOff',           'urn'],
  ['resumeRegistrationAction',    ADMIN,    'done'],
  ['sendTestMailAction',          ADMIN,    'done'],
  ['retryTasksAction',            ADMIN,    'done',                 null],
  ['dropTaskAction',              ADMIN,    'inputInvalid',         ''],
  ['issueLibraryPasswordAction',  ADMIN,    'done'],
  ['revokeLibraryPasswordAction', ADMIN,    'done'],

  // Last, because it ends the sessions.
  ['signOutAction',               ANYONE,   'done'],
];
