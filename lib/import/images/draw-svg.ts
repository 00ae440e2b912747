import { spawn, type ChildProcess } from 'node:child_process';
import pLimit from 'p-limit';
import type { ResizeOptions, SharpOptions } from 'sharp';
import { InputError } from '@/lib/book/input-error';

// What a photograph costs is bounded by its pixels, but a few kilobytes of SVG can ask for hours of drawing, and no
// thread can be stopped in the middle of that. So SVG is drawn by a process of its own, which stops itself at a limit.

/** Processor time, so that a busy machine refuses no picture that an idle one takes. */
export const SVG_LIMITS = { seconds: 5, memoryMb: 1024 };
/** The process stays this long for the next picture, since starting it costs more than drawing most. */
const IDLE_MS = 1000;

interface Task {
  svg: Buffer;
  input: SharpOptions;
  size: ResizeOptions;
  limits: typeof SVG_LIMITS;
}

/** A process that exited would first wait for the thread that draws. */
const PROGRAM = `
  const sharp = require('sharp');
  const stop = () => process.kill(process.pid, 'SIGKILL');
  process.on('disconnect', stop).on('message', async ({ svg, input, size, limits }) => {
    const start = process.cpuUsage();
    const watch = setInterval(() => {
      const { user, system } = process.cpuUsage(start);
      if (user + system > limits.seconds * 1e6 || process.memoryUsage.rss() > limits.memoryMb * 2 ** 20) stop();
    }, 50);
    const drawn = await sharp(svg, input).resize(size).png().toBuffer().catch(({ message }) => message);
    clearInterval(watch);
    process.send(drawn);
  });
  sharp.cache(false);`;

const inTurn = pLimit(1);
let idle: { child: ChildProcess; timer: NodeJS.Timeout } | undefined;

function takeProcess(): ChildProcess {
  const { child, timer } = idle ?? {};
  idle = undefined;
  clearTimeout(timer);
  if (child?.connected) return child;
  return spawn(process.execPath, ['-e', PROGRAM], {
    // From here it finds sharp, however this module has been bundled.
    cwd: process.env.DRAMATIS_ROOT || undefined,
    stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
    serialization: 'advanced',
  });
}

/** An idle process does not keep this one from ending. */
function putBack(child: ChildProcess): void {
  child.removeAllListeners('exit').removeAllListeners('error').unref();
  child.channel?.unref();
  idle = { child, timer: setTimeout(() => child.connected && child.disconnect(), IDLE_MS).unref() };
}

/** XML, which is SVG or no picture at all; or gzip, in which sharp looks for SVG too. */
export const mayBeSvg = (bytes: Buffer): boolean =>
  (bytes[0] === 0x1f && bytes[1] === 0x8b) || /^[\xef\xbb\xbf\xfe\xff\0\s]*</.test(bytes.toString('latin1', 0, 4096));

/** Gives a PNG, or throws what sharp would. `name` is for messages. */
export const drawSvg = (name: string, task: Task): Promise<Buffer> =>
  inTurn(
    () =>
      new Promise((resolve, reject) => {
        const child = takeProcess();
        child.ref();
        const { seconds, memoryMb } = task.limits;
        const tooCostly = `${name} takes more than ${seconds} s or ${memoryMb} MB to draw, so save it as a PNG`;
        child
          .on('error', reject)
          .on('exit', (_, signal) =>
            reject(signal === 'SIGKILL' ? new InputError(tooCostly) : new Error('drawing it failed')),
          )
          .once('message', (drawn: Buffer | string) => {
            putBack(child);
            if (typeof drawn === 'string') reject(new Error(drawn));
            else resolve(drawn);
          })
          .send(task);
      }),
  );
