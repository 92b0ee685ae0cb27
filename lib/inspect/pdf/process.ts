// The entry of the process that reads one PDF; see ../reader-process.ts.
import { once } from 'node:events';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import type { Job } from '../reader-process';
import { drawTitlePage } from './draw-title-page';
import { glanceAtPdf, inspectPdf } from './inspect-pdf';
import { loadPdfJs } from './load-pdfjs';
import { rehearse } from './rehearse';

// A thread of its own, because a hostile file keeps the main one busy. Node's heap limit would
// overlook buffers, and the parent's timer is gone if the parent is.
const watchdog = new Worker(
  `require('node:worker_threads').parentPort.once('message', ({ seconds, megabytes }) => {
    const end = process.uptime() + seconds;
    setInterval(() => {
      if (process.memoryUsage.rss() > megabytes * 2 ** 20 || process.uptime() > end)
        process.kill(process.pid, 'SIGKILL');
    }, 20);
  });`,
  { eval: true },
);
// Without a parent, no job will come.
watchdog.unref();

function tell(answer: object): Promise<unknown> {
  return new Promise((sent) => process.send?.(answer, sent));
}

let isAwaited = false;
const arrival = once(process, 'message').finally(() => (isAwaited = true));

// pdf.js then unpacks streams itself, which for a PDF's many small ones takes half as long.
Reflect.deleteProperty(globalThis, 'DecompressionStream');
await loadPdfJs();
await nextTurn();
if (!isAwaited) await rehearse();

const [{ path, limits, titleToDraw }] = (await arrival) as [Job];
watchdog.postMessage(limits);
if (titleToDraw !== undefined) {
  await tell(await drawTitlePage(path, titleToDraw));
  process.exit();
}
// The first message shows that the checker works. Whatever goes wrong after it is due to the file.
await tell(await glanceAtPdf(path));
await tell(await inspectPdf(path));
process.exit();
