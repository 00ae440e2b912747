import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parseBook } from '@/lib/book/parse-book';
import { mattersIn } from './attention';
import { shorten } from './chapters';
import { faultIn } from './check-rows';
import { compareBooks } from './compare';
import { draftOf, EMPTY_DRAFT } from './draft';
import * as edits from './edits';
import { pictureMatcher } from './match-pictures';
import { mergeCharacters, splitAlias } from './merge';
import { answer, openQuestions, setQuestions } from './review';
import { changesBetween, recordAt, rowsOf, withRows } from './rows';
import { DraftSession } from './session';
import { suggestFor } from './suggest';
import { replaceWith, restoreVersion, takeIn } from './take-in';
import { toBook } from './to-book';

const bookOf = (json) => parseBook({ title: 'The Harbour', ...json }).book!;
const HARBOUR = bookOf({
  chapters: 9,
  protagonist: 'ada',
  groups: [{ id: 'quills', name: 'The Quills' }],
  characters: [
    { id: 'ada', name: 'Ada Quill', group: 'quills', aliases: ['Addie'], description: 'The pilot’s daughter.' },
    { id: 'tom', name: 'Tom Quill', from: 2 },
    { id: 'gull', name: 'The Gull', from: 5, description: 'A smuggler.' },
    { id: 'ben', name: 'Ben' },
  ],
  relations: [
    { source: 'tom', target: 'ada', label: 'father', inverse: 'daughter' },
    { source: 'gull', target: 'ben', label: 'employer' },
  ],
});
const after = (...list) => edits.inTurn(...list)(draftOf(HARBOUR));
const published = (draft) => parseBook(toBook(draft, 'the-harbour')).book!;

const text = fc.constantFrom('', ' ', 'Ada Quill', 'Addie', 'ada', 'tom', '贾宝玉', '!?', '\u0007', 'Éa', 'father');
const chapter = fc.option(fc.integer({ min: 1, max: 14 }), { nil: undefined });
const passages = fc.array(fc.record({ text, from: chapter }), { maxLength: 2 });
/** Any edit that the editor can make, of whichever records the draft then has. */
const anyEdit = fc
  .record({ which: fc.nat(), a: fc.nat(), b: fc.nat(), text, from: chapter, until: chapter, passages })
  .map(({ which, a, b, text, from, until, passages }) => (draft) => {
    const pick = (list, n) => [...list][n % [...list].length] ?? 'nobody';
    const [one, two] = [a, b].map((n) => pick(draft.characters.keys(), n));
    const relation = pick(draft.relations.keys(), a);
    const group = pick(
      draft.details.groups.map(({ id }) => id),
      b,
    );
    const alias = draft.characters.get(one)?.aliases[0]?.text ?? '';
    return pick(
      [
        edits.addCharacter(edits.newCharacterId(draft, text), { name: text, from }),
        edits.setCharacter(one, { name: text, from, group, aliases: passages }),
        edits.setCharacter(one, { description: passages, changes: [{ from: from ?? 1, name: text, group }] }),
        edits.removeCharacters([one]),
        edits.changeId(one, text),
        edits.addRelation(`${a} ${b}`, { source: one, target: two, label: text, from, until }),
        edits.setRelation(relation, { from, until, weights: [{ from: until ?? 1, weight: 2 }] }),
        edits.turnRound(relation),
        edits.removeRelation(relation),
        edits.renameInverses('daughter', text),
        edits.changeLabelled('father', (each) => (from ? { ...each, label: text } : undefined)),
        edits.setGroup({ id: edits.newGroupId(draft, text), name: text }),
        edits.removeGroup(group),
        edits.setDetails({ title: text, chapters: from, opening: until, protagonist: one }),
        edits.setDetails({ chapters: ['Ebb', text] }),
        shorten(from ?? 1),
        mergeCharacters(one, two),
        splitAlias(one, alias, edits.newCharacterId(draft, alias, one)),
        takeIn(HARBOUR, pick(['edits', 'all', 'nothing'], a)),
      ],
      which,
    )(draft);
  });
const RUNS = { seed: 14, numRuns: 300 };

