import { Presets, SingleBar } from 'cli-progress';
import type { OnProgress } from '../preservation/archive';

/** Shows a bar on standard error while `work` runs, if that is a terminal. */
export async function withProgress<Value>(
  label: string,
  work: (onProgress: OnProgress) => Promise<Value>,
): Promise<Value> {
  const bar = new SingleBar(
    {
      format: `${label} {bar} {percentage} %, {eta_formatted} left`,
      etaBuffer: 500,
      // A line of output may have wiped it.
      forceRedraw: true,
      barsize: 30,
      clearOnComplete: true,
      stopOnComplete: true,
      linewrap: true,
    },
    Presets.shades_classic,
  );
  let isStarted = false;
  try {
    return await work((done, total) => {
      if (!isStarted) bar.start(total, done);
      isStarted = true;
      bar.update(done);
    });
  } finally {
    bar.stop();
  }
}

/** Makes room for a line of output. The bar comes back below it. */
export function wipeProgress(): void {
  if (process.stderr.isTTY) process.stderr.write('\r\x1b[K');
}
