import { commands, parse, staticValue } from '@quahog/ast';
import { command, tree, word } from '@quahog/quote';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { lacks, runShell } from '../../../../test/support/programs.js';
import { transform } from '../index.js';

const nameOf = ({ words: [name] }) => name && staticValue(name);
const onCommand = (act) => ({ SimpleCommand: (node, _, edit) => (nameOf(node) === 'x' ? act(edit, node) : undefined) });
const onWord = (act) => ({ Word: (node, _, edit) => (staticValue(node) === 'x' ? act(edit, node) : undefined) });
const table = (visitor, cases) =>
  test.each(cases)('%j', (source, expected) => expect(transform(source, visitor)).toBe(expected));

describe('replacing a word', () =>
  table(
    onWord(() => word('y z')),
    [
      [`a  "b"   x   # c\n`, `a  "b"   'y z'   # c\n`],
      ['a \\\n  x >out x', `a \\\n  'y z' >out 'y z'`],
      ['>x x', `>'y z' 'y z'`],
      ['case x in a | x | b) ;; esac', `case 'y z' in a | 'y z' | b) ;; esac`],
      ['A=x; [[ -f  x &&  x ]]', `A='y z'; [[ -f  'y z' &&  'y z' ]]`],
    ],
  ));

describe('replacing a part', () =>
  table({ Parameter: () => word('$ "') }, [
    ['a $b "c$d"', `a '$ "' "c$ \\""`],
    ['cat <<E\n$a\nE\n', 'cat <<E\n$ "\nE\n'],
  ]));

describe('replacing a command', () => {
  table(
    onCommand(() => command(['y'])),
    [
      ['if a ;then\n  x 1 ; # c\nfi', 'if a ;then\n  y ; # c\nfi'],
      ['a |\n  x  |&  b', 'a |\n  y  |&  b'],
      ['!  x  &', '!  y  &'],
    ],
  );
  table(
    onCommand(() => parse('y; z')),
    [
      ['a\n  x\nb', 'a\n  y\n  z\nb'],
      ['a && x', 'a && { y; z; }'],
      ['x &', '{ y; z; } &'],
    ],
  );
  table(
    onCommand((_, node) => ({ type: 'Not', start: 0, end: 0, command: node })),
    [['a\n\n  x;  b', 'a\n\n  ! x;  b']],
  );
});

describe('removing a command', () =>
  table(
    onCommand((edit) => edit.remove()),
    [
      ['x', ''],
      ['x\n', ''],
      ['x; a', 'a'],
      ['a; x', 'a'],
      ['a; x; x; b', 'a; b'],
      ['a; x; x', 'a'],
      ['a & x', 'a &'],
      ['x & a', 'a'],
      ['x\nx\na\n', 'a\n'],
      ['a\nx\nb\n', 'a\nb\n'],
      ['a\n\nx\n\nb\n', 'a\n\nb\n'],
      ['a\nx\n\nb\n', 'a\n\nb\n'],
      ['a\nx; b\n', 'a\nb\n'],
      ['a; x\nb\n', 'a\nb\n'],
      ['# one\nx # two\n# three\n', '# one\n# two\n# three\n'],
      ['a; x # c', 'a # c'],
      ['if a; then x; fi', 'if a; then :; fi'],
      ['a ${ x; }', 'a ${ :; }'],
      ['if a; then b; x; fi', 'if a; then b; fi'],
      ['f() {\n  x\n  a\n}', 'f() {\n  a\n}'],
      ['f() {\n  x # c\n  x\n}', 'f() {\n  # c\n  :\n}'],
      ['{ a; x & }', '{ a; }'],
      ['(x; a); b $(x)', '(a); b $()'],
      ['case a in b) x ;; esac', 'case a in b) ;; esac'],
      ['x | a; a | x; a | x |& b', 'a; a; a |& b'],
      ['x && a || b; a && x || b; a && b || x', 'a || b; a || b; a && b'],
      ['a; x | x && x; ! x; time x; b', 'a; b'],
      ['a &&\n  x &&\n  b', 'a &&\n  b'],
      ['a && \\\n  x && \\\n  b', 'a && \\\n  b'],
      ['x && # c\n  a', '# c\na'],
      ['a | # c\n  x\nb', 'a # c\nb'],
      ['a | # c\n  x | # d\n  b', 'a | # c\n  # d\n  b'],
      ['cat <<E; x\nbody\nE\nb', 'cat <<E\nbody\nE\nb'],
      ['cat <<E | x\nbody\nE\n', 'cat <<E\nbody\nE\n'],
      ['cat <<E\nbody\nE\nx', 'cat <<E\nbody\nE\n'],
      ['x <<E; cat <<F\none\nE\ntwo\nF\n', 'cat <<F\ntwo\nF\n'],
    ],
  ));

