import { describe, expect, test } from 'vitest';
import { lacks, runShell } from '../../../test/support/programs.js';
import { commands, parse, staticValue, walk } from './index.js';

/** The source text of each node of a type. */
function texts(source, type, options) {
  const found = [];
  walk(parse(source, options), { [type]: (node) => void found.push(source.slice(node.start, node.end)) });
  return found;
}

function first(source, type) {
  let found;
  walk(parse(source), { [type]: (node) => void (found ??= node) });
  return found;
}

const names = (source, options) =>
  commands(parse(source, options)).flatMap(({ words }) => words.slice(0, 1).map(staticValue));

describe('ranges', () => {
  test.each([
    ['A=1 b c >d; e', 'SimpleCommand', ['A=1 b c >d', 'e']],
    ['a | b && ! c &', 'Pipeline', ['a | b']],
    ['a | b && ! c &', 'AndOr', ['a | b && ! c']],
    ['a | b && ! c & d', 'Background', ['a | b && ! c &']],
    ['a 2>&1 {fd}<f 3 >g x2>h', 'Redirect', ['2>&1', '{fd}<f', '>g', '>h']],
    ['if a; then b; elif c; then d; fi >f', 'IfClause', ['if a; then b', 'elif c; then d']],
    ['case a in (b|c) d;; e) ;& f) g\nesac', 'CaseItem', ['(b|c) d;;', 'e) ;&', 'f) g']],
    ['a <<E <<-F\n1\nE\n\t2\n\tF\n', 'HereDocument', ['1\n', '\t2\n']],
    ['a=1 b[i + 1]+=(c) d e=2', 'Assignment', ['a=1', 'b[i + 1]+=(c)']],
    ['a `b \\`c d\\` \\$e`', 'SimpleCommand', ['a `b \\`c d\\` \\$e`', 'b \\`c d\\` \\$e', 'c d']],
    ['a # b\nc && # d\ne', 'Comment', ['# b', '# d']],
    ['\ufeffa\r\n', 'Word', ['a\r']],
    ['$(( (1) )) $((a); b)', 'ArithmeticExpansion', ['$(( (1) ))']],
    ['a ${b c} ${} `if`', 'Invalid', ['${b c}', '${}', '`if`', '', '']],
  ])('%j has these of %s', (source, type, expected) => expect(texts(source, type)).toEqual(expected));
});

describe('fields', () => {
  test.each([
    ['$1x', { name: '1', braced: false }],
    ['${10}', { name: '10', braced: true }],
    ['${#}', { name: '#' }],
    ['${##}', { prefix: '#', name: '#' }],
    ['${#-0}', { name: '#', operator: '-', operands: ['0'] }],
    ['${!a[@]}', { prefix: '!', name: 'a', subscript: '@' }],
    ['${!a*}', { prefix: '!', operator: '*', operands: [] }],
    ['${a:-b c}', { operator: ':-', operands: ['b c'] }],
    ['${a: -1:x?2:3}', { operator: ':', operands: [' -1', 'x?2:3'] }],
    ['${a:x?2:3}', { operator: ':', operands: ['x?2:3'] }],
    ['${a//\\//b/c}', { operator: '//', operands: ['/', 'b/c'] }],
    ['${a////_}', { operator: '//', operands: ['/', '_'] }],
    ['${a@Q}', { operator: '@', operands: ['Q'] }],
    ['$\\\n{a\\\nb:\\\n-c}', { name: 'ab', operator: ':-', operands: ['c'] }],
  ])('%j', (source, expected) => {
    const { subscript, operands, ...rest } = first(source, 'Parameter');
    expect({
      ...rest,
      subscript: subscript && staticValue(subscript),
      operands: operands?.map(staticValue),
    }).toMatchObject(expected);
  });

  test('in a test, && binds tighter than ||', () => {
    expect(first('[[ ! -f a || b == c && ( d ) ]]', 'TestCommand').condition).toMatchObject({
      operator: '||',
      operands: [
        { type: 'NotTest', operand: { type: 'UnaryTest', operator: '-f' } },
        { operator: '&&', operands: [{ type: 'BinaryTest', operator: '==' }, { type: 'GroupTest' }] },
      ],
    });
  });

  test('redirects have their descriptors', () => {
    expect(first('a 10>>f {fd}<&- &>g', 'SimpleCommand').redirects).toMatchObject([
      { descriptor: 10, operator: '>>' },
      { descriptorVariable: 'fd', operator: '<&' },
      { operator: '&>' },
    ]);
  });

  test('the escape character can be another, or none', () => {
    const words = (source, escape) => commands(parse(source, { escape }))[0].words.map(staticValue);
    expect(words('a^ b c\\d "^""', '^')).toEqual(['a b', 'c\\d', '"']);
    expect(words('C:\\a "b\\" c', false)).toEqual(['C:\\a', 'b\\', 'c']);
  });

  test('a flat dialect gives one sequence', () => {
    const [{ items }] = parse('a&&b#c', { dialect: 'shell-quote' }).body;
    expect(items.map(({ type }) => type)).toEqual(['Word', 'Operator', 'Word', 'Comment']);
  });
});

