import { checkSameNames, indexOf, isNumeral, matches, type Choice } from '../names.js';
import { isMixed, joinParts, matchColumns } from '../whole/join.js';
import type { TableRequest } from '../whole/options.js';
import { TABLE_READERS } from '../whole/read.js';
import type { TablePart } from '../whole/table.js';
import { readFile } from './file.js';
import { progressOf, withFileName } from './glob.js';
import { Partitions } from './partitions.js';

/** Refuses a name that no file has, and a position that leads to different columns. */
function checkChoice(choice: Choice, files: readonly string[], parts: readonly TablePart[]): void {
  if (parts.some(({ names }) => matches({ cells: names }, choice).length > 0)) return;
  const found = (isNumeral(choice) ? parts : parts.slice(0, 1)).map(({ names }, f) => ({
    path: files[f],
    names: [names[indexOf(choice, { cells: names })]],
  }));
  checkSameNames(found);
}

/**
 * Each file's part, with the keys of its folders, and with text wherever the files disagree on a
 * type. `readPart` is called for each file in order, and then again for some.
 */
export async function readParts(
  files: readonly string[],
  request: TableRequest,
  readPart: (f: number, request: TableRequest) => Promise<TablePart>,
): Promise<TablePart[]> {
  const { selection } = request;
  const read = async (f: number, changes: Partial<TableRequest>): Promise<TablePart> => {
    const part = await readPart(f, { ...request, ...changes }).catch(withFileName(files[f]));
    const madeText = part.madeText.map((each) => ({
      ...each,
      place: `${each.place} of ${files[f]}`,
    }));
    return { ...part, madeText };
  };

  const parts: TablePart[] = [];
  for (const f of files.keys()) {
    const onProgress = progressOf(request, f, files.length);
    parts.push(await read(f, { selection: selection.forPart(), onProgress }));
  }
  const partitions = new Partitions(files);
  let keyed = partitions.addTo(parts, request);
  for (const choice of selection.choices) checkChoice(choice, files, keyed);

  // Values have lost their spelling, so a file is read again for those that must be text.
  const mixed = matchColumns(keyed).filter(isMixed);
  for (const f of files.keys()) {
    const asText = mixed.flatMap(({ pieces }) => {
      const piece = pieces[f];
      return piece && piece.kind !== 'text' ? [piece.name] : [];
    });
    if (asText.length === 0) continue;
    parts[f] = await read(f, { selection: selection.forPart(asText), onProgress: undefined });
  }
  if (mixed.length > 0) {
    const asText = selection.forPart(mixed.map(({ name }) => name));
    keyed = partitions.addTo(parts, { ...request, selection: asText });
  }
  return keyed;
}

/** Puts the rows of {@link readParts} end to end. */
export function joinFiles(parts: readonly TablePart[], { selection }: TableRequest): TablePart {
  const joined = joinParts(parts);
  const place = (name: string): number =>
    selection.columns?.findIndex((choice) => matches({ cells: [name] }, choice).length > 0) ?? 0;
  // The first file may lack a column that is chosen before others.
  const hasPositions = joined.columns.some(({ name }) => place(name) < 0);
  if (!hasPositions) joined.columns.sort((a, b) => place(a.name) - place(b.name));
  return joined;
}

/** Reads each file on its own terms, and puts their rows end to end. */
export async function readTableFiles(
  files: readonly string[],
  request: TableRequest,
): Promise<TablePart> {
  const parts = await readParts(files, request, (f, own) => readFile(TABLE_READERS, files[f], own));
  return joinFiles(parts, request);
}
