import { describe, expect, test } from 'vitest';
import { expand, interpolate, parseCommand } from '../index.js';

const env = { A: 'a', EMPTY: '', ODD: '$A ${A} %A% \'"', 'db.host': 'h', 'input:api-key': 'k' };
const error = (code, more) => expect.objectContaining({ name: 'ShellError', code, ...more });

describe('braces', () => {
  const fill = (text, options) => interpolate(text, env, { syntax: 'braces', ...options });

  test.for([
    ['k9$A$$ C:\\${A} $(b) ${{ c }}', 'k9$A$$ C:\\a $(b) ${{ c }}'],
    ['$${A} $${ ${ODD}', `\${A} \${ ${env.ODD}`],
    ['${env:A}${db.host}${input:api-key}${NONE}', 'ahk'],
    ['${EMPTY:-b}${env:NONE:-${A}}${A:-b}${env:-c}', 'baac'],
    ['${A:+b}${EMPTY:+c}${NONE:+d}${A:?e}', 'ba'],
    ['${NONE:-{"a":{}}}}', '{"a":{}}}'],
    ['<${A-b}${A:=b}${A#b}>', '<>'],
  ])('%j', ([text, expected]) => expect(fill(text)).toBe(expected));

  test.for([
    ['a ${}', 'bad-substitution'],
    ['a ${b${A}}', 'bad-substitution'],
    ['a ${A', 'unterminated-expansion'],
    ['a ${A\n}', 'unterminated-expansion'],
    ['a ${A:-${A}', 'unterminated-expansion'],
    ['a ${EMPTY:?}', 'unset-variable'],
  ])('%j throws %s', ([text, code]) => expect(() => fill(text)).toThrow(error(code, { start: 2 })));

  test('unset and only', () => {
    expect(fill('${env:B} ${C:-c}', { unset: 'keep' })).toBe('${env:B} c');
    expect(() => fill('${b.c}${env:D}', { unset: 'error' })).toThrow('b.c, D are not set');
    expect(fill('${A} $${A} ${B} $${B} ${', { only: ['A'] })).toBe('a ${A} ${B} $${B} ${');
  });
});

describe('braces in a command', () => {
  const options = { syntax: 'braces' };

  test('a value is never split or read again, in or out of quotes', () => {
    expect(
      parseCommand(`B=\${ODD} C=\${B} run \${ODD} "<\${A}>" '\${A}' \${EMPTY} \${NONE:-b c}`, env, options),
    ).toEqual({
      file: 'run',
      args: [env.ODD, '<a>', 'a', '', 'b c'],
      env: { B: env.ODD, C: env.ODD },
    });
  });

  test('nothing else is expanded', () => {
    const line = 'run $A $$ ~ {a,b} "$(b) \\$" `c` $${A} \ue000\ue001${A} # ${NONE:?}\n ${db.host}';
    expect(expand(line, env, options)).toEqual([
      'run',
      '$A',
      '$$',
      '~',
      '{a,b}',
      '$(b) $',
      '`c`',
      '${A}',
      '\ue000\ue001a',
      'h',
    ]);
    expect(parseCommand('run ${a b}', undefined, options).args).toEqual(['${a b}']);
  });

  test('an error has its place', () => {
    expect(() => parseCommand('a ${B:-\n} | b', env, options)).toThrow(error('needs-shell', { line: 2, column: 3 }));
    expect(() => parseCommand('a ${B', env, options)).toThrow(error('unterminated-expansion', { start: 2 }));
  });
});

// The expected values follow the source of compose-go's `template` package.
describe('compose', () => {
  const fill = (text, options) => interpolate(text, env, { syntax: 'compose', ...options });

  test.for([
    ['$A-b ${A}b $$A $$$A $${A} \\$A', 'a-b ab $A $a ${A} \\a'],
    ['5$ $1 $} $(a) $', '5$ $1 $} $(a) $'],
    ['${EMPTY-b}|${EMPTY:-b}|${NONE-b}|${EMPTY+b}|${EMPTY:+b}|${NONE+b}|${EMPTY?}', '|b|b|b|||'],
    ['${NONE:-{"rows":5}} ${A:-{"rows":5}}', '{"rows":5} a'],
    ['${NONE:-${EMPTY:-$A$$}} ${NONE-b?c}', 'a$ b?c'],
    ['${A:-${ B}}', 'a'],
    ['${NONE:-{}}', '{}'],
    ['${A:-{}} b}', 'a'],
    ['${A:-{{b}}}', 'a}'],
    ['${NONE:-{b}\n}', '{b\n}'],
    ['$ODD', env.ODD],
  ])('%j', ([text, expected]) => expect(fill(text)).toBe(expected));

  test.for([
    '${',
    '${}',
    '${ A}',
    '${A }',
    '${1}',
    '${A:1}',
    '${A:=b}',
    '${#A}',
    '${A/a/b}',
    '${a.b}',
    '${A:-\n}',
    '${{ a }}',
  ])('%j is refused', (text) => expect(() => fill(`a ${text}`)).toThrow(error('bad-substitution', { start: 2 })));

  test('a required variable, and only', () => {
    expect(() => fill('${NONE?needs $A}')).toThrow(error('unset-variable', { message: 'NONE: needs a' }));
    expect(fill('$A $$A $B $$B $$A ${b.c}', { only: ['A'] })).toBe('a $A $B $$B $A ${b.c}');
  });
});

describe('windows', () => {
  const fill = (text, options) => interpolate(text, env, { syntax: 'windows', ...options });

  test.for([
    ['%a%\\%DB.HOST%%empty% $A', 'a\\h $A'],
    ['5% of %A%, %NONE%A% %%A%% a%20b%20c', '5% of a, %NONEa %a% a%20b%20c'],
    ['%ODD%', env.ODD],
  ])('%j', ([text, expected]) => expect(fill(text)).toBe(expected));

  test('unset, only, and a function for an env', () => {
    expect(fill('%NONE% 5% to 7%', { unset: 'empty' })).toBe(' 5% to 7%');
    expect(() => fill('%B% %C(x86)%', { unset: 'error' })).toThrow('B, C(x86) are not set');
    expect(fill('%A% %ODD%', { only: ['a'] })).toBe('a %ODD%');
    expect(interpolate('%a%', (name) => env[name], { syntax: 'windows' })).toBe('a');
  });
});

describe('the shell syntax', () => {
  test.for(['${env:A}', '${env:A:-b}', '${input:api-key}', '${config:editor.size}'])(
    '%s names the braces syntax',
    (text) => {
      const refusal = error('bad-substitution', { message: expect.stringContaining('braces syntax') });
      expect(() => interpolate(text, env)).toThrow(refusal);
      expect(() => parseCommand(`run ${text}`, env, { unset: 'error' })).toThrow(refusal);
      expect(interpolate(text, env, { unset: 'keep' })).toBe(text);
    },
  );

  test('a real substring still works, and expand follows Bash', () => {
    expect(interpolate('${S:N}|${NONE:1}|${NONE:N-1}', { S: 'abc', N: '2' })).toBe('c||');
    expect(expand('run ${env:A}', env)).toEqual(['run']);
  });
});

test('an unknown syntax is refused', () => {
  expect(() => interpolate('', env, { syntax: 'constructor' })).toThrow(TypeError);
});
