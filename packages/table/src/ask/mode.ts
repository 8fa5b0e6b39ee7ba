/** What is asked of rows that may or may not pass: the likely share of them, none, or all. */
export type Mode = 'count' | 'low' | 'high';
