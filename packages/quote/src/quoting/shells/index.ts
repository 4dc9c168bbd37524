import { posix } from './posix.js';

export const TARGETS = { posix };
