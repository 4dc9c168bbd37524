// Many a file named `.sh` has no shebang, and is for another shell.
import { linesOf } from '@quahog/excerpts';
import { layersOf } from '../snippets/layers.js';

/** The comments and empty lines before the first command. */
export function* headerOf(text: string): Generator<string> {
  for (const line of linesOf(text)) {
    if (!/^\s*(?:#|$)/.test(line.text)) return;
    yield line.text;
  }
}

/** A shebang below the first line or without its `!`, or a mode line for Emacs or Vim. */
const NAMES_OTHER_SHELL =
  /(?:^\s*#!? ?\/\S{0,80}(?:\/|env )|-\*- ?(?:mode: ?)?|\b(?:ft|filetype)=|sh-shell: ?)(?:zsh|t?csh|m?ksh|fish|python|perl|ruby|expect)/;

/** The flags of an expansion, as in `${(f)text}`. */
const ZSH_EXPANSION = /\$\{#?\([^\s)][^)]{0,20}\)/;
const ZSH_COMMAND = /^[ \t]*(?:builtin )?(?:(?:un)?setopt|autoload|zmodload|zstyle|emulate|compdef|bindkey)[ \t]/m;
const ASKS_FOR_SHELL = /\$\{?(?:BASH_(?:VERSION|SOURCE)|ZSH_(?:VERSION|NAME))\b/;
const CSH_COMMAND = /^[ \t]*(?:setenv \w|foreach \w+ ?\(|endif[ \t]*$)/m;

/** Whether a script without a shebang shows that it is for zsh, csh or the like. */
export function showsOtherShell(text: string): boolean {
  if ([...headerOf(text)].some((line) => NAMES_OTHER_SHELL.test(line))) return true;
  const hasCommand = (code: string) => ZSH_COMMAND.test(code) || CSH_COMMAND.test(code);
  const layers = (hasCommand(text) || ZSH_EXPANSION.test(text)) && layersOf(text);
  if (!layers) return false;
  // A script for both Bash and zsh has such commands too. But it parses, and asks which shell runs it.
  if (layers.isBroken && hasCommand(layers.unquoted)) return true;
  return ZSH_EXPANSION.test(layers.expanded) && !ASKS_FOR_SHELL.test(text);
}
