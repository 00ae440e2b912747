// An ESLint rule that refuses import circles. The plugins' `no-cycle` passes over imports of types, which tangle the
// reading of the code just as much.
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';

const root = fileURLToPath(new URL('..', import.meta.url));
const imports = new Map();

/** The source file of ours that an import names, if it names one. */
export function resolveImport(from, name) {
  if (!/^(@\/|\.)/.test(name)) return undefined;
  const stem = name.startsWith('@/') ? path.join(root, name.slice(2)) : path.resolve(path.dirname(from), name);
  return ['', '.ts', '.tsx', '/index.ts']
    .map((end) => stem + end)
    .find((file) => /\.(tsx?|mjs)$/.test(file) && existsSync(file));
}

function importsOf(file) {
  if (!imports.has(file)) {
    const { importedFiles } = ts.preProcessFile(readFileSync(file, 'utf8'));
    imports.set(
      file,
      importedFiles.flatMap(({ fileName }) => resolveImport(file, fileName) ?? []),
    );
  }
  return imports.get(file);
}

/** The shortest chain of imports that leads from one file to another. */
function chainBetween(start, goal) {
  const chains = new Map([[start, [start]]]);
  for (const [file, chain] of chains) {
    if (file === goal) return chain;
    for (const next of importsOf(file)) if (!chains.has(next)) chains.set(next, [...chain, next]);
  }
  return undefined;
}

export const importCircles = {
  meta: { type: 'problem', schema: [] },
  create: (context) => ({
    ':matches(ImportDeclaration, ImportExpression, ExportNamedDeclaration, ExportAllDeclaration) > Literal.source'(
      node,
    ) {
      const imported = resolveImport(context.filename, node.value);
      const circle = imported && chainBetween(imported, context.filename)?.map((file) => path.relative(root, file));
      if (circle) context.report({ node, message: `This import leads back here: ${circle.join(' → ')}` });
    },
  }),
};
