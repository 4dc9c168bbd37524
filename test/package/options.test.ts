import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { expect, test } from 'vitest';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const { exports } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
const FILES = Object.values(exports).flatMap(({ import: esm }) => (esm ? join(ROOT, esm.types) : []));

test('every option accepts undefined under exactOptionalPropertyTypes', () => {
  const settings = { module: ts.ModuleKind.NodeNext, types: [], strict: true, exactOptionalPropertyTypes: true };
  const program = ts.createProgram(FILES, settings);
  const checker = program.getTypeChecker();
  const options = FILES.flatMap((file) =>
    checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file))),
  )
    .map((symbol) => checker.getTypeOfSymbol(symbol))
    .flatMap((type) => [...type.getCallSignatures(), ...type.getConstructSignatures()])
    .flatMap(({ parameters }) => parameters)
    .filter(({ valueDeclaration }) => /Options|Limit/.test(valueDeclaration.type?.getText()))
    .flatMap((parameter) => checker.getNonNullableType(checker.getTypeOfSymbol(parameter)).getProperties())
    .flatMap(({ declarations = [] }) => declarations.filter(({ questionToken }) => questionToken))
    .map((declaration) => declaration.getText());

  expect(options.length).toBeGreaterThan(30);
  expect([...new Set(options)].filter((text) => !/(?:\| undefined|: unknown);?$/.test(text))).toEqual([]);
});
