/**
 * Runs every item on one of the workers. A worker keeps to neighbouring items, which share a face whose kerning
 * it has already read. When its own slice is done, it takes the second half of the longest that is left.
 */
export async function distributeWork<Item, Worker>(
  items: readonly Item[],
  workers: readonly Worker[],
  run: (item: Item, worker: Worker) => Promise<void>,
): Promise<void> {
  const edge = (index: number) => Math.round((index * items.length) / workers.length);
  const slices = workers.map((_, index) => ({ next: edge(index), end: edge(index + 1) }));
  const remaining = ({ next, end }: (typeof slices)[number]) => end - next;

  async function work(worker: Worker, index: number): Promise<void> {
    const own = slices[index];
    for (;;) {
      if (!remaining(own)) {
        const longest = slices.reduce((a, b) => (remaining(b) > remaining(a) ? b : a));
        if (!remaining(longest)) return;
        own.end = longest.end;
        own.next = longest.end -= Math.ceil(remaining(longest) / 2);
      }
      await run(items[own.next++], worker);
    }
  }

  try {
    await Promise.all(workers.map(work));
  } finally {
    // After a failure, the other workers take nothing more.
    for (const slice of slices) slice.next = slice.end;
  }
}
