/**
 * Wraps a request to a worker so that one is under way at a time, and of those that come meanwhile
 * only the last is sent. However slow the answers, no queue builds up behind a drag.
 */
export function latest<Question>(
  ask: (question: Question) => Promise<void>,
): (question: Question) => void {
  let waiting: [Question] | undefined;
  let isBusy = false;

  async function drain(): Promise<void> {
    isBusy = true;
    try {
      while (waiting) {
        const [question] = waiting;
        waiting = undefined;
        await ask(question);
      }
    } finally {
      isBusy = false;
    }
  }

  return (question) => {
    waiting = [question];
    if (!isBusy) void drain();
  };
}
