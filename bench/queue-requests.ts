import { sampleInstitution } from '../lib/demo/samples';
import { referenceOf } from '../lib/record/values/reference';
import { benchThesis, SIZES, urnOf, WORDS } from './queue-theses';

type Query = Record<string, string>;

/** A smaller run has fewer pages. */
const pageAt = (index: number): string => String(1 + Math.floor((index * SIZES[0]) / 10_000));
const swapped = (word: string): string => word.replace(/^(..)(.)(.)/, '$1$3$2');
const longestOf = (title: string): string =>
  title.split(' ').toSorted((one, other) => other.length - one.length)[0] ?? '';

/** What a librarian asks for, by kind. Each round asks about another thesis of the smaller run. */
export function requestsOf(round: number, assignee: string): Record<string, Query> {
  const id = 100 + ((round * 331) % (SIZES[0] - 100));
  const { title, given, family } = benchThesis(id);
  const faculty = sampleInstitution('de').faculties[round % 4] ?? '';
  const year = String(new Date().getFullYear() - 1 - (round % 20));
  const search = (q: string): Query => ({ state: 'all', q });
  return {
    waiting: { page: pageAt(round % 4) },
    sorted: {
      state: round % 2 ? 'approved' : 'all',
      sort: ['title', 'recent', 'reference'][round % 3] ?? '',
      page: pageAt(round),
    },
    'faculty and year': { state: 'approved', faculty, year },
    'assignee or embargo': { state: 'all', ...(round % 2 ? { assignee } : { embargo: 'yes' }) },
    'search while waiting': { q: family },
    name: search(round % 2 ? family : `${given} ${family}`),
    'common word': search(WORDS[round % 40] ?? ''),
    'whole title': search(title),
    'reference or URN': search(round % 2 ? referenceOf(id) : urnOf(id)),
    'misspelt name': search(swapped(family)),
    'misspelt word and name': search(`${swapped(longestOf(title))} ${family}`),
  };
}
