/** Whether `text` can name a shell variable. */
export function isName(text: string): boolean {
  return /^[A-Za-z_]\w*$/.test(text);
}

/** Whether `text` is a variable's name, a position such as `1`, or a special parameter such as `@`. */
export function isParameterName(text: string): boolean {
  return isName(text) || /^(?:\d+|[@*#?$!-])$/.test(text);
}
