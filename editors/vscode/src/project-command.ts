import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

interface Manifest {
  version: string;
  bin: { quahog: string };
}

/** The command of the Quahog that is installed for a folder, if it has a language server. */
export function projectCommandIn(folder: string): string | undefined {
  try {
    const manifest = createRequire(join(folder, 'package.json')).resolve('quahog/package.json');
    const { version, bin }: Manifest = JSON.parse(readFileSync(manifest, 'utf8'));
    const command = join(dirname(manifest), bin.quahog);
    // The server came with 0.2.
    return !/^0\.[01]\./.test(version) && existsSync(command) ? command : undefined;
  } catch {
    return undefined;
  }
}
