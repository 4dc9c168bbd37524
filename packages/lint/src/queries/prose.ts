import type { CommandSubstitution } from '@quahog/lexer';
import { knownText, type Tree } from '../engine/tree.js';
import { programOf, setOf } from './commands.js';
import { functionsOf } from './named-commands.js';

/** Commands that a script runs for what they print. */
const PRINTERS = setOf(`
  awk basename cat cut date dirname echo expr find getconf grep head hostname id ls nproc printf pwd readlink realpath sed
  seq tail tput tr uname wc which whoami
`);

/** How a sentence leads up to a command that its reader is to type, and how it goes on. */
const LEAD = /\b(?:run|re-?run|use|try|execute|type|call|invoke|(?<=\w,? )(?:running|using)|via)[:,]? ['"]?$/i;
const SEQUEL = /^ (?:command|option|flag|first|instead|again|manually)\b/;

/** Whether backquotes in a message or a here-document are meant to mark code, as in Markdown. */
export function marksCode(tree: Tree, substitution: CommandSubstitution): boolean {
  const { backquoted, body, start, end } = substitution;
  const holder = tree.parentOf(substitution);
  if (!backquoted || (holder?.type !== 'DoubleQuoted' && holder?.type !== 'HereDocument')) return false;
  if (tree.text.startsWith('```', start)) return true;
  const [command, other] = body;
  const first = command?.type === 'AndOr' ? command.commands[0] : command;
  if (first?.type !== 'SimpleCommand' || other) return false;
  const [before, after] = [
    tree.text.slice(Math.max(holder.start, start - 40), start),
    tree.text.slice(end, Math.min(holder.end, end + 20)),
  ];
  const name = knownText(first.words[0]);
  if (name?.startsWith('-')) return true;
  const isInSentence = /[A-Za-z]{2}[:,]? ['"]?$/.test(before);
  if (!isInSentence || PRINTERS.has(programOf(first)) || functionsOf(tree).has(name) || first.redirects.length > 0)
    return false;
  if (first.words.length === 0) return true;
  if (
    name === undefined ||
    first.words.some((word) => /^(?:-[vV]|-*version|rev-parse|describe)$/.test(knownText(word) ?? ''))
  )
    return false;
  const isFile =
    first.words.length === 1 && /\.(?:json|ya?ml|md|txt|toml|conf|env|lock)$|\/$|^\/(?!.*bin\/)[^.]+$/.test(name);
  return isFile || LEAD.test(before) || SEQUEL.test(after);
}
