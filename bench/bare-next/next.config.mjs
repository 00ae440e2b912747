// Without a file here, Next would use the site's own.
export default {};
