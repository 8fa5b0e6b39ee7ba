import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { serialize } from 'node:v8';
import type { Table } from '../data/tables.js';
import { withFolder } from '../temporary-folder.js';

/** A table that a process can read without making garbage. Text is indexes into a dictionary. */
export interface PackedTable {
  readonly columns: readonly {
    readonly name: string;
    readonly numbers: Float64Array;
    readonly dictionary?: readonly (string | null)[];
  }[];
  readonly options: Table['options'] & { readonly bytes: number };
}

/** How far one build raises the resident size of a new process that already holds the table. */
export function extraMemory({ data, options }: Table, bytes: number): Promise<number> {
  const columns = Array.from(data, ([name, values]) => {
    if (values instanceof Float64Array) return { name, numbers: values };
    const dictionary = [...new Set(values)];
    const codes = new Map(dictionary.map((text, code) => [text, code]));
    return {
      name,
      dictionary,
      numbers: Float64Array.from(values, (text) => codes.get(text) ?? NaN),
    };
  });
  return withFolder((folder) => {
    const path = join(folder, 'table.v8');
    writeFileSync(
      path,
      serialize({ columns, options: { ...options, bytes } } satisfies PackedTable),
    );
    const script = join(import.meta.dirname, 'build-table-once.js');
    return Number(execFileSync(process.execPath, [script, path], { encoding: 'utf8' }));
  });
}
