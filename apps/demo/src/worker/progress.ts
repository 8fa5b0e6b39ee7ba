/** Takes the share of a task that is done. */
export type OnProgress = (done: number) => void;

/** Passes on whole percentages only, as each call is a message to the page. */
export function throttled(onProgress: OnProgress): OnProgress {
  let last = 0;
  return (done) => {
    if (done >= last + 0.01) onProgress((last = done));
  };
}
