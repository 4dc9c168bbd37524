import { isPlainText } from '../analysis/plain-values.js';

/** Whether a value that a host file gives to a variable is plain, given which of the variables it uses are. */
export function isPlainValue(value: string, isPlainVariable: (name: string) => boolean): boolean {
  const known = value.replace(/\$(?:(\w+)|\{(\w+)\})/g, (use, bare?: string, braced?: string) =>
    isPlainVariable(bare ?? braced ?? '') ? '_' : use,
  );
  return isPlainText(known) && !known.includes('$');
}