describe('no command hides', () => {
  // `x` is the only command that these can start, and the test defines it.
  const HIDDEN = [
    ': <<E\n$(x)\nE',
    ': <<E\n"\'`x`\nE',
    ': <<-E\n\t$(: <<F\n\tF\n\tx)\n\tE',
    ': ${u:-$(x)}',
    `: "\${u:-'$(x)'}"`,
    ': "${u:-"`x`"}"',
    ': ${PATH/a/$(x)}',
    ': ${PATH:$(x)}',
    ': ${PATH[$(x)]}',
    'a[$(x)]=1',
    'a=([$(x)]=1)',
    'local_() { local a=($(x)); }; local_',
    ': $(( $(x) ))',
    ": $(( '$(x)' ))",
    ': $[$(x)]',
    '(($(x)))',
    'for (($(x);0;)); do :; done',
    ': >$(x)f',
    ': <<<$(x)',
    '[[ $(x) ]]',
    '[[ a =~ ($(x)) ]]',
    'case a in $(x)) esac',
    ': @(a|$(x))',
    ': $(case a in a) x;; esac)',
    ': $((x) )',
    ': `: \\`x\\``',
    ': $\\\n(x)',
    ': \\\r\nx',
    ': # \\\nx',
    ': $(: # )\nx)',
    ': $(: <<E\n)\nE\nx)',
    ": $'\\''; x",
    ': `x\nif`',
    ': $"$(x)"',
    ': "${u:?<(x)}"',
    ': <<"${a:-"E"}"\n${a:-E}\nx',
    ': <<${a:-"E"}\n${a:-"E"}\nx',
    'i\\\nf x; then :; fi',
  ];
  const INERT = [
    ": '$(x)'",
    ": <<'E'\n$(x)\nE",
    ': <<\\E\n`x`\nE',
    ': "\\$(x)"',
    ': # $(x)',
    ": ${u:-'$(x)'}",
    `: "\${PATH#'$(x)'}"`,
    ': \\\nx',
    ': <<E\nE \nx\nE',
  ];

  // Bash reads these twice, and finds the command only then.
  const OPAQUE = [
    `: "\${u:-$'$(x)'}"`,
    `: $(( $'\\x24(x)' ))`,
    `a[$'\\x60x\\x60']=1`,
    `: "$(: \${u:-$'\\x24(x)'})"`,
    ': "${u:-"$"(x)}"',
    ': "${u:-"$\\(x)"}"',
    ': "${u:-"`: \\"; x; \\"`"}"',
    ": <<E\n$(: # \\\n'\nx\n#'\n)\nE",
    ": <<E\n$(: <<'F'\nF\\\n\nx\nF\n)\nE",
    ': $(: <<E) \\\nE\n; x',
    ': <<$(a  b)\n$(a b)\nx',
  ];

  test.each(OPAQUE)('%j is marked', (source) =>
    expect(first(source, 'Invalid')).toMatchObject({ code: 'unsupported' }),
  );
  test.each(HIDDEN)('%j holds x', (source) => expect(names(source)).toContain('x'));
  test.each(INERT)('%j does not', (source) => expect(names(source)).not.toContain('x'));
  test.skipIf(lacks('bash'))('and bash agrees', () => {
    const runs = (source) =>
      runShell('bash -O extglob', `exec 9>&1; x() { echo ran >&9; echo 0; }\n${source}\n`).stdout.includes('ran');
    expect([...HIDDEN, ...OPAQUE, ...INERT].filter(runs)).toEqual([...HIDDEN, ...OPAQUE]);
  });
});

