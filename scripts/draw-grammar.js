// Draws the railroad diagrams of the grammars into a folder: `npm run grammar [-- folder]`.
import { cpSync, mkdirSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { loadGrammars } from './load-grammars.js';

const root = fileURLToPath(new URL('..', import.meta.url));
const folder = resolve(process.argv[2] ?? join(root, 'diagrams'));
const { grammars, chevrotain } = await loadGrammars(root);

// Two grammars have a rule named `comment`, so each has a page.
const PAGES = [
  { file: 'index.html', title: "Bash's grammar", grammar: grammars.bash },
  { file: 'sequence.html', title: "The flat dialects' grammar", grammar: grammars.sequence },
  { file: 'arithmetic.html', title: 'Arithmetic', grammar: grammars.arithmetic },
];
const links = PAGES.map(({ file, title }) => `<a href="${file}">${title}</a>`).join(' · ');

/** The rules from the entry down, each where it is first used. */
function inOrderOfUse(rules) {
  const ordered = new Set();
  const visit = ({ type, name, definition = [] }) => {
    const rule = type === 'NonTerminal' && rules.find((each) => each.name === name);
    if (rule && !ordered.has(rule) && ordered.add(rule)) visit(rule);
    definition.forEach(visit);
  };
  for (const name of ['list', 'array', 'sequence', 'expression']) visit({ type: 'NonTerminal', name });
  return [...ordered];
}

// The pages get their own copy of Chevrotain's scripts, so that they work offline.
mkdirSync(folder, { recursive: true });
cpSync(join(root, 'node_modules/chevrotain/diagrams'), join(folder, 'chevrotain'), {
  recursive: true,
  dereference: true,
});

for (const { file, title, grammar } of PAGES) {
  const ordered = inOrderOfUse(grammar.getSerializedGastProductions());
  const page = chevrotain.createSyntaxDiagramsCode(ordered, {
    resourceBase: 'chevrotain/',
    css: 'chevrotain/diagrams.css',
  });
  const heading = `<title>${title}</title><h1 align="center">${title}</h1><p align="center">${links}</p>`;
  writeFileSync(join(folder, file), page.replace('<div id="diagrams"', `${heading}$&`));
}
console.log(join(folder, PAGES[0].file));
