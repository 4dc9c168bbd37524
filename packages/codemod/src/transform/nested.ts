import { walk, type ParseOptions } from '@quahog/ast';
import { applyEdits, byPosition, differences, type TextEdit } from '@quahog/excerpts';
import { errorAt, type Node, type Script, type SimpleCommand, type Span } from '@quahog/lexer';
import { findCalls, UNKNOWN, type FoundCalls, type FoundScript } from '@quahog/semantic';

/** Gives the new text of a script that a wrapper runs. The last of the ancestors is that wrapper's command. */
export type EditScript = (text: string, ancestors: readonly Node[]) => string;

/** A range names a command even after an edit has copied it. */
const keyOf = ({ start, end }: Span) => `${start} ${end}`;

/** Edits the scripts inside the commands that a walk has gone into, once that walk's own edits are printed. */
export class NestedScripts {
  private readonly entered = new Map<string, readonly Node[]>();

  constructor(
    private readonly editScript: EditScript,
    private readonly options: ParseOptions,
  ) {}

  enter(command: SimpleCommand, ancestors: readonly Node[]): void {
    if (command.end > command.start) this.entered.set(keyOf(command), [...ancestors, command]);
  }

  /** `output` is `edited` as it was printed. */
  edit(edited: Script, output: string): string {
    const found = this.callsIn(output);
    // The two trees have the same commands in the same order, but only the edited one tells which are new.
    const origins = commandsWithArguments(edited);
    const printed = commandsWithArguments((found.scripts[0] as FoundScript).tree);
    const originOf = new Map(printed.map((command, index) => [command, origins[index]]));

    const changes = directScripts(found).flatMap((script) => {
      const origin = script.caller && originOf.get(script.caller);
      const ancestors = origin && this.entered.get(keyOf(origin));
      return (ancestors && script.tree.errors.length === 0 && this.change(script, ancestors)) || [];
    });
    if (changes.length === 0) return output;

    const result = applyEdits(output, changes.flatMap(({ edits }) => edits ?? []).sort(byPosition));
    // Some places cannot hold every text: a line may end a here-document, for one.
    const readBack = new Set(directScripts(this.callsIn(result)).map(({ source }) => source.text.trim()));
    const lost = changes.find(({ edits, text }) => !edits || (text.trim() !== '' && !readBack.has(text.trim())));
    if (!lost) return result;
    throw errorAt('unquotable', 'the edited script cannot be written here', output, lost.start, lost.end);
  }

  private callsIn(text: string): FoundCalls {
    return findCalls(text, { maxDepth: this.options.maxDepth, maxLength: Infinity, tolerant: true });
  }

  private change({ source }: FoundScript, ancestors: readonly Node[]) {
    const { text: before, masks } = withMasks(source.text);
    const after = this.editScript(before, ancestors);
    if (after === before) return undefined;
    const unmasked = (text: string) => text.replace(/\p{Private_Use}/gu, (each) => (masks.has(each) ? UNKNOWN : each));
    const edits = differences(before, after).map((edit): TextEdit => ({ ...edit, text: unmasked(edit.text) }));
    return { ...source.locate({ start: 0, end: before.length }), text: unmasked(after), edits: source.write(edits) };
  }
}

function directScripts({ root, scripts }: FoundCalls): FoundScript[] {
  return scripts.filter(({ source }) => source.outer === root);
}

/** The printer may add a `:`, but never a command that could run a script. */
function commandsWithArguments(root: Script): SimpleCommand[] {
  const found: SimpleCommand[] = [];
  const SimpleCommand = (node: SimpleCommand) => {
    if ((node.words?.length ?? 0) + (node.redirects?.length ?? 0) > 1) found.push(node);
  };
  walk(root, { SimpleCommand }, { maxDepth: Infinity });
  return found;
}

const [FIRST_MASK, MASK_COUNT] = [0xe100, 0x1800];

/** Gives each value of the outer shell a character of its own, so that an edit cannot mistake one for another. */
function withMasks(source: string): { text: string; masks: Set<string> } {
  const taken = new Set(source.match(/\p{Private_Use}/gu));
  const free = (index: number) => String.fromCharCode(FIRST_MASK + (index % MASK_COUNT));
  const masks = new Set<string>();
  let next = 0;
  const text = source.replaceAll(UNKNOWN, () => {
    while (taken.has(free(next)) && next < MASK_COUNT) next++;
    masks.add(free(next));
    return free(next++);
  });
  return { text, masks };
}
