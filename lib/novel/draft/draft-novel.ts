import type { Book } from '@/lib/book/book';
import { InputError } from '@/lib/book/input-error';
import { some } from '@/lib/book/phrases';
import type { TextAccount } from '../account';
import type { FoundChapters } from '../chapters';
import { titlesOrCount } from '../date-book';
import { withQuotations } from '../evidence/introductions';
import { withoutBoilerplate } from '../matter';
import type { About } from '../novel';
import { readChapters } from '../read-chapters';
import type { ReadOptions } from '../read-novel';
import { draftCast } from './draft-cast';
import { guessLanguage, rulesFor } from './language';
import type { Question } from './questions';
import { Story } from './story';

export interface DraftOptions {
  /** Gives each character a sentence of the novel as their description. */
  quotes?: boolean;
  encoding?: string;
}

export interface NovelDraft {
  /** A book file's JSON. It has no title if the novel's file names none, and its cover is a data URL. */
  json: Partial<Book>;
  questions: Question[];
  warnings: string[];
  account: TextAccount;
}

export async function readStory(
  file: string,
  options: ReadOptions,
): Promise<FoundChapters & { story: Story; about: About }> {
  const { novel, chapters, warnings, account } = await readChapters(file, options);
  if (chapters.length === 0) {
    chapters.push({ text: withoutBoilerplate(novel.lines).join('\n') });
    warnings.push(`${file} has no chapters that can be found, so the draft is one chapter and hides nothing.`);
  }
  return { story: new Story(chapters), about: novel.about ?? {}, chapters, warnings, account };
}

/** Works out a novel's cast from its text alone. */
export async function draftNovel(file: string, { quotes, encoding }: DraftOptions = {}): Promise<NovelDraft> {
  const { story, about, chapters, warnings, account } = await readStory(file, { encoding });
  const { title, author, language: stated, cover } = about;
  const guessed = guessLanguage(story.text);
  const rules = rulesFor(guessed);
  const { questions, ...cast } = draftCast(story, rules, { title });
  if (quotes) cast.characters = withQuotations(cast.characters, story, guessed);
  const isKnown = /^(?:en|zh)\b/.test(guessed);
  if (cast.characters.length === 0) {
    const cause = isKnown ? '' : ' Drafting knows Chinese, and languages in which names have capital letters.';
    throw new InputError(
      `${file}: no people were found in it.${cause} List its cast in a table, and give the novel as --text.`,
    );
  }
  if (!isKnown)
    warnings.push(
      'The novel is neither English nor Chinese, so its people were found by their capital letters alone. Expect more mistakes, and no family labels.',
    );
  const doubtful = questions.flatMap((question) => (question.kind === 'missing' ? [question.character.name] : []));
  if (doubtful.length > 0)
    warnings.push(
      `These may not be people, and were left out: ${some(doubtful)}. The editor's review offers each of them.`,
    );

  return {
    json: {
      title,
      author,
      language: chooseLanguage(stated, guessed),
      credit: rules.credit,
      cover: cover && `data:image/*;base64,${Buffer.from(cover).toString('base64')}`,
      chapters: titlesOrCount(chapters, chapters.length),
      ...cast,
    },
    questions,
    warnings,
    account,
  };
}

/** Many an EPUB says "en" only because the program that made it does, so its word counts only if the text allows. */
function chooseLanguage(stated: string | undefined, guessed: string): string | undefined {
  const tag = stated?.replace('_', '-').match(/^[a-z]{2,3}(?:-[a-z]{4})?(?:-[a-z]{2})?$/i)?.[0];
  const isOf = (language: string): boolean => tag?.slice(0, 2).toLowerCase() === language.slice(0, 2);
  if (tag && (isOf(guessed) || !(/^(?:en|zh)/.test(guessed) || isOf('en')))) return tag;
  return guessed === 'und' ? undefined : guessed;
}
