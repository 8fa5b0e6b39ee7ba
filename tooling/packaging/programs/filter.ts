import { parseWhere, toBoxes, type Where } from '@rangecast/filter';

interface Sale {
  price: number;
  day: Date;
}

export function run(): number[] {
  const columns = [
    { name: 'price', kind: 'number' },
    { name: 'day', kind: 'date' },
  ] as const;
  const where: Where<Sale> = { price: { in: [5, 7, 9] }, day: { lt: new Date(), gt: undefined } };
  const parsed = parseWhere("price >= 20 and day <> '2024-03-01'", { columns });
  const boxes = toBoxes(parsed, columns);
  return [toBoxes(where, columns).length, boxes.length, boxes[0].min[0]];
}

// @ts-expect-error A column is misspelt.
export const misuse: Where<Sale> = { OR: [{ prise: 5 }] };