/** The server's side of the exchange, in memory. */
function serverWith(draft) {
  const log = [];
  const server = {
    draft,
    async send(cursor, rows) {
      const isSaved = cursor.epoch === 'e' && cursor.version === log.length;
      if (isSaved && rows.length > 0) {
        log.push(JSON.parse(JSON.stringify(rows)));
        server.draft = withRows(server.draft, log.at(-1));
      }
      const isWhole = cursor.epoch !== 'e';
      const changed = new Map(
        log
          .slice(cursor.version)
          .flat()
          .map((row) => [row.part + row.key, row]),
      );
      return {
        epoch: 'e',
        version: log.length,
        isSaved,
        isWhole,
        rows: isSaved ? [] : isWhole ? rowsOf(server.draft) : [...changed.values()],
      };
    },
  };
  return server;
}
async function settle(server, ...sessions) {
  for (const session of sessions)
    do await session.exchange(server.send);
    while (session.unsavedCount > 0);
}
async function opened(server) {
  const session = new DraftSession();
  await settle(server, session);
  return session;
}

describe('any run of edits', () => {
  test('gives a valid book, in rows that the server takes', () => {
    fc.assert(
      fc.property(
        fc.constantFrom(draftOf(HARBOUR), EMPTY_DRAFT),
        fc.array(anyEdit, { maxLength: 25 }),
        (start, run) => {
          const draft = edits.inTurn(...run)(start);
          expect(parseBook(toBook(draft, 'book'))).toMatchObject({ faults: [], warnings: [] });
          expect(faultIn(rowsOf(draft))).toBeUndefined();
        },
      ),
      RUNS,
    );
  });

  test('is undone step by step to each draft before, and redone to the last', () =>
    fc.assert(
      fc.asyncProperty(fc.array(anyEdit, { maxLength: 15 }), async (run) => {
        const session = await opened(serverWith(draftOf(HARBOUR)));
        const drafts = [session.draft];
        for (const edit of run) {
          session.edit(edit);
          if (changesBetween(drafts.at(-1), session.draft).length > 0) drafts.push(session.draft);
        }
        for (const before of drafts.slice(0, -1).reverse()) {
          session.undo();
          expect(toBook(session.draft, 'book')).toEqual(toBook(before, 'book'));
        }
        expect(session.canUndo).toBe(false);
        while (session.canRedo) session.redo();
        expect(toBook(session.draft, 'book')).toEqual(toBook(drafts.at(-1), 'book'));
      }),
      RUNS,
    ));

  test('by two people, over a connection that loses answers, ends in one valid book for all', () =>
    fc.assert(
      fc.asyncProperty(
        fc.array(fc.tuple(fc.nat(1), anyEdit, fc.constantFrom('waits', 'saves', 'loses')), { maxLength: 20 }),
        async (run) => {
          const server = serverWith(draftOf(HARBOUR));
          const sessions = [await opened(server), await opened(server)];
          for (const [who, edit, then] of run) {
            sessions[who].edit(edit);
            if (then === 'saves') await sessions[who].exchange(server.send);
            if (then === 'loses')
              await sessions[who]
                .exchange((...sent) => server.send(...sent).then(() => Promise.reject()))
                .catch(() => {});
          }
          await settle(server, ...sessions, ...sessions);
          for (const { draft } of sessions) expect(changesBetween(draft, server.draft)).toEqual([]);
          expect(parseBook(toBook(server.draft, 'book')).faults).toEqual([]);
        },
      ),
      RUNS,
    ));
});

