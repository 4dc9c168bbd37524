import { parseTree, type ParseError } from 'jsonc-parser';
import type { LintShell, Shell, Snippet } from '../snippets/snippet.js';
import { concatenate, standIn } from '../excerpts/concatenate.js';
import { slice, without, type Excerpt } from '../excerpts/excerpt.js';
import { argumentSnippets } from './docker/arguments.js';
import { plainVariablesOf } from './docker/environment.js';
import { runningOn, shOfImage } from './docker/images.js';
import { instructionsOf, type Instruction } from './docker/instructions.js';
import { expectLineFeeds } from '../formats/broken-file.js';
import type { Host } from './host.js';
import { interpreterOf, shebangOf, shellNamed } from '../snippets/interpreters.js';
import { jsonString } from '../formats/json.js';

/** What a build stage hands on to its later instructions, and to the stages that start from it. */
interface Stage {
  /** Absent where it is one that cannot be linted. */
  shell: LintShell | undefined;
  /** The program behind the name `sh`. */
  sh: Shell;
  entryPoint: readonly string[];
}

const WINDOWS_IMAGE = /windows|nanoserver|servercore|dotnet\/framework/i;

/** `ln -sf bash /bin/sh` */
const LINKS_SH_TO_BASH = /\bln +(?:-\w+ +){0,3}(?:(?:\/usr)?\/bin\/)?bash +(?:\/usr)?\/bin\/sh(?!\w)/;

export const dockerfile: Host = {
  paths:
    /(?:^|\/)(?:Docker|Container)file(?:[.-](?![^/]*(?:\b(?:dockerignore|md|txt|[cm]?[jt]s|json|ya?ml|py|rb|go|j2|jinja2?|erb|tmpl|tpl|template|in|bak|orig))$)[^/]+)?$|(?:^|[/.])[Dd]ockerfile$/,
  read(file, assumed) {
    expectLineFeeds(file);
    const instructions = [...instructionsOf(file)];
    const isPlainVariable = plainVariablesOf(instructions);
    const stages = new Map<string, Stage>();
    let stage = stageFrom('', assumed);

    // A `CMD` follows the entry point that its stage ends up with, wherever that is set, so the reading is put off.
    const readings = instructions.map((instruction) => {
      const { keyword, operands } = instruction;
      const list = () => listOf(operands)?.map(({ text }) => text) ?? [];
      if (keyword === 'FROM') {
        const [image = '', , name = ''] = operands.text.toLowerCase().split(/\s+/);
        stage = { ...(stages.get(image) ?? stageFrom(image, assumed)) };
        stages.set(name, stage);
      }
      if (keyword === 'SHELL') stage.shell = shellNamed(interpreterOf(list()));
      if (keyword === 'ENTRYPOINT') stage.entryPoint = list();
      const reading = { instruction, stage, shell: stage.shell, sh: stage.sh };
      if (keyword === 'RUN' && LINKS_SH_TO_BASH.test(operands.text)) stage.sh = 'bash';
      return reading;
    });
    return readings.flatMap(({ instruction, stage: { entryPoint }, shell, sh }) =>
      readInstruction(file, instruction, { shell, entryPoint }).map((snippet) => ({
        ...runningOn(sh, snippet),
        isPlainVariable,
        heading: instruction.start,
      })),
    );
  },
};

function stageFrom(image: string, assumed: LintShell | undefined): Stage {
  const shell = WINDOWS_IMAGE.test(image) ? undefined : (assumed ?? 'sh');
  return { shell, sh: assumed ? 'sh' : shOfImage(image), entryPoint: [] };
}

function readInstruction(file: Excerpt, instruction: Instruction, { shell, entryPoint }: Omit<Stage, 'sh'>): Snippet[] {
  const command = commandOf(instruction);
  if (!command) return [];
  const list = listOf(command);
  if (list) return argumentSnippets(list, instruction.keyword === 'CMD' ? entryPoint : []);

  const { hereDocuments } = instruction;
  const [first] = hereDocuments;
  const last = hereDocuments.at(-1);
  if (!first || !last) return shell ? [{ excerpt: command, runner: shell }] : [];

  // A here-document alone is the script. After a command, the shell gets it as written.
  if (/^<<-?\s*\S+$/.test(command.text)) {
    const excerpt = without(
      slice(file, first.body.start, first.body.end),
      first.stripsTabs ? /^\t+|\r(?=\n)/gm : /\r(?=\n)/g,
    );
    const interpreter = shebangOf(excerpt.text);
    const runner = interpreter === undefined ? shell : shellNamed(interpreter);
    return runner ? [{ excerpt, runner }] : [];
  }
  const lineEnd = standIn('\n', command.locate({ start: command.text.length, end: command.text.length }));
  const lines = without(slice(file, first.whole.start, last.whole.end), /\r(?=\n)/g);
  return shell ? [{ excerpt: concatenate(command, [lineEnd, lines]), runner: shell }] : [];
}

function commandOf({ keyword, operands }: Instruction): Excerpt | undefined {
  if (keyword === 'RUN' || keyword === 'CMD' || keyword === 'ENTRYPOINT') return operands;
  const lead = keyword === 'HEALTHCHECK' ? /^CMD\s+/i.exec(operands.text)?.[0] : undefined;
  return lead === undefined ? undefined : slice(operands, lead.length);
}

/** The strings of the JSON form. Anything that is not strictly a JSON list of strings is the shell form. */
function listOf(operands: Excerpt): Excerpt[] | undefined {
  if (!/^\[\s*["\]]/.test(operands.text)) return undefined;
  const errors: ParseError[] = [];
  const items = parseTree(operands.text, errors, { disallowComments: true })?.children ?? [];
  if (errors.length > 0 || items.some(({ type }) => type !== 'string')) return undefined;
  return items.map((item) => jsonString(operands, item));
}
