import { commands, parse, walk } from '@quahog/ast';
import { describe, expect, test } from 'vitest';
import { lacks, runShell } from '../../../../test/support/programs.js';
import { command, print, word } from '../index.js';

function edited(source, edit) {
  const tree = JSON.parse(JSON.stringify(parse(source)));
  edit(tree, commands(tree));
  return print(tree, { quoting: 'preserve' });
}

const each = (type, change) => (tree) => walk(tree, { [type]: (node) => void change(node) });
const node = (type, fields) => ({ type, start: 0, end: 0, ...fields });

describe('minimal quoting', () => {
  test.each([
    [`"git" 'commit'  -m "a b" # "c"`, 'git commit  -m "a b" # "c"'],
    [`a 'it'\\''s' "if" 'A=1' $'b' a\\ b\\ c\\ d`, `a "it's" if A=1 b 'a b c d'`],
    [`A="" B='c' d >"e" <<<'f'`, 'A= B=c d >e <<<f'],
    [`a "$b"'/c' "d"* ~/'e' $f"/g"`, 'a "$b"/c d* ~/e $f/g'],
    ['a `b "c" \\$d \\\n "e"` $(f "g")', 'a `b c \\$d \\\n e` $(f g)'],
    [`for a in "do"; do case "b" in "c") d=("e");; esac; done`, 'for a in do; do case b in c) d=(e);; esac; done'],
    [`[[ "a" == "b" ]]`, '[[ a == b ]]'],
  ])('%j loses quotes', (source, expected) => expect(print(parse(source))).toBe(expected));

  test.each([
    `"if" a`,
    `'A=1' a`,
    `"A"=$b`,
    `\\ls`,
    `"export" a=$b`,
    `time "-p"`,
    `coproc a "if"`,
    `a "2">f`,
    `a >"2">f`,
    `a >&"1-"`,
    `a $b"c" $"d" ""$e`,
    `a '*' "?" \\[b] {"1"..3} {a","b} ~"c" "~" b=\\~ "#"`,
    `A=b:\\~ c`,
    `a $'\\n' $'\\xe9'`,
    `case a in "esac") ;; "*") ;; esac`,
    `[[ "-f" ]]`,
    `[[ a == "*" && a =~ "b" ]]`,
    `a["b"]=1 c \${d["e"]} $(("1"))`,
    `a <<"E"\n$b\nE\n`,
    `a "b\\\nc"`,
    `a <<E\n$(b "c\\\\\nd")\nE`,
  ])('%j keeps them', (source) => expect(print(parse(source))).toBe(source));

  test('with no escape character, only what can stand bare is respelled', () => {
    expect(print(parse(`"a" 'b'"'"'$c' "d\\"`, { escape: false }))).toBe(`a 'b'"'"'$c' "d\\"`);
  });
});

