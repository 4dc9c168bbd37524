import { walk } from '@quahog/ast';
import { removeQuotes, type Node, type Redirect, type Word } from '@quahog/lexer';
import { HOLE } from '../arguments/source.js';
import type { Model } from './model.js';
import { concatenated, type Texts } from './texts.js';

/** Whether a redirect sends the standard output to a file. */
export function writesOutput({ descriptor = 1, descriptorVariable, operator }: Redirect): boolean {
  return descriptor === 1 && !descriptorVariable && (operator === '>' || operator === '>>');
}

/** The lines that a script may write to the file that a variable names, as in `echo "A=1" >> "$GITHUB_ENV"`. */
export function linesWrittenTo(model: Model, name: string): Texts {
  const isTarget = (word: Word) =>
    removeQuotes(word.parts, (part) => (part.type === 'Parameter' ? part.name : '')) === name;
  const lines: string[] = [];
  let writes = 0;
  const add = (statements: readonly Node[]) => {
    writes++;
    for (const statement of statements) lines.push(...linesPrintedBy(model, statement));
  };
  walk(
    model.script,
    (node) => {
      if ('redirects' in node && node.redirects.some((each) => writesOutput(each) && isTarget(each.target)))
        add([node]);
      const last = node.type === 'Pipeline' ? node.commands.at(-1) : undefined;
      if (node.type === 'Pipeline' && last?.type === 'SimpleCommand' && last.words.some(isTarget))
        add(node.commands.slice(-2, -1));
    },
    { maxDepth: Infinity },
  );
  // The name is also used in some other way, which may write anything.
  if (writes < model.references.filter((reference) => reference.name === name).length) lines.push(HOLE);
  return lines;
}

function linesPrintedBy(model: Model, node: Node): Texts {
  if (node.type === 'Group' || node.type === 'Subshell')
    return node.body.flatMap((each) => linesPrintedBy(model, each));
  if (node.type !== 'SimpleCommand') return node.type === 'Comment' ? [] : [HOLE];
  const [program, ...args] = node.words.map(({ parts }) => model.textsOf(parts));
  const body = node.redirects.find(({ hereDocument }) => hereDocument)?.hereDocument;
  const operands = args
    .filter(([text = '']) => !/^-[neE]+$/.test(text))
    .flatMap((texts, index) => (index > 0 ? [[' '], texts] : [texts]));
  // Of a format, only the text is followed.
  const formats = args[0]?.map((format) => format.replaceAll('\\n', '\n').replace(/%\W*\w/g, HOLE));
  const byProgram: Record<string, Texts | undefined> = {
    echo: concatenated(operands),
    printf: formats,
    cat: body && model.textsOf(body.parts),
  };
  const texts = Object.hasOwn(byProgram, program?.[0] ?? '') ? byProgram[program?.[0] ?? ''] : undefined;
  return (texts ?? [HOLE]).flatMap((text) => text.split('\n'));
}
