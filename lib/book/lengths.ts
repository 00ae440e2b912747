/** The most letters that each kind of text in a book may have, in a file and in the editor alike. */
export const LONGEST = {
  /** Also an alias, a slug, and an id as a file writes it. */
  name: 300,
  /** An id as it stands in a URL. */
  id: 80,
  monogram: 4,
  /** A title, an author or a label. */
  line: 500,
  path: 1000,
  /** A relation's note, or the credit. */
  note: 5000,
  /** A passage of a description, or the synopsis. */
  passage: 20_000,
};
