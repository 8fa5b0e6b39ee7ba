import { expect } from 'vitest';

/** Node wraps a long value and pads its brackets, and a page need do neither. */
function withoutLayout(text: string): string {
  return text
    .replace(/\s+/g, ' ')
    .replace(/(?<=[[{]) | (?=[\]}])/g, '')
    .trim();
}

function literal(text: string): string {
  return text.replace(/[^\w ]/g, '\\$&');
}

/** Fails unless a page shows what was printed. In `shown`, `...` stands for any text. */
export function expectShown(printed: string, shown: string): void {
  const parts = shown.split('...').map((part) => literal(withoutLayout(part)));
  if (new RegExp(`^${parts.join('.*')}$`).test(withoutLayout(printed))) return;
  expect(printed.trim(), 'The page shows other output').toBe(shown.trim());
}
