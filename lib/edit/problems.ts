/** Why the editor's API did not do something. The browser has words for each, in the editor's language. */
export type ApiProblem =
  | 'signedOut'
  | 'forbidden'
  | 'notFound'
  | 'invalid'
  | 'wrongPassword'
  | 'tooManyAttempts'
  | 'linkExpired'
  | 'emailTaken'
  | 'lastOwner'
  | 'slugTaken'
  | 'stale'
  | 'notPicture'
  | 'tooLarge'
  | 'tooSlow'
  | 'outOfMemory'
  | 'failed'
  | 'offline';
