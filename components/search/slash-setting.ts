// WCAG 2.1.4: speech input sets off a shortcut of one plain key by accident, so the reader can turn it off.

export const NO_SLASH_KEY = 'dramatis:no-slash';

export function hasSlashShortcut(): boolean {
  try {
    return !localStorage.getItem(NO_SLASH_KEY);
  } catch {
    // It could not be turned off.
    return false;
  }
}
