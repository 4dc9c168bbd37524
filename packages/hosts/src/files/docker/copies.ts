import { wholeText } from '@quahog/excerpts';
import { ShellError } from '@quahog/lexer';
import type { Shell } from '../../snippets/snippet.js';
import { execFormOf } from './exec-form.js';
import { instructionsOf, type Instruction } from './instructions.js';
import { stagesOf } from './stages.js';

/** The scripts of a folder come one after another, and ask about the same Dockerfile. */
let latest: { dockerfile: string; copies: ReturnType<typeof copiesIn> } | undefined;

/**
 * The program behind `sh` in the image into which a Dockerfile copies a file, if it does. `path` leads from the
 * Dockerfile's folder, with forward slashes. `COPY . .` does not count, since it takes the developers' scripts too.
 */
export function shForCopyOf(path: string, dockerfile: string): Shell | 'unknown' | undefined {
  if (latest?.dockerfile !== dockerfile) latest = { dockerfile, copies: copiesIn(dockerfile) };
  const systems = latest.copies
    .filter(({ sources }) => sources.some((source) => covers(source, path)))
    .map(({ system }) => system);
  const [first] = systems;
  if (!first) return undefined;
  return systems.every((system) => system?.isGuessed === false && system.sh === first.sh) ? first.sh : 'unknown';
}

function copiesIn(dockerfile: string) {
  try {
    const instructions = [...instructionsOf(wholeText(dockerfile.replace(/^\ufeff/, '')))];
    const stages = stagesOf(instructions);
    return instructions.map((each) => ({ sources: sourcesOf(each), system: stages.get(each)?.system }));
  } catch (error) {
    if (error instanceof ShellError) return [];
    throw error;
  }
}

function sourcesOf({ keyword, flags, operands }: Instruction): string[] {
  if ((keyword !== 'COPY' && keyword !== 'ADD') || flags.some((flag) => flag.startsWith('--from'))) return [];
  return (execFormOf(operands)?.map(({ text }) => text) ?? operands.text.split(/\s+/)).slice(0, -1);
}

/** A source leads from the build context, which may lie above the Dockerfile. So only its end is compared. */
function covers(source: string, path: string): boolean {
  const names = path.split('/');
  const patterns = source.split('/').filter((name) => name !== '' && name !== '.');
  return names.some((_, last) =>
    names.slice(0, last + 1).every((name, index) => matches(patterns.at(index - last - 1), name)),
  );
}

/** Of the patterns that Docker knows, only one `*` is read. */
function matches(pattern: string | undefined, name: string): boolean {
  const [start = '', end] = pattern?.split('*') ?? [];
  return end === undefined ? name === pattern : name.startsWith(start) && name.endsWith(end);
}
