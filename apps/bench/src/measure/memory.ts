import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { GCProfiler, getHeapStatistics, setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { median } from 'simple-statistics';
import type { BuilderName } from '../builders.js';
import type { SyntheticName } from '../data/synthetic.js';

/** The most bytes that this process has had resident. */
export function peakResidentBytes(): number {
  if (process.platform !== 'linux') return 1024 * process.resourceUsage().maxRSS;
  // Linux starts a child's maxRSS at its parent's size, but starts VmHWM afresh.
  return 1024 * Number(/^VmHWM:\s*(\d+)/m.exec(readFileSync('/proc/self/status', 'utf8'))?.[1]);
}

/** The peak resident bytes of a new process that generates its input and builds once. */
export function peakMemory(builder: BuilderName, input: SyntheticName, rows: number): number {
  const script = join(import.meta.dirname, 'build-once.js');
  const args = [script, builder, input, String(rows)];
  return Number(execFileSync(process.execPath, args, { encoding: 'utf8' }));
}

/** The bytes on the heap and in array buffers that a full collection leaves. */
export function retainedBytes(): number {
  setFlagsFromString('--expose-gc');
  const collect = runInNewContext('gc') as () => void;
  // Dead array buffers are freed in the background, which only the next collection waits for.
  collect();
  collect();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

/** The heap is largest just before a collection, or at the end. */
export async function peakHeap(task: () => Promise<unknown>): Promise<number> {
  retainedBytes();
  const profiler = new GCProfiler();
  profiler.start();
  await task();
  const peaks = profiler
    .stop()
    .statistics.map(({ beforeGC }) => beforeGC.heapStatistics.usedHeapSize);
  return Math.max(getHeapStatistics().used_heap_size, ...peaks);
}

/** The bytes that each result of `make` keeps alive. A small one needs many copies to show. */
export function footprint(make: () => unknown, copies = 50): number {
  const before = retainedBytes();
  const kept = Array.from({ length: copies }, make);
  return (retainedBytes() - before) / kept.length;
}

/** The bytes that one run of a warm task puts on the heap or in array buffers. */
export function allocatedBytes(task: () => unknown): number {
  const typical = (action: () => unknown): number =>
    median(Array.from({ length: 15 }, () => growthDuring(action)));
  // Reading the heap's size itself allocates.
  return Math.max(0, typical(task) - typical(() => undefined));
}

function growthDuring(action: () => unknown): number {
  const profiler = new GCProfiler();
  profiler.start();
  const before = getHeapStatistics();
  action();
  const after = getHeapStatistics();
  let growth = after.used_heap_size - before.used_heap_size;
  growth += Math.max(0, after.external_memory - before.external_memory);
  // What a collection freed on the way was allocated too.
  for (const { beforeGC, afterGC } of profiler.stop().statistics) {
    growth += beforeGC.heapStatistics.usedHeapSize - afterGC.heapStatistics.usedHeapSize;
  }
  return growth;
}
