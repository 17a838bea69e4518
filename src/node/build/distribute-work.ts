/**
 * Runs every item on one of the workers. A worker keeps to neighbouring items, which share a face whose kerning
 * it has already read. When its stretch is done it takes the far half of the longest one left.
 */
export async function distributeWork<Item, Worker>(
  items: readonly Item[],
  workers: readonly Worker[],
  run: (item: Item, worker: Worker) => Promise<void>,
): Promise<void> {
  const edge = (index: number) => Math.round((index * items.length) / workers.length);
  const stretches = workers.map((_, index) => ({ next: edge(index), end: edge(index + 1) }));
  const left = ({ next, end }: (typeof stretches)[number]) => end - next;

  async function work(worker: Worker, index: number): Promise<void> {
    const own = stretches[index];
    for (;;) {
      if (!left(own)) {
        const longest = stretches.reduce((a, b) => (left(b) > left(a) ? b : a));
        if (!left(longest)) return;
        own.end = longest.end;
        own.next = longest.end -= Math.ceil(left(longest) / 2);
      }
      await run(items[own.next++], worker);
    }
  }

  try {
    await Promise.all(workers.map(work));
  } finally {
    // After a failure, the other workers take nothing more.
    for (const stretch of stretches) stretch.next = stretch.end;
  }
}
