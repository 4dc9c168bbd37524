import { staticValue } from '@quahog/ast';
import { fixedText, removeQuotes, type Assignment, type SimpleCommand, type Word } from '@quahog/lexer';
import { countOf } from '../arguments/argument.js';
import { HOLE, UNKNOWN } from '../arguments/source.js';
import { union, type Definition } from '../state/definition.js';
import type { State } from '../state/state.js';
import { isBuiltin } from '../wrappers/builtins.js';
import { isListed } from '../wrappers/options.js';
import { runBuiltin } from './builtins.js';
import { declaredName } from './declarations.js';
import { expandParts, expandRedirects, expandSubscript, opensFile } from './expansions.js';
import { either, type Outcome, type Pass } from './pass.js';
import { referTo } from './references.js';

/** In sh, an assignment before one of these outlasts the command. */
const SPECIAL_BUILTINS = '. : break continue eval exec exit export readonly return set shift times trap unset';

/** After an unread file, any name may be a function's. People leave these to the programs. */
const UTILITIES =
  'awk cat chmod chown cp curl cut find git grep head ln ls make mkdir mv rm sed sort sudo tail tar tee touch tr';

export function runCommand(pass: Pass, node: SimpleCommand): Outcome {
  const { assignments, words, redirects } = node;
  for (const word of words) expandParts(pass, word.parts, declaredName(word));
  expandRedirects(pass, redirects);
  const before = pass.state;
  const replaced = assignments.map((assignment) => runAssignment(pass, assignment, words.length > 0));
  const [first] = words;
  if (!first) return either(pass.state);

  const { succeeded, failed } = runWords(pass, node, words, true);
  const outcome = { succeeded, failed: redirects.some(opensFile) ? failed.join(before) : failed };
  if (assignments.length === 0) return outcome;
  const name = fixedText(first.parts);
  // They also last if the words all expand to nothing.
  const mayLast = isListed(SPECIAL_BUILTINS, name ?? '') || words.every((word) => countOf(word) === 'any');
  if (name === undefined || pass.functions.byName.has(name)) for (const each of assignments) pass.lent.add(each.name);
  const restored = (state: State) =>
    assignments.reduceRight((last, assignment, index) => {
      // Shells differ in what is left of a change that the command itself makes to the variable.
      const kept = last.get(assignment.name).filter((definition) => mayLast || definition.node !== assignment);
      return last.set(assignment.name, union(replaced[index] ?? [], kept));
    }, state);
  return { succeeded: restored(outcome.succeeded), failed: restored(outcome.failed) };
}

/** Gives the definitions that it replaces. */
function runAssignment(pass: Pass, node: Assignment, isTemporary: boolean): readonly Definition[] {
  const { name, value, operator, subscript } = node;
  referTo(pass, name, 'write', node);
  expandSubscript(pass, name, node);
  expandParts(pass, value.parts, name);
  const { state } = pass;
  const before = operator === '+=' ? state : undefined;
  pass.assign(
    name,
    { kind: 'text', node, parts: value.parts, before, isElement: !!subscript, isTemporary },
    !subscript,
  );
  return state.get(name);
}

function runWords(pass: Pass, node: SimpleCommand, [first, ...args]: readonly Word[], seesFunctions: boolean): Outcome {
  if (!first) return either(pass.state);
  const name = removeQuotes(first.parts, () => UNKNOWN);
  if (name.startsWith(HOLE)) {
    // A host can fill in any code.
    pass.forget(node);
    return either(pass.state);
  }
  if (name.includes(UNKNOWN) || name.includes(HOLE)) {
    // A path is a program. Any other computed name may be a function's, but people do not compute those of builtins.
    if (!name.includes('/')) pass.functions.callAny();
    pass.functions.expose(args);
    return either(pass.state);
  }
  if (name === 'command' || name === 'builtin') {
    const start = args.findIndex((word) => !isListed('command builtin -p --', staticValue(word) ?? ''));
    const isQuestion = start < 0 || staticValue(args[start] as Word)?.startsWith('-');
    return isQuestion ? either(pass.state) : runWords(pass, node, args.slice(start), false);
  }
  pass.functions.expose(args);
  const runOther = () => {
    const mayBeUnreadFunction =
      pass.hasSourced && seesFunctions && !name.includes('/') && !isBuiltin(name) && !isListed(UTILITIES, name);
    if (mayBeUnreadFunction) pass.state = pass.state.afterUnknown();
    return runBuiltin(pass, name, args, node) ?? either(pass.state);
  };
  return seesFunctions && pass.functions.byName.has(name)
    ? pass.functions.call(name, args, node, runOther)
    : runOther();
}