describe('removing a word', () =>
  table(
    onWord((edit) => edit.remove()),
    [
      ['x a x b x', 'a b'],
      ['a \\\n  x \\\n  b', 'a \\\n  b'],
      ['a \\\n  x b', 'a \\\n  b'],
      ['a 2 x>out', 'a 2 >out'],
      ['A=(x a x\n  x\n  b)', 'A=(a\n  b)'],
      ['a; x', 'a'],
    ],
  ));

describe('removing comments', () =>
  table({ Comment: (_node, _parent, edit) => edit.remove() }, [
    ['# one\na # two\n  # three\nb\n', 'a\nb\n'],
    ['a | # one\n  # two\n  b', 'a |\n  b'],
    ['for a in b # one\ndo c; done', 'for a in b\ndo c; done'],
    ['case a in # one\n  b) ;; # two\nesac', 'case a in\n  b) ;;\nesac'],
  ]));

describe('inserting commands', () =>
  table(
    onCommand((edit) => {
      edit.insertBefore(command(['p']));
      edit.insertAfter(command(['q']));
    }),
    [
      ['x', 'p; x; q'],
      ['x\n', 'p\nx\nq\n'],
      ['{\n  x # c\n}', '{\n  p\n  x # c\n  q\n}'],
      ['if a; then x; fi', 'if a; then p; x; q; fi'],
      ['a | x | b', 'a | p | x | q | b'],
      ['a && x || b', 'a && p && x && q || b'],
      ['a || x', 'a || { p && x && q; }'],
      ['x & a', 'p; x & q; a'],
      ['x <<E\nbody\nE\n', 'p\nx <<E\nbody\nE\nq\n'],
    ],
  ));

describe('inserting words', () =>
  table(
    onWord((edit) => edit.insertBefore(word('a b'))),
    [
      ['x', `'a b' x`],
      ['c >out  x', `c >out  'a b' x`],
    ],
  ));

describe('indentation', () => {
  table(
    onCommand(() => parse('if a; then\n  b "1\n2" <<E \\\n    c\n3\nE\n\n  d\nfi')),
    [['f() {\n\tx\n}', 'f() {\n\tif a; then\n\t  b "1\n2" <<E \\\n\t    c\n3\nE\n\n\t  d\n\tfi\n}']],
  );
  table(
    onCommand((_, { words }) => tree`sudo ${words}`),
    [['{\n  x \\\n    a\n}', '{\n  sudo x \\\n    a\n}']],
  );
  table(
    onCommand((_, { words }) => command(['sudo', ...words])),
    [['{\n  x \\\n    a\n}', '{\n  sudo x \\\n    a\n}']],
  );
  const [bare, wrapped] = [
    'f() {\n  while a; do\n    b\n  done\n}',
    'f() {\n  if c; then\n    while a; do\n      b\n    done\n  fi\n}',
  ];
  table({ While: (node) => tree`if c; then\n  ${node}\nfi` }, [[bare, wrapped]]);
  table({ If: ({ clauses }) => clauses[0].body }, [[wrapped, bare]]);
  table({ While: (node) => ({ ...node, type: 'Until' }) }, [[bare, bare.replace('while', 'until')]]);
});

