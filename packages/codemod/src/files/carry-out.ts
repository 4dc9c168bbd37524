import {
  applyChecked,
  applyEdits,
  byPart,
  byPosition,
  mover,
  partByPart,
  type Change,
  type Fault,
  type TextEdit,
} from '@quahog/excerpts';
import { ShellError, type Span } from '@quahog/lexer';
import { isListed } from './commands-in.js';
import { hasBecome } from './objections.js';
import type { FileCommand } from './types.js';
import type { WrittenCommand } from './written-command.js';

/** What is to become of a range of a command's source. With neither, it is planned again after the other edits. */
export interface Intent extends Span {
  edits?: readonly TextEdit[];
  refusal?: string;
  /** What the user should know, once the edits are made. */
  notices?: readonly string[] | undefined;
}

export interface CommandEditor<Planned> {
  /** After the first time, only the ranges at `starts` are wanted. A `ShellError` skips the command. */
  plan(written: WrittenCommand, part: number, starts?: ReadonlyMap<number, unknown>): Planned[];
  /** What is wrong with a command's new source, although the file holds it. */
  faultsIn?(source: string, before: WrittenCommand, intents: readonly Planned[]): Fault<Planned>[];
}

/** The ranges are those of the intents in the text that was given. */
export interface Rewritten {
  output: string;
  replaced: Span[];
  skipped: (Span & { reason: string })[];
  notices: (Span & { message: string })[];
}

/** An intent for the command at the index `part`, with its range in the text that was given. */
interface Task<Planned = Intent> {
  part: number;
  intent: Planned;
  origin: Span;
}

/** Edits the commands that `read` finds in a text, and lists the edits that cannot be made. */
export function carryOut<Planned extends Intent>(
  text: string,
  read: (text: string) => readonly WrittenCommand[],
  editor: CommandEditor<Planned>,
): Rewritten {
  type Step = Task<Planned> & Change;
  const { replaced, skipped, notices }: Omit<Rewritten, 'output'> = { replaced: [], skipped: [], notices: [] };
  const skip = ({ origin, intent }: Task, reason = reasonOfFailure(intent)) => skipped.push({ ...origin, reason });
  let waiting: Task[] = [];

  function stepsIn(written: WrittenCommand, part: number, origins?: Map<number, Span>): Step[] {
    return editor.plan(written, part, origins).flatMap((intent) => {
      const task = { part, intent, origin: origins?.get(intent.start) ?? written.command.locate(intent) };
      if (intent.edits?.length === 0) return [];
      const edits = intent.edits && written.write(intent.edits);
      if (edits) return { ...task, edits };
      if (intent.edits ?? intent.refusal) skip(task, intent.refusal);
      else waiting.push(task);
      return [];
    });
  }

  function firstSteps(commands: readonly WrittenCommand[]): Step[] {
    const listed = [...commands.entries()].filter(([, written]) => isListed(written));
    return listed
      .sort(([, a], [, b]) => byPosition(a.command, b.command))
      .flatMap(([part, written]) => {
        try {
          return stepsIn(written, part);
        } catch (error) {
          if (!(error instanceof ShellError) || written.isAlone) throw error;
          skipped.push({ ...placeOfError(written.command, error), reason: error.message });
          return [];
        }
      });
  }

  function nextSteps(commands: readonly WrittenCommand[], applied: readonly Task[]): Step[] {
    const [done, tasks] = [byPart(applied), byPart(waiting)];
    waiting = [];
    return commands.flatMap((written, part) => {
      if (!tasks[part]) return [];
      const moved = mover(editsOf(done[part] ?? []));
      return stepsIn(written, part, new Map(tasks[part].map(({ intent, origin }) => [moved(intent.start), origin])));
    });
  }

  const output = applyChecked<readonly WrittenCommand[], Step>(text, {
    read,
    plan({ reading: commands }, last) {
      for (const { origin, intent } of last?.applied ?? []) {
        replaced.push(origin);
        for (const message of intent.notices ?? []) notices.push({ ...origin, message });
      }
      for (const { change, reason } of last?.refused ?? []) skip(change, reason);
      waiting = waiting.concat(last?.deferred ?? []);
      let steps = last ? nextSteps(commands, last.applied) : firstSteps(commands);
      // What they were waiting for has come to nothing.
      while (steps.length === 0 && waiting.length > 0) steps = nextSteps(commands, []);
      return steps;
    },
    faultsIn: partByPart((before, after, steps) => {
      const source = applyEdits(before.command.source, editsOf(steps));
      const stepOf = new Map(steps.map((step) => [step.intent, step]));
      const faults = (steps.length > 0 && editor.faultsIn?.(source, before, [...stepOf.keys()])) || [];
      if (faults.length === 0 && !hasBecome(source, before, after)) return [{ suspects: steps }];
      return faults.map(({ suspects, reason }) => ({
        suspects: suspects.flatMap((each) => stepOf.get(each) ?? []),
        reason,
      }));
    }),
  });
  for (const places of [replaced, skipped, notices]) places.sort(byPosition);
  return { output, replaced, skipped, notices };
}

function editsOf(tasks: readonly Task[]): TextEdit[] {
  return tasks.flatMap(({ intent }) => intent.edits ?? []).sort(byPosition);
}

function reasonOfFailure({ edits = [] }: Intent): string {
  return edits.some(({ text }) => text.includes('\n'))
    ? 'the file cannot hold a new line here'
    : 'the edited command would be read differently in this file';
}

function placeOfError(command: FileCommand, { start, end = start }: ShellError): Span {
  const isInSource = start !== undefined && end !== undefined && end <= command.source.length;
  return isInSource ? command.locate({ start, end }) : { start: command.start, end: command.end };
}
