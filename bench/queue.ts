import { sampleEmail } from '../lib/demo/samples';
import { db } from '../lib/platform/runtime';
import { percentile, verdict, withDemo } from './installation';
import { requestsOf } from './queue-requests';
import { fillUpTo, SIZES } from './queue-theses';

const ROUNDS = 40;
/** Node compiles as it goes. Without these, the smaller run would be slow and flatter the ratio. */
const WARMING_ROUNDS = 20;

type Times = Map<string, number[]>;

async function measure(url: string, cookie: string, assignee: string): Promise<Times> {
  const times: Times = new Map();
  for (let round = ROUNDS + WARMING_ROUNDS - 1; round >= 0; round--) {
    for (const [kind, query] of Object.entries(requestsOf(round, assignee))) {
      const started = performance.now();
      const response = await fetch(`${url}/review?${new URLSearchParams(query)}`, {
        headers: { cookie },
        redirect: 'error',
      });
      const page = await response.text();
      const time = performance.now() - started;
      // A search that finds nothing is quick for the wrong reason.
      const mustFind = !['search while waiting', 'reference or URN'].includes(kind);
      if (!response.ok || (mustFind && !/href="\/review\/\d+"/.test(page)))
        throw new Error(`Nothing found for ${JSON.stringify(query)} (${response.status})`);
      if (round < ROUNDS) times.set(kind, [...(times.get(kind) ?? []), time]);
    }
  }
  return times;
}

export function benchQueue(): Promise<string[]> {
  return withDemo(async (app) => {
    const { id } = await db().user.findUniqueOrThrow({
      where: { email: sampleEmail('librarian') },
    });
    const cookie = await app.enterDemo('librarian');
    const timesAt = async (count: number): Promise<Times> => {
      await fillUpTo(count, id);
      return measure(app.url, cookie, id);
    };
    const [small, large] = [await timesAt(SIZES[0]), await timesAt(SIZES[1])];
    const [few, many] = SIZES.map((size) => size.toLocaleString('en'));

    const p95 = (times: Times): number => percentile([...times.values()].flat(), 0.95);
    const ratio = p95(large) / p95(small);
    const spread = (times: number[] = []): string =>
      [0.5, 0.95].map((share) => percentile(times, share).toFixed(0).padStart(5)).join('');
    return [
      `Review queue and search, ${ROUNDS * large.size} whole pages over HTTP at each size`,
      `  p95 ${p95(large).toFixed(0)} ms at ${many} theses (under 150 ms: ${verdict(p95(large) < 150)})`,
      `  ${ratio.toFixed(2)}× the ${p95(small).toFixed(0)} ms at ${few} (within 2×: ${verdict(ratio <= 2)})`,
      `  ${'median and p95 in ms'.padEnd(24)}${few?.padStart(10)}${many?.padStart(10)}`,
      ...[...large].map(
        ([kind, times]) => `  ${kind.padEnd(24)}${spread(small.get(kind))}${spread(times)}`,
      ),
    ];
  });
}
