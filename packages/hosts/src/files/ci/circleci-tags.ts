import { decoded, escaping, type Excerpt } from '@quahog/excerpts';
import { HOLE } from '@quahog/semantic';

/**
 * `<< parameters.a >>` or any other expression, the `<<# … >>` and `<</ … >>` around an optional part, and
 * `<<include(a.sh)>>`. A lone word, as in `cat <<END >>log`, is no expression.
 */
const TAG = /(?<!<)<<(?!<|-? *["']?\w+["']? *[|>])(?:(?!<<).){1,500}?>>/.source;

/** A command as version 2.1 passes it on: each tag is a hole, and `\<<` is the shell's own `<<`. */
export function withoutTags(command: Excerpt): Excerpt {
  const escape = escaping((added) => added.replace(/<<+/g, '\\$&'));
  return decoded(
    command,
    new RegExp(String.raw`\\<<|${TAG}`, 'g'),
    (match) => (match === '\\<<' ? '<<' : HOLE),
    escape,
  );
}

export function maskTags(text: string): string {
  return text.replace(new RegExp(TAG, 'g'), HOLE);
}
