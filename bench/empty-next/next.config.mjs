// Without a file here, Next would take the site's settings from the folder above.
export default {};
