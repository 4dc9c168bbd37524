import { HOLE } from '@quahog/semantic';

/** What can be told of a sed script, in which a `HOLE` stands for unknown text. */
export interface SedScript {
  regexes: string[];
  /** Why sed refuses it. */
  fault?: string;
}

const WITHOUT_ARGUMENT = '=dDFgGhHlnNpPqQxz}';
const WITH_LABEL = ':btTv';
const WITH_REST_OF_LINE = '#aicrRwWe';

/** Reads a script as GNU sed does, up to its first fault or to unknown text that may be syntax. */
export function readSed(script: string): SedScript {
  const regexes: string[] = [];
  let at = 0;

  function skip(pattern: RegExp): string {
    pattern.lastIndex = at;
    const [text = ''] = pattern.exec(script) ?? [];
    at += text.length;
    return text;
  }

  /** Reads up to and over the delimiter. In a regex, brackets may hold one. */
  function delimited(delimiter: string, isRegex: boolean): boolean {
    const start = at;
    for (; at < script.length && script[at] !== delimiter; at++) {
      if (script[at] === '\\') at++;
      else if (isRegex && script[at] === '[' && skip(/\[\^?\]?(?:\[:\w+:\]|[^\]\n]){0,200}\]/y)) at--;
    }
    if (isRegex) regexes.push(script.slice(start, at));
    return at++ < script.length;
  }

  function address(): boolean {
    if (skip(/\//y) || skip(/\\./y)) {
      const delimiter = script.charAt(at - 1);
      // With an unknown delimiter, nothing tells where the regex ends. The hole is then read as the command.
      if (delimiter === HOLE) at--;
      else if (!delimited(delimiter, true)) return false;
      skip(/[IM]*/y);
    } else skip(/[\d$~+]*/y);
    return true;
  }

  const refused = (fault: string): SedScript => ({ regexes, fault });
  // Unknown text at the end may hold what is missing.
  const unclosed = (what: string) => (script.endsWith(HOLE) ? { regexes } : refused(`${what} is never closed`));

  for (skip(/[\s;]*/y); at < script.length; skip(/[\s;]*/y)) {
    if (!address() || (skip(/\s*,\s*/y) && !address())) return unclosed('an address');
    skip(/[ \t!]*/y);
    const command = script.charAt(at++);
    if (command === HOLE) break;
    if (command === '') return refused('an address has no command');
    // Few scripts use `e` or `v`, but many a path starts with these.
    if (/^\/(?:etc|var)\//.test(script.slice(at - 2, at + 3))) return refused('a path ends its regex');
    if (command === '{') continue;
    if (WITH_REST_OF_LINE.includes(command)) skip(/(?:\\[^]|.)*/y);
    else if (WITH_LABEL.includes(command)) skip(/[^;\n]*/y);
    else if (command === 's' || command === 'y') {
      const delimiter = script.charAt(at++);
      if (delimiter === HOLE) break;
      if (!delimited(delimiter, command === 's') || !delimited(delimiter, false)) return unclosed(`\`${command}\``);
      if (command === 's') skip(/[gpiImMe\d \t]*(?:w.*)?/y);
    } else if (WITHOUT_ARGUMENT.includes(command)) skip(/[ \t\d]*/y);
    else return refused(`it has no command \`${command}\``);
    if (script[at] === HOLE) break;
    if (/[^\s;}#]/.test(script.charAt(at))) return refused(`text follows the end of \`${command}\``);
  }
  return { regexes };
}