describe('an exit sees the edits below it', () => {
  const remove = onCommand((edit) => edit.remove());
  table({ ...onWord(() => word('y')), 'FunctionDefinition:exit': (node) => tree`${node} && z` }, [
    ['x() { x; }', 'y() { y; } && z'],
  ]);
  table({ ...remove, 'Pipeline:exit': ({ commands }) => command(['n', `${commands.length}`]) }, [
    ['a | x | b; x | x; x; c', 'n 2; c'],
  ]);
});

describe('nested scripts', () => {
  const nested = (source, visitor) => transform(source, visitor, { nested: true });
  const rename = onWord(() => word('y z'));

  test.each([
    [`sudo sh -c 'rm  x' x`, `sudo sh -c 'rm  '\\''y z'\\''' 'y z'`],
    [`bash -c "cp $a x $b"; echo 'rm x'`, `bash -c "cp $a 'y z' $b"; echo 'rm x'`],
    ['sh <<E\n  rm x\nE\n', `sh <<E\n  rm 'y z'\nE\n`],
    [`sh -c "eval \\"rm x\\""`, `sh -c "eval \\"rm 'y z'\\""`],
    [`sh -c 'rm x; fi'`, `sh -c 'rm x; fi'`],
  ])('%j', (source, expected) => expect(nested(source, rename)).toBe(expected));

  test('are left alone by default, below a skipped node, and where they are new', () => {
    expect(transform(`sh -c 'a x'`, rename)).toBe(`sh -c 'a x'`);
    const skip = { Subshell: () => false, ...onWord(() => word('y')) };
    expect(nested(`(sh -c 'a x'); sh -c 'a x'`, skip)).toBe(`(sh -c 'a x'); sh -c 'a y'`);
    const wrap = onCommand(() => tree`sh -c 'x 1'`);
    expect(nested(`x; eval "x"`, wrap)).toBe(`sh -c 'x 1'; eval "sh -c 'x 1'"`);
  });

  test('have the wrapper among their ancestors', () => {
    const seen = [];
    nested(
      `{ sh -c x; }`,
      onCommand((edit) => void seen.push(...edit.ancestors.map(({ type }) => type))),
    );
    expect(seen).toEqual(['Script', 'Group', 'SimpleCommand', 'Script']);
  });

  test('keep or lose a value of the outer shell, but cannot move it', () => {
    const edited = (change) =>
      nested(
        'sh -c "x $a $b"',
        onCommand((_, { words }) => void change(words)),
      );
    expect(edited((words) => words.splice(1, 1))).toBe('sh -c "x $b"');
    expect(() => edited((words) => words.push(words[1]))).toThrow('cannot be written here');
  });

  test('cannot end their here-document', () => {
    expect(() =>
      nested(
        'sh <<E\nx\nE\n',
        onWord(() => word('E')),
      ),
    ).toThrow('cannot be written here');
  });

  test.skipIf(lacks('bash'))('give Bash the new word whole, at any depth', () => {
    const text = fc.string({ unit: fc.constantFrom(...'a \n\'"\\$`#;&*!'), maxLength: 5 });
    const source = `sh -c 'printf %s. x'; bash -c "eval 'printf %s. x'"; sh <<E\nprintf %s. x\nE\necho "\`sh -c 'printf %s. x'\`"\n`;
    const values = fc.sample(text, 30);
    const script = values
      .map((value) =>
        nested(
          source,
          onWord(() => word(value)),
        ),
      )
      .join('');
    expect(String(runShell('bash', script, { PATH: process.env.PATH }).stdout)).toBe(
      values.map((value) => `${`${value}.`.repeat(4)}\n`).join(''),
    );
  });
});

test('an edit knows its ancestors', () => {
  const inLoops = onCommand((edit) => edit.ancestors.some(({ type }) => type === 'While') && edit.remove());
  expect(transform('x; while a; do x; b; done', inLoops)).toBe('x; while a; do b; done');
});