describe('an edit changes only its own place', () => {
  test.each([
    ['a   b # c\n', (_, [a]) => a.words.push(word('d e')), "a   b 'd e' # c\n"],
    ['a>f', (_, [a]) => a.words.push(word('2')), 'a 2 >f'],
    ['  a >f b', (_, [a]) => (a.words[0] = word('c')), '  c >f b'],
    ['a b', (_, [a]) => (a.words[0] = word('if')), "'if' b"],
    ['a B=1', (_, [a]) => a.words.shift(), "'B=1'"],
    ['a b\\', (_, [a]) => a.words.push(word('c')), 'a b\\\\ c'],
    ['a `b \\$c`', (_, [, b]) => b.words.push(word('`\\')), "a `b \\$c '\\`\\'`"],
    ['a <<E | b\n1\nE\nc', (_, [, b]) => b.words.push(word('x\ny')), "a <<E | b 'x\ny'\n1\nE\nc"],
    ['a <<E\n1\nE\nb\n', (_, [a]) => a.redirects.pop(), 'a\nb\n'],
    ['a <<E\n1\nE', ({ body }) => body.push(command(['b'])), 'a <<E\n1\nE\nb\n'],
    ['a <<E\n1\nE\n', each('HereDocument', ({ parts }) => (parts[0].value = '$x\nE')), 'a <<END_1\n\\$x\nE\nEND_1\n'],
    ['a <<E\n1\nE\n', (_, [a]) => (a.redirects[0].target = word('F')), 'a <<F\n1\nF\n'],
    ['a # b\nc\nd\n', ({ body }) => body.splice(2, 1), 'a # b\nd\n'],
    ['a # b', ({ body }) => body.push(command(['c'])), 'a # b\nc'],
    ['a || b && c', each('AndOr', ({ commands }) => commands.shift()), 'b && c'],
    ['a |& b', each('Pipeline', ({ commands }) => commands.unshift(command(['c']))), 'c | a |& b'],
    ['#!/bin/sh\na', ({ body }) => body.unshift(command(['b'])), 'b\n#!/bin/sh\na'],
    ['a\n\n  b', ({ body }) => (body[1] = node('Not', { command: body[1] })), 'a\n\n  ! b'],
    ['>f a b', (_, [a]) => (a.words[0] = word('c')), '>f c b'],
    ['x; a b', (_, [, a]) => a.redirects.push(parse('y 2>f').body[0].redirects[0]), 'x; a b 2>f'],
    ['a <<-E\n$(b)\nE', (_, [, b]) => b.words.push(word('\\\n\tc')), "a <<-E\n$(b $'\\\\\\n\\tc')\nE"],
    ['a; b', ({ body }) => body.unshift(command(['c'])), 'c; a; b'],
    ['if a; then\n  b\nfi', each('IfClause', ({ body }) => body.push(command(['c']))), 'if a; then\n  b\n  c\nfi'],
    ['{ a; }', each('Group', ({ body }) => body.pop()), '{ :; }'],
    ['((a)|b)', each('Pipeline', ({ commands }) => commands.pop()), '((a) )'],
    ['a &&\n  b', each('AndOr', ({ operators }) => (operators[0] = '||')), 'a ||\n  b'],
    ['a  &&  b', each('AndOr', ({ operators }) => (operators[0] = '||')), 'a  ||  b'],
    ['a "$b"c $d', each('Parameter', (parameter) => (parameter.name += 'x')), 'a "$bx"c $dx'],
    ['a $b-c', each('Literal', (literal) => (literal.value = literal.value.replace('-', '_'))), 'a ${b}_c'],
    ['a "b"', each('Literal', (literal) => (literal.value += ' $c"')), 'a\\ \\$c\\" "b \\$c\\""'],
    ['a "${b:-c}"', each('Parameter', ({ operands }) => (operands[0] = word('}$d'))), 'a "${b:-\\}\\$d}"'],
    ['[[ a =~ b ]]', each('BinaryTest', (test) => (test.right = word('c.d'))), "[[ a =~ 'c.d' ]]"],
    ['a # b', each('Comment', (comment) => (comment.text = ' c\nd')), 'a # c\n#d'],
  ])('%j', (source, edit, expected) => expect(edited(source, edit)).toBe(expected));

  test('what cannot be written is refused', () => {
    const unquotable = expect.objectContaining({ code: 'unquotable' });
    expect(() =>
      edited(
        'a=1',
        each('Assignment', (assignment) => (assignment.name = 'b;c')),
      ),
    ).toThrow(unquotable);
    expect(() =>
      edited(
        '$a',
        each('Parameter', (parameter) => (parameter.name = '(b)')),
      ),
    ).toThrow(unquotable);
    expect(() =>
      edited(
        '$((1))',
        each('ArithmeticExpansion', (sum) => (sum.expression = word('$(a)'))),
      ),
    ).toThrow(unquotable);
    expect(() =>
      edited(
        'a >&2',
        each('Redirect', (redirect) => (redirect.target = word('$(a)'))),
      ),
    ).toThrow(unquotable);
    expect(() => edited('local a=(b)', (_, [local]) => local.words.shift())).toThrow(unquotable);
  });
});

