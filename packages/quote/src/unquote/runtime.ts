// "Parsing C command-line arguments" in Microsoft's documentation, as the Universal C Runtime does it.

const TOKEN = /\\+"?|"|[ \t]+|[^\\" \t]+/g;

/** The `argv` that a Windows program gets from its command line. A quote that is never closed runs to the end. */
export function runtimeArguments(line: string): string[] {
  const tokens = line.match(TOKEN) ?? [];
  const args: string[] = [];
  let arg: string | undefined;
  let isQuoted = false;

  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index] as string;
    if (!isQuoted && (token[0] === ' ' || token[0] === '\t')) {
      if (arg !== undefined) args.push(arg);
      arg = undefined;
      continue;
    }
    arg ??= '';
    if (!token.endsWith('"')) {
      arg += token;
      continue;
    }

    const backslashes = token.length - 1;
    // The program's name has no escapes: there a quote only opens or closes.
    const hasEscapes = args.length > 0;
    arg += '\\'.repeat(hasEscapes ? backslashes >> 1 : backslashes);
    if (hasEscapes && backslashes % 2 === 1) {
      arg += '"';
    } else if (hasEscapes && isQuoted && tokens[index + 1] === '"') {
      arg += '"';
      index++;
    } else {
      isQuoted = !isQuoted;
    }
  }
  if (arg !== undefined) args.push(arg);
  return args;
}
