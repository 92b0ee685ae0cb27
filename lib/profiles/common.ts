import type { Rule } from './finding';
import { abstractsStandAlone, contentIsSound } from './rules/content';
import { datesAreInOrder } from './rules/dates';
import { degreeIsStated } from './rules/degree';
import { filesAreDescribed } from './rules/files';
import { identifiersAreSound } from './rules/identifiers';
import { publishersAreComplete } from './rules/organisations';
import { peopleAreNamed, personalDetailsAreSound } from './rules/people';
import { atMostTenRepetitions } from './rules/repetitions';
import { accessIsStated } from './rules/rights';
import { titlesAreComplete } from './rules/titles';
import { valuesAreWellFormed } from './rules/values';

/** What all three national libraries ask. */
export const common: Rule[] = [
  titlesAreComplete,
  peopleAreNamed,
  personalDetailsAreSound,
  degreeIsStated,
  datesAreInOrder,
  contentIsSound,
  accessIsStated,
  identifiersAreSound,
  valuesAreWellFormed,
];

/** What both XMetaDiss and XMetaDissPlus ask on top. */
export const commonToXMetaDiss: Rule[] = [
  ...common,
  abstractsStandAlone,
  publishersAreComplete,
  filesAreDescribed,
  atMostTenRepetitions,
];
