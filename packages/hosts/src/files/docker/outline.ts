import { fileExcerpt } from '@quahog/excerpts';
import type { SnippetStart } from '../../snippets/snippet.js';
import { instructionsOf, type Instruction } from './instructions.js';
import { stagesOf } from './stages.js';

export { execFormOf } from './exec-form.js';

export interface StagedInstruction extends Instruction, Pick<SnippetStart, 'whyMissing'> {}

/** Every instruction of a Dockerfile, also those that hold no command, with what is out of its reach during the build. */
export function outlineOfDockerfile(text: string): StagedInstruction[] {
  const instructions = [...instructionsOf(fileExcerpt(text))];
  const stages = stagesOf(instructions);
  return instructions.map((instruction) => {
    const { whyMissing } = stages.get(instruction)?.scope.startOf({ ...instruction, keyword: 'RUN' }) ?? {};
    return whyMissing ? { ...instruction, whyMissing } : instruction;
  });
}
