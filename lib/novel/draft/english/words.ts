import { setOf, wordsOf } from '../lists';
import type { Gender } from '../person';

/**
 * `mr`, `mrs` and `miss` tell the members of a family apart. A `rank` may stand for its holder: "the Colonel".
 * A `kin` title, or one as familiar, says nothing of which one is meant: "Aunt Quill" is a Mrs. or a Miss.
 */
export type TitleKind = 'mr' | 'mrs' | 'miss' | 'lady' | 'rank' | 'kin';

export interface Title {
  kind: TitleKind;
  gender?: Gender;
}

const TITLE_LISTS: [TitleKind, Gender | undefined, string][] = [
  ['mr', 'male', 'mr mister monsieur m herr signor signore señor senor senhor sr don dom mynheer господин пан'],
  [
    'mrs',
    'female',
    'mrs missus mistress madame madam mme frau signora señora senora sra doña dona donna widow госпожа',
  ],
  ['miss', 'female', 'miss ms mademoiselle mlle fräulein fraulein signorina señorita senorita'],
  ['lady', 'female', 'lady dame'],
  [
    'rank',
    'male',
    `sir lord master king prince duke marquis marquess earl count viscount baron squire emperor sultan colonel col
     general gen major admiral bishop archbishop cardinal abbé abbe reverend rev parson vicar rector friar monseigneur
     comte graf князь граф`,
  ],
  [
    'rank',
    'female',
    'queen princess duchess marchioness marquise countess baroness empress nurse comtesse княгиня графиня',
  ],
  [
    'rank',
    undefined,
    `dr doctor professor prof captain capt lieutenant lt sergeant sgt corporal commander inspector detective constable
     superintendent officer agent sheriff judge justice mayor senator governor president coach chief councillor councilor
     alderman dean archdeacon canon deacon pastor rabbi warden principal director chairman commissioner marshal maître`,
  ],
  ['kin', 'male', 'uncle father brother grandpa grandpapa grandfather papa père farmer'],
  ['kin', 'female', 'aunt auntie aunty mother sister grandmamma grandma granny grandmother mère'],
  ['kin', undefined, 'cousin friend neighbour neighbor comrade citizen boss doc'],
];

/** By the title in lower case, without its stop. */
export const TITLES = new Map<string, Title>(
  TITLE_LISTS.flatMap(([kind, gender, list]) => wordsOf(list).map((word) => [word, { kind, gender }] as const)),
);

/** Titles that may be written without a capital. */
export const LOWER_CASE_TITLES = setOf(`
  aunt uncle monsieur madame mademoiselle père mère abbé comte comtesse señor señora señorita doña signor signora`);

/** Titles that go before a given name. */
export const BEFORE_GIVEN = setOf('sir dame don dom doña dona donna king queen');

/** Ranks that go before a given name or a surname. The rest go before a surname. */
export const BEFORE_EITHER = setOf('lord master prince princess countess count duke duchess friar nurse князь');

export const SHORT_TITLES = new Map(
  Object.entries({
    dr: 'doctor',
    prof: 'professor',
    rev: 'reverend',
    capt: 'captain',
    col: 'colonel',
    gen: 'general',
    lt: 'lieutenant',
    sgt: 'sergeant',
  }),
);

/** The months that are given names too. */
export const MONTHS = setOf('march april may june august');

export const PARTICLES = setOf('de du des del della di da la le van von der den ten ter al el ibn bin');

/** Capitalised at the start of a sentence, or always, and no part of a name. */
export const NOT_NAMES = setOf(`
  i a an the and but or nor for so yet if as at by in of on to up with from into then than that this these those there here
  he she it we they you ye thou thy his her its our their your my me him them us who whom whose which what when where why how
  is was are were be been am do does did have has had can could shall should would might must not no yes oh o ah aye ay eh
  well now just even only all any some each every both such very too also still while though although because since until
  after before once let come go look see say tell poor dear dearest old young little good great thank thanks please
  everyone everybody someone somebody nobody anyone anybody nothing something everything more most many much other another
  hello hullo hallo hi hey okay ok yeah alas hush ha sorry maybe perhaps
  god lord lor gosh christ jesus heaven heavens providence almighty devil satan hell jove bible nature fate dieu gott
  monday tuesday wednesday thursday friday saturday sunday january february september october november december july
  christmas easter michaelmas sabbath chapter volume book part letter esq esquire jr junior senior messrs misses captains lords ladies
  mamma mama mum mummy mom mommy dad daddy ma pa ma'am sahib majesty highness excellency ladyship lordship honour honourable
  english englishman englishwoman british french frenchman frenchwoman german italian spanish russian american
  irish irishman scotch scottish scot welsh dutch greek latin roman indian chinese japanese european african asian polish
  swiss turkish arab persian egyptian canadian parisian jewish catholic protestant`);

/** A name that ends or begins with one of these is a place or a thing. */
export const THINGS = setOf(`
  street st road avenue lane square place row court drive way terrace crescent gardens garden park house hall lodge cottage
  manor abbey castle palace tower grange farm mill inn arms hotel club school college academy university church chapel
  cathedral hospital station bridge gate market bank office yard theatre opera museum library hill hills mount mountain
  mountains valley vale river lake pond bay sea ocean island islands isle point harbour harbor beach coast forest wood woods
  grove field fields heath moor common green town city village county states kingdom empire republic north south east west
  new saint san fort port cape company society army navy guard times day eve war act rue boulevard`);

export const SPEECH_VERBS = wordsOf(`
  said says asked asks replied replies answered cried exclaimed whispered muttered murmured shouted added continued remarked
  observed returned rejoined inquired enquired demanded repeated declared interrupted interposed retorted responded resumed
  agreed admitted protested sighed laughed snapped growled gasped explained insisted suggested urged yelled screamed thought
  dit répondit demanda reprit s'écria sagte fragte rief antwortete erwiderte dijo preguntó respondió exclamó disse chiese
  rispose perguntou respondeu zei vroeg сказал сказала спросил спросила ответил ответила`);

/** What people do and places do not. */
export const HUMAN_VERBS = wordsOf(`
  smiled nodded shook shrugged frowned grinned stared glanced felt knew saw heard looked turned sat walked went came took
  told spoke wanted wished hoped loved liked believed wondered remembered listened paused hesitated leaned wrote tried
  watched waited gave put got ran thinks knows wants looks smiles nods turns takes herself himself who whom`);

/** The second word of a Russian name, which is made of the father's given name and is no surname. */
export const PATRONYMIC = /..(?:itch|[^r]ich|[oe]vna|it?chna)$/;

export const PLACE_PREPOSITIONS = wordsOf('in at near into through across throughout around towards toward reached');
export const DETERMINERS = wordsOf('the a an this some any no every two three');
