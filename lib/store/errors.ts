/** What went wrong, in a line. A connection tried at several addresses fails with no message of its own. */
export function causeOf(error: unknown): string {
  if (error instanceof AggregateError && !error.message) return causeOf(error.errors[0]);
  return error instanceof Error ? error.message : String(error);
}

/** Blanks the user and password of every database URL in a text, even where they hold an unescaped `@`, `/` or space. */
export function withoutCredentials(text: string): string {
  return text.replace(/(postgres(?:ql)?:\/\/).*@/g, '$1***@').replace(/(password=)[^&\s]*/gi, '$1***');
}
