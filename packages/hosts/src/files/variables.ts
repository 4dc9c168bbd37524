import { HOLE } from '../snippets/snippet.js';

/** Whether `text` is one field that matches no file names, so that quotes around it change nothing. */
export function isPlainText(text: string): boolean {
  return text !== '' && !/[\s*?[]/.test(text) && !text.includes(HOLE);
}

/** Whether a value that a host file gives to a variable is plain, given which of the variables it uses are. */
export function isPlainValue(value: string, isPlainVariable: (name: string) => boolean): boolean {
  const known = value.replace(/\$(?:(\w+)|\{(\w+)\})/g, (use, bare?: string, braced?: string) =>
    isPlainVariable(bare ?? braced ?? '') ? '_' : use,
  );
  return isPlainText(known) && !known.includes('$');
}
