import type { ErrorCode, Refusal } from '../platform/errors';

const STATUSES = {
  invalid: 400,
  signedOut: 401,
  forbidden: 403,
  notFound: 404,
  conflict: 409,
  gone: 410,
  tooLarge: 413,
  ours: 500,
  // For too many requests too: this, and not 429, is what OAI-PMH harvesters know to wait for.
  unavailable: 503,
  full: 507,
};

type Kind = keyof typeof STATUSES;

// prettier-ignore
const CODES = {
  invalid: [
    'embargoTooLong', 'thesisNotPdf',
    'cannotReadFile', 'xmlEmpty', 'notXml', 'xmlMalformed', 'xmlAmpersand', 'xmlUnfinished',
    'xmlWithoutRecord', 'xmlEncodingUnknown', 'xmlTooLarge', 'xmlTooDeep', 'xmlTextTooLong',
    'oaiError', 'severalRecords', 'notSaved', 'hasErrors', 'inputInvalid', 'recordTooLarge',
    'messageMissing', 'messageTooLong', 'emailInvalid', 'mailFailed', 'fileEmpty', 'tooManyFiles',
    'fileNotPdf', 'uploadInterrupted', 'uploadRunning', 'setupLinkInvalid', 'cannotReadFolder',
    'addressUnreadable', 'hostNotAllowed', 'sourceWithoutFormat', 'transferIsPage', 'checksumDiffers',
    'sizeDiffers', 'archiveTooLarge', 'archiveDamaged', 'notImported', 'importHasEdition',
    'fileNotChosen', 'checkFileTooLarge', 'tooManyTheses', 'nothingToExport', 'nothingChosen',
    'dayUnreadable', 'dayInFuture', 'dayInPast', 'extensionNotLater', 'commentTargetMissing',
    'notYourAddress', 'accentTooLight', 'logoUnusable', 'fileInfected', 'tooManyRows',
    'commentNotAdded', 'uploadSpoilt', 'scanLimit',
    'countUnreadable', 'conditionUnnamed', 'ownConsent', 'consentNeedsFile', 'subjectUnusable',
    'lookupNotDoi', 'lookupWordMissing', 'lookupTooLong', 'lookupAddressInvalid',
    'openingUnconfirmed',
    'placeholderUnknown', 'placeholderMissing',
  ],
  signedOut: ['signedOut'],
  forbidden: ['forbidden', 'restricted', 'wrongState'],
  notFound: ['notFound', 'batchUnknown', 'lookupDoiUnknown', 'lookupNoCitation', 'notApproved'],
  gone: ['withdrawn', 'consentLinkClosed'],
  conflict: [
    'changedMeanwhile', 'editConflict', 'identifierTaken', 'identifierFixed', 'fileAlreadyThere', 'countryFixed',
    'nobodyToReturnTo', 'nobodyToWriteTo', 'alreadyTaken', 'agreementChanged', 'lastAdmin', 'mayBeDuplicate',
    'needsNewEdition', 'editionReplaced',
    'leadsElsewhere', 'addressTaken', 'doiStateUnexpected', 'identifierShared', 'identifierNotOurs',
    'nothingToReserve', 'doiAwaitsCorrection', 'namespaceMissing', 'namespaceUnknown',
    'lookupOff',
    'mainFileInDoubt', 'namedFileMissing',
    'installationNotEmpty', 'alreadyRunning', 'versionUnreadable', 'conditionsOpen', 'conditionGone',
  ],
  tooLarge: ['fileTooLarge', 'quotaExceeded'],
  unavailable: [
    'notSetUp', 'tooManyRequests', 'tooManyMails', 'fileDamaged', 'fileMissing', 'storeUnavailable',
    'serviceOff', 'serviceUnavailable', 'serviceRefused', 'passwordRefused', 'passwordUntested',
    'accountNotAllowed', 'tooManyReservations',
    'tooManyMessages', 'tooManyConsentRequests',
    'tooManyLookups', 'lookupBusy', 'lookupSlow', 'lookupUnavailable', 'lookupUnreadable',
    'scanFailed', 'mailServerFailed', 'testMailFailed', 'offline',
    'serverUnreachable', 'redirectRefused', 'answerTooLarge', 'importInterrupted',
    'sourceRefused', 'sourceNotOai', 'sourceError', 'sourceRepeats',
  ],
  full: ['diskFull'],
  ours: [
    'unexpected', 'folderUnwritable', 'folderInTheWay', 'databaseDidNotStart',
    'databaseUnreachable', 'databaseTooNew', 'demoOnRealData', 'demoHasOtherProfile',
    'programMissing', 'programFailed', 'wouldOverwriteOriginal',
    'databaseNotCreated', 'bucketUnwritable', 'backupDamaged', 'backupTooNew',
    'databaseWithoutTransactions', 'databaseTooOld', 'databaseReadOnly', 'databaseEncoding',
    'databaseRightMissing', 'databaseSearchPath', 'databaseWithoutTrigrams', 'databaseNotOwned',
    'databaseOfOtherMajor', 'databaseEmpty', 'storeAbsent', 'storeOfAnother', 'storeShared',
    'settingInvalid', 'portTaken', 'cannotListen', 'noInstallation', 'cannotWrite',
    'noEmbeddedDatabase', 'migrationChanged', 'startOnDemoData',
  ],
} as const satisfies Record<Kind, readonly ErrorCode[]>;

export function statusOf({ code }: Refusal): number {
  // A code that has no kind fails to compile here.
  const listed: (typeof CODES)[Kind][number] = code;
  const kind = (Object.keys(CODES) as Kind[]).find((each) =>
    CODES[each].some((one) => one === listed),
  );
  return STATUSES[kind ?? 'ours'];
}
