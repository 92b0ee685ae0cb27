import { AppError } from '../platform/errors';
import type { Actor, Person } from './actor';
import { states, transitions, undecided, type State } from './transitions';

/** `member` is anyone signed in. `staff` are librarians and admins. */
type Party = 'public' | 'member' | 'owner' | 'staff' | 'admin' | 'nationalLibrary' | 'linkHolder';
const always = true;
const underReview = ['submitted', 'changesRequested'] as const;

/** Who may do what, and in which states of the thesis. What is not listed is forbidden. */
// prettier-ignore
const permissions = {
  check:             { public: always },
  register:          { member: always },
  upload:            { member: always },
  lookUp:            { member: always },
  manageOwnAccount:  { member: always },
  registerForOthers: { staff: always },
  review:            { staff: always },
  import:            { staff: always },
  export:            { staff: always },
  administer:        { admin: always },

  view:              { owner: always, staff: always },
  edit:              { owner: transitions.submit.from, staff: [...transitions.submit.from, 'submitted', 'approved', 'withdrawn'] },
  editAdministration:{ staff: always },
  discard:           { owner: ['draft'], staff: ['draft'] },
  submit:            { owner: transitions.submit.from, staff: transitions.submit.from },
  return:            { staff: transitions.return.from },
  reject:            { staff: transitions.reject.from },
  reopen:            { staff: transitions.reopen.from },
  retract:           { owner: transitions.retract.from },
  assign:            { staff: ['submitted', 'changesRequested'] },
  comment:           { staff: ['submitted'] },
  reply:             { owner: ['changesRequested'], staff: ['changesRequested'] },
  note:              { staff: always },
  writeToLibrary:    { owner: always },
  writeToAuthor:     { staff: states.filter((state) => state !== 'draft') },
  reserveIdentifiers:{ owner: undecided, staff: undecided },
  pointHere:         { staff: ['approved', 'withdrawn'] },
  settleCondition:   { staff: undecided },
  getContract:       { owner: [...underReview, 'approved'], staff: [...underReview, 'approved'] },
  askForConsent:     { owner: underReview, staff: underReview },
  consent:           { linkHolder: underReview },
  approve:           { staff: transitions.approve.from },
  correct:           { staff: transitions.correct.from },
  publishEdition:    { staff: ['approved', 'withdrawn'] },
  withdraw:          { staff: transitions.withdraw.from },
  reinstate:         { staff: transitions.reinstate.from },
  askForExtension:   { owner: ['approved'] },
  changeEmbargo:     { staff: ['approved'] },
  getCertificate:    { owner: ['approved'], staff: ['approved'] },
  markSent:          { staff: ['approved'] },
  markTold:          { staff: ['approved', 'withdrawn'] },

  harvest:           { public: always },
  viewPublished:     { public: ['approved', 'withdrawn'] },
  downloadOpen:      { public: ['approved'] },
  downloadRestricted:{ owner: ['approved'], staff: ['approved'], nationalLibrary: ['approved'] },
} as const satisfies Record<string, Partial<Record<Party, typeof always | readonly State[]>>>;

export type Permission = keyof typeof permissions;

/** Where only parties with an account are listed, whoever gets through is a person. */
type Permitted<Name extends Permission> = keyof (typeof permissions)[Name] extends
  'member' | 'owner'
  ? Person
  : Actor;

interface Subject {
  id?: number;
  ownerId: string | null;
  state: State;
}

function grantsOf(
  actor: Actor,
  permission: Permission,
  thesis?: Subject,
): (true | readonly State[])[] {
  const role = actor.kind === 'person' ? actor.role : undefined;
  const isAdmin = role === 'admin' || actor.kind === 'operator' || actor.kind === 'system';
  const belongsTo: Record<Party, boolean> = {
    public: true,
    member: actor.kind === 'person',
    nationalLibrary: actor.kind === 'nationalLibrary',
    linkHolder: actor.kind === 'linkHolder' && actor.thesisId === thesis?.id,
    owner: actor.kind === 'person' && actor.id === thesis?.ownerId,
    staff: isAdmin || role === 'librarian',
    admin: isAdmin,
  };
  return Object.entries(permissions[permission]).flatMap(([party, grant]) =>
    belongsTo[party as Party] ? [grant] : [],
  );
}

export function can(actor: Actor, permission: Permission, thesis?: Subject): boolean {
  return grantsOf(actor, permission, thesis).some(
    (grant) => grant === always || (thesis !== undefined && grant.includes(thesis.state)),
  );
}

/** Throws unless the actor may. Nobody learns from the refusal that another's thesis exists. */
export function authorise<Name extends Permission>(
  actor: Actor,
  permission: Name,
  thesis?: Subject,
): asserts actor is Permitted<Name> {
  if (can(actor, permission, thesis)) return;
  if (actor.kind === 'visitor') throw new AppError('signedOut');
  if (thesis && !can(actor, 'view', thesis) && !can(actor, 'viewPublished', thesis))
    throw new AppError('notFound');
  throw new AppError(grantsOf(actor, permission, thesis).length > 0 ? 'wrongState' : 'forbidden');
}
