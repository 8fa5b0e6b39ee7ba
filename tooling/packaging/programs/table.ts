import { buildTable, describeTable, loadTable } from '@rangecast/table';
import { loadTable as loadOnly } from '@rangecast/table/load';

interface Order {
  country: string;
  price: number;
  coupon: string | null;
}

export function run(): number[] {
  const orders: Order[] = Array.from({ length: 6000 }, (_, i) => ({
    country: ['DE', 'FR', 'JP'][i % 3],
    price: i % 20,
    coupon: i % 10 === 0 ? 'SPRING' : null,
  }));
  const bytes: Uint8Array<ArrayBuffer> = buildTable(orders, { bytes: 2048 }).toBytes();
  const summary = loadTable<Order>(bytes);
  return [
    summary.count({ country: { in: ['DE', 'FR'] }, price: { lt: 5 } }),
    loadOnly<Order>(bytes).bounds({ coupon: null }).low,
    describeTable(summary).columns[0].distinct,
  ];
}

// @ts-expect-error A column is misspelt.
export const misuse = (orders: Order[]) => buildTable(orders).count({ prise: 5 });
