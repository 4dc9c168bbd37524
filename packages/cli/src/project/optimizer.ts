import { setFlagsFromString } from 'node:v8';

/** How much bytecode a function runs before V8 11 optimises it. */
const DEFAULT_BUDGET = 67_584;
const LATER_BUDGET = 1_000_000;

/**
 * Node 20 has only V8's costliest optimiser. In a run of a second, that takes a third of the processor's time, for code
 * that is ready too late to pay. So it is kept for the functions that stay busy. Later versions have a cheap one.
 */
export async function withLaterOptimizing<Result>(work: () => Promise<Result>): Promise<Result> {
  if (!process.versions.v8.startsWith('11.') || process.versions.bun) return work();
  setFlagsFromString(`--interrupt-budget=${LATER_BUDGET}`);
  try {
    return await work();
  } finally {
    // A code cache is valid only under the flags with which it is written.
    setFlagsFromString(`--interrupt-budget=${DEFAULT_BUDGET}`);
  }
}
