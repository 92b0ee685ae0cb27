import { FACULTIES, publishUpTo, YEARS } from './catalogue-theses';
import { percentile, verdict, withDemo } from './installation';
import { benchThesis, SIZES, WORDS } from './queue-theses';

const ROUNDS = 40;
/** Node compiles as it goes. Without these, the smaller run would be slow and flatter the ratio. */
const WARMING_ROUNDS = 10;

type Times = Map<string, number[]>;

/** What visitors ask for, by kind. Each round asks for something else. */
export function requestsOf(round: number): Record<string, Record<string, string>> {
  const { title, given, family } = benchThesis(20 + round);
  const year = String(new Date().getFullYear() - 1 - (round % (YEARS - 1)));
  const faculty = FACULTIES[round % FACULTIES.length] ?? '';
  return {
    'all theses': { page: String(1 + (round % 4)), sort: round % 2 ? 'oldest' : 'newest' },
    'broad filter': round % 2 ? { access: 'open' } : { language: 'ger' },
    'faculty and year': { faculty, year },
    name: { q: round % 2 ? family : `${given} ${family}` },
    'common word': { q: WORDS[round] ?? '' },
    'common word, filtered': { q: WORDS[round % 7] ?? '', faculty },
    'rarer word': { q: benchThesis(100 + round).title.split(' ')[0] ?? '' },
    'whole title': { q: title },
  };
}

async function measure(url: string): Promise<Times> {
  const times: Times = new Map();
  for (let round = ROUNDS + WARMING_ROUNDS - 1; round >= 0; round--) {
    for (const [kind, query] of Object.entries(requestsOf(round))) {
      const started = performance.now();
      const response = await fetch(`${url}/records?${new URLSearchParams(query)}`);
      const page = await response.text();
      const time = performance.now() - started;
      // A search that finds nothing is quick for the wrong reason.
      if (!response.ok || !/href="\/records\/\d+"/.test(page))
        throw new Error(`Nothing found for ${JSON.stringify(query)} (${response.status})`);
      if (round < ROUNDS) times.set(kind, [...(times.get(kind) ?? []), time]);
    }
  }
  return times;
}

/** The baseline is the same requests to a tenth of the theses. */
export function benchCatalogue(): Promise<string[]> {
  return withDemo(async ({ url }) => {
    const runs: Times[] = [];
    for (const size of SIZES) {
      await publishUpTo(size);
      runs.push(await measure(url));
    }
    const [small = NaN, large = NaN] = runs.map((run) =>
      percentile([...run.values()].flat(), 0.95),
    );
    const [few, many] = SIZES.map((size) => size.toLocaleString('en'));
    const kinds = Object.keys(requestsOf(0));
    const spread = (times: number[] = []): string =>
      [0.5, 0.95].map((share) => percentile(times, share).toFixed(0).padStart(5)).join('');
    return [
      `Public list with filters and counts, ${ROUNDS * kinds.length} whole pages over HTTP at each size`,
      `  p95 ${large.toFixed(0)} ms at ${many} theses (under 150 ms: ${verdict(large < 150)})`,
      `  ${(large / small).toFixed(2)}× the ${small.toFixed(0)} ms at ${few}`,
      `  ${'median and p95 in ms'.padEnd(24)}${few?.padStart(10)}${many?.padStart(10)}`,
      ...kinds.map(
        (kind) => `  ${kind.padEnd(24)}${runs.map((run) => spread(run.get(kind))).join('')}`,
      ),
    ];
  });
}
