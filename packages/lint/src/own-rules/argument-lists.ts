import { commandsOf, objectionTo, type FileCommand } from '@quahog/codemod';
import { applyEdits } from '@quahog/excerpts';
import type { Snippet } from '@quahog/hosts';
import type { Fix } from '../diagnostic.js';
import type { Report, Rule } from '../engine/rule.js';

/** The built-in rules see each argument of a list such as `CMD ["npm", "start"]` alone. A project's rules see one command. */
export function onArgumentLists(check: (command: FileCommand, report: Report) => void): Rule['checkInFile'] {
  const seen = new WeakSet<object>();
  return (snippet, file, report) => {
    if (!isInList(snippet) || seen.has(snippet.origin?.partOf ?? snippet)) return;
    seen.add(snippet.origin?.partOf ?? snippet);
    for (const written of commandsOf([snippet], file)) {
      const { command } = written;
      const inFile = ({ safe, edits }: Fix): Fix | undefined => {
        const source = applyEdits(command.source, edits);
        const made = objectionTo(source, written, {}) === undefined ? written.write(edits) : undefined;
        return made && { safe, edits: made };
      };
      check(command, (span, message, fix) => report(command.locate(span), message, fix && inFile(fix)));
    }
  };
}

/** Whether the snippet is a command that no shell runs, or a part of one. */
export function isInList({ origin, shell }: Snippet): boolean {
  return origin?.partOf !== undefined || shell.runner === 'split';
}
