const LETTERS = new Map([
  ['a', 'allexport'],
  ['e', 'errexit'],
  ['f', 'noglob'],
  ['u', 'nounset'],
]);

export type OptionChange = readonly [name: string, isOn: boolean];

/** The options that the arguments of a shell, or of `set`, turn on and off. */
export function optionChangesIn(args: readonly string[]): OptionChange[] {
  const changes: OptionChange[] = [];
  for (let index = 0; index < args.length; index++) {
    const word = args[index] ?? '';
    if (word === '--' || word === '-' || !/^[-+]/.test(word)) break;
    if (word.startsWith('--')) continue;
    for (const letter of word.slice(1)) {
      const name = letter === 'o' || letter === 'O' ? args[++index] : LETTERS.get(letter);
      if (name) changes.push([name, word.startsWith('-')]);
    }
  }
  return changes;
}

/** The options that are on after these changes. */
export function optionsAfter(changes: Iterable<OptionChange>): string[] {
  return [...new Map(changes)].flatMap(([name, isOn]) => (isOn ? [name] : []));
}

/** The options of a shell that is started with these arguments, such as `-eo pipefail -c`. */
export function startedWith(args: readonly string[]): string[] {
  return optionsAfter(optionChangesIn(args));
}
