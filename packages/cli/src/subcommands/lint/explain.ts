import { categoriesOf, shellcheckCodesOf, type Rule } from '@quahog/lint';
import { EXIT_BAD_USAGE, Failure } from '../../failure.js';
import type { Colors } from '../../io/colors.js';
import { visible } from '../../io/visible.js';
import type { RuleSet } from '../../linter/rule-set.js';

const WIDTH = 80;

/** The page on a rule, which is asked for by its name or by a ShellCheck code. */
export function explain(asked: string, { byName }: RuleSet, colors: Colors): string {
  const pages = [...byName]
    .filter(([name, rule]) => name === asked || codesOf(rule).includes(asked.toUpperCase().replace(/^(?=\d)/, 'SC')))
    .map(([name, rule]) => pageOf(name, rule, colors));
  if (pages.length > 0) return pages.join('\n');
  throw new Failure(`there is no rule named ${JSON.stringify(asked)}`, {
    exitCode: EXIT_BAD_USAGE,
    hint: wrapped(`The rules are ${[...byName.keys()].join(', ')}.`),
  });
}

function codesOf(rule: Rule): string[] {
  return shellcheckCodesOf(rule).map((code) => `SC${code}`);
}

function pageOf(name: string, rule: Rule, colors: Colors): string {
  const { summary, reason, severity, examples } = rule;
  const [bad, fixed] = [examples.bad[0]].flat();
  const example = (title: string, code: string | undefined) =>
    code === undefined
      ? ''
      : `${colors.bold(`${title}${examples.file ? `, in ${examples.file}` : ''}:`)}\n${indented(code)}`;
  const sections = [
    `${colors.bold(name)} ${colors.dim(`(${[categoriesOf(rule).join(' or '), `${severity} by default`, ...codesOf(rule)].join(', ')})`)}`,
    ...[summary, ...reason.split('\n\n')].map(wrapped),
    example('Bad', bad),
    example('Good', examples.good[0] ?? fixed),
  ];
  return `${sections.filter(Boolean).join('\n\n')}\n`;
}

function indented(code: string): string {
  const lines = code.replace(/\n$/, '').split('\n');
  return lines.map((line) => `  ${line.split('\t').map(visible).join('\t')}`).join('\n');
}

/** Fills each line with words. An item of a list starts a line of its own. */
function wrapped(paragraph: string): string {
  return paragraph
    .trim()
    .split(/\n(?=- )/)
    .flatMap(linesOf)
    .join('\n');
}

function linesOf(item: string): string[] {
  const indent = item.startsWith('- ') ? '  ' : '';
  const [first = '', ...words] = item.split(/[ \t\n]+/).map(visible);
  const lines: string[] = [];
  let line = first;
  for (const word of words) {
    const fits = line.length + word.length < WIDTH;
    if (!fits) lines.push(line);
    line = fits ? `${line} ${word}` : indent + word;
  }
  return [...lines, line];
}
