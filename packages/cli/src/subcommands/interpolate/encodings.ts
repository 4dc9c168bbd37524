// A value goes into the output as its own bytes, as with envsubst. No code page is guessed.
import type { LookUp } from '../../env/environment.js';
import { Failure } from '../../failure.js';
import { STRAY_BYTE } from '../../io/encoding.js';
import type { Input } from '../../io/input.js';
import { warn } from '../../io/output.js';
import { visible } from '../../io/visible.js';

/** Checks each value against the encoding of the template that it goes into. */
export function checkingEncoding(template: Input, lookUp: LookUp): LookUp {
  const isUtf16 = template.encoding.charset !== 'utf-8';
  const isLegacy = !isUtf16 && STRAY_BYTE.test(template.text);
  const checked = new Set<string>();
  return (name) => {
    const value = lookUp(name);
    if (value === undefined || checked.has(name)) return value;
    checked.add(name);
    if (/^[\0-\x7f]*$/.test(value) || STRAY_BYTE.test(value) === isLegacy) return value;

    if (isUtf16) {
      throw new Failure(`the value of ${name} is not UTF-8, so it cannot be written as UTF-16`, { code: 'encoding' });
    }
    const [other, utf8] = isLegacy ? [template.name, `the value of ${name}`] : [`the value of ${name}`, template.name];
    warn(visible(`${utf8} is UTF-8 and ${other} is not, so the output mixes two encodings; save both as UTF-8`));
    return value;
  };
}
