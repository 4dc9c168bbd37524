import type { Invalid, WordPart } from '../nodes/index.js';
import type { Fault, Scanner } from '../scanner/scanner.js';

export function invalid(
  { code, message }: Pick<Fault, 'code' | 'message'>,
  parts: WordPart[],
  start: number,
  end: number,
): Invalid {
  return { type: 'Invalid', start, end, before: '', code, message, parts };
}

/** Reads text that Bash parses only when it runs it. A fault there makes an `Invalid` node, not an error. */
export function deferFaults(s: Scanner, read: () => WordPart[]): WordPart[] {
  const { faults: outer, pos: start } = s;
  const faults: Fault[] = (s.faults = []);
  const parts = read();
  s.faults = outer;
  const [fault] = faults;
  return fault ? [invalid(fault, parts, parts[0]?.start ?? start, s.pos)] : parts;
}
