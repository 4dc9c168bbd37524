import type { RewriteRule, RuleMatch } from '../patterns/index.js';
import { skip, type Recipe } from './recipe.js';

const FILES = { 'set-output': 'GITHUB_OUTPUT', 'save-state': 'GITHUB_STATE', 'set-env': 'GITHUB_ENV' };

/** The ways to print a line, where `@` is its first word. */
const PRINTERS = ['echo @ {{rest...}}', String.raw`printf '%s\n' @`];

/** Output that goes anywhere but to the runner. */
const ELSEWHERE = ['>{{file}}', '>>{{file}}', '>&{{descriptor}}', '&>{{file}}', '| {{...}}'].map(
  (to) => `{{...}} ${to}`,
);

export const setOutput: Recipe = {
  summary: 'from ::set-output, ::save-state, ::set-env and ::add-path to the files of GitHub Actions',
  mentions: ['::set-output', '::save-state', '::set-env', '::add-path'],
  notes: [],
  prepare: () => (file) => {
    // A script may also run outside a workflow, where the variable is not set.
    const fallback = file.host === 'github-actions' || file.host === 'markdown' ? undefined : '/dev/stdout';
    const rules = (old: string, line: string, variable: string) =>
      PRINTERS.map((printer): RewriteRule => ({
        match: printer.replace('@', old),
        unless: ELSEWHERE,
        replace(match) {
          check(match);
          return `${printer.replace('@', line)} >> "${fallback ? `\${${variable}:-${fallback}}` : `$${variable}`}"`;
        },
      }));
    return [
      ...Object.entries(FILES).flatMap(([command, variable]) =>
        // Without quotes, the command is two words.
        [`'::${command} name='`, `::${command} name=`].flatMap((head) => [
          ...rules(`${head}{{name}}::{{value}}`, '{{name}}={{value}}', variable),
          ...rules(`${head}{{name}}::`, '{{name}}=', variable),
        ]),
      ),
      ...rules('::add-path::{{value}}', '{{value}}', 'GITHUB_PATH'),
    ];
  },
};

/** The runner read a command up to the end of its line, and decoded it. It takes the lines of a file as they are. */
function check({ captures: { value = [], rest = [] }, via, isCaptured, source, notice }: RuleMatch): void {
  if (via.length > 0) skip(`behind ${via.at(-1)}, the runner's file may be out of reach`);
  if (isCaptured) skip('something around this command takes its output, so the runner may never have seen it');
  const words = [...value, ...rest];
  const isFixed = words.every((word) => word.value !== undefined);
  const texts = words.map(({ text }) => text).join(' ');
  if (texts.includes('\n') && isFixed) skip('a value of several lines needs the form name<<DELIMITER');
  if (/%(?:0A|0D|25)/i.test(isFixed ? texts : source)) {
    skip('the runner does not decode %0A in a file; drop the escapes, and write name<<DELIMITER');
  }
  if (!isFixed) notice('if this value can hold a line break, write it as name<<DELIMITER');
}
