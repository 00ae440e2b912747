import type { Book } from '@/lib/book/book';
import { toBookSheets, toSheet, toXlsx } from './workbook';

const plain = { aliases: [], formerIds: [] };

/** Relations go by names here, so that an owner need not think of ids. */
const EXAMPLE: Book = {
  slug: '',
  title: 'The Lighthouse',
  language: 'en',
  synopsis: 'A keeper, his daughter and the stranger whom the storm brings.',
  chapters: ['The Rock', 'The Storm', 'The Stranger', 'The Inspector', 'The Lamp'],
  protagonist: 'Nell Marsh',
  groups: [
    { id: '', name: 'The Rock', color: '#c9b48a' },
    { id: '', name: 'The Mainland', color: '#8fa8cf' },
  ],
  characters: [
    {
      ...plain,
      id: '',
      name: 'Nell Marsh',
      shortName: 'Nell',
      group: 'The Rock',
      description: [{ text: "The keeper's daughter." }, { text: 'She tends the lamp alone.', from: 5 }],
    },
    { ...plain, id: '', name: 'Abel Marsh', group: 'The Rock', description: [{ text: 'The keeper of the light.' }] },
    {
      ...plain,
      id: '',
      name: 'Jory',
      group: 'The Mainland',
      from: 2,
      aliases: [{ text: 'The stranger' }, { text: 'Young Vane', from: 4 }],
      changes: [{ from: 4, name: 'Jory Vane', shortName: 'Jory' }],
      description: [{ text: 'Washed ashore in the storm.' }],
    },
    {
      ...plain,
      id: '',
      name: 'Inspector Vane',
      group: 'The Mainland',
      from: 3,
      description: [{ text: 'Sent to close the lighthouse.' }],
    },
  ],
  relations: [
    { source: 'Abel Marsh', target: 'Nell Marsh', label: 'father', inverse: 'daughter', weight: 9 },
    {
      source: 'Nell Marsh',
      target: 'Jory',
      label: 'rescued',
      inverse: 'rescued by',
      from: 2,
      note: 'She rows out at night.',
    },
    { source: 'Jory', target: 'Nell Marsh', label: 'friend', from: 3, weight: 5 },
    { source: 'Inspector Vane', target: 'Abel Marsh', label: 'enemy', from: 3, until: 4 },
    { source: 'Inspector Vane', target: 'Jory', label: 'father', inverse: 'son', from: 4 },
  ],
};

const HELP = [
  'Replace the example with your own book, save, and run: dramatis import FILE',
  'Only Name, Source and Target are needed. Leave any other cell empty.',
  "A row of Relations reads: Source is Target's Label. Inverse is what Target is to Source.",
  'First chapter hides a character or a relation from readers who have not got that far.',
  'In Description and Aliases, a line that starts with [12] is hidden until chapter 12.',
  'A row of Changes gives a character a new name, group or portrait from its First chapter on.',
  "For a Portrait, put a picture over the cell, or type a picture's file name.",
  'Give an ID to characters who share a name, and use that ID in Relations.',
];

export async function exampleWorkbook(): Promise<Buffer> {
  const sheets = await toBookSheets({ book: EXAMPLE, images: new Map() }, false);
  return toXlsx([toSheet('Help', [['How to fill this in', 100, (line) => line]], HELP), ...sheets]);
}
