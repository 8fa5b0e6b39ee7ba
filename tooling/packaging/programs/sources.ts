import { readColumns } from '@rangecast/sources';

export async function run(): Promise<number[]> {
  const csv = await readColumns(new Blob(['x,y\n1,20\n3,40\n']), { columns: ['y'] });
  const json = await readColumns(new Blob(['[{"x":5},{"x":6}]']), { columns: ['x'] });
  return [...csv.columns[0], ...json.columns[0]];
}

// @ts-expect-error Only the Node entry takes a path.
export const misuse = () => readColumns('grid.csv', { columns: ['x'] });
