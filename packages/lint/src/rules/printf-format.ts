import type { Word } from '@quahog/lexer';
import { countOf, HOLE } from '@quahog/semantic';
import type { Report, Rule } from '../engine/rule.js';
import { knownText, type Tree } from '../engine/tree.js';
import { commandsNamed } from '../queries/named-commands.js';
import { activeText } from '../queries/patterns.js';
import { textWithHoles } from '../queries/words.js';

/** A conversion, with its flags, width and precision. The letter is absent where it is none that `printf` knows. */
const CONVERSION = /%(?:%|[-+ #0']*(\*|\d*)(?:\.(\*|\d*))?(?:\([^)]*\)(T)|[hlLjzt]*([diouxXfFeEgGaAcsbqQn]))?)/g;

export const printfFormat: Rule = {
  summary: 'A format of `printf` that does not fit its arguments, or that `printf` refuses.',
  reason:
    '`printf` takes one argument for each `%s` or the like. It drops the arguments of a format that has none, and ' +
    'prints nothing for one that is missing. A percent sign is written `%%`. A format that starts with `-` needs `--` ' +
    'before it.',
  severity: 'error',
  category: 'correctness',
  check(tree, report) {
    for (const { args } of commandsNamed(tree, ['printf'])) {
      const named = knownText(args[0]) === '-v' ? args.slice(2) : args;
      const hasDashes = knownText(named[0]) === '--';
      const [format, ...values] = hasDashes ? named.slice(1) : named;
      if (!format) continue;
      const text = textWithHoles(format);
      if (!hasDashes && /^-(?!v|-help$|-version$)./.test(text)) {
        report(format, '`printf` takes this for an option, and fails; put `--` before it');
      } else if (text.includes(HOLE)) checkComputed(tree, format, values, report);
      else checkFixed(format, values, report);
    }
  },
  examples: {
    bad: [
      'printf \'%s: %s\\n\' "$name"',
      'printf \'Done\\n\' "$name"',
      "printf '%s\\n'",
      "printf '100%\\n'",
      "printf '--- %s\\n' a",
      'note="50%done"; printf "$note"',
    ],
    good: [
      'printf \'%s: %s\\n\' "$name" "$value"',
      "printf '%s=%s\\n' a 1 b 2 \"$@\"; printf '%s %s' $pair",
      "printf -- '-%*s 100%%\\n' 4 a; printf -v now '%(%F)T'",
      'format="%s\\n"; printf "$format" one',
      "printf '%80s' | tr ' ' -; printf '%s---'",
    ],
  },
};

function checkFixed(format: Word, values: readonly Word[], report: Report): void {
  const conversions = [...textWithHoles(format).matchAll(CONVERSION)].filter(([text]) => text !== '%%');
  if (conversions.some(([, , , time, letter]) => !time && !letter)) {
    return report(format, '`printf` fails at a `%` that starts no conversion; write `%%` for a percent sign');
  }
  // A time defaults to now, and `%80s` alone gives blanks.
  if (conversions.some(([, width, , time]) => time ?? (width && values.length === 0))) return;
  const wanted = conversions.flatMap(([, ...sizes]) => ['', ...sizes.filter((size) => size === '*')]).length;
  if (wanted === 0 && values[0]) return report(values[0], 'the format has no `%s` for this, so `printf` drops it');
  if (wanted === 0 || values.some((word) => countOf(word) !== 'one' || activeText(word).includes(HOLE))) return;
  // An empty `%s` keeps a leading `-` from being an option.
  if (values.length > 0 ? values.length % wanted === 0 : textWithHoles(format).startsWith('%s-')) return;
  report(format, `the format takes ${wanted} ${wanted === 1 ? 'argument' : 'arguments'}, and gets ${values.length}`);
}

function checkComputed(tree: Tree, format: Word, values: readonly Word[], report: Report): void {
  if (values.length > 0) return;
  const holdsPercent = (text: string) => text.replace(/%%|%[-\d]*s/g, '').includes('%');
  if (holdsPercent(textWithHoles(format)) || !tree.model.textsOf(format.parts).some(holdsPercent)) return;
  report(format, "this value holds a `%`, which `printf` reads as a conversion; write `printf '%s' …`");
}
