import { isScalar } from 'yaml';

/** The file is read with every scalar as a string, so this is where `null` and `~` get their meaning. */
export function isNull(node: unknown): boolean {
  return isScalar(node) && node.type === 'PLAIN' && /^(?:null|Null|NULL|~|)$/.test(String(node.value ?? ''));
}
