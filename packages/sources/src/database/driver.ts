import { RangecastError } from '@rangecast/core';

const NOT_FOUND = ['ERR_MODULE_NOT_FOUND', 'MODULE_NOT_FOUND'];

/**
 * Loads a driver, which is an optional peer. `load` is `() => import('name')`, written out at the
 * call so that it has a type and bundlers can see it.
 */
export async function loadDriver<Driver>(
  name: string,
  load: () => Promise<Driver>,
): Promise<Driver> {
  try {
    return await load();
  } catch (cause) {
    const { code = '', message } = cause as NodeJS.ErrnoException;
    const fault = NOT_FOUND.includes(code)
      ? 'is not installed'
      : `failed to load (${message.split('\n')[0]})`;
    throw new RangecastError(
      'SOURCE_UNREADABLE',
      `This source needs the package ${name}, which ${fault}; run "npm install ${name}".`,
      { cause },
    );
  }
}
