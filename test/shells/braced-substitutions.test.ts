// Bash 5.3's `${ list; }` and `${| list; }`. mksh has both, so it is the reference where Bash is older.
import { commands, parse, print, split, staticValue, walk } from 'quahog';
import { describe, expect, test } from 'vitest';
import { lacks, runShell } from '../support/programs.js';

const SCRIPTS = [
  'echo "${ echo "a";}b" ${\techo \'c\'; }',
  'echo ${|REPLY="a";}b ${| REPLY=c; }',
  'echo a${ }b',
  'echo ${ { echo a; } }b ${ (echo c) } ${ if true; then echo d; fi }',
  'echo ${\necho a # }\n}',
  'echo "${ echo "a  ${ echo "b"; }"; }" ${x:-${ echo c; }} $((${ echo 1; } + 1))',
  'echo ${ echo "}" "$(echo })"; }',
  'x=${ y="a"; }; echo "$y"',
  'read x <<E\n${ echo "a"; }\nE\necho "$x"',
  'echo ${ read x <<E\na\nE\necho "$x"\n}',
];

const outputOf = (script) => {
  const { stdout, stderr } = runShell('mksh', script);
  expect(String(stderr)).toBe('');
  return String(stdout);
};
const substitutionsOf = (tree) => {
  const found = [];
  walk(tree, { CommandSubstitution: (node) => void found.push(node) });
  return found;
};

describe.each(SCRIPTS)('%j', (source) => {
  test('prints back exactly', () => {
    const tree = JSON.parse(JSON.stringify(parse(source)));
    expect(substitutionsOf(tree)[0].braces).toBe(source.includes('${|') ? 'reply' : 'output');
    expect(print(tree, { quoting: 'preserve' })).toBe(source);
  });

  test.skipIf(lacks('mksh'))('does the same with minimal quoting, and with its layout lost', () => {
    const tree = parse(source);
    expect(outputOf(print(tree))).toBe(outputOf(source));
    for (const node of substitutionsOf(tree)) {
      delete node.layout;
      if (node.body.length > 0) [node.body[0].before, node.body.at(-1).after] = ['', ''];
    }
    expect(outputOf(print(tree))).toBe(outputOf(source));
  });
});

test('their commands are listed', () => {
  const names = commands(parse('a "${ b | c; }" ${|d;}')).map(({ words }) => staticValue(words[0]));
  expect(names).toEqual(['a', 'b', 'c', 'd']);
});

test('a `}` closes only where a command could start, so a name that starts with one keeps its quotes', () => {
  expect(commands(parse('a ${ b; c }; }'))[2].words.map(staticValue)).toEqual(['c', '}']);
  expect(print(parse("a ${ '}b' '}c'; }"))).toMatch(/^a \$\{ '\}b' /);
});

test('one that is not closed is an error at its opening', () => {
  expect(() => parse('a ${ b; c }')).toThrow(expect.objectContaining({ code: 'unterminated-expansion', start: 2 }));
  expect(print(parse('a ${ b; c }', { tolerant: true }))).toBe('a ${ b; c }');
});

test("a template's placeholder is a bad parameter, as in Bash 5.2", () => {
  expect(commands(parse('a ${ b.c } d'))[0].words[1].parts).toMatchObject([{ code: 'bad-substitution' }]);
  expect(split('a ${ b.c } d')).toEqual(['a', '${ b.c }', 'd']);
});
