import { shellStartedBy, type StartedShell } from '../../snippets/interpreters.js';
import type { LintShell } from '../../snippets/snippet.js';
import { globalArgumentsOf, Scope } from './environment.js';
import { execFormOf } from './exec-form.js';
import { isWindowsImage, systemOf, type System } from './images.js';
import type { Instruction } from './instructions.js';

/** What a build stage hands on to its later instructions, and to the stages that start from it. */
export interface Stage {
  /** Absent where it is one that cannot be read. */
  shell: StartedShell | undefined;
  system: System;
  entryPoint: readonly string[];
  scope: Scope;
}

/** `ln -sf bash /bin/sh`, or Debian's own way to do that. */
const LINKS_SH_TO_BASH =
  /\bln +(?:-\w+ +){0,3}(?:(?:\/usr)?\/bin\/)?bash +(?:\/usr)?\/bin\/sh(?!\w)|\bdash\/sh +boolean +false\b/;

/** Any other command that writes `/bin/sh`. */
const MAY_REPLACE_SH =
  /\b(?:ln|cp|mv|rm|update-alternatives|dpkg-divert)\s[^;&|]{0,200}\/bin\/sh(?![\w.-])|dpkg-reconfigure[^;&|]{0,80}dash/;

const COPIES_TO_SH = /\s(?:\/usr)?\/bin\/sh$/;

/** The state of the build in which each instruction runs. */
export function stagesOf(instructions: readonly Instruction[], assumed?: LintShell): Map<Instruction, Stage> {
  const fillIn = globalArgumentsOf(instructions);
  const global = new Scope();
  const named = new Map<string, Stage>();
  const states = new Map<Instruction, Stage>();

  /** A `CMD` follows the entry point that its stage ends up with, wherever that is set. */
  function run(list: readonly Instruction[], start: Stage): Stage {
    let stage = start;
    const before = list.map((instruction) => {
      const state = stage;
      stage.scope.declare(instruction);
      stage = after(instruction, stage);
      return [instruction, state] as const;
    });
    for (const [instruction, state] of before) states.set(instruction, { ...state, entryPoint: stage.entryPoint });
    return stage;
  }

  for (const list of splitAtFrom(instructions)) {
    const from = list[0]?.keyword === 'FROM' ? list[0] : undefined;
    const [written = '', , name] = from?.operands.text.split(/\s+/) ?? [];
    const image = fillIn(written).replace(/["']/g, '').toLowerCase();
    const isWindows = isWindowsImage(image) || from?.flags.some((flag) => /^--platform=.?windows/.test(fillIn(flag)));
    const parent = named.get(image);
    const base = parent ?? {
      shell: isWindows ? undefined : shellStartedBy([assumed ?? 'sh']),
      system: systemOf(image, assumed),
      entryPoint: [],
    };
    const [own, triggers] = [list.filter(({ isTrigger }) => !isTrigger), list.filter(({ isTrigger }) => isTrigger)];
    const end = run(own, { ...base, scope: from ? new Scope(global, parent?.scope) : global });
    run(triggers, end);
    if (name) named.set(name.toLowerCase(), end);
  }
  return states;
}

function splitAtFrom(instructions: readonly Instruction[]): Instruction[][] {
  const lists: Instruction[][] = [[]];
  for (const instruction of instructions) {
    if (instruction.keyword === 'FROM') lists.push([]);
    lists.at(-1)?.push(instruction);
  }
  return lists;
}

function after({ keyword, operands }: Instruction, stage: Stage): Stage {
  const list = () => execFormOf(operands)?.map(({ text }) => text) ?? [];
  if (keyword === 'SHELL') return { ...stage, shell: shellStartedBy(list()) };
  if (keyword === 'ENTRYPOINT') return { ...stage, entryPoint: list() };
  if (keyword === 'RUN' && LINKS_SH_TO_BASH.test(operands.text))
    return { ...stage, system: { sh: 'bash', isGuessed: false } };
  const mayReplace =
    keyword === 'RUN' ? MAY_REPLACE_SH.test(operands.text) : keyword === 'COPY' && COPIES_TO_SH.test(operands.text);
  return mayReplace ? { ...stage, system: { ...stage.system, isGuessed: true } } : stage;
}
