/** Each user's settings, on the old servers and on the current engine. All have one password. */
export const USERS: Record<string, Record<string, string | number>> = {
  default: {},
  reader: { readonly: 1 },
  lenient: { skip_unavailable_shards: 1, readonly: 2 },
  hasty: { timeout_overflow_mode: 'break', readonly: 1 },
  // Each of these cuts a set, a join or a DISTINCT short, and says nothing.
  clipped: {
    max_rows_in_distinct: 10,
    distinct_overflow_mode: 'break',
    max_rows_in_set: 10,
    set_overflow_mode: 'break',
    max_rows_in_join: 10,
    join_overflow_mode: 'break',
    max_rows_to_transfer: 10,
    transfer_overflow_mode: 'break',
    max_block_size: 100,
  },
};