test('nodes written by hand get their defaults', () => {
  const assign = onCommand(
    (_, node) => void node.assignments.push({ type: 'Assignment', name: 'A', value: word('1') }),
  );
  expect(transform('x', assign)).toBe('A=1 x');
  const piped = onCommand((_, node) => ({
    type: 'Pipeline',
    commands: [node, { type: 'SimpleCommand', words: [word('y')] }],
  }));
  expect(transform('a;  x', piped)).toBe('a;  x | y');
});

test('a node may be changed in place', () => {
  expect(transform('a  $b', (node) => void (node.type === 'Parameter' && (node.name = 'c')))).toBe('a  $c');
  const visitor = onCommand((_, { words }) => {
    words[1] = word('y');
  });
  expect(transform('x >out \\\n  a', visitor)).toBe('x >out \\\n  y');
  const prefixed = onCommand((_, { words }) => void words.unshift(word('sudo')));
  expect(transform('a;  x', prefixed)).toBe('a;  sudo x');
});

test('one node may replace many', () => {
  const shared = word('y');
  expect(transform('a  x   x', { Word: (node) => (staticValue(node) === 'x' ? shared : node) })).toBe('a  y   y');
});

test('false skips the children, and new nodes are not visited', () => {
  const visitor = { CommandSubstitution: () => false, ...onWord(() => [word('x'), word('x')]) };
  expect(transform('a x $(x)', visitor)).toBe('a x x $(x)');
});

test('long lists are edited whole', () => {
  const remove = onCommand((edit) => edit.remove());
  expect(transform('a\nx\n'.repeat(20_000), remove)).toBe('a\n'.repeat(20_000));
});

test.each([
  ['no visitor', undefined],
  ['a misspelt key', { SimpleComand() {} }],
  ['a wrong field', { SimpleCommand: () => ({ type: 'Not', command: 'a' }) }],
  ['text', { Word: () => 'x' }],
  ['no node', { Word: () => ({}) }],
  ['a command for a word', { Word: () => command(['x']) }],
  ['a word for a command', { SimpleCommand: () => word('x') }],
  ['a required child', { Word: () => [] }],
  ['the root', { Script: () => [] }],
])('TypeError for %s', (_, visitor) => expect(() => transform('a >b', visitor)).toThrow(TypeError));

const { script } = fc.letrec((tie) => {
  const chain = (item, ...separators) =>
    fc
      .tuple(item, fc.array(fc.tuple(fc.constantFrom(...separators), item), { maxLength: 2 }))
      .map((pieces) => pieces.flat(2).join(''));
  const wrapped = (open, close) => tie('script').map((body) => open + body + close);
  return {
    command: fc.oneof(
      { maxDepth: 2, depthIdentifier: 'script' },
      { weight: 6, arbitrary: fc.constantFrom('a', 'x', 'x 1 >b', 'b $(x)', 'b `x`') },
      wrapped('{ ', '; }'),
      wrapped('( ', ' )'),
      wrapped('if x; then # note\n', '\nfi'),
      wrapped('case a in a) ', ';; esac'),
      fc.constant('{ a <<E\nbody\nE\n}'),
    ),
    script: chain(
      chain(tie('command'), ' | ', ' && ', ' || ', ' | # note\n', ' &&\n# note\n'),
      '; ',
      '\n',
      ' & ',
      ' # note\n',
    ),
  };
});

test.skipIf(lacks('bash'))('removals leave valid shell with every comment, body and other command', () => {
  const count = (text, piece) => text.split(piece).length;
  const names = (text) => commands(parse(text)).map(nameOf);
  const outputs = fc.sample(script, 150).map((source) => {
    const output = transform(
      source,
      onCommand((edit) => edit.remove()),
    );
    expect(names(output).filter((name) => name !== ':')).toEqual(names(source).filter((name) => name !== 'x'));
    for (const piece of ['# note', '\nbody\nE\n']) expect(count(output, piece), source).toBe(count(source, piece));
    return output;
  });
  expect(String(runShell('bash -n', outputs.join('\n')).stderr)).toBe('');
});
