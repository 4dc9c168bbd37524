import { staticValue } from '@quahog/ast';
import { removeQuotes, type SimpleCommand, type Word } from '@quahog/lexer';
import { argumentOf, countOf, type Argument } from '../arguments/argument.js';
import { HOLE, sourceOf } from '../arguments/source.js';
import { optionChangesIn } from '../state/options.js';
import { keyOf } from '../state/state.js';
import { DECLARATIONS } from '../wrappers/builtins.js';
import { readOptions, type OptionSyntax } from '../wrappers/options.js';
import { runTest } from './conditions.js';
import { runDeclaration } from './declarations.js';
import { jump } from './loops.js';
import { either, type Outcome, type Pass } from './pass.js';
import { assignNamed, evaluateText, nameIn } from './references.js';

/** A builtin that sets the variables it is given by name. */
interface Setter extends OptionSyntax {
  /** The option whose value is a name. */
  option?: string;
  /** The range of operands that are names. */
  operands?: [start: number, end?: number];
}

const MAPFILE: Setter = { flags: '-t', values: '-d -n -O -s -u -C -c', operands: [0, 1] };

const SETTERS = new Map<string, Setter>([
  ['read', { flags: '-e -E -r -s', values: '-a -d -i -n -N -p -t -u', option: '-a', operands: [0] }],
  ['mapfile', MAPFILE],
  ['readarray', MAPFILE],
  ['getopts', { operands: [1, 2] }],
  ['printf', { values: '-v', option: '-v' }],
  ['wait', { flags: '-f -n', values: '-p', option: '-p' }],
]);

/** What a builtin does to the shell. It gives an outcome only where the status or the way on depends on it. */
export function runBuiltin(pass: Pass, name: string, args: readonly Word[], node: SimpleCommand): Outcome | undefined {
  const { state } = pass;
  switch (name) {
    case ':':
    case 'true':
      return { succeeded: state, failed: state.unreached() };
    case 'false':
      return { succeeded: state.unreached(), failed: state };
    case '[':
    case 'test':
      return runTest(pass, name, args, node);
    case 'break':
    case 'continue':
      return jump(pass, name === 'break' ? 'breaks' : 'continues', args);
    case 'return':
      pass.scope.returns.push(state);
      // Outside a function, Bash refuses it unless the file is sourced.
      return either(pass.scope.isInFunction ? state.unreached() : state);
    case 'exit':
      return either(state.unreached());
    case 'exec':
      return args.some((word) => countOf(word) !== 'any') ? either(state.unreached()) : undefined;
    case 'eval':
      return void runEval(pass, args, node);
    case '.':
    case 'source':
      pass.hasSourced = true;
      return void pass.forget(node);
    case 'trap':
      return void pass.functions.trap(args);
    case 'set':
      return void runSet(pass, args, node);
    case 'shopt':
      return void runShopt(pass, args, node);
    case 'shift':
      return void pass.setArguments({ kind: 'input', node });
    case 'cd':
    case 'pushd':
    case 'popd':
      return void pass.assign('PWD', { kind: 'input', node });
    case 'unset':
      return void runUnset(pass, argumentsOf(pass, args), node);
    case 'let':
      for (const argument of argumentsOf(pass, args)) {
        const source = sourceOf({ ...argument, value: argument.unmatched ?? argument.value });
        evaluateText(pass, source, 0, source.text.length, node);
      }
      return undefined;
  }
  if (DECLARATIONS.has(name)) runDeclaration(pass, name, argumentsOf(pass, args), node);
  const setter = SETTERS.get(name);
  // Few calls of `printf` set anything, and reading the options is slow.
  if (setter && (setter.operands || (args[0] && staticValue(args[0])?.startsWith('-'))))
    runSetter(pass, setter, args, node);
  return undefined;
}

function argumentsOf({ source }: Pass, words: readonly Word[]): Argument[] {
  return words.map((word) => argumentOf(source, word));
}

function runEval(pass: Pass, args: readonly Word[], node: SimpleCommand): void {
  pass.forget(node);
  const { state, scope } = pass;
  if (!args.some(({ parts }) => /\b(?:break|continue|return)\b/.test(removeQuotes(parts, () => HOLE)))) return;
  for (const jumps of [scope.returns, ...scope.loops.flatMap((loop) => [loop.breaks, loop.continues])])
    jumps.push(state);
}

function runSetter(pass: Pass, setter: Setter, words: readonly Word[], node: SimpleCommand): void {
  const { options, rest } = readOptions(argumentsOf(pass, words), setter);
  if (!rest) return setter.operands && pass.forget(node);
  const values = options.flatMap(({ name, value }) => (name === setter.option && value ? [value] : []));
  const operands = setter.operands ? rest.slice(...setter.operands) : [];
  for (const target of [...values, ...operands]) assignNamed(pass, target, { kind: 'input', node });
}

function runUnset(pass: Pass, args: readonly Argument[], node: SimpleCommand): void {
  const { options, rest } = readOptions(args, { flags: '-f -n -v' });
  if (!rest) return pass.forget(node);
  const flag = options[0]?.name;
  for (const target of rest) {
    const isFunction = flag !== '-v' && pass.functions.byName.has(target.value);
    if (isFunction) pass.define(keyOf('function', target.value), { kind: 'off', node }, flag === '-f');
    if (flag === '-f') continue;
    assignNamed(pass, target, { kind: 'unset', node, before: pass.state }, nameIn(target)?.subscript === undefined);
    if (pass.definitions.has(keyOf('exported', target.value)))
      pass.define(keyOf('exported', target.value), { kind: 'off', node });
  }
}

function runSet(pass: Pass, args: readonly Word[], node: SimpleCommand): void {
  const texts = args.map(({ parts }) => removeQuotes(parts, () => HOLE));
  for (const [name, isOn] of optionChangesIn(texts))
    pass.define(keyOf('option', name), { kind: isOn ? 'on' : 'off', node });
  const end = texts.findIndex(
    (text, index) =>
      text === '--' || text === '-' || (!/^[-+]/.test(text) && !/^[-+]\w*o$/.test(texts[index - 1] ?? '')),
  );
  // In `set "$saved"` and `set -$flags` the options are not known.
  const mayHideOption = (text: string, index: number) =>
    end < 0 || index < end ? text.includes(HOLE) : index === end && text.startsWith(HOLE);
  if (texts.some(mayHideOption)) pass.state = pass.state.afterUnknown();
  if (end >= 0)
    pass.setArguments({ kind: 'fields', node, words: args.slice(texts[end]?.startsWith('-') ? end + 1 : end) });
}

function runShopt(pass: Pass, args: readonly Word[], node: SimpleCommand): void {
  const texts = args.map((word) => staticValue(word));
  if (texts.includes(undefined)) return void (pass.state = pass.state.afterUnknown());
  const letters = texts.filter((text) => text?.startsWith('-')).join('');
  if (!/[su]/.test(letters)) return;
  for (const name of texts) {
    if (name && !name.startsWith('-'))
      pass.define(keyOf('option', name), { kind: letters.includes('s') ? 'on' : 'off', node });
  }
}
