import { visible } from './visible.js';

/** A run that ends sooner than this shows no progress. */
const FIRST_DELAY_MS = 500;
const INTERVAL_MS = 100;
const CLEAR_LINE = '\r\x1b[K';

class Progress {
  private due = FIRST_DELAY_MS;
  private isShown = false;

  show(text: string): void {
    if (performance.now() < this.due || !process.stderr.isTTY || process.env.TERM === 'dumb') return;
    this.due = performance.now() + INTERVAL_MS;
    this.isShown = true;
    // A line that wraps could not be cleared, so wrapping is off while it is written.
    process.stderr.write(`${CLEAR_LINE}\x1b[?7l${visible(text)}\x1b[?7h`);
  }

  clear(): void {
    if (this.isShown) process.stderr.write(CLEAR_LINE);
    this.isShown = false;
  }
}

/** One line on standard error that tells how far a long run is. Only a terminal gets it. */
export const progress = new Progress();
