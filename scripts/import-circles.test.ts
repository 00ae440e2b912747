import { Linter } from 'eslint';
import path from 'node:path';
import typescript from 'typescript-eslint';
import { expect, it } from 'vitest';
import { importCircles } from './import-circles.mjs';

const faultsIn = (file: string, code: string) =>
  new Linter()
    .verify(
      code,
      {
        files: ['**/*.ts'],
        languageOptions: { parser: typescript.parser },
        plugins: { own: { rules: { circles: importCircles } } },
        rules: { 'own/circles': 'error' },
      },
      path.resolve(file),
    )
    .map(({ message }) => message);

it('refuses an import that leads back to its file, even one of a type', () => {
  expect(faultsIn('lib/edit/question.ts', "import type { Row } from './rows';")).toEqual([
    'This import leads back here: lib/edit/rows.ts → lib/edit/draft.ts → lib/edit/question.ts',
  ]);
  expect(faultsIn('lib/edit/draft.ts', "export const later = () => import('@/lib/edit/rows');")).toHaveLength(1);
});

it('allows imports that lead elsewhere', () => {
  expect(faultsIn('lib/edit/rows.ts', "import type { Draft } from './draft'; import 'zod';")).toEqual([]);
});
