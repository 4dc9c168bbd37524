import assert from 'node:assert/strict';
import {
  command,
  commands,
  expand,
  interpolate,
  parse,
  parseCommand,
  print,
  ShellError,
  split,
  staticValue,
  unquote,
  variables,
  walk,
  word,
} from 'quahog';

const PRESERVE = { quoting: 'preserve' };
const copy = (tree) => JSON.parse(JSON.stringify(tree));
const values = (tree) => commands(tree).map(({ words }) => words.map(staticValue));

/** The result of `run`, or `undefined` if it throws a ShellError with a place in `source`. */
function orRefused(source, run) {
  try {
    return run();
  } catch (error) {
    if (!(error instanceof ShellError)) throw error;
    assert.ok(
      error.start >= 0 && error.start <= error.end && error.end <= source.length && error.line >= 1,
      error.message,
    );
    return undefined;
  }
}

function hasInvalid(tree) {
  let found = false;
  walk(tree, {
    Invalid: () => void (found = true),
    // No line can close a here-document whose delimiter spans lines.
    Redirect: ({ hereDocument, target }) => void (found ||= Boolean(hereDocument) && /[\n$`(]/.test(print(target))),
  });
  return found;
}

/** The tree of a script that has no fault of any kind. */
function soundTree(source) {
  const tree = orRefused(source, () => parse(source));
  return tree && !hasInvalid(tree) ? copy(tree) : undefined;
}

/** The printed form of an edited tree holds the same commands, in whatever order. */
function assertReadsBack(tree) {
  const sorted = (script) =>
    values(script)
      .map((args) => JSON.stringify(args))
      .sort();
  assert.deepEqual(sorted(parse(print(tree, PRESERVE))), sorted(tree));
}

/** What must hold for any text at all. Each throws where it does not. */
export const PROPERTIES = {
  'a tolerant parse prints back exactly, in every dialect'(source) {
    for (const options of [{}, { dialect: 'shell-quote' }, { dialect: 'glib' }, { escape: '^' }, { escape: false }]) {
      assert.equal(
        print(copy(parse(source, { ...options, tolerant: true })), PRESERVE),
        source,
        JSON.stringify(options),
      );
    }
  },

  'a strict parse throws just when a tolerant one lists a fault, and leaves nothing behind'(source) {
    const tolerant = parse(source, { tolerant: true });
    const strict = orRefused(source, () => parse(source));
    assert.deepEqual(strict, tolerant.errors.length > 0 ? undefined : tolerant);
    assert.deepEqual(values(parse('a <<E $(b)\nE\n')), [['a', undefined], ['b']]);
  },

  'each node lies within its parent'(source) {
    walk(orRefused(source, () => parse(source)) ?? parse(''), (node, parent) => {
      assert.ok(node.start <= node.end && node.end <= source.length, node.type);
      if (node.type === 'HereDocument' || node.type === 'Comment' || !parent || parent.type === 'Invalid') return;
      assert.ok(parent.start <= node.start && node.end <= parent.end, `${node.type} in ${parent.type}`);
    });
  },

  'minimal quoting is stable, no longer, and keeps the values'(source) {
    const tree = orRefused(source, () => parse(source));
    if (!tree) return;
    const once = print(tree);
    assert.ok(once.length <= source.length, once);
    assert.equal(print(parse(once)), once);
    assert.deepEqual(values(parse(once)), values(tree));
  },

  'added arguments and statements read back'(source) {
    const tree = soundTree(source);
    if (!tree) return;
    for (const { words } of commands(tree)) words.push(word("it's `$x` \\"), word('2'));
    walk(tree, (node) => void (Array.isArray(node.body) && node.body.push(command(['if', 'new']))));
    assertReadsBack(tree);
  },

  'what is left after a removal reads back'(source) {
    const tree = soundTree(source);
    // An array cannot outlive the `local` before it.
    if (!tree || source.includes('=(')) return;
    walk(tree, (node) => {
      for (const list of [node.body, node.commands, node.words, node.assignments, node.items]) {
        if (Array.isArray(list) && list.filter(({ type }) => type !== 'Comment').length > 1) list.shift();
      }
    });
    assertReadsBack(tree);
  },

  'a tree with no layout prints as the same script'(source) {
    const tree = soundTree(source);
    if (!tree || /#|\\$|<</.test(source)) return;
    const bare = JSON.parse(
      JSON.stringify(tree, (key, value) =>
        key === 'before' || key === 'after' || key === 'layout' ? undefined : value,
      ),
    );
    assert.deepEqual(values(parse(print(bare, PRESERVE))), values(tree));
  },

  'unquoting gives a result or a ShellError'(source) {
    const env = { a: 'x *', b: '1+a', E: '' };
    const options = { args: ['p', ''], substitute: (text) => split('nested call').join(text), glob: () => undefined };
    orRefused(source, () => split(source));
    orRefused(source, () => unquote(source));
    orRefused(source, () => expand(source, env, options));
    orRefused(source, () => parseCommand(source, env));
    orRefused(source, () => interpolate(source, env));
    orRefused(source, () => interpolate(source, env, { escape: '$', unset: 'keep' }));
    variables(parse(source, { tolerant: true }));
  },
};
