import { anyOf, wordsOf } from '../draft/lists';
import { NAME, SURE, type Cues } from './cues';

const RELATIVES = wordsOf(`
  father mother son daughter brother sister husband wife widow widower uncle aunt nephew niece cousin child twin orphan
  kinsman kinswoman relative heir heiress ward guardian fiancé fiancée bride betrothed lover mistress sweetheart suitor
  boyfriend girlfriend mom mum dad friend companion neighbour neighbor partner colleague classmate roommate schoolmate
  schoolfellow comrade ally rival enemy patron patroness protégé protégée client tenant lodger boarder employer boss
  assistant apprentice pupil mentor successor predecessor`);

const CALLINGS = wordsOf(`
  abbess abbot accountant actor actress admiral adviser advisor agent aide ambassador archbishop archdeacon architect
  artist attendant attorney author bachelor bailiff baker banker barber baron baroness baronet barrister bartender beadle
  beggar bishop bodyguard brewer broker builder butcher butler captain cardinal caretaker carpenter carrier cashier
  chambermaid chancellor chaplain chauffeur chef chief clerk coach colonel commander commissioner composer constable
  consul convict cook cop coroner corporal councillor counsellor counselor count countess courier criminal curate curator
  dancer deacon dealer dean deputy detective diplomat director doctor draper driver duchess duke earl editor emperor
  empress engineer executive farmer founder gambler gangster gardener general governess governor graduate grocer groom
  guard guide hacker head headmaster headmistress hostess hunter inspector instructor inventor investigator janitor judge
  keeper king knight labourer laborer landlady landlord landowner laundress lawyer leader lecturer librarian lieutenant
  magistrate maid major manager manservant manufacturer marquis marshal master matron mayor mechanic member merchant
  midwife miller millionaire miner minister missionary monk musician notary nun nurse officer official operator owner
  painter parson pastor pawnbroker peasant pedlar photographer physician pilot pirate poet porter preacher president
  priest prince princess principal professor programmer proprietor proprietress prosecutor publisher queen rector reporter
  researcher sailor scholar schoolmaster schoolmistress schoolteacher seamstress secretary senator sergeant servant sexton
  shepherd sheriff singer slave soldier solicitor spinster spy squire steward student superintendent supervisor surgeon
  tailor teacher technician thief trader treasurer tutor undertaker valet veteran vicar waiter waitress warden weaver
  witch wizard worker writer`);

const RELATIVE = `(?:great-|grand|step-?|half-|god|ex-|foster[- ])*${anyOf(RELATIVES)}(?:-in-law)?`;
/** Trades are too many to list, but most of the rest end alike. */
const TRADE = String.raw`\p{L}{3,}-?(?:keeper|maker|smith|monger|maid|[aio]l[io]?g?ist|[nr]ist|ician|(?<!gentle|hu)man|(?<!gentle)woman)`;
const ROLE = `(?:${RELATIVE}|${anyOf(CALLINGS)}|${TRADE})`;
const ANYONE = '(?:man|woman|lady|gentleman|girl|boy|lad|youth|fellow|person|creature)';

const OWNER = String.raw`(?:(?:Mrs?|Dr)\. )?(?:\p{Lu}\p{L}+ ){0,2}\p{Lu}\p{L}+['’]s`;
const DETERMINER = `(?:[Aa]n?|[Tt]he|[Hh](?:is|er)|[Mm]y|[Oo]ur|[Tt]heir|${OWNER})`;
/** These would begin another phrase, or make the role a figure of speech. */
const NO_ADJECTIVE = anyOf(
  wordsOf(`a an the of to in on at by for with from as that which who was is were had has said his her my your
    dear dearest good better true real perfect great poor other same`),
);
const ADJECTIVES = String.raw`(?:(?!${NO_ADJECTIVE} )[\p{L}'’-]+(?:(?<=ed|y|al|ng|ll|nt|us),)? ){0,4}?`;
const phrase = (noun: string): string => String.raw`(?<![\p{L}'’])${DETERMINER} ${ADJECTIVES}${noun}(?![\p{L}'’-])`;
const WHO = phrase(ROLE);
const CLAUSE = String.raw`(?:(?:Mrs?|Dr|St)\.|[^,.;:!?—()“”"${NAME}])`;
/** What may follow a role and still belong to it. A verb there would make the role the subject of a new clause. */
const REST = String.raw`(?: (?:of|at|in|to|from|for|on|who|whom|whose|with)\b${CLAUSE}*|(?= ?[,.;:!—)]| and ))`;
/** In "the father of X was a doctor", and in "if X was a doctor", X is none. */
const AS_SUBJECT = String.raw`(?<!\b(?:of|to|with|for|at|by|[Ii]f|whether|though|as|and|thought?|suppose) ${NAME})`;
/** "Holmes, the doctor, and I" is a list. */
const NO_LIST = String.raw`(?!,? (?:and|or) (?:I\b|\p{Lu}|the |h(?:is|er) |myself)|, (?:the|his|her) )`;
const IS = String.raw`(?:,? who)? (?:was|is|had been)(?: (?:now|then|also|still|once|formerly|\p{Ll}+ly))?`;