describe('saving', () => {
  const ada = (session) => recordAt(session.draft, { part: 'characters', key: 'ada' });

  test('two people keep each other’s fields, and are asked where they changed the same one', async () => {
    const server = serverWith(draftOf(HARBOUR));
    const [first, second] = [await opened(server), await opened(server)];
    first.edit(edits.setCharacter('ada', { name: 'Ada Gull', from: 2 }));
    second.edit(edits.setCharacter('ada', { name: 'Adeline', shortName: 'Ade' }));
    await settle(server, first, second);
    expect(ada(server)).toMatchObject({ name: 'Ada Gull', from: 2, shortName: 'Ade' });
    expect(second.conflicts).toEqual([
      { part: 'characters', key: 'ada', field: 'name', mine: 'Adeline', theirs: 'Ada Gull' },
    ]);
    second.resolve(second.conflicts[0], 'mine');
    await settle(server, second, first);
    first.undo();
    expect(ada(first)).toMatchObject({ name: 'Adeline', from: undefined, shortName: 'Ade' });
  });

  test('typing goes on through a lost answer and a reload, with no quarrel with itself', async () => {
    const server = serverWith(draftOf(HARBOUR));
    const session = await opened(server);
    session.edit(edits.setCharacter('ada', { name: 'Ad' }), 'name');
    await expect(
      session.exchange((...sent) => server.send(...sent).then(() => Promise.reject(new Error('lost')))),
    ).rejects.toThrow();
    session.edit(edits.setCharacter('ada', { name: 'Adeline' }), 'name');
    const reloaded = await opened(server);
    reloaded.resume(JSON.parse(JSON.stringify(session.backlog)));
    await settle(server, reloaded);
    expect([ada(server).name, reloaded.conflicts]).toEqual(['Adeline', []]);
    session.undo();
    expect([ada(session).name, session.canUndo]).toEqual(['Ada Quill', false]);
  });

  test('a row that would not make a book is refused by its place', () => {
    const record = { id: 'ada', name: 'Ada', aliases: [], description: [], formerIds: [], order: 0 };
    const fault = (fields, key = 'ada') => faultIn([{ part: 'characters', key, record: { ...record, ...fields } }]);
    expect([fault({}), fault({ from: 0 }), fault({ aliases: 3 }), fault({}, 'tom')]).toEqual([
      undefined,
      expect.stringMatching(/^ada\.from: /),
      'ada: is malformed',
      expect.stringMatching(/^tom\.id: /),
    ]);
  });
});

test('a merge keeps the old URL, and shows nothing of the later character any sooner', () => {
  const { characters, relations } = published(after(mergeCharacters('ada', 'gull')));
  expect(characters[0]).toMatchObject({
    formerIds: ['gull'],
    aliases: [{ text: 'Addie' }, { text: 'The Gull', from: 5 }],
    description: [{ text: 'The pilot’s daughter.' }, { text: 'A smuggler.', from: 5 }],
  });
  expect(relations[1]).toMatchObject({ source: 'ada', target: 'ben', from: 5 });
  expect(published(after(mergeCharacters('gull', 'tom'))).characters[1]).toMatchObject({
    id: 'gull',
    name: 'Tom Quill',
    from: 2,
    changes: [{ from: 5, name: 'The Gull' }],
    description: [{ text: 'A smuggler.', from: 5 }],
  });
});

test('a changed address keeps the old one, through the restoring of an earlier version too', () => {
  const draft = after(edits.changeId('ada', 'Ada Quill'));
  expect(published(draft)).toMatchObject({ protagonist: 'ada-quill', relations: [{ target: 'ada-quill' }, {}] });
  expect(published(draft).characters[0]).toMatchObject({ id: 'ada-quill', formerIds: ['ada'] });
  expect(edits.newCharacterId(draft, 'Ada')).toBe('ada-2');
  expect(published(replaceWith(HARBOUR)(draft)).characters[0]).toMatchObject({ id: 'ada', formerIds: ['ada-quill'] });
});

test('a version that does not say who was added by hand is restored with what the draft knows of it', () => {
  const draft = after(
    edits.addCharacter('nell', { name: 'Nell' }),
    edits.addRelation('sisters', { source: 'nell', target: 'ada', label: 'sister' }),
  );
  const updated = published(takeIn(HARBOUR, 'edits')(restoreVersion(published(draft))(draft)));
  expect(compareBooks(published(draft), updated)).toEqual({ added: [], changed: [], lost: [] });
});

