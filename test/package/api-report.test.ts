import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { expect, test } from 'vitest';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const { exports } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
const ENTRIES = Object.entries(exports).flatMap(([path, { import: esm }]) =>
  esm ? [[`quahog${path.slice(1)}`, join(ROOT, esm.types)]] : [],
);

const program = ts.createProgram(
  ENTRIES.map(([, file]) => file),
  { module: ts.ModuleKind.NodeNext, types: [] },
);
const checker = program.getTypeChecker();
const printer = ts.createPrinter({ removeComments: true });

/** Adds the declarations of a symbol, and of each of our types that they name and no earlier entry has shown. */
function collect(symbol, seen, texts) {
  const target = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  for (const declaration of target.declarations ?? []) {
    const statement = ts.isVariableDeclaration(declaration) ? declaration.parent.parent : declaration;
    const file = statement.getSourceFile();
    if (statement.parent !== file || !file.fileName.startsWith(join(ROOT, 'dist')) || seen.has(statement)) continue;
    seen.add(statement);
    texts.push(printer.printNode(ts.EmitHint.Unspecified, statement, file).replace(/^declare /, ''));
    const visit = (node) => {
      const named = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
      if (named) collect(named, seen, texts);
      ts.forEachChild(node, visit);
    };
    visit(statement);
  }
}

function entrySection([name, file], seen) {
  const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)));
  const texts = [];
  for (const symbol of exported) collect(symbol, seen, texts);
  const names = exported.map((symbol) => `// exports ${symbol.name}`).sort();
  return `## ${name}\n\n\`\`\`ts\n${[...names, ...texts.sort()].join('\n')}\n\`\`\`\n`;
}

function commandSection() {
  const help = (...args) =>
    execFileSync(process.execPath, [join(ROOT, 'dist/cli.js'), ...args, '--help'], { encoding: 'utf8' });
  const names = [
    ...help()
      .split('Commands:')[1]
      .matchAll(/^ {2}(?!help)([a-z]+)/gm),
  ].map((match) => match[1]);
  const flags = (name) =>
    [...help(name).matchAll(/^ {2}(-\S.*?)(?: {2}|$)/gm)].map((match) => `quahog ${name} ${match[1]}`);
  return `## The command\n\n\`\`\`text\n${names.flatMap(flags).join('\n')}\n\`\`\`\n`;
}

test('the public API is the one in api-report.md', async () => {
  const seen = new Set();
  const intro =
    '# API report\n\nMade from the built package by `npm test -- api-report -u`. A line that changes or goes is a breaking change.\n';
  const report = [intro, ...ENTRIES.map((entry) => entrySection(entry, seen)), commandSection()].join('\n');
  await expect(report).toMatchFileSnapshot(join(ROOT, 'api-report.md'));
});
