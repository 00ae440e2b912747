import type { Lexicon } from './lexicon';

export const en: Lexicon = {
  roles: {
    parent: 'parent father mother dad mum mom',
    child: 'child son daughter offspring',
    sibling: 'sibling brother sister twin',
    cousin: 'cousin',
    uncle: 'uncle aunt',
    nephew: 'nephew niece',
    ancestor: 'ancestor progenitor forefather',
    descendant: 'descendant descendent',
    spouse: 'spouse husband wife consort',
    betrothed: 'fiance fiancé fiancee fiancée',
    lover: 'lover sweetheart boyfriend girlfriend',
    friend: 'friend',
    enemy: 'enemy foe nemesis',
    killer: 'killer murderer',
    victim: 'victim',
    master: 'master mistress lord owner',
    servant: 'servant maid slave butler valet',
    teacher: 'teacher mentor tutor master',
    student: 'student pupil apprentice disciple mentee protégé protege protégée',
    employer: 'employer boss',
    employee: 'employee subordinate',
    leader: 'leader',
    follower: 'follower',
    guardian: 'guardian',
    ward: 'ward',
    predecessor: 'predecessor',
    successor: 'successor',
  },
  neutral: {
    parent: 'parent',
    child: 'child',
    sibling: 'sibling',
    spouse: 'spouse',
    ancestor: 'ancestor',
    descendant: 'descendant',
    predecessor: 'predecessor',
    successor: 'successor',
  },
  terms: {
    family: {
      role: 'heir',
      mutual: 'sibling cousin twin relative kin',
      pair: 'family familial kinship related blood',
      verb: 'adopted adopts raised raises begat fathered',
      act: 'born adoption',
    },
    love: {
      role: 'suitor admirer concubine bride widow widower beloved',
      mutual: 'spouse lover sweetheart consort',
      pair: 'love romance romantic marriage married engaged engagement betrothed couple affair dating divorced',
      verb: 'loves loved marries weds wed courts courted kisses kissed dates dated seduces seduced',
      act: 'crush attraction infatuation',
    },
    friend: {
      role: 'confidant confidante protector benefactor patron supporter',
      mutual: 'friend ally companion comrade',
      pair: 'friendship alliance allied friendly',
      verb: `befriends befriended helps helped saves saved rescues rescued protects protected supports supported likes
        trusts`,
      act: 'help support trust loyalty',
    },
    rival: {
      role: 'traitor betrayer bully captor antagonist',
      mutual: 'enemy rival foe nemesis adversary opponent',
      pair: 'rivalry enmity conflict feud hostile hostility',
      verb: `killed kills murdered murders slew betrayed betrays hates hated dislikes fights fought defeated defeats attacked
        attacks abducted kidnapped opposes`,
      act: 'kill murder slain hate hatred betrayal',
    },
    other: {
      role: 'king queen guard bodyguard advisor adviser creator',
      mutual: 'colleague classmate neighbour neighbor acquaintance partner teammate coworker roommate associate',
      pair: `work professional business acquainted connected linked estranged separated tension bond tie link connection
        interaction interacts cooccurrence ties complicated strained mixed conflicted unrelated`,
      verb: `knows knew meets met serves served teaches taught mentors guards guarded employs leads led follows owns works
        worked lives visits talks speaks appears has is was`,
    },
  },
  plurals: 'children:child wives:wife mentors:mentor guards:guard',
  common: 'the and of is who his her with to was he she by from',
};

/** For the rules that tell a label's grammar. Regular verbs and most nouns for people are in wordnet.ts. */
export const GRAMMAR = {
  /** Nouns for people that WordNet also knows in other senses. */
  persons: `agent aide assistant author bearer buddy butcher captain caretaker champion chief client coach commander contact
    cook deputy doctor driver founder friend general groom guest guide handler head heiress hero host hostage idol informant
    judge keeper lady lieutenant mate member messenger minion nanny nurse officer pal peer pet pilot prince princess prisoner
    ruler secretary sidekick sponsor spy squire stranger subject superior suspect tenant vassal witness`,
  irregularPasts: `ate bade beat became began bit bore bought bound broke brought built burnt caught chose cut dealt drew drove
    fed fell fled flew fought forgave forgot forsook found gave got grew heard held hid hit hurt kept left lent lost made overthrew
    paid put ran rode sang sat saw sent shot slept smote sold sought spoke stole stood struck swore threw told took went
    woke won wrote`,
  irregularParticiples: `beaten bitten born borne chosen driven eaten forgiven forsaken given hidden known overthrown ridden
    seen slain stolen sworn taken written`,
  /** Participles that describe a role, as in "adopted son". Any other starts a clause, as in "killed father". */
  describing: `adopted alleged arranged beloved betrothed deceased devoted divorced estranged fostered hated hired intended
    lost presumed rejected rumored rumoured separated supposed suspected trusted`,
  /** Adjectives that take "of". */
  feelings:
    'afraid ashamed aware distrustful envious fearful fond jealous part protective proud scared suspicious wary',
  prepositions:
    'about after against around as at before by for from in into near of on over through to toward towards under upon via with',
  /** With one of these, the words before a noun are no longer a description of it. */
  clauseWords: `a an the and or but not no never non his her their its that who whose kill hate help save betray marry meet
    protect rescue attack find lose visit become`,
  /** Verbs that hold both ways at once. */
  reciprocal:
    'knows knew meets met interacts talks speaks appears married marries weds wed related friends engaged allied',
};
