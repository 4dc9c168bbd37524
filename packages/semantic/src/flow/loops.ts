import { staticValue } from '@quahog/ast';
import {
  fixedText,
  type ArithmeticFor,
  type For,
  type Node,
  type Select,
  type Until,
  type While,
  type Word,
} from '@quahog/lexer';
import { argumentOf, countOf } from '../arguments/argument.js';
import { HOLE } from '../arguments/source.js';
import type { Definition } from '../state/definition.js';
import { joinAll } from '../state/state.js';
import { calculate, expandParts } from './expansions.js';
import { either, settled, type Loop, type Outcome, type Pass } from './pass.js';
import { assignNamed } from './references.js';
import { runList } from './statements.js';

type LoopNode = While | Until | For | Select | ArithmeticFor;

/**
 * A round only adds definitions or replaces them, so a second round would find nothing new. The state at the head of the
 * loop is thus the one before it, joined with that after one round.
 */
export function runLoop(pass: Pass, node: LoopNode): Outcome {
  if (node.type === 'ArithmeticFor') calculate(pass, node.init, node);
  if (node.type === 'For' || node.type === 'Select') for (const { parts } of node.words ?? []) expandParts(pass, parts);
  const before = pass.state;
  const head = before.enter();
  const loop: Loop = { breaks: [], continues: [] };
  const earlierJumps = pass.scope.loops.flatMap(({ breaks, continues }) => [breaks, continues]);
  const jumps = [pass.scope.returns, ...earlierJumps].map((states) => ({ states, known: states.length }));
  pass.scope.loops.push(loop);

  pass.state = head;
  const { succeeded, failed: ended } = startRound(pass, node);
  pass.state = succeeded;
  const end = settled(runList(pass, node.body));
  pass.state = joinAll(end, loop.continues);
  if (node.type === 'ArithmeticFor') calculate(pass, node.update, node);
  pass.scope.loops.pop();

  const again = pass.state;
  head.frame.entries.push(again);
  const atHead = before.join(before.followedBy(again));
  // What leaves the loop for an outer one, or returns, has gone through any number of rounds too.
  for (const { states, known } of jumps) {
    const [first, ...others] = states.splice(known);
    if (first) states.push(atHead.followedBy(joinAll(first, others)));
  }
  const runsOnce = node.type === 'For' && node.words?.some(givesField);
  return either(atHead.followedBy(joinAll(runsOnce ? again : ended, loop.breaks)));
}

/** `succeeded` goes into the body, and `failed` ends the loop. */
function startRound(pass: Pass, node: LoopNode): Outcome {
  const head = pass.state;
  switch (node.type) {
    case 'While':
    case 'Until': {
      const { succeeded, failed } = pass.testing(() => runList(pass, node.condition));
      return node.type === 'While' ? { succeeded, failed } : { succeeded: failed, failed: succeeded };
    }
    case 'ArithmeticFor':
      calculate(pass, node.test, node);
      return either(pass.state);
    default: {
      const { type, words } = node;
      const definition: Definition & { node: Node } =
        type === 'For' && words ? { kind: 'fields', node, words } : { kind: 'input', node };
      assignNamed(pass, argumentOf(pass.source, node.name), definition);
      return { succeeded: pass.state, failed: type === 'For' ? head : head.join(pass.state) };
    }
  }
}

function givesField(word: Word): boolean {
  return countOf(word) === 'one' && !fixedText(word.parts)?.includes(HOLE);
}

/** `break` and `continue`. A count that is not known may mean any of the loops. */
export function jump(pass: Pass, kind: 'breaks' | 'continues', [count]: readonly Word[]): Outcome {
  const { loops } = pass.scope;
  const levels = count ? Number(staticValue(count)) : 1;
  const isKnown = levels >= 1;
  const targets = isKnown ? loops.slice(-levels).slice(0, 1) : loops;
  for (const loop of targets) loop[kind].push(pass.state);
  return either(isKnown && targets.length > 0 ? pass.state.unreached() : pass.state);
}
