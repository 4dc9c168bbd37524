import { slice } from '@quahog/excerpts';
import { shebangWordsOf, shellStartedBy } from '../snippets/interpreters.js';
import type { SnippetShell } from '../snippets/snippet.js';
import type { FileFacts, Host } from './host.js';
import { headerOf, showsOtherShell } from './other-shells.js';
import { payloadStartIn } from './payload.js';

/** Autoconf and CMake fill in `@NAME@` in a `.in` file. The others name a template engine. */
const TEMPLATE_PATH = /\.(?:in|cmake|j2|jinja2?|erb|ejs|hbs|mustache|tmpl|tpl|template)$/;

/** A test for Bats, which turns such a line into a function before Bash reads it. */
const BATS_TEST = /^@test .*\{[ \t\r]*$/m;

export const shellScript: Host = {
  paths: /\.(?:sh|bash)$/,
  read(file, assumed = 'bash', { path = '', systemShell }: FileFacts = {}) {
    // This first line marks a completion function of zsh.
    if (file.text.startsWith('#compdef')) return [];
    const shebang = shebangWordsOf(file.text);
    const named = shellDirectiveOf(file.text) ?? shebang;
    const shell = shellStartedBy(named ?? [assumed]);
    if (!shell) return [];
    const { options } = shellStartedBy(shebang ?? []) ?? shell;
    const payload = payloadStartIn(file.text);
    const excerpt = payload === undefined ? file : slice(file, 0, payload);
    const mayBeForeign =
      TEMPLATE_PATH.test(path) || BATS_TEST.test(excerpt.text) || (!named && showsOtherShell(excerpt.text));
    const runs = shell.program ? { runner: shell.program } : systemSh(systemShell, shebang !== undefined);
    return [{ excerpt, shell: { ...runs, mayBeForeign }, start: { options } }];
  },
};

function systemSh(systemShell: FileFacts['systemShell'], hasShebang: boolean): SnippetShell {
  if (systemShell === 'unknown') return { runner: 'sh', isGuessed: true };
  if (systemShell === 'sh' || systemShell === 'ash' || systemShell === 'bash') return { runner: systemShell };
  return { runner: 'sh', isAnySh: hasShebang };
}

/** `# shellcheck shell=sh` among the comments at the top, which a script that is only ever sourced has for a shebang. */
function shellDirectiveOf(text: string): string[] | undefined {
  for (const line of headerOf(text)) {
    const shell = /^\s*#\s*(?:quahog|shellcheck)\b.*\sshell=(\w+)/.exec(line)?.[1];
    if (shell) return shell === 'busybox' ? ['ash'] : [shell];
  }
  return undefined;
}
