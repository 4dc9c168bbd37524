import type { Span } from '@quahog/lexer';
import {
  findCalls,
  functionsIn,
  isBuiltin,
  isListed,
  rangeInRoot,
  type Call,
  type DynamicReason,
} from '@quahog/semantic';
import { withLineFeeds } from '../codemods/line-ends.js';
import { packageOf } from './invocations.js';
import type { InvocationsOptions } from './types.js';

/** A place that starts the program `name`, or one that is not known for this `reason`. */
export interface ProgramUse extends Span {
  name?: string;
  reason?: DynamicReason;
  /** Whether the source reads another file, which may define a function of this name. */
  mayBeFunction?: boolean;
}

/** The programs that a source needs, without builtins and its own functions, and the names of those functions. */
export function programsIn(
  source: string,
  options: InvocationsOptions = {},
): { uses: ProgramUse[]; functions: string[] } {
  return withLineFeeds(source, (even) => {
    const found = findCalls(even.text, { ...options, tolerant: true }, packageOf(options));
    const functions = functionsIn(found);
    const sourcesFile = found.calls.some(({ name }) => isListed('. source', name.value));
    // `command git` and `sudo git` never call a function.
    const seesFunctions = ({ name, site }: Call) => name.word === site.node.words[0];
    const programs = found.calls
      .filter(({ kind, name }) => kind === 'static' && name.value !== '' && !isBuiltin(name.value))
      .filter((call) => !(seesFunctions(call) && functions.has(call.name.value)))
      .map((call) => ({
        ...rangeInRoot(call.name),
        name: call.name.value,
        mayBeFunction: sourcesFile && seesFunctions(call),
      }));
    const unknown = found.uncertainties.map(({ place, reason }) => ({ ...rangeInRoot(place), reason }));
    const uses = [...programs, ...unknown].map((use) => ({ ...use, ...even.locate(use) }));
    return { uses: uses.sort((a, b) => a.start - b.start), functions: [...functions] };
  });
}
