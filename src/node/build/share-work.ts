/**
 * Runs every item on one of the lanes. A lane keeps to neighbouring items, which share a face whose kerning
 * it has already read. When its stretch is done it takes the far half of the longest one left.
 */
export async function shareWork<Item, Lane>(
  items: readonly Item[],
  lanes: readonly Lane[],
  run: (item: Item, lane: Lane) => Promise<void>,
): Promise<void> {
  const edge = (index: number) => Math.round((index * items.length) / lanes.length);
  const stretches = lanes.map((_, index) => ({ next: edge(index), end: edge(index + 1) }));
  const left = ({ next, end }: (typeof stretches)[number]) => end - next;

  async function work(lane: Lane, index: number): Promise<void> {
    const own = stretches[index];
    for (;;) {
      if (!left(own)) {
        const longest = stretches.reduce((a, b) => (left(b) > left(a) ? b : a));
        if (!left(longest)) return;
        own.end = longest.end;
        own.next = longest.end -= Math.ceil(left(longest) / 2);
      }
      await run(items[own.next++], lane);
    }
  }

  try {
    await Promise.all(lanes.map(work));
  } finally {
    // After a failure, the other lanes take nothing more.
    for (const stretch of stretches) stretch.next = stretch.end;
  }
}
