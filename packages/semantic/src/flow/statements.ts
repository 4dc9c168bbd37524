import { staticValue } from '@quahog/ast';
import {
  bareText,
  fixedText,
  isName,
  type AndOr,
  type Case,
  type If,
  type Pipeline,
  type SimpleCommand,
  type Statement,
} from '@quahog/lexer';
import { argumentOf } from '../arguments/argument.js';
import { joinAll, keyOf, type State } from '../state/state.js';
import { runCommand } from './commands.js';
import { knownFilled, runCondition } from './conditions.js';
import { calculate, expandParts, expandRedirects, opensFile, possibly } from './expansions.js';
import { runLoop } from './loops.js';
import { either, joinOutcomes, runChain, settled, type Outcome, type Pass } from './pass.js';
import { assignNamed } from './references.js';

export function runList(pass: Pass, statements: readonly Statement[]): Outcome {
  let outcome = either(pass.state);
  for (const statement of statements) {
    if (statement.type === 'Comment') continue;
    pass.state = settled(outcome);
    outcome = run(pass, statement);
  }
  return outcome;
}

export function run(pass: Pass, node: Statement): Outcome {
  pass.visit(node);
  if (node.type === 'SimpleCommand') return runCommand(pass, node);
  const redirects = 'redirects' in node ? node.redirects : [];
  expandRedirects(pass, redirects);
  const before = pass.state;
  pass.depth++;
  const outcome = runCompound(pass, node);
  pass.depth--;
  return redirects.some(opensFile) ? { ...outcome, failed: outcome.failed.join(before) } : outcome;
}

function runCompound(pass: Pass, node: Exclude<Statement, SimpleCommand>): Outcome {
  switch (node.type) {
    case 'Group':
      return runList(pass, node.body);
    case 'Time':
      return runList(pass, node.command ? [node.command] : []);
    case 'Not': {
      const { succeeded, failed } = pass.testing(() => runList(pass, node.command ? [node.command] : []));
      return { succeeded: failed, failed: succeeded };
    }
    case 'AndOr':
      return runAndOr(pass, node);
    case 'If':
      return runIf(pass, node);
    case 'Case':
      return runCase(pass, node);
    case 'While':
    case 'Until':
    case 'For':
    case 'Select':
    case 'ArithmeticFor':
      return runLoop(pass, node);
    case 'TestCommand':
      return runCondition(pass, node.condition);
    case 'Pipeline':
      runPipeline(pass, node);
      break;
    case 'Subshell':
      pass.fork(() => runList(pass, node.body));
      break;
    case 'Background':
      pass.fork(() => run(pass, node.command));
      break;
    case 'Coproc':
      pass.fork(() => run(pass, node.command));
      if (node.name) assignNamed(pass, argumentOf(pass.source, node.name), { kind: 'input', node });
      break;
    case 'ArithmeticCommand':
      calculate(pass, node.expression, node);
      break;
    case 'FunctionDefinition':
      pass.define(keyOf('function', staticValue(node.name) ?? ''), { kind: 'on', node });
      break;
    case 'Invalid':
      expandParts(pass, node.parts);
      pass.forget(node);
  }
  return either(pass.state);
}

function runAndOr(pass: Pass, { commands, operators }: AndOr): Outcome {
  return runChain(pass, operators, (index) => {
    const runStep = () => runList(pass, commands.slice(index, index + 1));
    return index < operators.length ? pass.testing(runStep) : runStep();
  });
}

function runIf(pass: Pass, { clauses, otherwise = [] }: If): Outcome {
  const branches = clauses.map(({ condition, body }) => {
    const { succeeded, failed } = pass.testing(() => runList(pass, condition));
    pass.state = succeeded;
    const outcome = runList(pass, body);
    pass.state = failed;
    return outcome;
  });
  return joinOutcomes(runList(pass, otherwise), branches);
}

function runCase(pass: Pass, { subject, items }: Case): Outcome {
  expandParts(pass, subject.parts);
  let unmatched = pass.state;
  const ends: State[] = [];
  let fallsThrough: State | undefined;
  for (const item of items) {
    if (item.type === 'Comment') continue;
    pass.state = unmatched;
    for (const { parts } of item.patterns) possibly(pass, () => expandParts(pass, parts));
    const texts = item.patterns.map(({ parts }) => fixedText(parts));
    unmatched = pass.state;
    if (item.patterns.some((pattern) => bareText(pattern) === '*')) unmatched = unmatched.unreached();
    if (texts.includes('')) unmatched = knownFilled(unmatched, subject);
    if (texts.every((text) => /^[\w/.-]/.test(text ?? ''))) pass.state = knownFilled(pass.state, subject);
    if (fallsThrough) pass.state = pass.state.join(fallsThrough);

    const end = settled(runList(pass, item.body));
    fallsThrough = item.terminator === ';&' ? end : undefined;
    if (item.terminator === ';;&') unmatched = unmatched.join(end);
    ends.push(end);
  }
  return either(joinAll(unmatched, ends));
}

/** Each command has a subshell, so what it assigns is lost. Bash can be told to run the last one itself. */
function runPipeline(pass: Pass, { commands }: Pipeline): void {
  const before = pass.state;
  const ends = commands.map((command) => pass.fork(() => run(pass, command)));
  const last = ends.at(-1);
  if (!last) return;
  if (pass.definitions.has(keyOf('option', 'lastpipe'))) {
    pass.state = before.join(before.followedBy(last));
    return;
  }
  for (const { key, definitions } of last.bindings) {
    const node = definitions.find(({ kind, node }) => node && kind !== 'unset')?.node;
    if (node && isName(key)) pass.define(key, { kind: 'lost', node }, false);
  }
}
