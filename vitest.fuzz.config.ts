import { defineConfig } from 'vitest/config';
import base from './vitest.config.js';

// The long run: the same properties as in `npm test`, with a new seed each time and many more cases.
const { QUAHOG_SEED = String(Date.now() % 1e9), QUAHOG_FUZZ_RUNS = '20000' } = process.env;
console.log(`QUAHOG_SEED=${QUAHOG_SEED} QUAHOG_FUZZ_RUNS=${QUAHOG_FUZZ_RUNS}`);

export default defineConfig({
  ...base,
  test: {
    ...base.test,
    include: ['test/fuzz/*.test.ts'],
    env: { QUAHOG_SEED, QUAHOG_FUZZ_RUNS },
    testTimeout: 3_600_000,
  },
});
