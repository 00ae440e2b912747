// Run after changing the book file's schema: npx tsx scripts/schema.ts
import { writeFileSync } from 'node:fs';
import { toJsonSchema } from '@/lib/book/schema';

writeFileSync('public/book.schema.json', `${JSON.stringify(toJsonSchema(), null, 2)}\n`);
