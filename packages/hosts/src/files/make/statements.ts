import type { Span } from '@quahog/lexer';
import { conditionalIn, Conditionals } from './conditionals.js';
import { logicalLinesOf, syntaxOf, type Line } from './lines.js';
import { shellCallsIn } from './shell-calls.js';
import type { Assignment, Rule, Statements } from './types.js';

const MODIFIERS = String.raw`\s*((?:(?:override|export|private)\s+){0,3})`;
const OPERATOR = '(:{0,3}=|[+?!]=)';
const ASSIGNMENT = new RegExp(String.raw`^${MODIFIERS}([^\s:=]+?)\s*${OPERATOR}`);
const DEFINE = new RegExp(String.raw`^${MODIFIERS}define\s+([^\s:=+?!]+)\s*${OPERATOR}?`);

const RULE_BEFORE_RECIPE = /^[^:;]*:[^=;]*;/;
const PASSES_SHELL = /^(?=[^#]*\bSHELL\s*:*=)[^#]*(?:MAKE|\beval\s|\bmake\s)/;
const EXPORTS_ALL = /^\s*(?:export\s*$|\.EXPORT_ALL_VARIABLES\s*:)/;
const INCLUDE = /^\s*(?:[-s.]|\.\s+)?include\s/;

/** Cuts a Makefile into statements as GNU make does, but takes every branch of a conditional. */
export function statementsOf(text: string): Statements {
  return new StatementReader(text).read();
}

interface CallPlace {
  rule?: Rule | undefined;
  isAssignment?: boolean;
}

class StatementReader {
  private readonly found: Statements = {
    calls: [],
    rules: [],
    assignments: [],
    exported: new Set(),
    exportsAll: false,
    hasIncludes: false,
    passesShell: false,
  };
  private readonly conditionals = new Conditionals();
  private readonly lines: Generator<Line, undefined>;
  private prefix = '\t';
  private isShellSet = false;
  /** The rule to which a line that starts with the prefix belongs. */
  private rule: Rule | undefined;

  constructor(private readonly text: string) {
    this.lines = logicalLinesOf(text);
  }

  read(): Statements {
    for (const line of this.lines) {
      if (PASSES_SHELL.test(line.text)) this.found.passesShell = true;
      if (this.rule && line.text.startsWith(this.prefix)) this.addToRecipe(line.start + 1, line.end);
      else this.readStatement(line, syntaxOf(line.text));
    }
    return this.found;
  }

  private addToRecipe(start: number, end: number): void {
    const { isConditional, isForWindows } = this.conditionals;
    this.rule?.recipe.push({ start, end, prefix: this.prefix, isConditional, isForWindows });
    this.addCalls(shellCallsIn(this.text, { start, end }), { rule: this.rule });
  }

  private addCalls(commands: readonly Span[], { rule, isAssignment = false }: CallPlace = {}): void {
    const { isForWindows } = this.conditionals;
    const facts = { isAssignment, isForWindows, targets: rule?.targets ?? [] };
    for (const command of commands)
      this.found.calls.push({ ...command, ...facts, mayPrecedeShell: !rule && !this.isShellSet });
  }

  /** Blank lines, comments and conditionals may stand inside a recipe. Anything else ends it. */
  private readStatement(line: Line, syntax: string): void {
    if (syntax.trim() === '') return;
    const assignment = this.assignmentIn(line.text, syntax);
    const keyword = assignment ? undefined : conditionalIn(syntax);
    this.readCalls(line, syntax, assignment);
    if (keyword) return void (this.rule = this.conditionals.follow(keyword, line.text, this.rule));
    this.rule = undefined;
    if (assignment) return this.assign(assignment);

    const [isDefine, modifiers = '', name = '', operator = '='] = DEFINE.exec(syntax) ?? [];
    if (isDefine) return this.readDefine(line, this.assignment(modifiers, name, operator, ''));
    if (INCLUDE.test(syntax)) this.found.hasIncludes = true;
    else if (EXPORTS_ALL.test(syntax)) this.found.exportsAll = true;
    else if (/^\s*export\s/.test(syntax)) for (const word of wordsOf(syntax).slice(1)) this.found.exported.add(word);
    else if (syntax.includes(':') && !/^\s*vpath\s/.test(syntax)) this.readRule(line, syntax);
  }

  /** What follows the `;` of a rule is a recipe line, and is looked at as one. */
  private readCalls({ start }: Line, syntax: string, assignment: Assignment | undefined): void {
    const length = (!assignment && RULE_BEFORE_RECIPE.exec(syntax)?.[0].length) || syntax.trimEnd().length;
    const end = start + length;
    if (assignment?.operator === '!=') {
      const value = syntax.slice(syntax.indexOf('!=') + 2, length).trimStart();
      this.addCalls([{ start: end - value.length, end }], { isAssignment: true });
    }
    this.addCalls(shellCallsIn(this.text, { start, end }));
  }

  private assignmentIn(text: string, syntax: string): Assignment | undefined {
    const [head, modifiers = '', name = '', operator = ''] = ASSIGNMENT.exec(syntax) ?? [];
    if (head === undefined) return undefined;
    const value = text.slice(head.length, syntax.length).replace(/\\\r?\n\s*/g, ' ');
    return this.assignment(modifiers, name, operator, value.trim());
  }

  private assignment(modifiers: string, name: string, operator: string, value: string): Assignment {
    return {
      name,
      operator,
      value,
      isExported: modifiers.includes('export'),
      isConditional: this.conditionals.isConditional,
    };
  }

  private assign(assignment: Assignment): void {
    if (assignment.name === '.RECIPEPREFIX') this.prefix = prefixGivenBy(assignment);
    if (assignment.name === 'SHELL') this.isShellSet = true;
    this.found.assignments.push(assignment);
  }

  private readDefine(header: Line, assignment: Assignment): void {
    const first = this.lines.next().value;
    const body = { start: first?.start ?? header.end, end: first?.start ?? header.end };
    let depth = 1;
    for (let line = first; line; line = this.lines.next().value) {
      const keyword = line.text.startsWith(this.prefix)
        ? undefined
        : /^\s*(define|endef)(?![^\s#])/.exec(line.text)?.[1];
      if (keyword) depth += keyword === 'define' ? 1 : -1;
      if (depth === 0) break;
      body.end = line.end;
    }
    this.addCalls(shellCallsIn(this.text, body));
    this.assign({ ...assignment, value: this.text.slice(body.start, body.end), body });
  }

  private readRule(line: Line, syntax: string): void {
    const colon = syntax.indexOf(':');
    const targets = wordsOf(line.text.slice(0, colon));
    const rest = colon + (syntax[colon + 1] === ':' ? 2 : 1);
    const semicolon = syntax.indexOf(';');
    const isAssignment = ASSIGNMENT.test(syntax.slice(rest, semicolon < 0 ? undefined : semicolon));
    const assignment = isAssignment ? this.assignmentIn(line.text.slice(rest), syntax.slice(rest)) : undefined;
    if (assignment) return void this.found.assignments.push({ ...assignment, targets });

    this.rule = { start: line.start, targets, recipe: [] };
    this.found.rules.push(this.rule);
    if (semicolon > colon) this.addToRecipe(line.start + semicolon + 1, line.end);
  }
}

/** `.RECIPEPREFIX +=` and a value such as `$(SPACE)` are the usual ways to ask for a space. */
function prefixGivenBy({ operator, value }: Assignment): string {
  if (operator === '+=' || value.startsWith('$')) return ' ';
  return value[0] ?? '\t';
}

function wordsOf(text: string): string[] {
  return text.match(/\S+/g) ?? [];
}