describe('errors', () => {
  const FAULTS = [
    ['a\nif b; then c', 'unexpected-token', 'this `if` has no `fi`', 2, 1],
    ['if a; b; fi', 'unexpected-token', 'this `if` has no `then`', 1, 1],
    ['if a; then fi', 'unexpected-token', '`then` needs a command after it', 1, 7],
    ['( while a; do b )', 'unexpected-token', 'this `while` has no `done`', 1, 3],
    ['case a in b) c', 'unexpected-token', 'this `case` has no `esac`', 1, 1],
    ['{ a }', 'unexpected-token', 'this `{` has no `}` (to count, it needs a `;` or a new line before it)', 1, 1],
    [
      'if a; then\r\nb\r\nfi\r\n',
      'unexpected-token',
      'this `if` has no `then` (a carriage return after it makes it an ordinary word)',
      1,
      1,
    ],
    [
      'case a in b) c; d) e;; esac',
      'unexpected-token',
      'this `)` ends a pattern, but the item before it has no `;;`',
      1,
      18,
    ],
    ['a; done', 'unexpected-token', 'this `done` matches no loop', 1, 4],
    ['a &&', 'unexpected-token', '`&&` needs a command after it', 1, 3],
    ['| a', 'unexpected-token', '`|` needs a command before it', 1, 1],
    ['a >', 'unexpected-token', '`>` needs a file after it', 1, 3],
    ['a b(c)', 'unexpected-token', '`(` cannot stand here; quote it if it is meant as text', 1, 4],
    ['(a) b', 'unexpected-token', '`b` needs a `;` or a new line before it', 1, 5],
    ['f() a', 'unexpected-token', 'this function has no body, such as `{ …; }`', 1, 1],
    ['for ((a)); do b; done', 'unexpected-token', 'this `for` needs three expressions, with `;` between them', 1, 5],
    ['a "b', 'unterminated-quote', 'this double quote is never closed', 1, 3],
    ["a $'b", 'unterminated-quote', 'this single quote is never closed', 1, 4],
    ['a `b', 'unterminated-quote', 'this backquote is never closed', 1, 3],
    ['a $(b', 'unterminated-expansion', 'this `$(` has no closing `)`', 1, 3],
    ['a ${b', 'unterminated-expansion', 'this `${` has no closing `}`', 1, 3],
  ];

  test.each(FAULTS)('%j', (source, code, message, line, column) => {
    expect(() => parse(source)).toThrow(expect.objectContaining({ name: 'ShellError', code, message, line, column }));
  });

  test.skipIf(lacks('bash'))('bash refuses them too', () => {
    expect(FAULTS.filter(([source]) => runShell('bash -n', source).status === 0)).toEqual([]);
  });

  test('a tolerant parse lists every fault, nested ones too, and reads on', () => {
    const source = 'a; fi\nb $(c &&) |\nif d; then e';
    const { errors } = parse(source, { tolerant: true });
    expect(errors.map(({ start, end }) => source.slice(start, end))).toEqual(['fi', '&&', 'if']);
    expect(names(source, { tolerant: true })).toEqual(['a', 'b', 'c', 'd', 'e']);
  });

  test('wrong arguments are TypeErrors', () => {
    for (const args of [
      [1],
      ['a', { dialect: 'toString' }],
      ['a', { escape: 'ab' }],
      ['a', { escape: '"' }],
      ['a', { maxDepth: NaN }],
    ]) {
      expect(() => parse(...args)).toThrow(TypeError);
    }
  });
});
