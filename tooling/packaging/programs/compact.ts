import { buildCompact, loadCompact } from '@rangecast/compact';
import { loadCompact as loadOnly } from '@rangecast/compact/load';
import type { Box } from '@rangecast/geometry';

export function run(): number[] {
  const x = Array.from({ length: 8000 }, (_, i) => i % 80);
  const y = Array.from({ length: 8000 }, (_, i) => Math.floor(i / 80));
  // `Blob` and `fetch` take only bytes in a plain buffer.
  const bytes: Uint8Array<ArrayBuffer> = buildCompact([x, y], { bytes: 1024 }).toBytes();
  const box: Box = { min: [10, 0], max: [29, 49] };
  return [loadCompact(bytes).count(box), loadOnly(bytes).count(box)];
}

// @ts-expect-error A histogram is loaded from bytes.
export const misuse = () => loadOnly('grid.rc');
