// An ESLint rule that holds the browser's code to the `browserslist` of package.json, by MDN's compatibility data. It
// goes by types, since only they tell `URLSearchParams.size`, which Safari 16 lacks, from any other `size`.
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { resolveImport } from './import-circles.mjs';

const require = createRequire(import.meta.url);
const root = path.dirname(require.resolve('../package.json'));
const BROWSERS = require('../package.json').browserslist.map((entry) => entry.split(' '));
const MDN_NAMES = { ios_saf: 'safari_ios' };
const IMPORT = /(?:^(?:import|export) (?!type )[^;']*from |(?<!typeof )import\([^')]*|new URL\()'(.+?)'/gm;

/** The client components and all that they import or start as a worker, apart from types and server actions. */
export function browserFiles() {
  const read = (file) => readFileSync(file, 'utf8');
  const sources = ['app', 'components'].flatMap((folder) =>
    readdirSync(path.join(root, folder), { recursive: true }).map((file) => path.join(root, folder, file)),
  );
  const files = new Set(sources.filter((file) => /\.tsx?$/.test(file) && read(file).startsWith("'use client'")));
  for (const file of files) {
    for (const [, name] of read(file).matchAll(IMPORT)) {
      const target = resolveImport(file, name);
      if (target && !read(target).startsWith("'use server'")) files.add(target);
    }
  }
  return files;
}

/** MDN's entry for what a symbol of TypeScript's own libraries stands for. */
function featureOf(symbol, ownerType, program) {
  const declaration = symbol?.declarations?.find((each) => program.isSourceFileDefaultLibrary(each.getSourceFile()));
  if (!declaration) return undefined;
  const { api, javascript } = require('@mdn/browser-compat-data');
  const { name } = symbol;
  const owners = [ownerType?.symbol?.name];
  for (let node = declaration.parent; node; node = node.parent) owners.push(node.name?.text);
  const named = owners.filter((owner) => owner && !owner.startsWith('__'));
  const candidates = named.flatMap((owner) => {
    const plain = owner
      .replace(/^Readonly|Constructor$/, '')
      .replace(/^(Ui|I)nt\d+Array$|^Float\d+Array$/, 'TypedArray');
    const entry = api[plain] ?? javascript.builtins[plain.replace(/^IteratorObject$/, 'Iterator')];
    return [entry?.[name], entry?.[`${name}_static`]];
  });
  if (!ownerType) candidates.push(api[name], javascript.builtins[name], api.Window[name]);
  return candidates.find((feature) => feature?.__compat)?.__compat;
}

const isOlder = (version, than) => version.localeCompare(than, 'en', { numeric: true }) < 0;

const lacking = ({ support }) =>
  BROWSERS.filter(([browser, oldest]) =>
    [support[MDN_NAMES[browser] ?? browser]]
      .flat()
      .every(
        ({ version_added: added, flags, prefix, alternative_name: otherName }) =>
          flags || prefix || otherName || !/\d/.test(added) || isOlder(oldest, added.replace('≤', '')),
      ),
  );

/** A file may use what it tests for, with `'name' in owner` or `typeof name`. */
export const supportedBrowsers = {
  meta: { type: 'problem', schema: [] },
  create(context) {
    const { parserServices, text } = context.sourceCode;
    const { program, getSymbolAtLocation, getTypeAtLocation } = parserServices;
    const check = (node, owner) => {
      const feature = featureOf(getSymbolAtLocation(node), owner && getTypeAtLocation(owner), program);
      const missing = feature ? lacking(feature) : [];
      if (missing.length === 0 || text.includes(`'${node.name}' in `) || text.includes(`typeof ${node.name} `)) return;
      const browsers = missing.map((browser) => browser.join(' ')).join(', ');
      context.report({
        node,
        message: `${node.name} is missing from ${browsers}. Do without it, or test for it first.`,
      });
    };
    return {
      'MemberExpression[computed=false]': ({ object, property }) => check(property, object),
      ':matches(CallExpression, NewExpression) > Identifier.callee, MemberExpression > Identifier.object': (node) =>
        check(node),
    };
  },
};