const cue = (weight: number, pattern: string): Cues['who'][number] => ({ weight, pattern: new RegExp(pattern, 'u') });

const EVENTS = anyOf(
  wordsOf(`died dead death dying killed murdered murderer shot drowned hanged poisoned suicide funeral corpse arrested
    sentenced imprisoned confessed married marries marriage wedding engaged engagement proposed eloped divorced widowed
    inherited appointed promoted elected resigned dismissed ruined disappeared vanished fled alias disguise betrayed`),
);
const BONDS = 'love[ds]?|marr(?:y|ied|iage)|engaged|hate[ds]?|employ(?:ed|s)?|hired|friends(?:hip)?|adopted|served';

export const ENGLISH: Cues = {
  who: [
    cue(SURE + 2, `${NAME}${AS_SUBJECT}${IS} (?<words>(?:one of )?${WHO}${REST})`),
    cue(SURE + 2, `${NAME}(?:,| ?[—(]) ?(?<words>(?![Mm]y )${WHO}${REST})${NO_LIST}`),
    cue(
      SURE + 1,
      `(?<words>${WHO}(?: (?:of|at|in|from) ${CLAUSE}+?)?)(?:,[^.;]{0,70},)?,? (?:(?:was|is) (?:called|named)|named|called(?= ${NAME}(?:[,.;]| who))|by the name of|whose name (?:was|is)) ${NAME}`,
    ),
    cue(SURE + 1, `${NAME}${AS_SUBJECT} (?:work(?:ed|s)|had worked|served) as (?<words>${WHO}${REST})`),
    cue(
      SURE,
      String.raw`${NAME}, (?<words>(?:(?:only|eldest|elder|younger|youngest) )?${ROLE} (?:of|to|at) ${CLAUSE}+)`,
    ),
    cue(SURE, `(?<words>${WHO}(?: (?:of|at) ${CLAUSE}{3,40})?)(?:, |—)${NAME}(?=[,.;—]| who )${NO_LIST}`),
    cue(SURE, `(?<words>${WHO}) ${NAME}(?!['’]s)`),
    cue(4, `${NAME}${AS_SUBJECT}(?:${IS}|,) (?<words>${phrase(ANYONE)}${REST})`),
    cue(4, `(?:named|called|name (?:was|is)|I am|I['’]m|[Tt]his is|introduced? (?:you to|me to)?) ?${NAME}`),
    cue(3, `${NAME}${AS_SUBJECT}(?:${IS} (?:an?|the|one of|about|born)|, (?:an?|who|whose)|${IS} \\w+ years) `),
    cue(2, `${NAME} (?:had )?(?:lived|lives|worked|works|kept|owned|owns|ran|came from|grew up)\\b`),
  ],
  sequel: new RegExp(`^\\W*(?:He|She)${IS} (?:one of )?${phrase(`(?:${ROLE}|${ANYONE})`)}`, 'u'),
  change: new RegExp(
    String.raw`${NAME}(?:['’]s)?,? (?:[\p{L}'’]+ ){0,4}${EVENTS}\b|\b${EVENTS} (?:\p{L}+ ){0,2}${NAME}`,
    'u',
  ),
  roles: new RegExp(String.raw`(?<!\p{L})(?:${ROLE}s?|${BONDS})(?!\p{L})`, 'gu'),
  leansOnOther: new RegExp(`^(?:his|her|their) |^(?:an?|the) (?:\\S+ ){0,3}${RELATIVE}$`, 'iu'),
  length: 380,
  joinNames: (sentence) => sentence,
  toLine: (words) => `${words.charAt(0).toUpperCase()}${words.slice(1).trimEnd()}.`,
};
