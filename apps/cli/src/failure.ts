import { getSystemErrorMap } from 'node:util';
import { RangecastError, type ErrorCode } from '@rangecast/core';

const BAD_DATA = 1;
export const BAD_USAGE = 2;

/** The command line is at fault, not a file. */
export class UsageError extends Error {}

const USAGE_CODES: readonly ErrorCode[] = ['INVALID_OPTION', 'BUDGET_TOO_SMALL'];

export function exitCodeOf(error: unknown): number {
  const isUsage =
    error instanceof UsageError ||
    (error instanceof RangecastError && USAGE_CODES.includes(error.code));
  return isUsage ? BAD_USAGE : BAD_DATA;
}

/** Makes a call that only flags go into, so that whatever it refuses is bad usage. */
export function asUsage<T>(call: () => T): T {
  try {
    return call();
  } catch (cause) {
    throw cause instanceof RangecastError ? new UsageError(cause.message, { cause }) : cause;
  }
}

/** Why a call to the system failed, without the call's name or a temporary path. */
function reasonOf(error: unknown): string {
  const { code, errno = 0, message } = error as NodeJS.ErrnoException;
  return code === 'EISDIR' ? 'it is a folder' : (getSystemErrorMap().get(errno)?.[1] ?? message);
}

/** The error for a file that the system would not read or write. */
export function cannot(verb: string, path: string, cause: unknown): Error {
  return new Error(`Cannot ${verb} ${JSON.stringify(path)}: ${reasonOf(cause)}.`, { cause });
}

/** Whether a complaint is about an option, or names its file: one of many, or one that did not open. */
function standsAlone({ code, message, cause }: RangecastError): boolean {
  if (!(cause instanceof Error)) return false;
  if (cause instanceof RangecastError) return message.endsWith(`: ${cause.message}`);
  return code === 'INVALID_OPTION' || 'errno' in cause;
}

/** Does work on a file, and puts the file's name in front of any complaint about its contents. */
export async function about<T>(path: string, work: () => T | Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof RangecastError) || standsAlone(error)) throw error;
    const name = path === '-' ? 'Standard input' : path;
    throw new RangecastError(error.code, `${name}: ${error.message}`, { cause: error });
  }
}
