import { cpus } from 'node:os';
import { footprintRows } from './footprint.js';
import { growthRows } from './growth.js';
import { lintRows } from './lint.js';
import { serverRows } from './server.js';
import { speedRows } from './speed.js';

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}`);
console.table(speedRows());
console.table(lintRows());
console.table(growthRows());
console.table(await serverRows());
console.table(footprintRows());
