import { say } from './output.js';

const BAR_CELLS = 24;
const REDRAW_MS = 50;
/** A log gets a line for each tenth of the fonts. */
const LOG_LINES = 10;
const CLEAR_LINE = '\r\x1b[K';

export interface Progress {
  update(done: number, total: number, id: string): void;
  clear(): void;
}

function createBar(): Progress {
  let drawnAt = Number.NEGATIVE_INFINITY;
  return {
    update(done, total) {
      if (done < total && performance.now() - drawnAt < REDRAW_MS) return;
      drawnAt = performance.now();
      const bar = '█'.repeat(Math.floor((BAR_CELLS * done) / total)).padEnd(BAR_CELLS, '░');
      const line = `${bar} ${Math.floor((100 * done) / total)}% ${done}/${total} fonts`;
      // A line that wrapped could not be drawn over.
      process.stderr.write(CLEAR_LINE + line.slice(0, (process.stderr.columns || 80) - 1));
    },
    clear: () => void process.stderr.write(CLEAR_LINE),
  };
}

function createLog(): Progress {
  let lastStep = 0;
  return {
    update(done, total, id) {
      const step = Math.floor((LOG_LINES * done) / total);
      if (step > lastStep) say(`[${done}/${total}] ${id}`);
      lastStep = step;
    },
    clear() {},
  };
}

/** A bar on a terminal, and plain lines elsewhere. */
export const createProgress = () =>
  process.stderr.isTTY && process.env.TERM !== 'dumb' ? createBar() : createLog();
