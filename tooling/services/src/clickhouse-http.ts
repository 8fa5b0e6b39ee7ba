import type { Service } from './server.js';

/** A `run` that posts each statement to a ClickHouse HTTP interface. */
export function runOverHttp(url: string, headers: Record<string, string>): Service['run'] {
  return async (sql) => {
    const response = await fetch(url, { method: 'POST', headers, body: sql });
    const body = await response.text();
    if (!response.ok) throw new Error(body);
    return body.trimEnd();
  };
}
