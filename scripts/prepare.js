// Builds the package when npm installs it from git or packs it.
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';

const run = (command, env) => execSync(command, { stdio: 'inherit', env: { ...process.env, ...env } });

// pre-commit installs its hooks with `npm install --global`. npm then leaves out the tools that the build needs.
const isGlobal = process.env.npm_config_global === 'true';
if (isGlobal && !existsSync('node_modules/tsup')) {
  run('npm install --global=false --include=dev --ignore-scripts --no-save --no-audit');
}

// A global install is for the command, which needs no types. They take most of the build's time.
run('tsup', isGlobal ? { QUAHOG_TYPES: '0' } : {});
