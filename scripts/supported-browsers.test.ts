import path from 'node:path';
import { ESLint } from 'eslint';
import nextTargets from 'next/dist/shared/lib/modern-browserslist-target';
import { expect, it } from 'vitest';
import { browserslist } from '../package.json';
import { browserFiles } from './supported-browsers.mjs';

it('supports every browser that Next does', () => expect(browserslist).toEqual(expect.arrayContaining(nextTargets)));

it('follows imports from the client components into lib/, lazy ones too, and no further', () => {
  const files = ['lib/layout/text.ts', 'components/scene/renderer/textures.ts', 'lib/search/search-index.ts'];
  expect(files.map((file) => browserFiles().has(path.resolve(file)))).toEqual([true, true, false]);
});

it('refuses what an old browser lacks, unless the code tests for it', { timeout: 120_000 }, async () => {
  const code = `
    export const query = new URLSearchParams().size + new Map().size;
    export const words = new Intl.Segmenter();
    export const sorted = [1].toSorted().findLast(Boolean);
    export const signal = AbortSignal.any([]);
    export const idle = typeof requestIdleCallback === 'function' && requestIdleCallback(Boolean);`;
  const [{ messages }] = await new ESLint().lintText(code, { filePath: 'components/place/place.ts' });
  expect(messages.map(({ message }) => message.split(' ')[0])).toEqual(['size', 'Segmenter', 'toSorted', 'any']);
});
