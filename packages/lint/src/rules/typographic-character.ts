import { byPosition, reachOf, replace, spanOfMatch, type TextEdit } from '@quahog/excerpts';
import type { Literal, Node } from '@quahog/lexer';
import type { Rule } from '../engine/rule.js';
import type { Tree } from '../engine/tree.js';
import { programOf } from '../queries/commands.js';

/** A quote that is no apostrophe inside a word, a dash that starts an option, or a blank that does not break. */
const LOOKALIKE = /[“”„‘]|’(?!\p{L})|^-?[‐‑‒–—−][-‐‑‒–—−]?(?=[A-Za-z])|[\u00a0\u2007\u202f]/gu;

export const typographicCharacter: Rule = {
  summary: 'A curly quote, a long dash or a no-break space, where the shell needs the plain one.',
  reason: `Web pages and word processors turn quotes, dashes and spaces into characters that mean nothing to a shell. Inside real
quotes they are text, and are not reported. Neither is an apostrophe, or an argument of \`tr\`. In the text of an \`echo\`, and
for a quote without a partner, the finding is a warning.

The fix has to guess whether a dash was \`-\` or \`--\`.`,
  severity: 'error',
  category: 'correctness',
  runners: ['bash', 'sh', 'ash', 'split'],
  check(tree, report) {
    if (!/\P{ASCII}/u.test(tree.text)) return;
    // Quotes come in pairs, so all the characters of a command are one finding with one fix.
    const byCommand = new Map<Node, TextEdit[]>();
    for (const literal of tree.all('Literal')) {
      const word = tree.parentOf(literal);
      const owner = tree.parentOf(word);
      if (word?.type !== 'Word' || !owner || owner.type === 'Parameter' || owner.type === 'CaseItem') continue;
      for (const edit of editsFor(tree, literal, literal.start === word.start && !isProse(owner))) {
        const command =
          (owner.type === 'Assignment' || owner.type === 'Redirect' ? tree.parentOf(owner) : owner) ?? owner;
        if (!byCommand.has(command)) byCommand.set(command, []);
        byCommand.get(command)?.push(edit);
      }
    }
    for (const [command, edits] of byCommand) {
      const [first] = edits.sort(byPosition);
      if (!first || edits.every((edit) => isApostrophe(tree, edit)) || runs(command, 'tr')) continue;
      const count = (mark: string) => edits.filter(({ text }) => text === mark).length;
      const isPaired = count('"') % 2 === 0 && count("'") % 2 === 0;
      report(
        reachOf(edits),
        messageFor(tree.sourceOf(first), first.text),
        isPaired ? { safe: false, edits } : undefined,
        { isDoubtful: runs(command, 'echo') || !isPaired },
      );
    }
  },
  examples: {
    bad: [
      ['git commit -m “first try”', 'git commit -m "first try"'],
      ['npm install –save-dev a –D', 'npm install --save-dev a -D'],
      ['a=‘b’', "a='b'"],
      ['ls\u00a0-l', 'ls -l'],
      'echo “a',
    ],
    good: [
      'git commit -m "first try"',
      'echo "“a” – b"',
      'echo it’s done –really',
      'echo the users’ files',
      'tr -d “” <a',
      'cat 2001–2002.txt',
      '# “a”',
    ],
  },
};

/** As in `the users’ files`. A closing quote looks the same, but comes with an opening one. */
function isApostrophe({ text }: Tree, { start }: TextEdit): boolean {
  return text[start] === '’' && /\p{L}/u.test(text.charAt(start - 1));
}

function isProse(owner: Node): boolean {
  return runs(owner, 'echo') || (owner.type !== 'Sequence' && owner.type !== 'SimpleCommand');
}

function runs(node: Node, program: string): boolean {
  return node.type === 'SimpleCommand' && programOf(node) === program;
}

function editsFor(tree: Tree, literal: Literal, mayBeOption: boolean): TextEdit[] {
  const source = tree.sourceOf(literal);
  return [...source.matchAll(LOOKALIKE)].flatMap((match) => {
    const [found] = match;
    const span = spanOfMatch(match, literal.start);
    if (/\s/.test(found)) return replace(span, ' ');
    if (/[“”„]/.test(found)) return replace(span, '"');
    if (/[‘’]/.test(found)) return replace(span, "'");
    // Word processors turn `--` into an en or em dash, and `-` into an en dash too. A long name tells them apart.
    const isLong = found.length > 1 || (/[–—]/.test(found) && (found === '—' || /^.\w+[-=]/.test(source)));
    return mayBeOption ? replace(span, isLong ? '--' : '-') : [];
  });
}

function messageFor(found: string, plain: string): string {
  if (plain === ' ') return 'this is a no-break space, which does not separate words; type a plain space';
  return `\`${found}\` is an ordinary character in a command; type \`${plain}\``;
}
