import { expect, test, vi } from 'vitest';
import { latest } from '../src/ui/latest.js';

test('of the questions that come during an answer, only the last is asked', async () => {
  const asked = [];
  const ask = latest(async (question) => void asked.push(question));
  for (const question of [1, 2, 3, 4]) ask(question);
  await vi.waitFor(() => expect(asked).toEqual([1, 4]));
  ask(5);
  await vi.waitFor(() => expect(asked).toEqual([1, 4, 5]));
});