test.skipIf(lacks('bash'))('a tree built from nothing runs as it was meant to', () => {
  const echo = (text) => command(['echo', text]);
  const variable = node('Word', {
    parts: [node('DoubleQuoted', { parts: [node('Parameter', { name: 'x', braced: false })] })],
  });
  const either = node('AndOr', { commands: [command(['false']), echo('piped')], operators: ['||'] });
  const hereDocument = node('HereDocument', { parts: [node('Literal', { value: '$text' })] });
  const read = {
    ...command(['read', 'x']),
    redirects: [node('Redirect', { operator: '<<', target: word('E'), hereDocument })],
  };
  const clause = node('IfClause', {
    condition: [node('Pipeline', { commands: [either, command(['read', 'x'])], operators: [] })],
    body: [],
  });
  const item = node('CaseItem', { patterns: [word('esac'), word('*')], body: [echo(variable)] });
  const body = [
    node('Comment', { text: ' built' }),
    node('If', { clauses: [clause], otherwise: [echo('no')], redirects: [] }),
    node('FunctionDefinition', {
      name: word('f'),
      body: node('Case', { subject: variable, items: [item], redirects: [] }),
    }),
    node('For', {
      name: word('x'),
      words: [word('*'), word('b'), word('esac')],
      body: [command(['f'])],
      redirects: [],
    }),
    node('Subshell', { body: [node('Subshell', { body: [read, echo(variable)], redirects: [] })], redirects: [] }),
  ];
  const { stdout, stderr } = runShell('bash', print(node('Script', { version: 1, errors: [], body })));
  expect([String(stdout), String(stderr)]).toEqual(['*\nesac\n$text\n', '']);
});

test('any node prints by itself', () => {
  const source = 'A=1 b "c$d" 2>f | { [[ -f g ]]; }';
  walk(
    parse(source),
    (inner) => expect(print(inner, { quoting: 'preserve' })).toBe(source.slice(inner.start, inner.end)) && undefined,
  );
});

describe('a node written by hand', () => {
  const [a, b] = [command(['a']), command(['b'])];
  const assignment = Object.freeze({ type: 'Assignment', name: 'A', value: word('1') });

  test.each([
    [{ type: 'Pipeline', commands: [a, b] }, 'a | b'],
    [{ type: 'SimpleCommand', assignments: [assignment] }, 'A=1'],
    [{ type: 'Script', body: [a, { type: 'Subshell', body: [parse('b; c')] }] }, 'a\n(b; c)'],
    [{ type: 'Word', parts: [{ type: 'CommandSubstitution', body: [{ type: 'Time', command: a }] }] }, '$(time a)'],
    [{ ...a, note: 'mine' }, 'a'],
  ])('needs no range and no default: %#', (init, expected) => expect(print(init)).toBe(expected));

  test.each([
    [{ ...assignment, value: '1' }, 'Assignment.value must be a node of type Word, not "1"'],
    [{ ...assignment, name: undefined }, 'Assignment.name must be a string, not undefined'],
    [{ type: 'Group', body: a }, 'Group.body must be an array, not SimpleCommand'],
    [{ type: 'Group', body: [a, word('b')] }, 'Group.body[1] must be a statement, not Word'],
    [{ type: 'Redirect', operator: '=>', target: word('a') }, 'Redirect.operator must be one of <'],
    [{ type: 'UnaryTest', operator: '-f;', operand: word('a') }, 'UnaryTest.operator must be'],
    [{ type: 'If', clauses: [], else: [a] }, 'If has no field else; it has clauses, otherwise, redirects'],
    [{ type: 'toString' }, '"toString" is not a type of node'],
  ])('is refused by its field: %#', (init, message) => {
    expect(() => print(init)).toThrow(TypeError);
    expect(() => print(init)).toThrow(message);
  });
});
