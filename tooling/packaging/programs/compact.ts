import { buildCompact, buildShapes, loadCompact, loadShapes, tileBox } from '@rangecast/compact';
import { loadCompact as loadOnly } from '@rangecast/compact/load';
import type { Box } from '@rangecast/geometry';

export function run(): number[] {
  const x = Array.from({ length: 8000 }, (_, i) => i % 80);
  const y = Array.from({ length: 8000 }, (_, i) => Math.floor(i / 80));
  // `Blob` and `fetch` take only bytes in a plain buffer.
  const bytes: Uint8Array<ArrayBuffer> = buildCompact([x, y], { bytes: 1024 }).toBytes();
  const box: Box = { min: [10, 0], max: [29, 49] };
  // Squares that reach one step east and north.
  const corners = [x, y, x.map((west) => west + 1), y.map((south) => south + 1)];
  const shapes = loadShapes(buildShapes(corners, { wrap: true }).toBytes());
  const [world] = loadCompact(bytes).grid(tileBox(0, 0, 0), { columns: 1, rows: 1 });
  return [loadCompact(bytes).count(box), loadOnly(bytes).count(box), shapes.count(box), world];
}

// @ts-expect-error A histogram is loaded from bytes.
export const misuse = () => loadOnly('grid.rc');
