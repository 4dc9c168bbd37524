import type { MakeVariables } from '@quahog/hosts';
import { bareText, type Assignment, type Span, type Word } from '@quahog/lexer';
import { HOLE } from '@quahog/semantic';
import type { Report, Rule } from '../engine/rule.js';
import type { Tree } from '../engine/tree.js';
import { programOf, setOf } from '../queries/commands.js';
import { writtenAt } from '../queries/layout.js';
import { nearestName } from '../queries/spelling.js';

/** Programs that people call with `$(…)` out of habit from the shell. None is a function of Make. */
const PROGRAMS = setOf('pwd date whoami hostname uname nproc mktemp');

const FUNCTIONS = setOf(`
  abspath addprefix addsuffix and basename call dir error eval file filter filter-out findstring firstword flavor foreach
  guile if info intcmp join lastword let notdir or origin patsubst realpath shell sort strip subst suffix value warning
  wildcard word wordlist words
`);

/** Commands that change files, and print nothing that could be run. */
const ACTS = /^\$[({]shell\s+(?:chmod|chown|cp|mv|rm|ln|touch)\s/;

const recipe = (...lines: string[]) =>
  `OUTPUT = build\nFLAGS = -v -short\nall:\n${lines.map((line) => `\t${line}\n`).join('')}`;

export const makeReference: Rule = {
  summary: 'A `$` in a recipe that Make reads differently than its author meant.',
  reason:
    'Make fills in every `$` before the shell starts, and an unknown name gives nothing. So `$(ls -a)` and ' +
    '`${NAME:-a}` are empty, and `$NAME` is `$(N)` and then `AME`. Write `$$` to pass a `$` on to the shell. ' +
    '`$(shell …)` runs before the first line of its recipe. `@` counts only at the start of a line that is not continued.',
  severity: 'error',
  category: 'correctness',
  host: 'makefile',
  check(tree, report) {
    const { holes = [], origin } = tree.snippet;
    const variables = origin?.makeVariables;
    if (!variables) return;
    for (const hole of holes) checkReference(tree, hole, variables, report);
    for (const command of tree.all('SimpleCommand')) {
      const [name, ...args] = command.words;
      for (const word of [...command.assignments, ...args]) checkSplit(tree, word, variables, report);
      if (name && /^@[a-z]+$/.test(bareText(name) ?? '') && name.start > 0 && tree.text[name.start - 1] !== HOLE) {
        report(
          name,
          'Make removes `@` only at the start of a command line, so the shell looks for this name; remove the `@`',
        );
      }
    }
  },
  examples: {
    file: 'Makefile',
    bad: [
      recipe('docker rm $(docker ps -aq)'),
      recipe('docker run -v $(pwd):/app image'),
      recipe('mkdir $OUTPUT/app'),
      recipe('mktemp ${TMPDIR:-/tmp}/a.XXXX'),
      recipe("ls -l | awk '{ print $1 }'"),
      recipe('ls $(OUTPT)'),
      recipe('touch tool', '$(shell chmod 700 tool)'),
      recipe('$(MAKE) test FLAGS=$(FLAGS)'),
      recipe('cd src && \\', '@echo building'),
    ],
    good: [
      recipe('docker rm $$(docker ps -aq)'),
      recipe('mkdir $(OUTPUT)/app $@.d $(sort b a) $(SOURCES:.c=.o) $(DESTDIR) $(OUTPUTS)'),
      recipe("ls -l | awk '{ print $$1 }'"),
      recipe('$(MAKE) test FLAGS="$(FLAGS)" OUTPUT=$(OUTPUT) $(FLAGS)'),
      recipe('@echo $(shell date)'),
    ],
  },
};

function checkReference(tree: Tree, hole: Span, variables: MakeVariables, report: Report): void {
  const written = writtenAt(tree, hole);
  const isSet = (name: string) => variables.valuesOf(name).length > 0;
  const [, letter] = /^\$([A-Za-z1-9])$/.exec(written) ?? [];
  if (letter) return isSet(letter) ? undefined : checkLetter(tree, hole, letter, variables, report);
  const [, name = '', rest = ''] = /^\$[({]([\w./-]+)(\s[^]*|:[-=?+][^=]*)?[)}]$/.exec(written) ?? [];
  if (name === '' || (isSet(name) && !rest.startsWith(':'))) return;
  if (rest.startsWith(':')) {
    // `single-dollar` reports a variable that the script sets.
    if (rest.startsWith(':-') && !isShellVariable(tree, name))
      report(hole, 'Make knows no `:-`, and gives nothing for this; write `$${…}` to leave it to the shell');
  } else if (rest ? !FUNCTIONS.has(name) && rest.trim() !== '' : PROGRAMS.has(name) && !variables.isPartial) {
    report(
      hole,
      `Make takes this for a variable, which is empty; write \`$$(${name}${rest && ' …'})\` to run the command`,
    );
  } else if (ACTS.test(written) && tree.text.trim() === HOLE && tree.snippet.origin?.previous) {
    report(hole, 'Make runs this before the lines above it; write the command without `$(shell …)`');
  } else if (!rest) checkSpelling(tree, hole, name, variables, report);
}

function isShellVariable(tree: Tree, name: string): boolean {
  return tree.model.definitionsOf(name).length > 0;
}

/** `$NAME`, of which Make reads one letter. */
function checkLetter(tree: Tree, hole: Span, letter: string, variables: MakeVariables, report: Report): void {
  const tail = /^\w*/.exec(tree.text.slice(hole.end, hole.end + 64))?.[0] ?? '';
  if (/\d/.test(letter)) {
    // In a `define`, these are the arguments of `call`.
    const isForAwk = /\bawk .*\bprint[ f(][^}]*$/.test(tree.text.slice(Math.max(0, hole.start - 80), hole.start));
    if (isForAwk && tree.snippet.origin?.heading !== undefined)
      report(hole, `Make gives nothing for this, so awk never sees it; write \`$$${letter}\``);
    return;
  }
  const name = letter + tail;
  if (tail.length < 2 || tail.startsWith('_') || isShellVariable(tree, name)) return;
  const meant = variables.valuesOf(name).length > 0 ? `$(${name})` : `$$${name}`;
  const isKnown = !variables.isPartial || meant.includes('(') || tail.length > 3;
  report(
    { start: hole.start, end: hole.end + tail.length },
    `Make reads this as \`$(${letter})\` and then \`${tail}\`; write \`${meant}\``,
    undefined,
    { isDoubtful: !isKnown },
  );
}

function checkSpelling(
  tree: Tree,
  hole: Span,
  name: string,
  { names, isPartial }: MakeVariables,
  report: Report,
): void {
  const meant = name.length < 5 || names.length > MOST_NAMES ? undefined : nearestName(name, names, 1);
  if (!meant || areSiblings(name, meant)) return;
  // A name that stands anywhere outside a reference is tested, documented or set in some other way.
  if (new RegExp(`(?<![\\w({])${name.replaceAll('.', '\\.')}(?!\\w)`).test(tree.file)) return;
  report(hole, `nothing sets \`${name}\`, so it is empty; did you mean \`${meant}\`?`, undefined, {
    isDoubtful: isPartial,
  });
}

/** Each reference is compared with each name. */
const MOST_NAMES = 500;

/** Names come in families: `OUTPUT` and `OUTPUTS`, `CFLAGS` and `CCFLAGS`, `LIB_A_DIR` and `LIB_B_DIR`. */
function areSiblings(name: string, other: string): boolean {
  const lettersOf = (text: string) => text.split('').sort().join('');
  const differsAtEnd = name.slice(0, 2) !== other.slice(0, 2) || name.startsWith(other) || other.startsWith(name);
  const hasOtherLetter = name.length === other.length && lettersOf(name) !== lettersOf(other);
  return differsAtEnd || hasOtherLetter || /\d|FLAGS$/.test(name + other);
}

/** `NAME=$(LIST)`, of which only the first word is the value. */
function checkSplit(tree: Tree, word: Word | Assignment, variables: MakeVariables, report: Report): void {
  if (!new RegExp(`^[A-Za-z_]\\w*=${HOLE}$`).test(tree.sourceOf(word))) return;
  const [, name = ''] = /^\w+=\$[({](\w+)[)}]$/.exec(writtenAt(tree, word)) ?? [];
  const values = variables.valuesOf(name);
  const owner = tree.parentOf(word);
  if (
    values.some((value) => /["']/.test(value)) ||
    (word.type === 'Word' && owner?.type === 'SimpleCommand' && programOf(owner) === 'echo')
  )
    return;
  const isList = values.some((value) => /\S\s+\S/.test(value.replace(`${HOLE} `, '')));
  if (!isList && !(values.every((value) => value === '') && /(?:FLAGS|ARGS|OPTS)$/.test(name))) return;
  report(word, `only the first word of \`${name}\` is the value here; put the reference in double quotes`, undefined, {
    isDoubtful: !isList,
  });
}
