// What a SOURCE names, and which engine should read it.
import { stat } from 'node:fs/promises';
import { listFiles } from '@rangecast/sources/node';

/** From this size on, DuckDB reads text: our reader would hold every row in memory. */
const LARGE_BYTES = 2 ** 28;

export function isUrl(location: string): boolean {
  return /^[a-z][a-z\d+.-]+:\/\//i.test(location);
}

/** Hides the password in any URL in a text, even in one that is malformed. */
export function withoutPasswords(text: string): string {
  return text
    .replace(/(:\/\/[^:/\s]*):.*@/gs, '$1:***@')
    .replace(/([?&](?:ssl)?password=)[^&]*/gi, '$1***');
}

/** The files that a source is in. Whatever is wrong with it is left for its reader to say. */
export async function filesOf(location: string): Promise<string[]> {
  return isUrl(location) ? [] : listFiles(location).catch(() => []);
}

/** Whether DuckDB is the better reader of some files. */
export async function suitDuckDB(files: readonly string[]): Promise<boolean> {
  const areAll = (pattern: RegExp): boolean =>
    files.length > 0 && files.every((file) => pattern.test(file));
  const isParquet = areAll(/\.(parquet|parq|pq)$/i);
  if (!isParquet && !areAll(/\.[ct]sv(\.gz)?$/i)) return false;
  // Our own reader takes a pipe, and says what is wrong with any other path.
  const found = await Promise.all(files.map((file) => stat(file))).catch(() => undefined);
  if (!found?.every((file) => file.isFile())) return false;
  return isParquet || found.reduce((sum, { size }) => sum + size, 0) >= LARGE_BYTES;
}
