import { createHash, randomBytes } from 'node:crypto';

export const newToken = (): string => randomBytes(24).toString('base64url');

/** Only the hash is stored, so the database cannot give a token away. */
export const hashOf = (token: string): string => createHash('sha256').update(token).digest('hex');
