/** Makes text safe between tags and inside quoted attributes, in HTML and XML alike. */
export const escapeMarkup = (text: string): string => text.replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`);
