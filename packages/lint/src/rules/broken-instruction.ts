import { spanOfMatch } from '@quahog/excerpts';
import { execFormOf, hostReferencesIn, outlineOfDockerfile, type StagedInstruction } from '@quahog/hosts';
import type { Span } from '@quahog/lexer';
import type { Report, Rule } from '../engine/rule.js';
import { setOf } from '../queries/commands.js';

const KEYWORDS = setOf(
  'ADD ARG CMD COPY ENTRYPOINT ENV EXPOSE FROM HEALTHCHECK LABEL MAINTAINER ONBUILD RUN SHELL STOPSIGNAL USER VOLUME WORKDIR',
);

/** The instructions in which Docker itself fills in variables. `RUN` and `CMD` leave that to a shell. */
const EXPANDING = setOf('ADD COPY ENV EXPOSE LABEL STOPSIGNAL USER VOLUME WORKDIR');

/** What a preprocessor, a template engine or another front end reads before Docker does. */
const PREPROCESSED =
  /^[ \t]*(?:\{[{%#]|<%|%%|@\w+@|\$[{(]?\w+[})]?[ \t\r]*$|# *(?:include|ifn?def) +["<A-Z_]|# *syntax *=(?!.*docker\/dockerfile))/m;

const image = (lines: string) => `FROM debian:12\n${lines}\n`;

export const brokenInstruction: Rule = {
  summary: 'A Dockerfile instruction that Docker refuses, ignores, or reads as part of the one above.',
  reason:
    'Without a backslash, the next line is a new instruction, and the build fails. A backslash too many joins the next ' +
    'instruction to this one, across empty lines and comments. An `ENTRYPOINT` in shell form gets no arguments from ' +
    '`CMD`. A list in single quotes is no JSON, so its brackets become part of a name. An `ARG` before the first ' +
    '`FROM` is empty in a stage that does not declare it again. `ENV` runs no command.',
  severity: 'error',
  category: 'correctness',
  host: 'dockerfile',
  checkFile(file, report) {
    const instructions = outlineOfDockerfile(file);
    if (PREPROCESSED.test(file) || !instructions.some(({ keyword }) => keyword === 'FROM')) return;
    instructions.forEach((instruction, index) => {
      if (!KEYWORDS.has(instruction.keyword)) return checkUnknown(file, instruction, instructions[index - 1], report);
      checkSwallowed(file, instruction, report);
      checkList(instruction, report);
      checkArguments(instruction, report);
      checkSetting(instruction, report);
    });
    checkEntryPoints(instructions, report);
  },
  examples: {
    file: 'Dockerfile',
    bad: [
      image('RUN mkdir /data\n    && touch /data/ready'),
      image('RUN touch /ready \\\n\n# The app\nWORKDIR /app'),
      image('ENV A=1 \\\nRUN make'),
      image('ENTRYPOINT serve\nCMD ["--port", "80"]'),
      image("VOLUME ['/data']"),
      image('ENV MODE = fast'),
      image('ENV JOBS=$(nproc)'),
      `ARG OS=linux\n${image('COPY dist/${OS}/app /app')}`,
    ],
    good: [
      image('RUN mkdir /data \\\n    # a marker\n    && touch /data/ready\n  workdir /data'),
      image('HEALTHCHECK --interval=5s \\\n  CMD curl localhost\nONBUILD \\\n  RUN make'),
      image('RUN psql -c "SELECT 1 \\\nFROM users"\nRUN <<END\nmake\nEND'),
      image('ENTRYPOINT ["serve"]\nCMD ["--port", "80"]\nVOLUME ["/data"]\nCOPY [ab].txt /'),
      image('ENTRYPOINT serve "$0" "$@"\nCMD ["--port", "80"]'),
      `ARG OS=linux\n${image('ARG OS\nCOPY dist/${OS}/app /app')}`,
      image('{% if debug %}\nRUN make\n{% endif %}'),
    ],
  },
};

function wholeOf({ operands }: StagedInstruction): Span {
  return operands.locate({ start: 0, end: operands.text.length });
}

function checkUnknown(
  file: string,
  { start, keyword }: StagedInstruction,
  previous: StagedInstruction | undefined,
  report: Report,
): void {
  // The lines that follow are cut off by the same slip.
  if (keyword === '' || (previous && !KEYWORDS.has(previous.keyword))) return;
  const first = start + file.slice(start).search(/\S/);
  const span = { start: first, end: first + keyword.length };
  const advice = 'end the line above with `\\`, or start this one with an instruction';
  report(span, `Docker knows no instruction \`${file.slice(span.start, span.end)}\`, so the build fails; ${advice}`);
}

/** A continued line that starts with a keyword in capitals, outside any quotes. */
function checkSwallowed(file: string, instruction: StagedInstruction, report: Report): void {
  const { keyword, operands } = instruction;
  if (keyword === 'HEALTHCHECK') return;
  for (const match of operands.text.matchAll(/'[^']*'|"(?:\\.|[^"\\])*"|\\.|(?<!\S)([A-Z]{3,11})(?= +\S)/g)) {
    if (!KEYWORDS.has(match[1])) continue;
    const span = operands.locate(spanOfMatch(match));
    const above = file.slice(Math.max(0, span.start - 200), span.start);
    // Among indented lines, such a word is more likely the name of a variable.
    if (!/\n$|\n\s*\n\s*$/.test(above)) continue;
    const { end: start } = operands.locate({ start: 0, end: operands.text.slice(0, match.index).trimEnd().length });
    return report(
      { start, end: span.end },
      `this backslash makes the \`${match[0]}\` below part of the \`${keyword}\`; remove it`,
    );
  }
}

function checkList(instruction: StagedInstruction, report: Report): void {
  const { keyword, operands } = instruction;
  if (
    !/^(?:VOLUME|COPY|ADD|SHELL)$/.test(keyword) ||
    !/^\[\s*['"/].*\]\s*$/.test(operands.text) ||
    execFormOf(operands)
  )
    return;
  report(
    wholeOf(instruction),
    'this is not a JSON list of strings, so Docker takes the brackets as text; use double quotes and commas',
  );
}

function checkArguments({ keyword, operands, whyMissing }: StagedInstruction, report: Report): void {
  if (!EXPANDING.has(keyword)) return;
  for (const reference of hostReferencesIn(operands.text)) {
    const { name, operator, start } = reference;
    const reason = operator || operands.text[start - 1] === '\\' ? undefined : whyMissing?.(name);
    // The base image may set a variable of the same name, as `node` sets `NODE_VERSION`.
    const isDoubtful = name.endsWith('VERSION') || keyword === 'LABEL';
    if (reason) report(operands.locate(reference), `\`${name}\` is empty here: ${reason}`, undefined, { isDoubtful });
  }
}

function checkSetting(instruction: StagedInstruction, report: Report): void {
  const { keyword, operands } = instruction;
  if (keyword !== 'ENV' && keyword !== 'ARG') return;
  if (/^\w+\s+=/.test(operands.text)) {
    report(wholeOf(instruction), 'after a blank, the `=` assigns nothing; write `NAME=value`');
  } else if (/^\w+[= ]"?\$\([a-z][^()]*\)"?\s*$/.test(operands.text)) {
    report(
      wholeOf(instruction),
      `\`${keyword}\` runs no command, so the value is this very text; set it in the \`RUN\` that needs it`,
    );
  }
}

function checkEntryPoints(instructions: readonly StagedInstruction[], report: Report): void {
  let last = new Map<string, StagedInstruction>();
  const stages = [last];
  for (const instruction of instructions) {
    if (instruction.keyword === 'FROM') stages.push((last = new Map<string, StagedInstruction>()));
    if (!instruction.isTrigger) last.set(instruction.keyword, instruction);
  }
  for (const stage of stages) {
    const [entryPoint, command] = [stage.get('ENTRYPOINT')?.operands, stage.get('CMD')];
    if (
      !entryPoint ||
      !command ||
      /^\[|\$\{?[\d@*]/.test(entryPoint.text) ||
      execFormOf(command.operands)?.length === 0
    )
      continue;
    report(wholeOf(command), 'an `ENTRYPOINT` in shell form never gets these arguments; write it as a JSON list');
  }
}
