import { setOf } from '../queries/commands.js';
import { Trait, type Traits } from './traits.js';

/** The parameters that the shell itself keeps as numbers or as one word. */
const KEPT_PLAIN = setOf(`
  # ? $ ! - BASH_ARGC BASH_LINENO BASH_SUBSHELL BASHPID COLUMNS COMP_CWORD EPOCHREALTIME EPOCHSECONDS EUID HISTFILESIZE
  HISTSIZE HOSTTYPE LINENO LINES MACHTYPE OPTIND OSTYPE PIPESTATUS PPID RANDOM SECONDS SHLVL SRANDOM UID`);

/** The paths that the shell or the system sets. */
const KEPT_SINGLE = setOf('0 BASH BASH_SOURCE HOME OLDPWD PWD SHELL TMPDIR');

/** Endings that name a command line or a part of one, also inside a longer word, as in `CFLAGS` and `MAKEOPTS`. */
const ARGUMENTS = /(?:flags?|opts?|options?|args|arguments|params|libs|list|cmd|cmdline|command|switch(?:es)?)$/;

/** Last words that name a list without being plural, or one argument that is often left out. */
const LISTS = setOf('argv extra glob sudo wildcard');

/** Last words for a pattern, which may be one for the shell or one for the program. */
const MAY_MATCH = setOf('filter mask pattern');

/** Last words that name one value. */
const SINGLES = setOf(`
  account addr address app arch archive author bin binary branch bucket cert channel checksum code codename commit count
  database date db description dest destination digest directory distro domain email endpoint exe folder gid group hash
  home host id image index ip key label limit location log message msg namespace num number org owner pass passwd
  password pid platform port project pwd ref region registry release repo repository rev revision root script secret
  sha sha1 sha256 sha512 size subject tag tarball timeout timestamp title tmp token uid uri user ver workspace zone`);

/** Endings that name one value, also inside a longer word, as in `tmpfile` and `SRCDIR`. */
const SINGLE_ENDING = /(?:dir|file|path|name|url|version)$/;

/** Words that end in an s and are no list: singulars, and plurals that stand for a number. */
const NOT_PLURAL =
  /(?:ss|us|[^l]is|alias|os|js|dns|tls|tps|aws|k\ds|fs|postgres|jenkins|series)$|^(?:as|ms|ns|ts|res)$/;
const COUNTS = setOf('attempts bits bytes cores cpus days hours jobs minutes procs retries seconds secs threads tries');

export function traitsOfBuiltIn(name: string): Traits | undefined {
  return KEPT_PLAIN.has(name) ? Trait.Plain : KEPT_SINGLE.has(name) ? Trait.Single : undefined;
}

/** What a variable's name says of its value: `List`, with `Option` for arguments; `LikelySingle`; `Unclear`; or 0. */
export function traitsOfName(name: string): Traits {
  // A small letter is the usual name for one item. A capital is as often short for an option.
  if (/^[a-z]$/.test(name)) return Trait.LikelySingle;
  const words = name
    .replace(/(?<=[a-z])(?=[A-Z])/g, '_')
    .toLowerCase()
    .split('_')
    .filter((word) => /\D/.test(word));
  // The subject of `FILES_TO_COPY` and `ARGS_FOR_BUILD` comes first.
  const preposition = words.findIndex((word, index) => index > 0 && (word === 'to' || word === 'for'));
  const last = words.at(preposition < 0 ? -1 : preposition - 1) ?? '';

  if (ARGUMENTS.test(last) || (last === 'arg' && words.length > 1)) return Trait.List | Trait.Option;
  if (LISTS.has(last)) return Trait.List;
  if (MAY_MATCH.has(last)) return Trait.Unclear;
  if (SINGLES.has(last) || SINGLE_ENDING.test(last)) return Trait.LikelySingle;
  // `CFLAGS_DEBUG`, `opts_linux`
  return isPlural(last) || words.some((word) => /(?:flags|opts|args)$/.test(word)) ? Trait.List : 0;
}

/** `$logs` may be a list, or the folder that holds them. */
export function isPluralName(name: string): boolean {
  return traitsOfName(name) === Trait.List && isPlural(name.toLowerCase());
}

function isPlural(word: string): boolean {
  return word.length > 2 && word.endsWith('s') && !NOT_PLURAL.test(word) && !COUNTS.has(word);
}
