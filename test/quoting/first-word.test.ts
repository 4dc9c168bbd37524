import { symlinkSync, writeFileSync } from 'node:fs';
import { join } from '@quahog/quote/quoting';
import { expect, test } from 'vitest';
import { inScratchFolder } from '../support/programs.js';
import { everyByte, expansions, randomBytes, syntax, unicode } from './samples.js';
import { heldBy, latin1, printedFields, SHELLS, spellings } from './shells.js';

const SYNTAX_WORDS = `
  and begin case coproc do done elif else end esac fi for foreach function if in namespace nocorrect not or repeat select
  switch then time until while ! [[ ]] { } A=1 A+=1 A[0]=1 a.b=1 .a=1 1=a é=1 -a=1 a-b=1 label: a-b: a.b: %job @a
`
  .trim()
  .split(/\s+/);

/** Programs of these names print their own name. */
function withPrograms(names, use) {
  return inScratchFolder((folder) => {
    writeFileSync(`${folder}/.program`, `#!/bin/sh\nprintf '%s\\0' "\${0##*/}"\n`, { mode: 0o755 });
    for (const name of new Set(names)) symlinkSync('.program', Buffer.from(`${latin1(folder)}/${name}`, 'latin1'));
    return use({ PATH: folder });
  });
}

/** Names that a shell keeps for itself however they are quoted: its builtins, and jobs in Bash. */
const TAKEN = {
  bash: /^[:[]$|^%/,
  busybox: /^(:|\[\[?)$/,
  fish: /^[:[_]$/,
  mksh: /^[:[r]$/,
  tcsh: /^(:|time)$/,
  zsh: /^[-:[r]$/,
};

for (const entry of SHELLS) {
  const { command, shell, styles, absent } = entry;
  const taken = TAKEN[command.split(' ')[0]] ?? /^[:[]$/;
  const canNameProgram = (value) => !/\/|^\.\.?$/.test(latin1(value)) && !taken.test(latin1(value));
  const linesFor = (text) => [...new Set(styles.map((style) => latin1(join([text], { shell, style }))))];

  test.skipIf(absent)(`${command} runs the program that the first word names`, () => {
    const bytes = heldBy(command, [...everyByte, randomBytes.filter((byte) => byte !== 0x2f).subarray(0, 200)]);
    const texts = [...SYNTAX_WORDS, ...expansions, ...syntax(30), ...unicode(15)];
    const cases = [
      ...spellings(bytes.filter(canNameProgram), entry),
      ...texts.filter(canNameProgram).flatMap((text) => linesFor(text).map((line) => [latin1(text), line])),
    ];
    const [names, lines] = [cases.map(([name]) => name), cases.map(([, line]) => line)];
    expect(withPrograms(names, (env) => printedFields(command, lines, env))).toEqual(names);
  });
}
