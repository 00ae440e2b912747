export interface Rights {
  /** An owner may do everything, with every book. */
  isOwner: boolean;
  /** The slugs of the books that an editor may work on. */
  books: string[];
}

export interface Person extends Rights {
  id: string;
  name: string;
  email: string;
}

/** What a one-time link gives to whoever opens it. */
export interface Offer extends Rights {
  /** Good only while the site has no owner. */
  isFirst?: boolean;
  /** The link sets a new password for this account, instead of making one. */
  email?: string;
  /** The owner who made it. Their links go when they do. */
  madeBy?: string;
}

export interface Invitation extends Offer {
  tokenHash: string;
  expiresAt: string;
}
