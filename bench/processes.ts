import { readFileSync } from 'node:fs';

// Memory is read from /proc, so these benches need Linux.

/** A process and all below it. */
export function familyOf(pid: number): number[] {
  const children = readFileSync(`/proc/${pid}/task/${pid}/children`, 'utf8').match(/\d+/g) ?? [];
  return [pid, ...children.map(Number).flatMap(familyOf)];
}

/** `Rss` counts shared pages in full, `Pss` divides them among those who share them. */
export function megabytesOf(pids: number[], kind: 'Rss' | 'Pss'): number {
  const kilobytes = pids.map((pid) =>
    Number(
      new RegExp(`^${kind}: +(\\d+)`, 'm').exec(
        readFileSync(`/proc/${pid}/smaps_rollup`, 'utf8'),
      )?.[1],
    ),
  );
  return Math.round((kilobytes.reduce((sum, each) => sum + each) * 1_024) / 1e6);
}

/** Of a process and all below it, those that have ended included. Linux counts in hundredths. */
export function cpuSecondsOf(pid: number): number {
  const ticks = familyOf(pid).flatMap((member) =>
    readFileSync(`/proc/${member}/stat`, 'utf8').replace(/.*\) /, '').split(' ').slice(11, 15),
  );
  return ticks.reduce((sum, each) => sum + Number(each), 0) / 100;
}
