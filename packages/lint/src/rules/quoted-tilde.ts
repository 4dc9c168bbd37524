import { DECLARATIONS, replace } from '@quahog/hosts';
import type { Node, Word } from '@quahog/lexer';
import { programOf } from '../analysis/commands.js';
import { unsafeFix, type Rule } from '../engine/rule.js';

/** These hand the text to another shell, which does expand the tilde. */
const REMOTE: ReadonlySet<string | undefined> = new Set(['ssh', 'eval']);

export const quotedTilde: Rule = {
  summary: 'A `~/` in quotes, which stays a tilde and does not become the home folder.',
  severity: 'warning',
  shellcheck: 2088,
  check(tree, report) {
    for (const word of tree.all('Word')) {
      const owner = tree.parentOf(word);
      const part = word.parts[isDeclared(word, owner) ? 1 : 0];
      if (part?.type !== 'SingleQuoted' && part?.type !== 'DoubleQuoted') continue;
      if (!tree.text.startsWith('~/', part.start + 1) || isTildeMeant(owner)) continue;
      const tilde = { start: part.start + 1, end: part.start + 2 };
      const fix = part.type === 'DoubleQuoted' ? unsafeFix(replace(tilde, '$HOME')) : undefined;
      report(part, 'in quotes a tilde is not the home folder; write `$HOME` in double quotes', fix);
    }
  },
  examples: {
    bad: [['cd "~/my files"', 'cd "$HOME/my files"'], "a='~/b'", 'export a="~/b"'],
    good: ['cd "$HOME/my files"', 'cd ~/"my files"', 'echo "a ~/b"', 'echo "${a#"~/"}"'],
  },
};

/** `export name="…"` */
function isDeclared({ parts: [first] }: Word, owner: Node | undefined): boolean {
  const isName = first?.type === 'Literal' && /^\w+=$/.test(first.value);
  return isName && owner?.type === 'SimpleCommand' && DECLARATIONS.has(programOf(owner));
}

/** A pattern looks for a tilde, as a script does that expands one by itself. */
function isTildeMeant(owner: Node | undefined): boolean {
  if (owner?.type === 'SimpleCommand') return REMOTE.has(programOf(owner));
  return owner?.type === 'Parameter' || owner?.type === 'CaseItem' || owner?.type === 'BinaryTest';
}
