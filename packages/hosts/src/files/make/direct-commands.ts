/** Outside single quotes, each of these makes GNU make start a shell. */
const SHELL_CHARACTER = /[#;"*?[\]&|<>(){}$`^~!\n]/;

/** So does an assignment, and a first word that only a shell knows. `echo` and `printf` are not among those. */
const SHELL_START =
  /^\s*(?:\w+=|(?:[.:]|(?:un)?alias|[bf]g|break|case|cd|command|continue|eval|exec|exit|export|fc|for|getopts|hash|if|jobs|log(?:in|out)|read(?:only)?|return|(?:un)?set|shift|test|times|trap|type|ulimit|umask|wait|while)(?!\S))/;

/** Whether GNU make, with its usual `SHELL`, splits this line itself and starts the program. */
export function needsNoShell(line: string): boolean {
  return !SHELL_START.test(line) && !SHELL_CHARACTER.test(line.replace(/'[^']*'|\\[^]/g, ''));
}
