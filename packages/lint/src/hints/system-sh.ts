// `#!/bin/sh` does not tell which program runs a script. Sometimes the rest of the text does.
import type { Node } from '@quahog/lexer';
import { knownText, type Tree } from '../engine/tree.js';
import { commandsNamed } from '../queries/named-commands.js';
import { perTree } from '../queries/per-tree.js';

/** Programs of macOS and of the Red Hat and SUSE families, whose sh is Bash. */
const WHERE_SH_IS_BASH = (
  'yum dnf microdnf zypper amazon-linux-extras pacman brew xcodebuild xcrun lipo codesign hdiutil launchctl ' +
  'osascript install_name_tool'
).split(' ');

const WHERE_SH_IS_DASH = ['apt', 'apt-get', 'dpkg'];

/** A comment such as `# Source this file` or `# Usage: bash install.sh`. */
const TELLS_HOW_TO_RUN =
  /\b(?:source (?:this|me|it)\b|(?:be|is|gets) sourced\b|(?:bash|source) \S{1,200}\.sh\b|\| ?(?:sudo )?bash\b)/i;

/** Whether a script for `/bin/sh` shows that Bash may be the only shell that ever runs it. */
export const mayRunOnlyInBash = perTree((tree): boolean => {
  if (!tree.snippet.shell.isAnySh) return false;
  const runs = (programs: string[]) => commandsNamed(tree, programs).length > 0;
  return (
    isSourced(tree) ||
    sourcesBashLibrary(tree) ||
    headerTellsHowToRun(tree) ||
    tree.repository?.path.endsWith('.bash') ||
    editsInPlaceAsOnMacOs(tree) ||
    (runs(WHERE_SH_IS_BASH) && !runs(WHERE_SH_IS_DASH))
  );
});

/** The shebang of a sourced file has no effect. Such a file only defines things, or returns outside a function. */
function isSourced(tree: Tree): boolean {
  const { body } = tree.script;
  const isFunction = ({ type }: Node) => type === 'FunctionDefinition';
  if (body.some(isFunction) && body.every((node) => isFunction(node) || isSetting(node))) return true;
  return commandsNamed(tree, ['return']).some(({ node }) => ![...tree.ancestorsOf(node)].some(isFunction));
}

function isSetting(node: Node): boolean {
  if (node.type !== 'SimpleCommand') return node.type === 'Comment';
  return node.words.length === 0 || /^(?:export|readonly|alias)$/.test(knownText(node.words[0]) ?? '');
}

/** As in `. ./lib-bash.sh`, which may start the script again in Bash. Red Hat's init scripts have a library too. */
function sourcesBashLibrary(tree: Tree): boolean {
  return commandsNamed(tree, ['.']).some(
    ({ args: [file] }) => file && /\bbash\b|init\.d\/functions/.test(tree.sourceOf(file)),
  );
}

/** Only the `sed` of BSD takes an empty argument after `-i`. */
function editsInPlaceAsOnMacOs(tree: Tree): boolean {
  return commandsNamed(tree, ['sed']).some(
    ({ args: [option, suffix] }) => knownText(option) === '-i' && knownText(suffix) === '',
  );
}

function headerTellsHowToRun({ script, text }: Tree): boolean {
  const firstCommand = script.body.find(({ type }) => type !== 'Comment');
  return TELLS_HOW_TO_RUN.test(text.slice(0, firstCommand?.start));
}
