import { checkSameNames, indexOf, isNumeral, matches, type Choice } from '../names.js';
import { isMixed, joinParts, matchColumns } from '../whole/join.js';
import type { TableRequest } from '../whole/options.js';
import { TABLE_READERS } from '../whole/read.js';
import type { TablePart } from '../whole/table.js';
import { readFile } from './file.js';
import { withFileName } from './glob.js';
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

/** Reads each file on its own terms, and puts their rows end to end. */
export async function readTableFiles(
  files: readonly string[],
  request: TableRequest,
): Promise<TablePart> {
  const { selection } = request;
  const read = async (file: string, changes: Partial<TableRequest>): Promise<TablePart> => {
    const part = await readFile(TABLE_READERS, file, { ...request, ...changes }).catch(
      withFileName(file),
    );
    const madeText = part.madeText.map((each) => ({ ...each, place: `${each.place} of ${file}` }));
    return { ...part, madeText };
  };

  const parts: TablePart[] = [];
  for (const [f, file] of files.entries()) {
    const onProgress = (done: number): void => request.onProgress?.((f + done) / files.length);
    parts.push(await read(file, { selection: selection.forPart(), onProgress }));
  }
  const partitions = new Partitions(files);
  let keyed = partitions.addTo(parts, request);
  for (const choice of selection.choices) checkChoice(choice, files, keyed);

  // Values have lost their spelling, so a file is read again for those that must be text.
  const mixed = matchColumns(keyed).filter(isMixed);
  for (const [f, file] of files.entries()) {
    const asText = mixed.flatMap(({ pieces }) => {
      const piece = pieces[f];
      return piece && piece.kind !== 'text' ? [piece.name] : [];
    });
    if (asText.length === 0) continue;
    parts[f] = await read(file, { selection: selection.forPart(asText), onProgress: undefined });
  }
  if (mixed.length > 0) {
    const asText = selection.forPart(mixed.map(({ name }) => name));
    keyed = partitions.addTo(parts, { ...request, selection: asText });
  }

  const joined = joinParts(keyed);
  const place = (name: string): number =>
    selection.columns?.findIndex((choice) => matches({ cells: [name] }, choice).length > 0) ?? 0;
  // The first file may lack a column that is chosen before others.
  const hasPositions = joined.columns.some(({ name }) => place(name) < 0);
  if (!hasPositions) joined.columns.sort((a, b) => place(a.name) - place(b.name));
  return joined;
}
