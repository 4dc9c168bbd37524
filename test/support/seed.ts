import fc from 'fast-check';

// The same cases on every run; QUAHOG_SEED tries others.
fc.configureGlobal({ seed: Number(process.env.QUAHOG_SEED ?? 1) });
