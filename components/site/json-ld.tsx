import type { ReactNode } from 'react';
import type { Thing } from 'schema-dts';

export function JsonLd({ data }: { data: Thing }): ReactNode {
  // No name may close the script element.
  const json = JSON.stringify(Object.assign({ '@context': 'https://schema.org' }, data)).replaceAll('<', '\\u003c');
  return <script type="application/ld+json" dangerouslySetInnerHTML={{ __html: json }} />;
}
