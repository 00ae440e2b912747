// Without a file here, Next would use the site's own. The root is where its packages are.
export default { outputFileTracingRoot: process.cwd() };
