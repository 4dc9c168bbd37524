import { removeQuotes, type AndOr, type Node, type SimpleCommand, type Word } from '@quahog/lexer';
import { HOLE, writesOutput } from '@quahog/semantic';
import { knownText } from '../engine/tree.js';
import { innermostWordsOf, programNamedBy, programOf, setOf } from '../queries/commands.js';
import { traitsOfProgram } from './programs.js';
import { exchange, hasAny, hasOnly, Trait, unionOf, UNSPLITTABLE, type Traits } from './traits.js';

/** Programs that print some of the lines that they read, or a part of each. */
const FILTERS = setOf('awk cut egrep grep head sed sort tail tr uniq');

/** Tells the traits of what commands print. */
export class Printed {
  constructor(private readonly traitsOfWord: (word: Word) => Traits) {}

  byList(statements: readonly Node[]): Traits {
    const outputs = statements.map((statement) => this.by(statement)).filter((traits) => traits !== Trait.Empty);
    if (outputs.length < 2) return outputs[0] ?? Trait.Empty;
    return outputs.some((traits) => hasAny(traits, Trait.Unknown)) ? Trait.Unknown : Trait.List;
  }

  private by(node: Node): Traits {
    switch (node.type) {
      case 'SimpleCommand':
        return this.byCommand(node);
      case 'Pipeline':
        return node.commands.reduce((input, stage) => this.byStage(stage, input), 0);
      case 'AndOr':
        return this.byAndOr(node);
      case 'Group':
      case 'Subshell':
        return this.byList(node.body);
      case 'If':
        return unionOf(node.clauses, ({ body }) => this.byList(body)) | this.byList(node.otherwise ?? []);
      case 'Case':
        return (
          unionOf(node.items, (item) => (item.type === 'CaseItem' ? this.byList(item.body) : Trait.Empty)) | Trait.Empty
        );
      case 'For':
      case 'ArithmeticFor':
      case 'While':
      case 'Until':
        return Trait.List;
      case 'Comment':
      case 'TestCommand':
      case 'ArithmeticCommand':
        return Trait.Empty;
      default:
        return Trait.Unknown;
    }
  }

  /** What stands before `&&` is taken for a condition, and so is what stands before `||` if it prints nothing. */
  private byAndOr({ commands, operators }: AndOr): Traits {
    const results = commands.filter((_, index) => operators[index] !== '&&');
    const traits = unionOf(results, (command) => this.by(command));
    const [first] = commands;
    const isCertain = operators.includes('||') || (first?.type === 'SimpleCommand' && programOf(first) === 'cd');
    return isCertain ? traits : traits | Trait.Empty;
  }

  private byStage(stage: Node, input: Traits): Traits {
    const own = this.by(stage);
    const program = stage.type === 'SimpleCommand' ? programOf(stage) : undefined;
    if (hasAny(input, Trait.Files) && own === Trait.List) return Trait.Files;
    if (own !== Trait.Unknown || !FILTERS.has(program)) return own;
    // One line may be left, or many.
    if (program === 'head' || program === 'tail') return exchange(input, Trait.List | Trait.Words, Trait.Filtered);
    if (hasOnly(input, UNSPLITTABLE) && (program === 'cut' || program === 'tr')) return input;
    if (hasAny(input, Trait.Files)) return Trait.Files;
    // `grep -v` drops a few lines and keeps the rest.
    if (
      input === Trait.List &&
      stage.type === 'SimpleCommand' &&
      knownText(stage.words[1]) === '-v' &&
      program === 'grep'
    )
      return input;
    return hasAny(input, Trait.List | Trait.Filtered) ? Trait.Filtered : Trait.Unknown;
  }

  private byCommand(command: SimpleCommand): Traits {
    if (command.redirects.some(writesOutput)) return Trait.Empty;
    // `xargs` and `find -exec` start their program any number of times.
    const isRepeated = programOf(command) === 'xargs' || programOf(command) === 'find';
    const [name, ...args] = isRepeated ? command.words : innermostWordsOf(command);
    if (!name) return command.redirects.length > 0 ? Trait.Unknown : Trait.Empty;
    const program = programNamedBy(name);
    if (program === 'echo') return this.byEcho(args);
    return traitsOfProgram(
      program,
      args.map(({ parts }) => removeQuotes(parts, () => HOLE)),
    );
  }

  private byEcho(args: readonly Word[]): Traits {
    const [first, ...rest] = knownText(args[0]) === '-n' ? args.slice(1) : args;
    return !first ? Trait.Empty : rest.length > 0 ? Trait.List : this.traitsOfWord(first);
  }
}
