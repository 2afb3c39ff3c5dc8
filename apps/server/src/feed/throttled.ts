/** Writing to many readers costs more than a command does, so changes that come this close together go as one. */
const SHORTEST_REST_MS = 20;
const LONGEST_REST_MS = 1000;
/** Work rests this many times as long as it took, so that a large view cannot starve commands. */
const REST_FACTOR = 2;

/** Gives a way to ask for work that runs at once after a quiet time, and otherwise once, when it has rested. */
export function throttled(work: () => void): () => void {
  let restsUntil = 0;
  let lastTookMs = Infinity;
  let isDue = false;
  const run = (): void => {
    let startedAt = 0;
    setImmediate(() => {
      isDue = false;
      startedAt = performance.now();
      work();
    });
    // Timed from a second callback, as sockets are written only once the first has returned.
    setImmediate(() => {
      const now = performance.now();
      // One slow run, as when the process was made to wait, is no reason for a long rest.
      const usualMs = Math.min(now - startedAt, lastTookMs);
      lastTookMs = now - startedAt;
      restsUntil = now + Math.min(Math.max(usualMs * REST_FACTOR, SHORTEST_REST_MS), LONGEST_REST_MS);
    });
  };
  return () => {
    if (isDue) return;
    isDue = true;
    const restMs = restsUntil - performance.now();
    if (restMs >= 1) setTimeout(run, restMs).unref();
    else run();
  };
}
