import { bareText, removeQuotes, type Node, type Word } from '@quahog/lexer';
import { HOLE } from '@quahog/semantic';
import type { Tree } from '../engine/tree.js';
import { programOf } from '../queries/commands.js';
import { traitsOfText } from './text.js';
import { exchange, Trait, unionOf, type Traits } from './traits.js';

/** The arguments with which a script calls its own functions. */
export class Calls {
  /** For each function and each position, every word that is passed there. */
  private readonly passed = new Map<string, Word[][]>();
  private readonly spelled = new Map<readonly Word[], Traits>();

  constructor(private readonly tree: Tree) {
    for (const { name } of tree.all('FunctionDefinition')) this.passed.set(bareText(name) ?? '', []);
    if (this.passed.size === 0) return;
    for (const command of tree.all('SimpleCommand')) {
      const positions = this.passed.get(programOf(command) ?? '');
      if (positions) command.words.slice(1).forEach((word, index) => (positions[index] ??= []).push(word));
    }
  }

  /** What is passed at each position to the function around `node`, if it is in one. */
  passedAround(node: Node): readonly (readonly Word[])[] | undefined {
    for (const outer of this.tree.ancestorsOf(node)) {
      if (outer.type === 'FunctionDefinition') return this.passed.get(bareText(outer.name) ?? '');
    }
    return undefined;
  }

  /** Whether a caller writes out a list or a pattern for `$1` or the like, as in `f "-a -b"`. Others may pass anything. */
  traitsAt(position: number, node: Node): Traits {
    const words = this.passedAround(node)?.[position - 1];
    if (!words) return Trait.Unknown;
    const traits = this.spelled.get(words) ?? unionOf(words, traitsAsWritten);
    this.spelled.set(words, traits);
    return traits | Trait.Unknown;
  }
}

function traitsAsWritten({ parts }: Word): Traits {
  if (parts.every(({ type }) => type === 'Literal')) return 0;
  const traits = traitsOfText(
    removeQuotes(parts, () => HOLE),
    [Trait.Unknown],
  );
  return exchange(traits, Trait.Words, Trait.Unclear) & (Trait.List | Trait.Pattern | Trait.Unclear);
}
