import { lastStartingBy, replace } from '@quahog/excerpts';
import type { Node, Word } from '@quahog/lexer';
import { DECLARATIONS, declaredName, isFileTest } from '@quahog/semantic';
import { unsafeFix, type Rule } from '../engine/rule.js';
import { knownText, type Tree } from '../engine/tree.js';
import { programGiven, programOf, setOf } from '../queries/commands.js';
import { functionsOf } from '../queries/named-commands.js';
import { unaryTestOf, usesOf } from '../queries/uses.js';

/** Programs that take their arguments for file names as they stand. */
const TAKE_PATHS = setOf(`
  . source cd pushd cat chmod chown cp diff du find head less ln ls mkdir mv readlink realpath rm rmdir stat tail tar
  tee touch unzip wc zip`);

/** Programs that show text or search for it, hand it to another shell, or expand a tilde themselves. */
const TAKE_TEXT = setOf('[ test echo printf read grep egrep sed awk eval alias trap sh bash su ssh tmux git');

/** Whether the tilde surely reaches a program as a file name, may do so, or is only text. */
type Role = 'path' | 'unclear' | 'text';

export const quotedTilde: Rule = {
  summary: 'A `~/` in quotes, which stays a tilde and does not become the home folder.',
  reason: `\`cd "~/my files"\` looks for a folder named \`~\`. Write \`"$HOME/my files"\`.

A tilde that is only text is not reported: one that is shown, compared, searched for, or passed to \`ssh\` or \`eval\`.
The same holds for a variable that the script uses only in those ways. The fix is offered where the value is used as a
file name.`,
  severity: 'warning',
  category: ['suspicious', 'correctness'],
  shellcheck: 2088,
  check(tree, report) {
    if (!tree.text.includes('~/')) return;
    const roles = new Roles(tree);
    for (const word of tree.all('Word')) {
      const owner = tree.parentOf(word);
      const variable = variableSetBy(word, owner);
      const part = word.parts[variable && owner?.type === 'SimpleCommand' ? 1 : 0];
      if (part?.type !== 'SingleQuoted' && part?.type !== 'DoubleQuoted') continue;
      if (!tree.text.startsWith('~/', part.start + 1)) continue;
      const role = variable ? roles.ofVariable(variable) : roles.ofWord(word, owner);
      if (role === 'text') continue;
      const tilde = { start: part.start + 1, end: part.start + 2 };
      const fix = role === 'path' && part.type === 'DoubleQuoted' ? unsafeFix(replace(tilde, '$HOME')) : undefined;
      report(part, 'a tilde in quotes is not the home folder; write `$HOME` in double quotes', fix, {
        category: role === 'path' ? 'correctness' : 'suspicious',
      });
    }
  },
  examples: {
    bad: [
      ['cd "~/my files"', 'cd "$HOME/my files"'],
      ['a="~/b"; ls "$a"', 'a="$HOME/b"; ls "$a"'],
      "a='~/b'",
      'export a="~/b"',
      '[[ -f "~/a" ]]',
    ],
    good: [
      'cd "$HOME/my files"',
      'cd ~/"my files"',
      'echo "~/a is missing"',
      'echo "${a#"~/"}"',
      'a="~/.profile"; echo "Edit $a"',
      'a="~/b"; cd "${a/#\\~/$HOME}"',
      'warn() { :; }; warn "~/a"',
      'grep "~/bin" .profile',
      'upload dist --url-prefix "~/assets"',
    ],
  },
};

/** The name in `name="…"` or `export name="…"`. */
function variableSetBy(word: Word, owner: Node | undefined): string | undefined {
  if (owner?.type === 'Assignment') return owner.name;
  const [first] = word.parts;
  const isDeclared = owner?.type === 'SimpleCommand' && DECLARATIONS.has(programOf(owner));
  return isDeclared && first?.type === 'Literal' && first.value.endsWith('=') ? declaredName(word) : undefined;
}

class Roles {
  private readonly variables = new Map<string, Role>();

  constructor(private readonly tree: Tree) {}

  ofWord(word: Word, owner: Node | undefined): Role {
    if (isFileTest(unaryTestOf(word, owner))) return 'path';
    if (owner?.type === 'Redirect') return owner.operator.startsWith('<<') ? 'text' : 'path';
    if (owner?.type !== 'SimpleCommand') return owner?.type === 'For' ? 'unclear' : 'text';
    const program = programGiven(owner, word);
    if (word === owner.words[0] || TAKE_PATHS.has(program)) return 'path';
    // The value of an option, as in `--url-prefix "~/assets"`, need not be a path.
    if (knownText(owner.words[lastStartingBy(owner.words, word.start) - 1])?.startsWith('-')) return 'text';
    const isMessage = functionsOf(this.tree).has(program) || /\s/.test(this.tree.sourceOf(word));
    return isMessage || TAKE_TEXT.has(program) ? 'text' : 'unclear';
  }

  ofVariable(name: string): Role {
    const role = this.variables.get(name) ?? this.ofUses(name);
    this.variables.set(name, role);
    return role;
  }

  private ofUses(name: string): Role {
    const uses = usesOf(this.tree, name);
    // A script that takes the value apart may well expand the tilde itself.
    if (uses.some(({ parameter }) => /^[/#]/.test(parameter.operator ?? ''))) return 'text';
    const roles = uses.map(({ parameter, isQuoted, word, owner }) =>
      word && parameter.start === word.start + (isQuoted ? 1 : 0) ? this.ofWord(word, owner) : 'text',
    );
    return roles.includes('path') ? 'path' : roles.length === 0 || roles.includes('unclear') ? 'unclear' : 'text';
  }
}
