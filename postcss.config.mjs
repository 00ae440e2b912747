// The oldest browsers in package.json's `browserslist` cannot read nested rules, and Next alone leaves them nested.
export default { plugins: { 'postcss-nesting': {}, autoprefixer: {} } };
