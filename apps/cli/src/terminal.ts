// Results go to stdout; progress, warnings and errors go to stderr.
import { Presets, SingleBar } from 'cli-progress';
import { withoutPasswords } from './source/location.js';

/** Work that ends sooner than this shows no bar, which would only flicker. */
const PATIENCE_MS = 500;

const LINES_PER_WRITE = 4096;

/** Controls, line separators and the marks that turn the direction of text. */
const UNSAFE = /[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]+/gu;

/** The bar of the work in hand. Its next update draws it again after a message. */
let bar: SingleBar | undefined;

/** Text from a file must not break the line or steer the terminal. */
export function printable(text: string): string {
  return text.replace(UNSAFE, ' ');
}

/** One line of JSON, which is safe to show whatever text is in it. */
export function toJson(value: unknown): string {
  const escape = (unsafe: string): string =>
    `\\u${unsafe.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return JSON.stringify(value).replace(UNSAFE, (run) => Array.from(run, escape).join(''));
}

/** A cell's value for `toJson`. JSON has no infinity, and would write the `null` of an empty cell. */
export function jsonValue<Value>(value: Value): Value | string {
  return value === Infinity || value === -Infinity ? String(value) : value;
}

export function print(lines: readonly string[]): void {
  for (let start = 0; start < lines.length; start += LINES_PER_WRITE) {
    process.stdout.write(`${lines.slice(start, start + LINES_PER_WRITE).join('\n')}\n`);
  }
}

export function tell(message: string): void {
  bar?.stop();
  process.stderr.write(`${printable(withoutPasswords(message))}\n`);
}

export function warn(message: string): void {
  tell(`warning: ${message}`);
}

/** Does work, with a bar if it takes long and a person is watching. */
export async function withProgress<T>(
  label: string,
  work: (onProgress?: (done: number) => void) => T | Promise<T>,
): Promise<T> {
  if (!process.stderr.isTTY) return work();
  const own = new SingleBar(
    {
      format: `${label} {bar} {percentage}%`,
      stream: process.stderr,
      clearOnComplete: true,
      // A build never yields to timers, so each update has to draw for itself.
      synchronousUpdate: true,
      // Leaves the terminal's own wrapping on, so an interrupt has nothing to restore.
      linewrap: true,
    },
    Presets.shades_classic,
  );
  bar = own;
  const showAt = performance.now() + PATIENCE_MS;
  try {
    return await work((done) => {
      if (own.isActive) own.update(done);
      else if (performance.now() >= showAt) own.start(1, done);
    });
  } finally {
    own.stop();
  }
}