test('a newer file keeps what was done in the editor where it is silent, and the comparison says what goes', () => {
  const draft = after(
    edits.setCharacter('tom', { portrait: 'tom.webp', description: [{ text: 'The pilot.' }] }),
    edits.addCharacter('cy', { name: 'Cy' }),
    edits.addRelation('new', { source: 'cy', target: 'tom', label: 'mate' }),
    mergeCharacters('ada', 'gull'),
  );
  const file = bookOf({
    title: 'Export 2',
    characters: [
      { id: 'ada', name: 'Ada Quill' },
      { id: 'tom', name: 'Thomas Quill' },
      { id: 'gull', name: 'The Gull' },
      { name: 'Di' },
    ],
    relations: [
      { source: 'tom', target: 'ada', label: 'father' },
      { source: 'gull', target: 'Di', label: 'friend' },
    ],
  });
  const differences = (keeping) => compareBooks(published(draft), published(takeIn(file, keeping)(draft)));
  expect(differences('edits')).toEqual({
    added: [
      { of: 'character', subject: 'Di' },
      { of: 'relation', subject: "Ada Quill is Di's friend" },
    ],
    changed: [{ of: 'character', subject: 'Thomas Quill', fields: ['name'] }],
    lost: [
      { of: 'character', subject: 'Ben' },
      { of: 'relation', subject: "Ada Quill is Ben's employer" },
    ],
  });
  expect(differences('all').lost).toEqual([]);
  expect(differences('nothing').lost).toContainEqual({
    of: 'character',
    subject: 'Thomas Quill',
    fields: expect.arrayContaining(['portrait', 'description']),
  });
});

test('what needs attention is found, and stays away once dismissed', () => {
  const draft = after(
    edits.setCharacter('ben', {
      description: [{ text: 'He works for The Gull.' }, { text: 'He betrays The Gull.', from: 5 }],
    }),
    edits.addRelation('wed', { source: 'ben', target: 'ada', label: 'husband' }),
    edits.addCharacter('addie', { name: 'Addie', description: [{ text: 'She dies at sea.' }] }),
  );
  expect(mattersIn(draft).map(({ key }) => key)).toEqual([
    'tooEarly ben The Gull',
    'undated addie',
    'undated wed',
    'duplicate ada addie',
    'undescribed tom',
    'untied addie',
  ]);
  expect(mattersIn(edits.dismiss('undated wed')(draft))).toHaveLength(5);
});

test('a sentence labels the pair’s bare relation, and adds to one that has a label', () => {
  const draft = after(
    edits.addRelation('bare', { source: 'ada', target: 'ben', note: 'They met at sea.' }),
    ...['friend', 'rival'].map((label) => edits.addOrLabel(label, { source: 'ben', target: 'ada', label })),
  );
  expect(published(draft).relations.slice(2)).toMatchObject([
    { source: 'ben', label: 'friend', note: 'They met at sea.' },
    { label: 'rival' },
  ]);
});

test('an inverse claims no gender that the book has not shown', () => {
  const draft = draftOf(HARBOUR);
  expect(suggestFor(draft, 'Mother', 'ada')).toEqual({ kind: 'family', inverse: 'daughter' });
  expect(['mother', 'uncle', 'wife', '师父', 'pilot'].map((label) => suggestFor(draft, label, 'ben').inverse)).toEqual([
    'child',
    undefined,
    'spouse',
    '徒弟',
    undefined,
  ]);
});

test('a picture is matched by any name that only one character has', () => {
  const match = pictureMatcher([
    ...HARBOUR.characters,
    { ...HARBOUR.characters[3], id: 'bo', name: 'Bo', aliases: [{ text: 'Addie' }] },
  ]);
  expect(['art/Ada_Quill.JPG', '03 tom quill.png', 'the-gull (2).webp', 'addie.png', 'cy.png'].map(match)).toEqual([
    'ada',
    'tom',
    'gull',
    undefined,
    undefined,
  ]);
});

test('each answer of a review mends the draft, and settles the questions that it makes idle', () => {
  const [ada, tom, gull, ben] = HARBOUR.characters.map(({ id, name }) => ({ id, name }));
  const questions = [
    { kind: 'alias', character: ada, alias: 'Addie' },
    { kind: 'same', character: gull, other: tom },
    { kind: 'person', character: ben },
    { kind: 'label', source: gull, target: ben, label: 'employer' },
    { kind: 'label', source: tom, target: ada, label: 'father' },
  ].map((question) => ({ ...question, sentence: 'The words of the novel.', chapter: 1 }));
  const draft = after(setQuestions(questions), answer('0', 'no'), answer('1', 'yes'), answer('2', 'no'));
  expect(openQuestions(draft).map(({ key }) => key)).toEqual(['4']);
  expect(published(draft).characters.map(({ id }) => id)).toEqual(['ada', 'tom', 'addie']);
  expect(JSON.stringify(published(draft))).not.toContain('words of the novel');
  expect(published(answer('4', 'no')(draft)).relations).toEqual([]);
});
