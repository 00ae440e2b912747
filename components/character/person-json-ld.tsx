'use client';

import type { ReactNode } from 'react';
import { JsonLd } from '@/components/site/json-ld';
import type { BookView } from '@/lib/cast/book-view';
import type { Neighbourhood } from '@/lib/cast/neighbourhood';
import { personData } from '@/lib/web/structured-data';

interface Props {
  origin: string;
  book: BookView;
  neighbourhood: Neighbourhood;
}

/** A client component, so that the flight data refers to the neighbourhood and does not name everyone again. */
export function PersonJsonLd({ origin, book, neighbourhood }: Props): ReactNode {
  return <JsonLd data={personData(origin, book, neighbourhood)} />;
}
