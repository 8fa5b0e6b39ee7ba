// How much of a histogram's bytes may go to what is not its buckets.

/** What a budget that is not in bytes is taken for. */
const USUAL_BYTES = 4096;

/** A budget, less more than any method needs for its header and one bucket. */
function spareBytes(bytes: number, names: readonly string[]): number {
  return names.reduce((rest, name) => rest - 48 - 3 * name.length, bytes - 96);
}

/**
 * The bytes for the skipped rows, which are `share` of all rows. Boxes never count those rows, so
 * they get less than their share. The constants are a judgement.
 */
export function bytesForSkipped(
  names: readonly string[],
  share: number,
  bytes = USUAL_BYTES,
): number {
  const fair = Math.max(32 * names.length, bytes * Math.min(share / 2, 1 / 8));
  return Math.min(fair, spareBytes(bytes, names) / 4);
}

/** The strays that each column may have. They take 8 bytes each, and in all an eighth of what is spare. */
export function straysAllowed(names: readonly string[], bytes = USUAL_BYTES): number {
  return Math.floor(spareBytes(bytes, names) / (64 * names.length));
}
