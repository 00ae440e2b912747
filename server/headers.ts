import type { ServerResponse } from 'node:http';

export function setSecurityHeaders(
  response: ServerResponse,
  { isEmbed, dev }: { isEmbed: boolean; dev: boolean },
): void {
  const policy = [
    "default-src 'self'",
    // A page that any cache may keep can carry no nonce, and Next's own scripts are inline.
    `script-src 'self' 'unsafe-inline'${dev ? " 'unsafe-eval'" : ''}`,
    "style-src 'self' 'unsafe-inline'",
    "img-src 'self' data:",
    "object-src 'none'",
    "base-uri 'none'",
    "form-action 'self'",
    ...(isEmbed ? [] : ["frame-ancestors 'none'"]),
  ];
  response.setHeader('Content-Security-Policy', policy.join('; '));
  response.setHeader('X-Content-Type-Options', 'nosniff');
  response.setHeader('Referrer-Policy', 'strict-origin-when-cross-origin');
  response.setHeader('Permissions-Policy', 'camera=(), geolocation=(), microphone=()');
  if (!isEmbed) response.setHeader('X-Frame-Options', 'DENY');
}
