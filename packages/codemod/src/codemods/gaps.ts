/** Where the blanks and line continuations before `start` begin. */
export function gapStart(text: string, start: number): number {
  let from = start;
  for (;;) {
    if (text.startsWith('\\\n', from - 2) && from >= 2) from -= 2;
    else if (/[ \t]/.test(text.charAt(from - 1)) && !isEscaped(text, from - 1)) from--;
    else return from;
  }
}

/** Where the blanks and line continuations after `end` stop. */
export function gapEnd(text: string, end: number): number {
  const gap = /(?:[ \t]|\\\n)*/y;
  gap.lastIndex = end;
  return end + (gap.exec(text)?.[0].length ?? 0);
}

/** Whether an odd number of backslashes stands before `offset`. */
export function isEscaped(text: string, offset: number): boolean {
  let backslashes = 0;
  while (text[offset - 1 - backslashes] === '\\') backslashes++;
  return backslashes % 2 === 1;
}

/** A redirect that touches a word would take a number there for its descriptor. */
export function isRedirectAt(text: string, offset: number): boolean {
  return /[<>]/.test(text.charAt(offset));
}
