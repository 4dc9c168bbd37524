#!/usr/bin/env node
// Compiling the command takes longer than linting a few files, so it is loaded through a cache of compiled code.
import Module from 'node:module';
import { join } from 'node:path';
import { runWithCodeCache } from './code-cache.js';

const command = join(__dirname, 'command.cjs');
const node: typeof Module & { enableCompileCache?(): unknown } = Module;

// Node has a cache of its own from 22.8 on. Its switch to turn that off also counts for ours.
if (
  node.enableCompileCache ||
  process.env.NODE_DISABLE_COMPILE_CACHE ||
  process.versions.bun ||
  process.versions.deno
) {
  node.enableCompileCache?.();
  Module.createRequire(command)(command);
} else {
  runWithCodeCache(command);
}
