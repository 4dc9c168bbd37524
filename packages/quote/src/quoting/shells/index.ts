import { cmd } from './cmd.js';
import { csh } from './csh.js';
import { fish } from './fish.js';
import { posix } from './posix.js';
import { powershell } from './powershell.js';
import { windows } from './windows.js';

/** The values of the `shell` option. A new shell is a file in this folder and a name here. */
export const TARGETS = { posix, fish, csh, cmd, powershell, windows };
