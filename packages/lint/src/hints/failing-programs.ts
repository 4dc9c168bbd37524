import { removeQuotes, type SimpleCommand } from '@quahog/lexer';
import { innermostWordsOf, programNamedBy, setOf } from '../queries/commands.js';
import { traitsOfProgram } from './programs.js';
import { Trait } from './traits.js';

/** Programs that do not fail in practice, whatever they are asked. */
export const NEVER_FAILS = setOf(': true echo printf id uname hostname dnsdomainname seq tput');

/** Programs whose failure is an answer, on which the script should not stop. */
export const ANSWERS = setOf('grep egrep fgrep pgrep pidof which command type test [ expr diff cmp');

/** Programs that only reshape what a pipe or a here-string gives them. */
export const FILTERS = setOf(
  'sed awk tr cut sort uniq head tail wc rev cat tac xargs paste base64 md5sum sha1sum sha256sum bc',
);

/** Programs that depend on a file, a server or their arguments, and are sure not to be a function from another file. */
export const FALLIBLE =
  setOf(`cat curl wget ssh git gh docker podman kubectl helm aws gcloud az terraform vault jq yq tar
  openssl gpg getopt stat node npm python python3 go psql mysql`);

/** Programs that print one value, but take it from a repository or a file that may be missing. */
const READS_ITS_INPUT = setOf('git cat wc');

/** With `-c`, `-e` or `-p`, these work out an expression that stands in the script. */
const INTERPRETER = /^(?:python[\d.]*|node|ruby|perl)$/;

/** A question with one answer on any machine that has the program: `date`, `go env GOPATH`, `brew --prefix`. */
export function asksTheMachine(command: SimpleCommand): boolean {
  const [name, ...args] = innermostWordsOf(command);
  const program = programNamedBy(name);
  if (READS_ITS_INPUT.has(program)) return false;
  const texts = args.map(({ parts }) => removeQuotes(parts, () => '$'));
  if (INTERPRETER.test(program ?? '') && /^-[cep]$/.test(texts[0] ?? '')) return true;
  if (/^--(?:version$|print|show-)/.test(texts[0] ?? '')) return true;
  const printed = traitsOfProgram(program, texts);
  return printed === Trait.Plain || printed === Trait.Single;
}
