import type { LintShell, Snippet } from '../../snippets/snippet.js';
import { systemOf } from '../docker/images.js';

/** For a service that takes Bash where the image has it, and sh otherwise. An image built on Alpine may have added it. */
export function shellOfImage(
  image: string | undefined,
  assumed: LintShell | undefined,
): Pick<Snippet, 'runner' | 'isShellGuessed'> {
  if (assumed) return { runner: assumed };
  return systemOf(image).sh === 'ash' ? { runner: 'ash', isShellGuessed: true } : { runner: 'bash' };
}
