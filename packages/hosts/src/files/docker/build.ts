import { brokenFile, concatenate, normalizeLineEnds, slice, standIn, without, type Excerpt } from '@quahog/excerpts';
import { ShellError } from '@quahog/lexer';
import { shebangWordsOf, shellStartedBy, type StartedShell } from '../../snippets/interpreters.js';
import { amend, type LintShell, type Snippet } from '../../snippets/snippet.js';
import { argumentSnippets } from './arguments.js';
import { execFormOf, looksLikeExecForm, refusedExecFormOf } from './exec-form.js';
import { runningOn } from './images.js';
import { escapeOf, instructionsOf, type Instruction } from './instructions.js';
import { stagesOf, type Stage } from './stages.js';

/** The commands of a Dockerfile, which is all of `outer` or a value in it. */
export function readDockerfile(file: Excerpt, outer: Excerpt, assumed?: LintShell): Snippet[] {
  const instructions = instructionsIn(file, outer);

  const stages = stagesOf(instructions, assumed);
  // People choose the backquote so that they can write Windows paths.
  const mayBeWindows = escapeOf(file.text) === '`';

  let previous: Snippet | undefined;
  return instructions.flatMap((instruction) => {
    const stage = stages.get(instruction);
    if (instruction.keyword === 'FROM') previous = undefined;
    if (!stage) return [];
    const facts = { start: stage.scope.startOf(instruction), origin: { heading: instruction.start, previous } };
    const snippets = readInstruction(file, instruction, stage).map((snippet) =>
      amend(snippet, { ...facts, shell: { mayBeForeign: mayBeWindows && snippet.shell.isGuessed } }),
    );
    if (instruction.keyword === 'RUN') previous = snippets.at(-1);
    return snippets;
  });
}

/** An error comes with the right offsets, but its line has to be counted in the outer file. */
function instructionsIn(file: Excerpt, outer: Excerpt): Instruction[] {
  try {
    return [...instructionsOf(file)];
  } catch (error) {
    if (!(error instanceof ShellError)) throw error;
    const { code, message, start = 0, end = start } = error;
    const base = outer.locate({ start: 0, end: 0 }).start;
    throw brokenFile(outer, { start: start - base, end: end - base }, message, code);
  }
}

function readInstruction(file: Excerpt, instruction: Instruction, stage: Stage): Snippet[] {
  const command = commandOf(instruction);
  if (!command) return [];
  const list = execFormOf(command);
  if (list) {
    const entryPoint = instruction.keyword === 'CMD' ? stage.entryPoint : [];
    return argumentSnippets(list, entryPoint).map((snippet) => runningOn(stage.system, snippet));
  }
  const refused = refusedExecFormOf(command);
  if (refused) return [refused];

  const [excerpt, shell] = scriptOf(file, instruction, command, stage.shell);
  if (!shell) return [];
  const { program, options } = shell;
  const origin = { looksLikeExecForm: looksLikeExecForm(command.text) };
  const snippet: Snippet = { excerpt, shell: { runner: program ?? 'sh' }, start: { options }, origin };
  return [program ? snippet : runningOn(stage.system, snippet)];
}

function commandOf({ keyword, operands }: Instruction): Excerpt | undefined {
  if (keyword === 'RUN' || keyword === 'CMD' || keyword === 'ENTRYPOINT') return operands;
  const lead = keyword === 'HEALTHCHECK' ? /^CMD\s+/i.exec(operands.text)?.[0] : undefined;
  return lead === undefined ? undefined : slice(operands, lead.length);
}

/** The text of the shell form, and what runs it. */
function scriptOf(
  file: Excerpt,
  { hereDocuments }: Instruction,
  command: Excerpt,
  shell: StartedShell | undefined,
): [Excerpt, StartedShell | undefined] {
  const [first, last] = [hereDocuments[0], hereDocuments.at(-1)];
  if (!first || !last) return [command, shell];

  // A here-document alone is the script. BuildKit leaves its carriage returns in.
  if (/^<<-?\s*\S+$/.test(command.text)) {
    const body = slice(file, first.body.start, first.body.end);
    const script = first.stripsTabs ? without(body, /^\t+/gm) : body;
    const shebang = shebangWordsOf(script.text);
    return [script, shebang ? shellStartedBy(shebang) : shell];
  }
  // After a command, the shell gets it as written. It is data there, so its line ends do not matter.
  const lineEnd = standIn('\n', command.locate({ start: command.text.length, end: command.text.length }));
  const lines = normalizeLineEnds(slice(file, first.whole.start, last.whole.end));
  return [concatenate(command, [lineEnd, lines]), shell];
}
