import { addArgument, removeArgument, renameCommand } from '@quahog/codemod';
import fc from 'fast-check';

/** Stands for the value that a host fills in, as it does in the source of a command. */
export const MARK = '\ue000\ue001';

const ARGUMENTS = ['a', '--old', '-x=1', "'b c'", '"d: e"', "'#f'", 'é😀', '10', 'true', `${MARK}/g`, `"${MARK}"`];
const FOR_A_SHELL = ['$h', '"$(i j)"', '>k', '\\;', '&& old l', '| m', '; old'];

/** A command whose program is `old`. With `breaks` it may have several lines. */
export function commandLine({ hasShell = true, hasHoles = false, breaks = [] }) {
  const words = [...ARGUMENTS, ...(hasShell ? FOR_A_SHELL : [])].filter((word) => hasHoles || !word.includes(MARK));
  const word = fc.tuple(fc.constantFrom(' ', ' ', ' ', ...breaks), fc.constantFrom(...words));
  return fc.array(word, { maxLength: 5 }).map((rest) => `old${rest.flat().join('')}`);
}

const VALUES = ['b', 'c d', 'e: "f" #$g', '$h', '%{i}', '*', '80', 'null', '[j, k]', '<<l', '\\m', '`n`', '\tö'];

/** What codemods do all day. No host may skip these. */
export const ordinaryEdit = fc.oneof(
  fc.constantFrom(['new'], ['new', 'run'], ['./a b']).map((name) => (source) => renameCommand(source, 'old', name)),
  fc.tuple(fc.constantFrom(...VALUES), fc.constantFrom('start', 'end')).map(
    ([value, at]) =>
      (source) =>
        addArgument(source, 'old', value, { at }),
  ),
  fc.constantFrom('--old', 'a').map((value) => (source) => removeArgument(source, 'old', value)),
);

const JUNK = [
  ' ',
  ' ',
  '\n',
  '\n\n',
  '\t',
  ' \\\n',
  'x',
  ': ',
  ' #',
  '- ',
  '"a"',
  "'b'",
  '\nEND\n',
  '\n```\n',
  ...'"\'\\$@,[]{}|>&*%\r',
];

/** Replaces any range of a command with text that may mean something to a host. */
export const wildEdit = fc
  .tuple(fc.nat(40), fc.nat(6), fc.array(fc.constantFrom(...JUNK), { maxLength: 3 }))
  .map(([at, length, junk]) => (source) => {
    const characters = source.match(/\ue000.|[^]/gu);
    return characters.toSpliced(at % (characters.length + 1), length, ...junk).join('');
  });
