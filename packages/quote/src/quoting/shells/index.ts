import type { Target } from '../target.js';
import { cmd } from './cmd.js';
import { csh } from './csh.js';
import { fish } from './fish.js';
import { posix } from './posix.js';
import { powershell } from './powershell.js';
import { windows } from './windows.js';

// A new shell is a file in this folder and a name here.

/** `'windows'` is no shell, but the rules by which a Windows program splits its own command line. */
export type QuoteShell = 'posix' | 'fish' | 'csh' | 'cmd' | 'powershell' | 'windows';

export const TARGETS: Record<QuoteShell, Target> = { posix, fish, csh, cmd, powershell, windows };
