import type { Line } from '@quahog/excerpts';

/** `$ `, also after a virtual environment's name or `user@host:folder`. */
const PROMPT = /^[ \t]*(?:\([\w.-]+\) ?)?(?:\[[^\]]*\]|[\w.-]+@[\w.-]+(?::[^\s$]*)? ?)?\$ +/;

/** The prompt of a command that goes on. */
const SECOND_PROMPT = /^>(?: |$)/;

export function hasPrompt({ text }: Line): boolean {
  return PROMPT.test(text);
}

/** The lines of each command in a terminal session, without prompts. The other lines are output. */
export function commandsAtPrompts(lines: readonly Line[]): Line[][] {
  const commands: Line[][] = [];
  let goesOn = false;
  /** The word that ends the here-document that is open. */
  let delimiter: string | undefined;
  for (const line of lines) {
    const isContinued: boolean = goesOn || delimiter !== undefined;
    const prompt = (isContinued ? SECOND_PROMPT : PROMPT).exec(line.text)?.[0];
    if (!isContinued && prompt === undefined) continue;
    const { length } = prompt ?? '';
    const text = line.text.slice(length);
    if (!isContinued) commands.push([]);
    commands.at(-1)?.push({ start: line.start + length, end: line.end, text });

    if (delimiter === undefined) delimiter = delimiterIn(text);
    else if (text.trim() === delimiter) delimiter = undefined;
    goesOn = delimiter === undefined && /(?:\\|\||&&)$/.test(text);
  }
  return commands;
}

/** The word after the first `<<` that is outside quotes. */
function delimiterIn(line: string): string | undefined {
  const tokens = line.matchAll(/'[^']*'|"[^"]*"|\\.|<<<|<<-? ?["'\\]?([A-Za-z_]\w*)/g);
  return Array.from(tokens, ([, word]) => word).find(Boolean);
}
