import ts from 'typescript';
import {
  arrowOf,
  bodyOf,
  dslCallOf,
  elementsOf,
  fieldsOf,
  loopBodyOf,
  refuse,
  refuseOtherUse,
  type DslCall,
} from './forms.js';
import type { Branches, Lookahead } from './lookahead.js';

/**
 * The source of a grammar file, with each rule as a method and each call of Chevrotain's DSL as the `while`, `?:` or
 * call that it stands for. `kindCount` is above the number of every token type.
 */
export function writeOut(path: string, source: string, lookahead: Lookahead, kindCount: number): string {
  const writer = new Writer(lookahead, kindCount);
  const code = writer.write(ts.createSourceFile(path, source, ts.ScriptTarget.Latest, true));
  return code + [...writer.tables].map(([cells, name]) => `const ${name} = new Uint8Array([${cells}]);\n`).join('');
}

const NEXT_KIND = 'this.peek().tokenTypeIdx';

class Writer {
  /** For each table, the number of the branch that each token type starts, or zero; and the table's name. */
  readonly tables = new Map<string, string>();
  /** The choices that Chevrotain recorded for the rule being written, less those written already. */
  private choices: Map<string, Branches> | undefined;

  constructor(
    private readonly lookahead: Lookahead,
    private readonly kindCount: number,
  ) {}

  write(node: ts.Node): string {
    const field = ts.isPropertyDeclaration(node) && node.initializer && dslCallOf(node.initializer);
    if (field && field.name === 'RULE') return this.rule(node.name.getText(), field.node);
    const call = dslCallOf(node);
    if (call) return this.call(call);
    refuseOtherUse(node);

    const { text } = node.getSourceFile();
    let [code, from] = ['', node.getStart()];
    node.forEachChild((child) => {
      code += text.slice(from, child.getStart()) + this.write(child);
      from = child.end;
    });
    return code + text.slice(from, node.end);
  }

  private rule(name: string, call: ts.CallExpression): string {
    const [label, definition, config] = call.arguments;
    if (!label || !definition || config) refuse(call, 'expected a name and a function');
    if (!ts.isStringLiteral(label) || label.text !== name) refuse(call, 'a rule must have the name of its field');
    const choices = new Map(this.lookahead.get(name) ?? refuse(call, 'Chevrotain has not recorded this rule'));

    const { parameters, body } = arrowOf(definition);
    this.choices = choices;
    const code = ts.isBlock(body) ? this.write(body) : `return ${this.write(body)};`;
    this.choices = undefined;
    if (choices.size > 0) refuse(call, `its ${[...choices.keys()].join(', ')} is not in its own body`);
    return `${name}(${parameters.map((parameter) => this.write(parameter))}) { let $branch; ${code} }`;
  }

  private call(call: DslCall): string {
    const { node, name } = call;
    const [first, second] = node.arguments;
    if (name === 'performSelfAnalysis' && !first) return 'undefined';
    if (!first || node.arguments.length > (name === 'SUBRULE' ? 2 : 1)) refuse(node, 'these arguments are not known');
    switch (name) {
      case 'SUBRULE': {
        const args = second ? elementsOf(fieldsOf(second, 'ARGS').ARGS) : [];
        if (!/^this\.\w+$/.test(first.getText())) refuse(first, 'expected a rule of `this`');
        return `${first.getText()}(${args.map((argument) => this.write(argument))})`;
      }
      case 'CONSUME':
        return `this.CONSUME(${this.write(first)})`;
      case 'LA':
        return first.getText() === '1' ? 'this.peek()' : refuse(node, 'there is one token of lookahead');
      case 'ACTION':
        return this.valueOf(first);
      case 'OR':
        return this.alternation(call, first);
      case 'OPTION':
        return this.option(call, first);
      case 'MANY':
      case 'AT_LEAST_ONE':
        return this.repetition(call, first);
      default:
        return refuse(node, 'this part of the DSL is not known');
    }
  }

  private alternation(call: DslCall, alternatives: ts.Node): string {
    const values = elementsOf(alternatives).map((alternative) => this.valueOf(fieldsOf(alternative, 'ALT').ALT));
    const chain = values.map((value, index) => `$branch === ${index + 1} ? ${value} : `).join('');
    return `($branch = ${this.branchNumber(this.branchesOf(call))}, ${chain}this.noAlternative())`;
  }

  /** Chevrotain asks a gate before it looks at the token, and here looking is what reads it. */
  private option(call: DslCall, part: ts.Node): string {
    const { GATE, DEF } = ts.isObjectLiteralExpression(part)
      ? fieldsOf(part, 'GATE', 'DEF')
      : { GATE: undefined, DEF: part };
    const value = this.valueOf(DEF);
    return `(${GATE ? `${this.valueOf(GATE)} && ` : ''}${this.startsHere(call)} ? ${value} : undefined)`;
  }

  private repetition(call: DslCall, part: ts.Node): string {
    if (!ts.isExpressionStatement(call.node.parent) || !ts.isBlock(call.node.parent.parent)) {
      refuse(call.node, 'a loop must be a statement in a block');
    }
    const [body, test] = [`{ ${this.write(loopBodyOf(part))} }`, this.startsHere(call)];
    return call.name === 'MANY'
      ? `while (${test}) ${body}`
      : `if (!(${test})) this.noAlternative(); do ${body} while (${test})`;
  }

  /** What calling `() => …` gives. */
  private valueOf(part: ts.Node): string {
    const body = bodyOf(part);
    return ts.isBlock(body) ? `(() => ${this.write(body)})()` : `(${this.write(body)})`;
  }

  private branchesOf({ node, name, occurrence }: DslCall): Branches {
    const branches =
      this.choices?.get(name + occurrence) ?? refuse(node, 'Chevrotain has not recorded it in this rule');
    this.choices?.delete(name + occurrence);
    return branches;
  }

  private startsHere(call: DslCall): string {
    const branches = this.branchesOf(call);
    const kinds = branches.flat();
    return kinds.length === 1 ? `${NEXT_KIND} === ${kinds[0]}` : `${this.branchNumber(branches)} !== 0`;
  }

  private branchNumber(branches: Branches): string {
    const numberFor = (kind: number) => branches.findIndex((kinds) => kinds.includes(kind)) + 1;
    const cells = Array.from({ length: this.kindCount }, (_, kind) => numberFor(kind)).join();
    if (!this.tables.has(cells)) this.tables.set(cells, `BRANCHES_${this.tables.size}`);
    return `${this.tables.get(cells)}[${NEXT_KIND}]`;
  }
}
