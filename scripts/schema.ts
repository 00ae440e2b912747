// Writes the JSON Schema that the site publishes.
import { writeFileSync } from 'node:fs';
import { toJsonSchema } from '@/lib/book/schema';

writeFileSync('public/book.schema.json', `${JSON.stringify(toJsonSchema(), null, 2)}\n`);
