import js from '@eslint/js';
import next from '@next/eslint-plugin-next';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import typescript from 'typescript-eslint';
import { importCircles } from './scripts/import-circles.mjs';
import { browserFiles, supportedBrowsers } from './scripts/supported-browsers.mjs';

const pixi = { regex: '^pixi\\.js', message: 'Only components/scene/renderer imports Pixi.' };
const store = { regex: '^@/lib/store', message: 'Components are given data; they never read the store.' };
const server = { regex: '^@/(cli|server)/', message: 'The app does not know what serves it.' };
const app = { regex: '^@/(app|components)/', message: 'The server wraps the app from outside.' };
const framework = {
  regex: '^(react|next)($|/)|^@/(app|components|cli|server)/',
  message: 'lib/ knows nothing of React, Next or its own callers.',
};

const forbid = (files, ...patterns) => ({
  files,
  ignores: ['**/*.test.ts'],
  rules: { 'no-restricted-imports': ['error', { patterns }] },
});

/** The arrows of docs/architecture.md: which other folders of lib/ each one may import. */
const mayImport = {
  book: [],
  layout: ['book'],
  cast: ['book'],
  novel: ['book'],
  import: ['book', 'novel'],
  export: ['book', 'import'],
  search: ['book', 'cast'],
  edit: ['book', 'import', 'novel', 'search'],
  describe: ['book', 'edit', 'novel'],
  store: ['auth/person', 'book', 'cast', 'edit', 'search'],
  auth: ['store'],
  jobs: ['book', 'edit', 'export', 'import', 'novel', 'store'],
  i18n: ['book', 'cast', 'layout'],
  views: ['book', 'cast', 'i18n', 'layout'],
  web: ['book', 'cast', 'i18n'],
  card: ['book', 'cast', 'i18n', 'layout', 'views', 'web'],
};

const inBrowser = browserFiles();

export default defineConfig(
  { ignores: ['**/.next', '**/dist', '**/node_modules', 'next-env.d.ts', 'test-results', 'playwright-report'] },
  js.configs.recommended,
  typescript.configs.strict,
  {
    plugins: { dramatis: { rules: { 'import-circles': importCircles, 'supported-browsers': supportedBrowsers } } },
    rules: { 'no-undef': 'off', 'dramatis/import-circles': 'error' },
  },
  { files: ['**/*.test.ts', 'e2e/**'], rules: { '@typescript-eslint/no-non-null-assertion': 'off' } },
  {
    files: ['{app,components}/**'],
    extends: [next.configs['core-web-vitals'], reactHooks.configs.flat.recommended],
    // Images are resized once, at import.
    rules: { '@next/next/no-img-element': 'off' },
  },
  {
    files: [(file) => inBrowser.has(file)],
    languageOptions: { parserOptions: { projectService: true } },
    rules: { 'dramatis/supported-browsers': 'error' },
  },
  forbid(['{cli,server}/**'], pixi, app),
  forbid(['app/**', 'proxy.ts', 'instrumentation.ts'], pixi, server),
  forbid(['components/**'], pixi, store, server),
  forbid(['components/scene/renderer/**'], store),
  Object.entries(mayImport).map(([folder, allowed]) =>
    forbid([`lib/${folder}/**`], pixi, framework, {
      regex: `^@/lib/(?!(${[folder, ...allowed].join('|')})(/|$))`,
      message: `lib/${folder} may import only: ${allowed.join(', ') || 'nothing'}.`,
    }),
  ),
);
