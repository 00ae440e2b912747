// Written by scripts/wordnet.mjs.
//! WordNet License:
//! WordNet Release 3.0 This software and database is being provided to you,
//! the LICENSEE, by Princeton University under the following license.
//! By obtaining, using and/or copying this software and database,
//! you agree that you have read, understood, and will comply with these terms
//! and conditions.:
//! Permission to use, copy, modify and distribute this software and database and
//! its documentation for any purpose and without fee or royalty is hereby
//! granted, provided that you agree to comply with the following copyright
//! notice and statements, including the disclaimer, and that the same appear
//! on ALL copies of the software, database and documentation, including
//! modifications that you make for internal use or for distribution.
//! WordNet 3.0 Copyright 2006 by Princeton University. All rights reserved.
//! THIS SOFTWARE AND DATABASE IS PROVIDED "AS IS" AND PRINCETON UNIVERSITY
//! MAKES NO REPRESENTATIONS OR WARRANTIES, EXPRESS OR IMPLIED.
//! BY WAY OF EXAMPLE, BUT NOT LIMITATION, PRINCETON UNIVERSITY MAKES NO
//! REPRESENTATIONS OR WARRANTIES OF MERCHANT- ABILITY OR FITNESS FOR ANY
//! PARTICULAR PURPOSE OR THAT THE USE OF THE LICENSED SOFTWARE, DATABASE OR
//! DOCUMENTATION WILL NOT INFRINGE ANY THIRD PARTY PATENTS, COPYRIGHTS,
//! TRADEMARKS OR OTHER RIGHTS. The name of Princeton University or Princeton
//! may not be used in advertising or publicity pertaining to distribution of
//! the software and/or database. Title to copyright in this software, database
//! and any associated documentation shall at all times remain with
//! Princeton University and LICENSEE agrees to preserve same.

export const VERBS = `
aah abacinate abandon abase abash abate abbreviate abdicate abduce abduct aberrate abet abhor abide abjure ablactate
ablate abnegate abolish abominate abort abound abrade abrase abreact abridge abrogate abscise abscond abseil absent
absolve absorb absquatulate abstain abstract abuse abut aby abye accede accelerate accent accentuate accept access
accession acclaim acclimate acclimatise acclimatize accommodate accompany accomplish accord accost account accouter
accoutre accredit accrete accrue acculturate accumulate accurse accuse accustom ace acerbate acetify acetylate acetylise
acetylize ache achieve achromatise achromatize acidify acidulate acknowledge acquaint acquiesce acquire acquit act
action activate actualise actualize actuate acuminate adapt add addict addle address adduce adduct adhere adjoin adjourn
adjudge adjudicate adjure adjust admeasure administer administrate admire admit admix admonish adolesce adopt adore
adorn adsorb adulate adulterate adumbrate advance advantage advect adventure advert advertise advertize advise advocate
aerate aerify aerosolise aerosolize aestivate affect affiance affiliate affirm affix afflict afford afforest affranchise
affright affront age agenise agenize agglomerate agglutinate aggrade aggrandise aggrandize aggravate aggregate aggress
aggrieve aggroup agitate agnise agnize agonise agonize agree aid ail aim air airbrush airfreight airlift airmail airt
alarm alchemise alchemize alcoholise alcoholize alert alibi alien alienate alight align aliment aline alkalify
alkalinise alkalinize alkalise alkalize allay allege allegorise allegorize alleviate alligator alliterate allocate allot
allow allowance alloy allude allure ally alphabetise alphabetize alter altercate alternate aluminise aluminize
amalgamate amass amaze ambition amble ambulate ambuscade ambush ameliorate amend amerce americanise americanize
ammoniate ammonify amnesty amortise amortize amount amplify amputate amuse anaesthetise anaesthetize anagram
anagrammatise anagrammatize analogise analogize analyse analyze anastomose anathematise anathematize anathemise
anathemize anatomise anatomize anchor ancylose anele anesthetise anesthetize anger angle anglicise anglicize anguish
angulate animadvert animalise animalize animate animise animize ankylose anneal annex annihilate annotate announce annoy
annul annunciate anodise anodize anoint answer antagonise antagonize ante antecede antedate anthologise anthologize
anthropomorphise anthropomorphize antic anticipate antiquate antique antisepticize ape aphorise aphorize apologise
apologize apostatise apostatize apostrophise apostrophize apotheose apotheosise apotheosize appal appall apparel appeal
appear appease append apperceive appertain applaud applique apply appoint apportion appose appraise appreciate apprehend
apprentice apprise apprize approach approbate appropriate approve approximate aquaplane aquatint arbitrage arbitrate
arborise arborize arc arch archaise archaize archive argue argufy arise arm armor armour aromatise aromatize arouse
arraign arrange array arrest arrive arrogate arterialise arterialize article articulate ascend ascertain ascribe ash ask
asperse asphalt asphyxiate aspirate aspire assail assassinate assault assay assemble assent assert assess asseverate
assibilate assign assimilate assist associate assoil assonate assort assuage assume assure asterisk astonish astound
astringe astrogate atomise atomize atone atrophy attach attack attain attaint attemper attempt attend attenuate attest
attire attitudinise attitudinize attorn attract attribute attune auction auctioneer audit audition augment augur aurify
auscultate auspicate authenticate author authorise authorize autoclave autograph automate automatise automatize
automobile autopsy autotomise autotomize avail avalanche avenge aver average avert avianise avianize aviate avoid avouch
avow avulse await awake awaken award awe axe azure baa babbitt babble baby babysit bach bachelor back backbite backcross
backdate backfire background backhand backlash backlog backpack backpedal backscatter backslap backslide backspace
backstitch backstop backstroke backtrack bacterise bacterize badge badger badmouth baffle bag bail bait bake balance
bald bale balk balkanise balkanize ball ballast balloon ballot ballyhoo ballyrag bamboozle ban band bandage bandy bang
banish bank bankroll bankrupt banquet banter baptise baptize bar barb barbarise barbarize barbecue barbeque barber bard
barde bare barf bargain barge bark barnstorm baronetise baronetize barrack barrage barrel barricade barricado barter
base bash basify bask basset bastardise bastardize baste bastinado bat batch bate batfowl bathe batik batten batter
battle baulk bawl bay bayonet beach beacon bead beak beam bean bear beard beat beatify beautify beaver bebop becalm
bechance becharm beckon becloud become bed bedamn bedaub bedaze bedazzle bedeck bedevil bedew bedhop bedight bedim
bedizen bedraggle beef beep beeswax beetle befall befit befog befool befoul befriend befuddle beg beget beggar begild
begin begrime begrudge beguile behave behead behold behoove behove bejewel belabor belabour belay belch beleaguer belie
believe belittle bell bellow belly bellyache bellylaugh belong belt bemire bemoan bemock bemuse bench bend benday
benefact benefice beneficiate benefit benficiate benight benumb beplaster bequeath berate bereave berry berth beseech
beseem beset beshrew besiege besmear besmirch besot bespangle bespatter bespeak bespeckle bespot besprinkle best
bestialise bestialize bestir bestow bestrew bestride bet bethink betide betoken betray betroth better bevel bewail
beware bewhisker bewilder bewitch bewray bias bib bicker bicycle bid bide biff bifurcate bight bike bilge bilk bill
billet billow bin bind binge bioassay biodegrade birch bird birdie birdlime birdnest birdwatch birl birle birr birth
bisect bitch bite bitt bitter bituminise bituminize bivouac blab blabber black blackball blackberry blacken blackguard
blackjack blacklead blackleg blacklist blackmail blacktop blackwash blame blanch blandish blank blanket blare blarney
blaspheme blast blat blate blather blaze blazon bleach blear bleat bleed bleep blemish blench blend bless blether blight
blind blindfold blindside blink blinker blister blither blitz blitzkrieg bloat blob block blockade blog blood bloody
bloom blossom blot blotch bloviate blow blub blubber bludgeon blue blueprint bluff blunder blunt blur blurt blush
bluster board boast boat bob bobble bobsled bode bodge body bodypaint bog bogey boggle boil boldface bollix bollocks
bolshevise bolshevize bolster bolt bomb bombard bombilate bombinate bombproof bond bonderise bonderize bone bong bonk
bonnet boo boob boogie book boom boomerang boondoggle boost boot bootleg bootlick bootstrap booze bop border bore borrow
bosom boss botanise botanize botch bother bottle bottlefeed bottleneck bottom bounce bound bourgeon bouse bow bowdlerise
bowdlerize bower bowl bowse box boycott brabble brace brachiate bracket brad brag braid brail braille brain brainstorm
brainwash braise brake branch brand brandish brandmark brattice brattle brave bravo brawl bray braze brazen breach bread
break breakfast bream breast breastfeed breaststroke breathalyse breathalyze breathe brecciate breed breeze brevet brew
bribe bridge bridle brief brigade brighten brim brine bring brisk brisken bristle broach broadcast broaden broadside
brocade broider broil broker bromate brominate bronze brooch brood brook broom browbeat brown browse bruise bruit brunch
brush brutalise brutalize bubble buccaneer buck bucket buckle buckram bud budge budget buff buffalo buffer buffet bug
bugger bugle build bulge bulk bull bulldog bulldoze bulletin bulletproof bullshit bully bullyrag bulwark bum bumble bump
bunch bunco bundle bung bungle bunk bunker bunt buoy bur burble burden burgeon burglarise burglarize burgle burke burl
burlesque burn burnish burp burr burrow burst burthen bury bus bush bushel bushwhack busk buss bust bustle busy butcher
butt butter butterfly button buttonhole buttress buttweld butylate buy buzz bypass cab cabal cabbage cabin cable cache
cachinnate cackel cackle caddie caddy cadge cage cajole cake cakewalk calcify calcimine calcine calculate calendar
calender calibrate caliper calk call calligraph calliper callous callus calm calumniate calve camber camouflage camp
campaign camphorate can canal canalise canalize cancel candle candy cane canker cannibalise cannibalize cannon cannonade
cannulate cannulise cannulize canoe canonise canonize canoodle canopy cant canter cantilever cantillate canton canulate
canvas canvass cap capacitate caparison caper capitalise capitalize capitulate caponise caponize capriole capsize
capsulate capsule capsulise capsulize captain caption captivate capture caracole caramelise caramelize caravan carbonate
carbonise carbonize carboxylate carburet carburise carburize card care careen career caress caricature carjack cark
carmine carnalise carnalize carnify carol carom carouse carp carpenter carpet carry cart cartoon cartwheel carve cascade
case caseate cash cashier casket cast castigate castle castrate cat catabolise catabolize catalog catalogue catalyse
catalyze catapult catcall catch catechise catechize categorise categorize catenate catenulate cater caterwaul cathect
catheterise catheterize catholicise catholicize catnap caucus caulk cause causeway cauterise cauterize caution cave
cavern cavil cavort caw cease cede celebrate cement cense censor censure census center centralise centralize centre
centrifugate centrifuge cere cerebrate certificate certify chafe chaff chaffer chagrin chain chair chairman chalk
challenge chamber chamfer champ champion chance chandelle change channel channelise channelize chant chap chaperon
chaperone char character characterise characterize charcoal charge chariot charleston charm chart charter chase chasse
chasten chastise chat chatter chauffeur chaw cheapen cheat check checker checkmate checkrow cheek cheep cheer cheerlead
cheese chelate chemisorb cheque chequer cherish chevvy chevy chew chicane chickenfight chide childproof chill chime chin
chine chink chip chirk chiromance chirp chirr chirrup chisel chitchat chitter chivvy chivy chlorinate chloroform chock
choir choke chomp chondrify choose chop chord choreograph chortle chorus chouse christen christianise christianize
chrome chronicle chronologise chronologize chuck chuckle chuff chug chunk church churn churr chute cicatrise cicatrize
cinch cinematise cinematize cipher circle circuit circularise circularize circulate circumambulate circumcise circumfuse
circumnavigate circumscribe circumstantiate circumvallate circumvent circumvolute circumvolve cite citify citrate
civilise civilize clabber clack claim clam clamber clamor clamour clamp clang clangor clangour clank clap clapboard
clapperclaw claret clarify clarion clash clasp class classicise classicize classify clatter claver claw claxon clean
cleanse clear cleat cleave clench clerk clew click climax climb clinch cling clink clinker clip clitter cloak clobber
clock clog cloister clomp clone clop close closet closure clot clothe cloture cloud clout clown cloy club cluck clue
clump clunk cluster clutch clutter coach coact coagulate coal coalesce coapt coarsen coast coat coax cobble cobblestone
cocainise cocainize cock cocker cockle coconspire cocoon cod coddle code codify coeducate coerce coexist coffin cog
coggle cogitate cognise cognize cohabit cohere coif coiffe coiffure coil coin coincide coinsure coke coldcock coldwork
collaborate collapse collar collate collateralize collect collectivise collectivize collide colligate collimate
collocate collogue collude colly colonise colonize color colorcast colorise colorize colour colourise colourize comb
combat combine combust come comfit comfort command commandeer commemorate commence commend comment commentate
commercialise commercialize comminate commingle comminute commiserate commission commit commix commove communalise
communalize commune communicate communise communize commutate commute compact companion company compare compart
compartmentalise compartmentalize compass compassionate compel compensate compere compete compile complain complect
complement complete complexify complexion complicate compliment complot comply comport compose compost compound
comprehend compress comprise compromise compute computerise computerize con concatenate conceal concede conceive
concenter concentrate concentre conceptualise conceptualize concern concert concertina concertise concertize conciliate
conclude concoct concord concrete concretise concretize concur concuss condemn condense condescend condition condole
condone conduce conduct cone confab confabulate confect confection confederate confer confess confide configure confine
confirm confiscate conflagrate conflate conflict conform confound confront confuse confute conga conge congeal congee
congest conglobate conglobe conglomerate conglutinate congratulate congregate conjecture conjoin conjugate conjure conk
conn connect connive connote conquer conscript consecrate consent conserve consider consign consist consociate console
consolidate consonate consort conspire constellate consternate constipate constitute constitutionalise constitutionalize
constrain constrict constringe construct construe consubstantiate consult consume consummate contact contain
containerise containerize contaminate contemn contemplate contemporise contemporize contend content contest continue
contort contour contract contradance contradict contradistinguish contraindicate contrast contravene contredanse
contribute contrive control controvert contuse convalesce convect convene conventionalise conventionalize converge
converse convert convey convict convince convoke convolute convolve convoy convulse coo cooccur cook cool cooper
cooperate coordinate cop cope copolymerise copolymerize copper copulate copy copyedit copyread copyright coquet coquette
corbel cord corduroy core cork corkscrew corn corner cornice coronate corrade corral correct correlate correspond
corroborate corrode corrugate corrupt corset coruscate cosh cosign cosponsor cosset cost costume cotton couch cough
counsel count countenance counter counteract counterattack counterbalance counterchallenge counterchange countercheck
counterclaim counterfeit countermand countermarch countermine counterplot counterpoint counterpoise counterpose
countersign countersink counterstrike countervail counterweight couple course court covenant cover covet cow cower
cowhide cowl cox cozen crab crack crackle cradle craft cram cramp cranch crane crank crap crape crash crate craunch
crave crawfish crawl crayon craze creak cream crease create credit creep cremate crenel crenelate crenellate creolize
creosote crepe crepitate crescendo crest crew crib crick cricket criminalise criminalize criminate crimp crimson cringe
crinkle cripple crisp crispen crisscross criticise criticize critique croak crochet crock cronk crook croon crop croquet
cross crossbreed crosscut crosshatch crossruff crouch crow crowd crown crucify cruise crumb crumble crump crumple crunch
crusade crush crust cry crystalise crystalize crystallise crystallize cub cube cuckold cuckoo cuddle cudgel cue cuff
cull culminate cultivate culture cumber cumulate cup curb curdle cure curl curry currycomb curse curtail curtain curtsey
curtsy curve curvet cushion cuss customise customize cut cutinize cybernate cycle cyclostyle cypher dab dabble dado
dally dam damage damascene damn damp dampen dance dandify dandle dangle dapple dare darken darn dart dash date dateline
datemark daub daunt dawdle dawn daydream daze dazzle deaccession deactivate deaden deaerate deaf deafen deal deaminate
deaminize debar debark debase debate debauch debilitate debit debone debouch debrief debug debunk debut decaffeinate
decalcify decamp decant decapitate decarbonate decarbonise decarbonize decarboxylate decarburise decarburize decay
decease deceive decelerate decentralise decentralize decerebrate decertify dechlorinate decide decimalise decimalize
decimate decipher deck declaim declare declassify declaw decline declutch decoct decode decoke decollate decolonise
decolonize decolor decolorise decolorize decolour decolourise decolourize decommission decompose decompress
deconcentrate deconsecrate deconstruct decontaminate decontrol decorate decorticate decouple decoy decrease decree
decrepitate decrescendo decriminalise decriminalize decry decrypt decussate dedicate dedifferentiate deduce deduct deem
deepen deface defalcate defame defang defat default defeat defecate defect defeminise defeminize defend defenestrate
defer defervesce defibrillate defibrinate defile define deflagrate deflate deflect deflower defog defoliate deforest
deform defraud defray defrock defrost defuse defy degas degauss degenerate deglaze deglycerolise deglycerolize degrade
degrease degust dehisce dehorn dehumanise dehumanize dehumidify dehydrate dehydrogenate deice deify deign deionize
deject delay delegate delete deliberate delight delimit delimitate delineate deliquesce delist deliver delocalize
delouse delude deluge delve demagnetise demagnetize demand demarcate demasculinise demasculinize dematerialise
dematerialize demean demilitarise demilitarize demineralise demineralize demise demist demo demob demobilise demobilize
democratise democratize demodulate demolish demonetise demonetize demonise demonize demonstrate demoralise demoralize
demote demulsify demur demyelinate demystify demythologise demythologize denationalise denationalize denaturalise
denaturalize denature denazify denigrate denitrify denominate denote denounce dent denudate denude deny deodorise
deodorize deodourise deoxidise deoxidize deoxygenate depart depend depersonalise depersonalize depict depilate deplane
deplete deplore deploy deplumate deplume depolarise depolarize depone depopulate deport depose deposit deprave deprecate
depreciate depress depressurise depressurize deprive depute deputise deputize deracinate derail derange derate
derecognise derecognize deregulate derequisition derestrict deride derive derogate desacralize desalinate desalinise
desalinize desalt descale descant descend describe descry desecrate desegregate desensitise desensitize desert deserve
desex desexualise desexualize desiccate design designate desire desist desolate desorb despair despatch despise despoil
despond desquamate destabilise destabilize destain destalinise destalinize destine destress destroy destruct desulfurize
desulphurize desynchronise desynchronize detach detail detain detect deter deterge deteriorate determine detest dethaw
dethrone detick detonate detour detox detoxicate detoxify detract detrain detransitivise detransitivize detribalise
detribalize detusk devaluate devalue devastate devein develop deviate devil devilise devilize devise devitalise
devitalize devitrify devoice devolve devote devour diabolise diabolize diagnose diagonalise diagonalize diagram dial
dialyse dialyze diazotize dibble dice dichotomise dichotomize dicker dictate didder diddle die diet differ differentiate
diffract diffuse dig digest digitalise digitalize digitise digitize dignify digress dike dilapidate dilate dillydally
dilute dim dimension diminish dimple din dine ding dingdong dinge dip diphthongise diphthongize direct dirty disable
disabuse disaccord disadvantage disaffect disafforest disagree disallow disambiguate disappear disappoint disapprove
disarm disarrange disarray disarticulate disassemble disassociate disavow disband disbar disbelieve disbud disburden
disburse discard discase discern discerp discharge discipline disclaim disclose disco discolor discolorise discolorize
discolour discolourise discombobulate discomfit discommode discompose disconcert disconnect discontent discontinue
discord discount discountenance discourage discourse discover discredit discriminate discuss disdain disembark
disembarrass disembody disembowel disembroil disenable disenchant disencumber disenfranchise disengage disentangle
disestablish disesteem disfavor disfavour disfigure disforest disfranchise disgorge disgrace disgruntle disguise disgust
dish disharmonize dishearten dishevel dishonor dishonour disillusion disincarnate disincline disinfect disinfest
disinherit disintegrate disinter disinvest disinvolve disjoin disjoint disk dislike dislocate dislodge dismantle dismay
dismember dismiss dismount disobey disoblige disorder disorganise disorganize disorient disorientate disown disparage
dispatch dispel dispense disperse dispirit displace display displease displume disport dispose dispossess dispread
disprove dispute disqualify disquiet disregard disrespect disrobe disrupt diss dissatisfy dissect dissemble disseminate
dissent dissertate dissever dissimilate dissimulate dissipate dissociate dissolve dissonate dissuade distance distemper
distend distil distill distinguish distort distract distrain distress distribute district distrust disturb disunify
disunite ditch dither ditto divagate divaricate dive diverge diversify divert divest divide divine divorce divulge dizen
dizzy dock docket doctor document dodder dodge doff dog dogfight dogmatise dogmatize dogsled domesticate domesticise
domesticize domicile domiciliate dominate domineer don donate dong doodle doom dope dose doss dot dote double doubt
douche douse dovetail dower down downgrade download downplay downsize dowse doze draft drag draggle dragoon drain
dramatise dramatize drape draught draw drawl dread dream dredge drench dress dribble drift drill drink drip drive drivel
drizzle drone drool droop drop dropforge dropkick drown drowse drub drudge drug drum dry drydock dub duck duel dulcify
dulcorate dull dumbfound dummy dump dun dung dunk dupe duplex duplicate dusk dust dwarf dwell dwindle dye dyke dynamise
dynamite dynamize eagle earmark earn earth ease eat eavesdrop ebb ebonise ebonize echo eclipse economise economize eddy
edge edify edit editorialise editorialize educate educe edulcorate eff efface effect effectuate effeminise effeminize
effervesce effloresce effuse egest egg egotrip egress ejaculate eject elaborate elapse elate elbow elect electioneer
electrify electrocute electroplate elegise elegize elevate elicit elide eliminate elocute elongate elope elucidate elude
elute emaciate email emanate emancipate emasculate embalm embank embargo embark embarrass embattle embed embellish
embezzle embitter emblazon embody embolden emboss embower embrace embrangle embrittle embrocate embroider embroil
embrown emcee emend emerge emigrate emit emote empale empanel empathise empathize emphasise emphasize emplace emplane
employ empower empty empurple emulate emulsify enable enact enamel enamor enamour encamp encapsulate encase enchain
enchant encipher encircle enclose enclothe encode encompass encore encounter encourage encrimson encroach encrust
encrypt encumber end endanger endear endeavor endeavour endorse endow endue endure energise energize enervate enfeeble
enfeoff enfilade enfold enforce enfranchise engage engender engild engineer englut engorge engraft engrave engross
engulf enhance enjoin enjoy enkindle enlace enlarge enlighten enlist enliven enmesh ennoble enounce enplane enquire
enrage enrapture enrich enrobe enrol enroll ensconce enshrine enshroud ensile ensky enslave ensnare ensnarl ensue ensure
entail entangle enter entertain enthral enthrall enthrone enthuse entice entitle entomb entrain entrance entrap entreat
entrench entrust entwine enucleate enumerate enunciate envelop envenom environ envisage envision envy enwrap epilate
epitomise epitomize epoxy equal equalise equalize equate equilibrate equilibrise equilibrize equip equivocate eradicate
erase erect erode eroticize err eruct erupt escalade escalate escallop escape eschew escort espouse espy essay establish
esteem esterify estimate estivate estrange etch eternalise eternalize eternise eternize etherealize etherialise etherify
etherise etherize etiolate etymologise etymologize eulogise eulogize euphemise euphemize europeanise europeanize
evacuate evade evaluate evanesce evangelise evangelize evaporate even eventuate evert evict evidence evince eviscerate
evoke evolve exacerbate exact exaggerate exalt examine exasperate excavate exceed excel except excerpt exchange excise
excite exclaim exclude excogitate excommunicate excoriate excrete excruciate exculpate excuse execrate execute exemplify
exempt exenterate exercise exert exfiltrate exfoliate exhale exhaust exhibit exhilarate exhort exhume exile exist exit
exonerate exorcise exorcize expand expatiate expatriate expect expectorate expedite expel expend expense experience
experiment expiate expire explain explicate explode exploit explore export expose exposit expostulate expound express
expropriate expunge expurgate exsert exsiccate extemporise extemporize extend extenuate exteriorise exteriorize
exterminate externalise externalize extinguish extirpate extol extort extract extradite extrapolate extravasate
extricate extrude exuberate exudate exude exult exuviate eye eyeball eyewitness fabricate face facilitate facsimile
factor factorise factorize fade fag faggot fagot fail faint fair fake falcon fall falsify falter familiarise familiarize
famish fan fancify fancy fantasise fantasize fantasy farce fare farm farrow fart fascinate fashion fast fasten fat fate
father fathom fatigue fatten fault favor favour fawn fax faze fear feast feather featherbed feature fecundate federalise
federalize federate fee feed feel feign feint felicitate fell fellate felt feminise feminize fence fend ferment ferret
ferry fertilise fertilize fester festinate festoon fetch fete fetishize fetter fettle feud feudalize fib fibrillate
fictionalise fictionalize fiddle fidget field fight figure filch file filet filiate filibuster filigree fill fillet film
filter filtrate fin finagle finalise finalize finance financier find fine finedraw finger fingerprint fingerspell finish
fink fire firebomb fireproof firm fish fishtail fissure fistfight fit fix fixate fizz fizzle flabbergast flag flagellate
flail flake flambe flame flank flap flare flash flatten flatter flaunt flavor flavour flaw flay fleck fledge flee fleece
fleer fleet flense flesh flex flick flicker flight flinch fling flip flirt flit flitter float flocculate flock flog
flood floodlight floor flop floss flounce flounder flour flourish flout flow flower flub fluctuate fluff flummox flump
flunk fluoresce fluoridate fluoridise fluoridize flurry flush fluster flute flutter flux fly flyfish foal foam fob
focalise focalize focus fodder fog foil foist fold foliate follow foment fondle fool foolproof foot footle footnote
footslog forage foray forbear forbid force ford forearm forebode forecast foreclose foredate foredoom forefend
foregather forego foreground foreknow foreordain foresee foreshadow foreshorten foreshow forest forestall foreswear
foretell forewarn forfeit forfend forgather forge forget forgive forgo fork form formalise formalize format formicate
formularise formularize formulate fornicate forsake forswear fort fortify forward fossilise fossilize foster foul found
founder fowl fox foxhunt foxtrot fraction fractionate fracture fragment fragmentise fragmentize frame franchise frank
frap fraternise fraternize fray frazzle freak freckle free freelance freeload freewheel freeze freight french frenchify
frequent fresco freshen fress fret fricassee fright frighten fringe frisk fritter frivol frizz frizzle frock frog
frogmarch frolic front frost froth frown fructify fruit frustrate fry ftp fuck fuddle fudge fuel fulfil fulfill full
fullback fulminate fumble fume fumigate function fund fundraise funk funnel furbish furcate furl furlough furnish furrow
further fuse fusillade fuss fustigate gab gabble gad gag gage gaggle gain gainsay gall gallivant gallop galumph
galvanise galvanize gamble gambol game gang gangrene gaol gap gape garage garb garble garden gargle garland garment
garner garnish garnishee garotte garrison garrote garrotte garter gas gasconade gash gasify gasp gate gather gauffer
gauge gawk gawp gaze gazette gazump gear gee gel gelatinise gelatinize geld geminate general generalise generalize
generate gentle gentrify genuflect germinate gerrymander gestate gesticulate gesture get geyser ghettoise ghettoize
ghost ghostwrite gibber gibbet gibe gift giggle gild gimp gin ginger gip gird girdle girth give glaciate gladden
glamorise glamorize glamour glamourise glamourize glance glare glass glaze gleam glean glide glimmer glimpse glint
glissade glisten glitter gloat globalise globalize glom glorify glory gloss glow glower glue glug glut gluttonise
gluttonize glycerolise glycerolize gnarl gnash gnaw goad gobble goffer goggle goldbrick goldplate golf gong goof
goofproof google goose gore gorge gormandise gormandize gossip gouge gourmandize govern gown grab grace gradate grade
graduate graft grain grandstand grant granulate graph grapple grasp grass grate gratify grave gravel gravitate gray
graze grease green greet grey griddle grieve grill grimace grime grin grind grip gripe grit grizzle groak groan groin
grok groom groove grope gross grouch ground group grouse grout grovel grow growl grub grubstake grudge grumble grunt
gruntle guarantee guard guess guesstimate guffaw guggle guide guillotine gull gulp gum gun gurgle gush gut gutter guttle
guy guzzle gybe gyp gyrate habilitate habit habituate hack hackle haemagglutinate haggle hail hale halloo hallow
hallucinate halt halter halve ham hammer hamper hamstring hand handbuild handcolor handcolour handcraft handcuff
handicap handle handstamp handwash handwrite hang hanker hap happen harangue harass harbinger harbor harbour harden hare
hark harken harlequin harm harmonise harmonize harness harp harpoon harrow harry harshen harvest hash hasp hassle hasten
hat hatch hatchel hate haul haunt have haw hawk hay hazard haze head headbutt headline headquarter heal heap hear
hearken hearten heat heave heckle hectograph hector hedge hedgehop heed heel heft heighten heist heliograph helm help
hem hemagglutinate hemorrhage hemstitch henna herald herd hesitate heterodyne hew hex hibachi hibernate hiccough hiccup
hide hie higgle highjack highlight hightail hijack hike hill hinder hinge hint hire hiss hit hitch hitchhike hive hoard
hoax hob hobble hobnail hobnob hock hoe hog hoist hold hole holiday holler hollo hollow holystone home homer homestead
homogenise homogenize homologise homologize hone honey honeycomb honeymoon honk honor honour hood hoodoo hoodwink hoof
hook hoop hoot hoover hop hope hopple horn hornswoggle horrify horripilate horse horseshoe horsewhip hose hospitalise
hospitalize host hotfoot hound house housebreak houseclean housekeep hover howl huckster huddle hue huff hug hulk hull
hum humanise humanize humble humbug humidify humify humiliate humor humour hump hunch hunger hunker hunt hurdle hurl
hurrah hurry hurt hurtle husband hush husk hustle hybridise hybridize hydrate hydrogenate hydrolise hydrolize hydrolyse
hydrolyze hydroplane hygienise hygienize hymn hype hyperbolise hyperbolize hyperextend hypertrophy hyperventilate hyphen
hyphenate hypnotise hypnotize hypophysectomise hypophysectomize hypostatise hypostatize hypothecate hypothesise
hypothesize ice idealise idealize ideate identify idle idolise idolize ignite ignore illegalise illegalize illume
illuminate illumine illustrate image imagine imbed imbibe imbricate imbrue imbue imitate immaterialise immaterialize
immerse immigrate immingle immix immobilise immobilize immolate immortalise immortalize immunise immunize immure impact
impair impale impanel impart impeach impede impel impend imperil impersonate impinge implant implement implicate implode
implore imply import importune impose impound impoverish imprecate impregnate impress imprint imprison improve improvise
improvize impugn impute inactivate inaugurate incandesce incapacitate incarcerate incarnadine incarnate incase incense
inch incinerate incise incite incline inclose include incommode inconvenience incorporate increase incriminate incrust
incubate inculcate inculpate incur incurvate indemnify indent indenture index indicate indict indispose indite
individualise individualize individuate indoctrinate indorse induce induct indue indulge indurate industrialise
industrialize indwell inebriate infatuate infect infer infest infiltrate infix inflame inflate inflect inflict influence
inform infract infringe infuriate infuscate infuse ingeminate ingest ingraft ingrain ingratiate ingurgitate inhabit
inhale inhere inherit inhibit inhume initial initialise initialize initiate inject injure ink inlay inmarry innervate
innovate inoculate inosculate input inquire inscribe inseminate insert inset insinuate insist insolate inspan inspect
inspire inspirit inspissate instal install instance instantiate instigate instil instill institute institutionalise
institutionalize instruct instrument instrumentate insufflate insulate insult insure integrate intend intensify inter
interact interbreed intercalate intercede intercept interchange intercommunicate interconnect interdepend interdict
interest interfere interiorise interiorize interject interlace interlard interleave interlink interlock interlope
interlude intermarry intermediate intermingle intermit intermix intern internalise internalize internationalise
internationalize interpellate interpenetrate interpolate interpose interpret interrelate interrogate interrupt intersect
intersperse interstratify intertwine intervene interview interweave intimate intimidate intonate intone intoxicate
intransitivise intransitivize intrench intrigue introduce introject intromit introspect introvert intrude intrust
intubate intuit intumesce intussuscept inunct inundate inure invade invaginate invalid invalidate inveigh inveigle
invent inventory invert invest investigate invigilate invigorate invite invoice invoke involve inweave iodinate iodise
iodize ionate ionise ionize iridesce irk iron irradiate irrigate irritate irrupt islamise islamize isolate isomerise
isomerize issue italicise italicize itch itemise itemize iterate itinerate jab jabber jack jacket jackknife jacklight
jackrabbit jactitate jade jag jail jam jampack jangle japan jar jaundice jaunt jaw jawbone jaywalk jazz jeer jell
jellify jelly jeopardise jeopardize jerk jest jet jettison jewel jib jibe jig jiggle jilt jimmy jingle jinx jitterbug
jive job jockey jog joggle join joint joke jollify jolly jolt josh jostle jot jounce journey joust joy joyride jubilate
judder judge jug juggle julienne jumble jump jumpstart junk junket junketeer justify jut juxtapose kayak kayo keel keen
keep kennel keratinise keratinize kern key keynote kibbitz kibitz kibosh kick kid kidnap kill kindle kink kip kiss kit
kite kitten knap knead kneecap kneel knell knife knight knit knock knot know knuckle kotow kowtow kvetch label labialise
labialize labor labour lace lacerate lack lacquer lactate ladder lade laden ladle lag laicise laicize lallygag lam lamb
lambast lambaste lame lament laminate lampoon lance land landscape languish lap lapidate lapidify lapse lard lark larn
larrup lash lasso last latch lateralize lather latinise latinize laud laugh launch launder lave lavish lay layer laze
leach lead leaf league leak lean leap leapfrog learn lease leash leather leave leaven lecture leech leer legalise
legalize legislate legitimate legitimatise legitimatize legitimise legitimize lend lengthen lenify lessen let letter
levant level lever leverage levitate levy lexicalise lexicalize liaise libel liberalise liberalize liberate librate
licence license lick lie lifehack lift ligate light lighten lighter lignify like liken lilt limber lime limit limn limp
line linearise linearize linger link lionise lionize lipread lipstick liquefy liquidate liquidise liquidize liquify lisp
list listen literalise literalize lithograph litigate litter live liven load loaf loan loathe lob lobby localise
localize locate lock locomote lodge loft log logroll loiter loll lollop lollygag long look loom loop loose loosen loot
lop lope lord lose lot louden lounge lour love low lowball lower lube lubricate lucubrate luff lug luge lull lumber
luminesce lump lunch lunge lurch lure lurk lust lustrate luxate luxuriate lynch lyophilise lyophilize lyric lysogenize
macadamise macadamize macerate machicolate machinate machine macrame maculate madden madder madrigal magnetise magnetize
magnify mail maim mainline maintain major make maledict malfunction malign malinger malnourish malt maltreat malversate
mambo man manacle manage mandate manducate maneuver mangle manhandle manicure manifest manifold manipulate manoeuver
manoeuvre mantle manufacture manumit manure map mapquest mar maraud marble marbleise marbleize marcel march marginalise
marginalize marinade marinate mark market maroon marry marshal martyr martyrise martyrize marvel masculinise masculinize
mash mask masquerade mass massacre massage master mastermind masticate masturbate mat match mate materialise materialize
matriculate matte matter maturate mature maul maunder maximise maximize mean meander measure mechanise mechanize meddle
mediate medicate medicine meditate meet melanise melanize meld meliorate mellow melodise melodize melt memorialise
memorialize memorise memorize menace mend menstruate mensurate mention mentor meow mercerise mercerize merchandise merge
merit mesh mesmerise mesmerize mess message metabolise metabolize metal metalize metallize metamorphose metastasise
metastasize meter metricate metricise metricize metrify mew mewl miaou miaow microcopy microfilm microwave micturate
middle miff migrate mildew militarise militarize militate milk mill mime mimeo mimeograph mimic mince mind mine
mineralize mingle miniate miniaturise miniaturize minify minimise minimize minister minor minstrel mint mire mirror
misaddress misadvise misalign misally misapply misapprehend misappropriate misbehave misbelieve miscalculate miscall
miscarry miscast miscegenate misconceive misconduct misconstrue miscount miscreate misdate misdeal misdeliver misdemean
misdirect misdo misestimate misfire misfunction misgauge misgive misgovern misguide mishandle misidentify misinform
misinterpret misjudge mislay mislead mismanage mismarry mismatch mismate misname misperceive misplace misplay misprint
mispronounce misquote misread misremember misrepresent miss misspeak misspell misspend misstate mist mistake mistime
mistranslate mistreat mistrust misunderstand misuse miter mitigate mix mizzle moan mob mobilise mobilize mock model
moderate modernise modernize modify modulate moil moisten moisturise moisturize mold molder molest mollify mollycoddle
molt monetise monetize monger mongrelise mongrelize monish monitor monkey monologuise monologuize monopolise monopolize
monumentalise monumentalize moo mooch moon moonlight moonshine moor moot mop mope moralise moralize morph mortar
mortgage mortice mortify mortise mosey mosh mothball mother mothproof motion motivate motley motor motorbike motorboat
motorcycle motorise motorize mottle mould moulder moult mound mount mountaineer mourn mouse mousse mouth move mow muck
muckrake mud muddle muddy mudwrestle muff muffle mug mulch mulct mull multiply mumble mummify munch munition murder murk
murmur muscle muse mush mushroom muss mussitate muster mutate mute mutilate mutiny mutter muzzle mystify mythicise
mythicize mythologise mythologize nab nag nail name namedrop nap narcotise narcotize nark narrate narrow nasale nasalise
nasalize nationalise nationalize natter naturalise naturalize nauseate navigate nazify near neaten necessitate neck
necrose need needle negate negative neglect negociate negotiate neigh neighbor neighbour nerve nest nestle net netmail
nett nettle network neuter neutralise neutralize nibble nick nickel nicker nickname nictate nictitate niggle nip nitpick
nitrate nitrify nitrogenise nitrogenize nix nobble nock nod noise nominate nonplus noose normalise normalize nose
nosedive nosh notarise notarize notate notch note notice notify nourish novate novelise novelize nucleate nudge nuke
nullify numb number numerate nurse nurture nut nutate nutrify nuzzle obey obfuscate object objectify objurgate obligate
oblige obliterate obnubilate obscure observe obsess obsolesce obstinate obstipate obstruct obtain obtrude obtund
obturate obviate occasion occidentalise occidentalize occlude occult occupy occur odorize odourise off offend offer
officer officialise officialize officiate offload offsaddle offset ogle oil oink okay omen omit ooh ooze opacify
opalesce opalise opalize open operate opine oppose oppress oppugn opsonize opt optimise optimize orate orb orbit
orchestrate ordain order ordinate organise organize orient orientalise orientalize orientate originate ornament orphan
oscillate osculate ossify ostentate ostracise ostracize oust out outbalance outbid outbrave outcall outclass outcrop
outcry outdistance outdo outdraw outface outfight outfit outflank outfox outgeneral outgo outgrow outguess outlast
outlaw outline outlive outmaneuver outmanoeuvre outmarch outmatch outmode outnumber outpace outperform outplay outpoint
output outrage outrange outrank outride outrival outroar outrun outsail outscore outsell outshine outshout outsmart
outsource outspan outstare outstay outstrip outvie outvote outwear outweigh outwit ovenbake overachieve overact overarch
overawe overbalance overbear overbid overboil overburden overcapitalise overcapitalize overcast overcharge overclothe
overcloud overcome overcompensate overcook overcrop overcrowd overcultivate overdo overdose overdramatise overdramatize
overdraw overdress overdrive overeat overemphasise overemphasize overestimate overexert overexploit overexpose
overextend overfatigue overfeed overfill overflow overfly overgeneralise overgeneralize overgorge overgrow overhang
overhaul overhear overheat overindulge overjoy overlap overlay overleap overlie overload overlook overmaster overpay
overplay overpopulate overpower overpraise overprice overprint overproduce overprotect overrate overreach overreact
overrefine override overrule overrun oversee oversew overshadow overshoot oversimplify oversleep overspecialise
overspecialize overspend overspread overstate overstay overstep overstock overstrain overstress overstretch overstuff
oversupply overtake overtax overthrow overtire overtop overtrump overturn overuse overvalue overweary overwhelm
overwinter overwork overwrite ovulate owe own oxidate oxidise oxidize oxygenate oxygenise oxygenize oyster ozonise
ozonize pace pacify pack package pad paddle padlock paganise paganize page paginate pain paint pair pal palatalise
palatalize palaver pale palisade pall palliate palm palpate palpebrate palpitate palsy palter pamper pan pander panel
panhandle panic pant pantomime paper par parachute parade paragraph parallel parallelize paralyse paralyze paraphrase
parboil parcel parch pardon pare parent parget park parlay parley parody parole parrot parry parse part partake
participate particularise particularize partition partner party pass paste pasteurise pasteurize pasture pat patch
patent patinate patinise patinize patrol patronage patronise patronize patter pattern pauperise pauperize pause pave paw
pawn pay peach peak peal pearl peck peculate pedal peddle pedicure pee peek peel peep peer peeve peg pelt pen penalise
penalize pencil penetrate pension people pepper peptise peptize perambulate perceive perch percolate percuss peregrinate
perennate perfect perforate perform perfume perfuse peril perish perjure perk perm permeate permit permute perorate
peroxide perpetrate perpetuate perplex persecute perseverate persevere persist personalise personalize personate
personify perspire persuade pertain perturb peruse pervade pervaporate pervert pester pestle pet petition petrify
pettifog phase philander philosophise philosophize phlebotomise phlebotomize phonate phone phosphoresce photocopy
photograph photosensitise photosensitize photostat phrase pick picket pickle picnic picture piddle piece pierce piffle
pig pigeonhole piggyback pigment pile pilfer pillage pillory pillow pilot pimp pin pinch pine ping pinion pink pinkify
pinnacle pinpoint pioneer pip pipe pique pirate pirouette piss pit pitch pitchfork pith pity pivot placard placate place
plagiarise plagiarize plague plain plait plan plane plank plant plash plaster plasticise plasticize plastinate plat
plate platinize platitudinize play playact pleach plead please pleat pledge plicate plight plod plonk plop plot plough
plow pluck plug plumb plume plummet plump plunder plunge plunk pluralise pluralize ply poach pock pocket pockmark pod
podcast poetise poetize point poise poison poke polarise polarize pole poleax poleaxe polemicise polemicize polemise
polemize police polish politicise politicize politick polka poll pollard pollenate pollinate pollute polychrome
polychromise polychromize polymerise polymerize pomade pommel pompadour ponder poniard pontificate pooch pool pop
popularise popularize populate porcelainize pore port portend porter portion portray pose posit position possess post
postdate postmark postpone postpose postulate posture pot potentiate pother potter pouch poultice pounce pound pour pout
powder powderise powderize power powerwash powwow practice practise praise prance prang prank prate prattle prawn pray
preach preachify preamble prearrange preassemble precede precess precipitate precis preclude preconceive precondition
precook predate predecease predestinate predestine predetermine predicate predict predigest predispose predominate
preempt preen preexist prefabricate preface prefer prefigure prefix preform preheat prehend preisolate prejudge
prejudice prelude premeditate premier premiere premise premiss preoccupy preordain prepare prepay preponderate prepose
prepossess prerecord presage prescribe present preserve preside press pressure pressurise pressurize presume presuppose
pretend pretermit prettify prevail prevaricate prevent preview previse prey price prick prickle pride prim prime primp
prink print prioritise prioritize prise privatise privatize privilege prize prizefight probate probe proceed process
proclaim procrastinate procreate proctor procure prod produce profane profess professionalise professionalize proffer
profile profit profiteer prognosticate program programme progress prohibit project prolapse proliferate prologise
prologize prologuize prolong promenade promise promote prompt promulgate pronate pronk pronounce proof proofread prop
propagandise propagandize propagate propel prophesy propitiate proportion propose proposition propound prorate prorogue
proscribe prosecute proselytise proselytize prospect prosper prostitute prostrate protect protest protract protrude
protuberate prove provide provision provoke prowl prune pry psalm psychoanalyse psychoanalyze ptyalise ptyalize
publicise publicize publish pucker puddle puff puke pule pull pullulate pulp pulsate pulse pulverise pulverize pumice
pummel pump pun punch punctuate puncture punish punt pup pupate purchase puree purge purify purl purloin purple purport
purpose purpurate purr purse pursue purvey push pussyfoot put putrefy putt putter putty puzzle pyramid quack quadruple
quadruplicate quaff quail quake qualify quantify quantise quantize quarantine quarrel quarry quarter quarterback quash
quaver queen queer quell quench query quest question quetch queue quibble quicken quickstep quiesce quiet quieten quilt
quintuple quip quirk quit quiver quiz quote rabbet rabbit race rack racket racketeer raddle radiate radicalize radio
radiolocate raffle raft rafter rag rage raid rail railroad raiment rain raise rake rally ram ramble ramify ramp rampage
ranch randomise randomize range rank rankle ransack ransom rant rap rape rappel rarefy rarify rase rasp rasterize rat
ratchet rate ratify ratiocinate ration rationalise rationalize rattle ravage rave ravel raven ravish ray raze razor razz
reabsorb reach react reactivate read readapt readjust readmit ready reaffirm realign realine realise realize reallocate
reallot ream reanimate reap reappear reapportion reappraise rear rearm rearrange reason reassail reassemble reassert
reassess reassign reassure reattribute reave reawaken rebate rebel rebind reboot rebound rebroadcast rebuff rebuild
rebuke rebury rebut recalcitrate recalculate recall recant recap recapitulate recapture recast recede receipt receive
recess recharge recidivate reciprocate recite reckon reclaim reclassify recline recode recognise recognize recoil
recollect recombine recommence recommend recommit recompense reconcile recondition reconfirm reconnoiter reconnoitre
reconquer reconsecrate reconsider reconstitute reconstruct reconvene reconvert reconvict recopy record recount recoup
recover recreate recriminate recrudesce recruit rectify recumb recuperate recur recurve recuse recycle redact redden
rede redecorate rededicate redeem redefine redeploy redeposit redesign redetermine redevelop redirect rediscover
redispose redistribute redline redo redouble redound redress reduce reduplicate reecho reef reek reel reelect reenact
reenforce reestablish reevaluate reeve reexamine reface refashion refer referee reference refill refinance refine
refinish refit reflate reflect reflectorise reflectorize refloat refocus reforest reforge reform reformulate refract
refracture refrain refresh refreshen refrigerate refuel refund refurbish refurnish refuse refute regain regale regard
regenerate regift regiment register regorge regress regret regroup regrow regularise regularize regulate regurgitate
rehabilitate reharmonise reharmonize rehash rehear rehearse reheat reheel rehouse reify reign reignite reimburse
reimpose rein reincarnate reinforce reinstall reinstate reinsure reintegrate reinterpret reintroduce reinvent
reinvigorate reissue reiterate reject rejig rejoice rejoin rejuvenate rekindle relace relapse relate relativise
relativize relax relay relearn release relegate relent relieve reline relinquish relish relive reload relocate rely
relyric remain remainder remake remand remark remarry remediate remedy remember remilitarise remilitarize remind
reminisce remit remodel remold remonstrate remould remount remove remunerate rename rend render rendezvous renegade
renege renegociate renegotiate renew renormalise renormalize renounce renovate rent reopen reorder reorganise reorganize
reorient reorientate repaint repair repatriate repay repeal repeat repel repent repercuss rephrase repine replace
replant replay replenish replete replicate reply repoint report repose reposit reposition repossess repot reprehend
represent repress reprieve reprimand reprint reprise reprize reproach reprobate reprocess reproduce reproof reprove
republish repudiate repugn repulse repurchase repute request require requisition requite reread rerun rescale reschedule
rescind rescue reseal research reseat resect reseed resell resemble resent reserve reset resettle resew reshape reship
reshoot reshuffle reside resift resign resile resinate resist resize resmudge resole resolve resonate resorb resort
resound respect respire respite resplend respond rest restart restate restitute restock restore restrain restrengthen
restrict restructure resublime resubmit result resume resurface resurge resurrect resuscitate resuspend ret retail
retain retake retaliate retard retch retell rethink retick reticulate retie retire retool retort retouch retrace retract
retrain retranslate retransmit retread retreat retrench retrieve retrofit retroflex retrograde retrogress retrospect
retrovert retry return reunify reunite reuse rev revalue revamp reveal revel revenge reverberate revere reverence
reverse revert revet review revile revise revisit revitalise revitalize revive revivify revoke revolt revolutionise
revolutionize revolve reward rewind rewire reword rework rewrite rhapsodise rhapsodize rhumba rhyme rib rice rick
ricochet rid riddle ride ridge ridicule riff riffle rifle rig right rigidify rile rim rime ring rinse riot rip ripen
riposte ripple rise risk ritualise ritualize rival rive rivet roach roam roar roast rob robe rock rocket roil roister
roleplay roll rollerblade rollick romance romanise romanize romanticise romanticize romp roneo roof rook room roost root
rootle rope rosin rot rotate rouge rough roughcast roughen roughhouse round rouse rout route rove row rub rubber
rubberise rubberize rubberneck rubberstamp rubbish rubify rubric rubricate ruck ruckle ruddle rue ruff ruffle ruggedise
ruggedize ruin rule rumba rumble ruminate rummage rumor rumour rumple rumpus run rupture rush rust rusticate rustle rut
saber sabotage sabre saccharify sack sacrifice sadden saddle safeguard sag sail sailplane saint salaam salinate salivate
sallow salt saltate salute salvage salve samba sample sanctify sanction sand sandbag sandblast sandpaper sandwich
sanitate sanitise sanitize sap saponify sashay sass sate satellite satiate satirise satirize satisfice satisfise satisfy
saturate sauce saunter saute savage save savor savour savvy saw say scab scaffold scald scale scallop scalp scam scamp
scamper scan scandalise scandalize scant scar scare scarf scarify scarper scat scatter scavenge scend scent schedule
schematise schematize scheme schlep schmoose schmooze schnorr school schuss scintillate scissor sclaff scoff scold
scollop scoop scoot scorch score scorn scotch scour scourge scout scowl scrabble scrag scram scramble scranch scrap
scrape scratch scraunch scrawl screak scream screech screen screw scribble scribe scrimmage scrimp scrimshank script
scroll scrounge scrub scrunch scruple scrutinise scrutinize scry scud scuff scuffle scull sculpt sculpture scum scupper
scurry scuttle scythe seal seam seaplane sear search season seat secede secern secernate seclude second secrete section
sectionalise sectionalize secularise secularize secure sedate sediment seduce see seed seek seel seem seep seesaw seethe
segment segregate segue seine seize select sell sellotape semaphore send senesce sense sensibilise sensibilize sensify
sensitise sensitize sensualise sensualize sentence sentimentalise sentimentalize sentimentise sentimentize separate
sequence sequester sequestrate serenade serialise serialize sermonise sermonize serrate serve service set settle sever
severalise severalize sew sex sexualise sexualize shack shackle shade shadow shadowbox shaft shag shake shallow sham
shamanise shamanize shamble shame shampoo shanghai shank shape share shark sharpen sharpshoot shatter shave shear
sheathe shed sheer sheet shell shellac shellack shelter shelve shepherd shew shield shift shill shillyshally shimmer
shimmy shin shine shingle shinny ship shipwreck shirk shirr shirt shit shiver shlep shmoose shmooze shnorr shoal shock
shoe shoehorn shoetree shoo shoot shop shoplift shore short shorten shortlist shoulder shout shove shovel show shower
shred shriek shrill shrimp shrine shrink shrinkwrap shrive shrivel shroud shrug shuck shudder shuffle shun shunt shush
shut shutter shuttle shuttlecock shy sibilate sic sick sicken side sideline sidestep sideswipe sidetrack sidle sieve
sift sigh sight sightread sightsee sightsing sign signal signalise signalize signify signpost silence silhouette
silkscreen silt silver silverplate simmer simonise simonize simper simplify simulate sin sing singe single singsong
singularise singularize sink sinter sip siphon sire siss sit site situate size sizz sizzle skank skate skateboard
skedaddle sketch skew skewer ski skid skim skimcoat skimp skin skip skipper skirl skirmish skirt skitter skittle skive
skreak skreigh skulk skunk sky skydive skyjack skylark skyrocket slabber slack slacken slag slake slalom slam slander
slang slant slap slash slat slate slather slaughter slave slaver slay sled sledge sledgehammer sleek sleep sleepwalk
sleet sleigh slenderise slenderize sleuth slew slice slick slide slight slim slime sling slink slip slit slither sliver
slobber slog sloganeer slop slope slosh slot slouch slough slow slue slug sluice slum slumber slump slur slurp slush
smack smart smash smatter smear smell smelt smile smirch smirk smite smock smoke smolder smooch smooth smoothen smother
smoulder smudge smuggle smut smutch snack snaffle snafu snag snail snake snap snare snarf snarl snatch sneak sneer
sneeze snick snicker sniff sniffle snigger snip snipe snitch snivel snog snooker snoop snooze snore snorkel snort snow
snowball snowboard snowmobile snowshoe snub snuff snuffle snuggle soak soap soar sob sober socialise socialize sock sod
sodomise sodomize soften soil sojourn solace solarise solarize solder soldier sole solemnise solemnize solicit solidify
soliloquise soliloquize solmizate solo solvate solve somersault somnambulate sonnet soot soothe sop sophisticate sorb
sorcerise sorcerize sorrow sort sough sound soundproof soup sour source souse sovietise sovietize sow space spacewalk
spade spam span spang spangle spank spar spare sparge spark sparkle spat spatchcock spatter spawn spay speak spear
spearhead specialise specialize speciate specify speck speckle spectate speculate speechify speed spell spellbind
spelunk spend spew sphacelate spice spiel spike spill spin spiral spirit spiritise spiritize spiritualise spiritualize
spirt spit spite splash splat splatter splay splice splint splinter split splosh splotch splurge splutter spoil
spondaise spondaize sponge sponsor spoof spook spool spoon spoonfeed sport sportscast sporulate spot spotlight spotweld
spout sprain sprawl spray spread spreadeagle spree spring sprinkle sprint spritz sprout spruce spud spue spume spur
spurn spurt sputter spy squabble squall squander square squash squat squawk squeak squeal squeegee squeeze squelch
squinch squint squire squirm squirt squish stab stabilise stabilize stable stack staff stag stage stagger stagnate stain
stake stale stalemate stalinise stalinize stalk stall stammer stamp stampede stanch stand standardise standardize staple
star starboard starch stare stargaze start startle starve stash state station staunch stave stay steady steal steam
steamer steamroll steamroller steel steep steepen steer stem stencil stenograph step stereotype sterilise sterilize stet
stew stick stickle stiffen stifle stigmatise stigmatize still stimulate sting stink stint stipple stipulate stir stitch
stock stockade stockpile stoke stomach stomp stone stonewall stonewash stooge stool stoop stop stopper stopple store
storm stow straddle strafe straggle straighten strain straiten strand strangle strangulate strap stratify straw stray
streak stream streamline streetwalk strengthen stress stretch strew striate strickle stride stridulate strike string
strip stripe strive stroke stroll strop structure struggle strum strut stub stucco stud study stuff stultify stumble
stump stun stunt stupefy stutter style stylise stylize stymie stymy sub subcontract subdivide subdue subedit subject
subjoin subjugate sublease sublet sublimate sublime subluxate submarine submerge submerse submit subordinate suborn
subpoena subrogate subscribe subserve subside subsidise subsidize subsist substantiate substitute subsume subtend
subtilise subtilize subtitle subtract suburbanise suburbanize subvent subvention subvert subvocalise subvocalize succeed
succor succour succumb succuss suck suckle suction sudate suds sue suffer suffice suffix suffocate suffuse sugar
sugarcoat suggest suit sulfate sulfur sulfurette sulk sully sulphur sulphurette sum summarise summarize summate summer
summerise summerize summit summon summons sun sunbathe sunburn sunder suntan sup superannuate supercharge superfetate
superimpose superinfect superintend superordinate superpose superscribe supersede supervene supervise supinate supplant
supple supplement supplicate supply support suppose suppress suppurate surcharge surf surface surfboard surfeit surge
surmise surmount surpass surprise surrender surround surtax surveil survey survive suspect suspend suspire sustain
susurrate suture swab swaddle swag swage swagger swallow swamp swan swank swap swarm swash swat swathe swatter sway
swear sweat sweep sweeten swell swelter swerve swig swill swim swindle swing swinge swipe swirl swish switch swivel swob
swoon swoop swoosh swop swosh swot syllabicate syllabify syllabise syllabize syllogise syllogize symbolise symbolize
symmetrise symmetrize sympathise sympathize symphonise symphonize sync synchronise synchronize syncopate syncretise
syncretize syndicate synthesise synthesize syphon syringe systematise systematize systemise systemize table taboo
tabularise tabularize tabulate tack tackle tag tail tailgate tailor taint take talc talk tally tame tamp tamper tampon
tan tangle tango tank tantalise tantalize tap tapdance tape taper tar target tariff tarmac tarnish tarry task taste tat
tattle tattoo taunt tauten tax taxi teach team tear teargas tease tee teem teeter teetertotter teethe teetotal telecast
telecommunicate telefax telegraph telepathise telepathize telephone teleport telescope televise telex tell temper
temporise temporize tempt tenant tend tender tenderise tenderize tense tent tenure tergiversate term terminate terrace
terrasse terrify territorialise territorialize terrorise terrorize tessellate test testify tether thank thatch thaw
theme theologise theologize theorise theorize thermostat thicken thieve thin think thirst thoriate thrash thread
threaten thresh thrill thrive throb thrombose throne throng throttle throw thrum thrust thud thumb thumbtack thump
thunder thurify thwack thwart tick ticket tickle ticktack ticktock tide tidy tie tighten tile till tiller tilt time tin
tinct tincture ting tinge tingle tink tinker tinkle tinsel tint tintinnabulate tip tipple tippytoe tiptoe tire tissue
tithe titillate titivate title titrate titter tittivate tittup toady toast toboggan toddle toe toenail tog toggle toil
tolerate toll tomahawk tone tongue tonsure tool toot tootle top topdress tope topicalize topple torch torment torpedo
torture toss tot total totalise totalize tote totter touch toughen tour tourney tousle tout tow towel tower toy trace
track trade trademark traduce traffic trail train traipse tram trammel tramp trample trance tranquilize tranquillise
tranquillize transact transaminate transcend transcribe transduce transect transfer transfigure transfix transform
transfuse transgress transistorise transistorize transit transition transitivise transitivize translate transliterate
translocate transmigrate transmit transmogrify transmute transpirate transpire transplant transport transpose transship
transubstantiate transude trap trash traumatise traumatize travail travel traverse travesty trawl tread treadle treasure
treat treble tree trek trellis tremble tremor trench trend trepan trephine trespass triangulate tribulate trice trick
trickle trifle trifurcate trigger trill trim trip triple triplicate trisect triumph trivialise trivialize troat troll
troop trot trouble troubleshoot trounce trowel truck truckle trudge true trump trumpet truncate trundle truss trust try
tsk tube tuck tucker tug tumble tumefy tumesce tune tunnel turf turn turtle tusk tussle tut tutor twaddle twang tweak
tweedle tweet tweeze twiddle twig twill twin twine twinge twinkle twirl twirp twist twit twitch twitter type typecast
typeset typewrite typify tyrannise tyrannize uglify ulcerate ultracentrifuge ululate umpire unarm unbalance unbar unbelt
unbend unbind unblock unbolt unbosom unbox unbrace unbraid unbridle unbuckle unburden unbutton uncase unchain unchurch
unclasp unclip uncloak unclog unclothe unclutter uncoil uncompress uncork uncouple uncover uncrate uncross uncurl
undeceive underachieve underact underbid undercharge undercoat undercut underdevelop underdress underestimate
underexpose undergird undergo undergrow underlay underlie underline undermine undernourish underpay underperform
underpin underplay underprice underproduce underquote underrate underrun underscore undersell undershoot undersign
underspend understand understate understock understudy undertake undervalue underwrite undo undock undrape undress
undulate unearth unfasten unfit unfold unfreeze unfrock unfurl unhallow unhand unharness unhinge unhitch unhook unhorse
unicycle uniform uniformise uniformize unify unionise unionize unite unitise unitize universalise universalize unknot
unlace unlade unlash unlax unlearn unleash unlive unload unlock unloose unloosen unmake unman unmask unmuzzle unnerve
unpack unpick unpin unplug unravel unreel unroll unsaddle unsanctify unsay unscramble unscrew unseal unseat unsettle
unsex unsheathe unsnarl unsolder unspell unstaple unstrain unstrap unstring unstuff unsubstantialise unsubstantialize
untangle unteach unthaw untie untune untwine untwist unveil unweave unwind unwire unwrap unyoke unzip upbraid upchuck
update upend upgrade upheave uphold upholster uplift upload upraise uprise uproot upset upstage urbanise urbanize urge
urinate urticate use usher usurp utilise utilize utter vacate vacation vaccinate vacillate vacuum vagabond valet
validate valuate value vamoose vamp vandalise vandalize vanish vanquish vaporise vaporize variegate varnish vary
vascularise vascularize vasectomise vasectomize vaticinate vault vaunt veer vegetate veil vein velcro vellicate vend
veneer venerate venesect vent ventilate venture verbalise verbalize verbify verdigris verge verify vermiculate vermilion
verse versify vesicate vesiculate vest vesture vet veto vex vibrate victimise victimize victual videotape vie view
vilify vilipend vindicate vinify violate virilise virilize visa visit visualise visualize vitalise vitalize vitaminise
vitaminize vitiate vitrify vitriol vituperate vivify vivisect vocalise vocalize vociferate voice void volatilise
volatilize volley volunteer vomit voodoo vote vouch vouchsafe vow vowelise vowelize voyage vroom vulcanise vulcanize
vulgarise vulgarize wad waddle wade waffle waft wag wage wager waggle wail wait waitress waive wake waken walk wall
wallop wallow wallpaper waltz wamble wan wander wane wangle wank want wanton war warble ward ware warehouse warm warn
warp warrant wash wassail waste watch water watercolor watercolour waterproof wattle waul wave waver wawl wax waylay
weaken wean weaponize wear weary weather weatherproof weatherstrip weave web wed wedel wedge wee weed weekend weep weigh
weight weightlift welch welcome weld well welsh welt welter wench wend westernise westernize wet whack whale wham whang
whap wharf wheedle wheel wheelbarrow wheeze whelk whelm whelp whet whicker whiff whimper whine whinny whip whipsaw whir
whirl whirligig whirlpool whirr whish whisk whisker whisper whistle whistlestop white whiten whiteout whitewash whittle
whiz whizz wholesale whomp whoop whoosh whop whore widen widow wield wiggle wigwag will wilt win wince winch wind
windsurf wine wing wink winkle winnow winter winterise winterize wipe wire wiretap wisecrack wish witch withdraw wither
withhold withstand witness wive wobble wolf womanise womanize wonder woo woolgather woosh word work worm worry worsen
worship worst wound wow wrack wrangle wrap wrawl wreak wreathe wreck wrench wrest wrestle wrick wriggle wring wrinkle
write writhe wrong xerox yacht yack yak yammer yank yap yarn yaup yaw yawl yawn yawp yearn yell yellow yelp yen yield
yip yodel yoke yowl zap zero zest zigzag zinc zip zipper zone zoom
`;

export const PERSONS = `
abator abbess abbreviator abdicator abetter abettor abhorrer abiogenist abjurer abnegator abolitionist abominator
abortionist abridger abrogator absconder abseiler absentee absolver abstainer abstracter abstractor abuser abutter
academician acadian accommodator accompanist accompanyist accordionist accountant accumulator accused accuser achaian
achiever acoustician actor actress adapter adder addressee adducer adenauer adjudicator adjuster adjustor adjutant adman
administrator admirer admonisher adoptee adopter adorer adrian adulator adulterer adulteress advancer adventist
adventurer adventuress advertiser advertizer advisee adviser advisor advocator aerialist aesthetician aetiologist
affiant affirmer afrikander agee aggravator aggregator aggressor agitator agriculturalist agriculturist agronomist
ahriman aide aircraftman aircraftsman aircrewman airman airwoman alabaman alabamian alarmist albee alchemist alderman
alexander algebraist alger alienator alienee alienist alienor allayer allegoriser allegorizer allergist alleviator
alliterator allocator almoner almsgiver alphabetiser alphabetizer alpinist altoist altruist amalgamator ambassador
ambassadress ambler ambusher ameer amerindian amor amoralist amorist amputator amputee anabaptist anaesthetist analogist
analyst anarchist anatomist anaximander ancestor ancestress anchorman anchorperson anecdotist anesthesiologist
anesthetist angiologist angler animator annalist annihilator annotator announcer annoyer annuitant anointer anomalist
answerer anthologist anthropologist antichrist anticipator antifeminist aper aphorist apiarist apiculturist apologist
appeaser applauder applicant applier appointee appraiser appreciator apprehender appropriator approver arabist arbiter
arbitrager arbitrator arboriculturist arborist archaeologist archaist archduchess archeologist architect archivist
arguer arhant arianist arithmetician arizonian arkansawyer armiger arouser arranger arriver arrogator arrowsmith
arsonist artificer artilleryman artist asker aspirer assailant assassinator assaulter assayer assemblyman assemblywoman
assenter asserter assessee assessor asseverator assignee assignor assimilator astor astrogator astrologer astrologist
astronomer astrophysicist atavist athlete attacker attempter attendee attender attestant attestator attester attestor
attlee attorney auditor augustinian aunt authenticator authoress authoriser authorizer autobiographer automobilist
avenger aviator aviatress avower babbler babyminder babysitter bacchant backbencher backbiter backer backpacker
backscratcher backslapper backslider backstroker backwoodsman bacteriologist badgerer baggageman bagger bagman bagpiper
bailee bailor baker balancer balder balker balladeer balloonist ballplayer bandleader bandmaster bandsman banker
bannister banshee baptist bargainer bargee bargeman barkeeper barker barmaid barman barnstormer baroness barrater
barrator barrister bartender barterer basketeer basketmaker basketweaver bassist bassoonist baster bather batman batsman
battler baulker bawler beachcomber beadsman bearer beater beautician bedesman bedfellow bedwetter beecher beefeater
beekeeper begetter beggarman beggarwoman beginner beguiler beholder believer bellboy belle bellman bellower bellwether
bellyacher belorussian benefactor benefactress bergman berliner bermudian berserker besieger bessemer bestower betrayer
bettor bibliographer bibliopolist bibliotist bicycler bicyclist bidder bigamist biker bilingualist bimetallist binger
biochemist biographer biologist biophysicist birder biter blackmailer blacksmith blasphemer blaster bleacher bleeder
blighter blocker blogger blubberer blucher bludgeoner bluffer blunderer blusterer boarder boaster boatbuilder boater
boatman bobbysoxer bodybuilder boer bogeyman bombardier bomber bondholder bondmaid bondman bondsman bondswoman bondwoman
bonesetter bonhoeffer boogeyman bookbinder bookdealer booker bookkeeper booklover bookmaker bookman bookseller boomer
boor booster bootlegger bootlicker bootmaker boozer borderer borrower bostonian botanist botcher boulevardier bouncer
bounder bowdler bowdleriser bowdlerizer bowler bowman boxer boy boyfriend bragger brainworker brakeman brawler
breadwinner breaststroker breeder breuer brewer briber bricklayer bride bridesmaid brigadier britisher broadcaster
broncobuster brother bruckner bruiser buber buchner buddy bugler bugologist bullfighter bullyboy bumbler bungler
bunkmate bunter burger burgess burgher burgomaster busboy bushman bushwhacker businessman businessperson businesswoman
busker busman buster butler buyer bystander cabalist cabdriver cabinetmaker cabman cadger caffer cager calculator calder
calligrapher calligraphist cameraman campaigner camper campmate candidate candlemaker candymaker cannoneer canoeist
cantabrigian cantor canvasser captor capturer carabineer carabinier carbineer cardholder cardiologist cardsharper
careerist caregiver caretaker caricaturist carlovingian caroler carolinian caroller carouser carper carpetbagger carter
cartier cartographer cartoonist carver caseworker cassirer caster castillian casuist cataloger cataloguer catechist
caterer cather cattleman cavalryman caveman caviler caviller celebrant celebrater celebrator cellist centerfielder
ceramicist ceramist chairperson chairwoman challenger chambermaid chancellor chandler changer chapelgoer chapman
chargeman charmer chartist charwoman chaser chatterer chaucer chauvinist cheater cheerer cheerleader cheesemonger
cheever chef chemist chevalier chewer child chimneysweeper chiromancer chiropodist chiropractor chiseler chiseller
choirboy choirmaster choker chooser choreographer chorister christ christopher chronicler churchgoer churchman
cinematographer cistercian citizen claimant clansman clanswoman clarinetist clarinettist classicist classmate cleaner
clergyman clericalist client climatologist climber clinician cloakmaker clockmaker clocksmith clothier coachbuilder
coachman coadjutor coalman coaster coastguardsman coauthor coaxer cobber cobbler cocksucker coconspirator coddler
codefendant coder codetalker codger cofounder coiner collaborationist collaborator colleague collegian collier
colonialist coloniser colonist colonizer colorist colossian columnist comedian comer comforter commandant commander
commentator commissioner committeeman committeewoman commoner communicant communicator commuter compeer competitor
complainant complainer complexifier composer compositor compromiser comptroller computer conceiver concertinist
concessioner conchologist conciliator conductress confectioner conferee conferrer confessor confidant confucianist
confuter congregant congressman congresswoman conjurer conjuror connecticuter conqueror conquistador conservationist
conservativist conservator consignee consigner consignor conspirator constitutionalist constructivist constructor
consultant consumer contender contestant contestee contester contortionist contrabandist contrapuntist contrarian
contributor contriver controller controversialist convener conventioneer conversationalist conversationist conveyancer
conveyer conveyor cooperator coordinator copartner coppersmith copyist copyreader copywriter coreligionist corespondent
cornetist cornhusker cornishman cornishwoman coroner cosigner cosmetician cosmetologist cosmographer cosmographist
cosmologist costermonger costumer costumier cotenant cottager cotter cottier councillor councilman councilwoman
counsellor counselor counterdemonstrator counterfeiter counterman counterperson counterrevolutionist counterwoman
countess countryman countrywoman courier courser courtier cousin couturier cowboy cowgirl cowhand cowman cowper
cowpuncher cracker cracksman crafter craftsman cragsman craniologist crapshooter crasher crawler creator creditor
creeper crewman cricketer crier criminologist crimper critic crofter crooner cropper crossbencher croupier crusader
cryptographer cryptologist crystallographer cuirassier cultist cultivator cunctator cupbearer curator currier custer
custodian customer cutler cutter cuvier cyclist cymbalist cytogeneticist cytologist dabbler dad daimler dairymaid
dairyman dalesman dallier dancer dardanian darner dauber daughter daumier dawdler dayboy daydreamer daygirl deaconess
debaser debater debauchee debaucher debitor debtor decedent deceiver decipherer decker deckhand declarer decoder
decorator defalcator defamer defaulter defeatist defecator defector defendant defender defiler defrauder degrader
deipnosophist dekker delawarian delayer deliverer deliveryman demander demeter democrat demographer demographist
demonstrator dentist denturist departer deponent deportee deposer depositor depreciator deputy dermatologist deserter
designer deskman despoiler destroyer detainee detective determinist detractor developer deviationist devisee deviser
devisor devotee devourer diabolist diagnostician dialectician diarist dictator diemaker diesinker dieter dietician
dietitian differentiator digger dillydallier diner diocletian dior diplomat diplomate diplomatist director disarmer
disburser disciplinarian discoverer discriminator discussant disentangler dishwasher disparager dispatcher dispenser
disprover disputant dissembler disseminator dissenter dissimulator distiller distortionist distributer disturber diver
diversionist divider diviner divorcee docent docker dockhand dockworker dodderer dodger doer dogfighter dogmatist
dominee domitian donee donor doorkeeper doorman doppelganger doppler dosser doubter doughboy dowager dowser draftee
drafter draftsman draftsperson dragger dragoman dramatist draper draughtsman drawee drawer drawler dreamer dreiser
dresser dressmaker dribbler drifter drinker driveller drooler dropkicker drover druggist drumbeater drummer dualist
dubliner duchess dueler duelist dueller duellist duffer dunker durant durer dustman dutchman duvalier dweller dyer
dynamiter dynamitist earner earthman easterner eastman eater eavesdropper eclecticist ecologist econometrician
econometrist economiser economist economizer edger editorialist educatee educationalist educationist educator effecter
egoist egotist egyptologist eijkman eisenhower ejaculator ejector ekman elector electrician electrocutioner
electrologist electroplater electrotherapist elegist elitist elocutionist emancipationist emancipator embalmer
embassador embezzler embroiderer embroideress embryologist emeer emigrant emigree emperor empiricist employee employer
empress emptor emulator enchanter enchantress encroacher encyclopaedist encyclopedist endocrinologist endodontist
endorser energiser energizer enforcer englishman englishwoman engraver enjoyer enlistee enologist enquirer enrollee
enterpriser entertainer entomologist entrant entrepreneur enumerator environmentalist enzymologist eolian epidemiologist
epistemologist equalitarian equivocator eradicator erlenmeyer escalader escapee escapist escapologist eschatologist
essayer essayist esthetician estimator etcher ethician ethicist ethnographer ethnologist ethologist etiologist etonian
etymologist euler eulogist evacuee evaluator evangelist everyman evildoer evolutionist examinee examiner excavator
exchanger exciseman excogitator excursionist excuser executant executioner executor exhibitioner exhibitionist exhibitor
exodontist exorciser exorcist expectorator expender experimenter exploiter exporter expositor expounder expurgator
exterminator extern extoller extortioner extortionist fabricator fabulist facilitator faddist fakeer faker falangist
falconer falkner faller falsifier fancier fantasist farmer farmhand farrier fashionmonger fastener faulkner faultfinder
fauvist fawner fechner federalist feifer feller fencer fencesitter ferber fermentologist ferryman fetishist feynman
fiancee fibber fiddler fiedler fielder fieldhand fieldsman fieldworker fighter figurer filer filibusterer filmmaker
finagler finalist finder finisher firefighter fischer fisher fisherman fishmonger fishwife flagellant flanker flapper
flasher flatmate flatterer flautist fletcher flogger floorwalker floridian florist flouter flutist foeman follower
fomenter fomor fomorian fondler footballer footman footslogger forager forecaster forefather foreigner forelady foreman
foremother foreperson forester forewoman forger forgiver fornicator fornicatress fortuneteller fossilist foundress
fourier fowler framer frazer freebooter freedman freedwoman freeholder freelancer freeloader freeman freethinker
freewheeler freewoman frenchman frenchwoman frequenter fresher friedman friend frobisher frogman frontbencher
frontiersman frontierswoman fruiterer fucker fugleman fuller fumbler fumigator funambulist functionalist furrier
fusilier gabor gadgeteer gaffer gagman gagster gagwriter galatian galvaniser galvanizer gambist gambler gamekeeper
ganger gangster gaoler garbageman gardener gardiner gardner garmentmaker garnier garroter garrotter gasman
gastroenterologist gatecrasher gatekeeper gatherer gawker geezer geiger genealogist generalist generator geneticist
genitor gentleman gentlewoman geographer geologist geomancer geometer geometrician geophysicist geriatrician germanist
gerontologist gesner ghostwriter giantess giggler gilder gilman gilmer girl girlfriend girondist giver gladiator glaser
glassblower glassmaker glassworker glazer glazier gleaner glendower globetrotter glossarist gobbler goddaughter goddess
godfather godmother godparent goer gofer goldbeater goldman goldsmith goldworker golfer gondolier goner gongorist
goodman gopher gordimer gorger gospeler gospeller gossiper gossipmonger gouger gourmandizer governess governor grabber
grader grainger grammarian grandchild granddaughter grandee grandfather grandmaster grandmother grandparent grandstander
granger grantee granter grantor graphologist grappler gravedigger graverobber grazier greaser greengrocer greenskeeper
greeter grenadier griever grifter grinner groaner grocer groomsman groundbreaker groundkeeper groundskeeper groundsman
groveler groveller grower grumbler grunter guarantor guardian guardsman guesser guestworker guinness guitarist gulliver
gulper gunman gunner gunrunner gunslinger gunsmith guvnor guzzler gymnosophist gynaecologist gynecologist haber
haberdasher habitant hachiman hacker hadrian haematologist haggler hagiographer hagiographist hagiologist hairdresser
hairsplitter hairstylist halberdier haman handicapper handler handyman hanger hangman hanuman haranguer harasser
hardliner hardwareman harmoniser harmonizer harper harpist harpooneer harpooner harpsichordist harrier harriman
harvester hatemonger hater hatmaker hatter hauler haulier hawker headcounter headhunter headliner headman headmaster
headmistress headsman headwaiter healer hearer heaver hebraist heckler hedger hedonist heidegger heiress hellman
helmsman helper helpmate helvetian hematologist henchman herbalist herder herdsman heritor herman herpetologist
hesitater hesitator hess hewer highbinder highflier highflyer highjacker highlander highwayman hijacker hiker himmler
hinayanist hipster hirer hisser histologist historian historiographer hitchhiker hitler hitman hitter hoarder hoaxer
hobbler hobbyist hoder hodman hoffman hoister holder holidaymaker hollander homeboy homebuilder homegirl homemaker
homeowner homesteader honegger honeymooner honoree hoofer hooker hoosier hoper hornist horologer horologist horseman
horseshoer horsewoman horticulturist hosier hostage hosteller hostess hostler hotelier hotelkeeper hotelman housebreaker
housebuilder housefather householder housekeeper housemaid houseman housemaster housemate housemother housewife
housewrecker housman huddler hugger humdinger humorist humourist huntress huntsman hurdler hurler husbandman hustler
hydrologist hydromancer hygienist hypnotiser hypnotist hypnotizer icelander iceman ichthyologist idealist ideologist
idler idolater idolatress idoliser idolizer illusionist illustrator imbiber imitator immigrant immunologist impersonator
importee importer imposter impostor improver inciter indexer indorser inductee industrialist infant infantryman
infielder infiltrator informant informer inger ingerman inhabitant inheritor inheritress initiator inmate innkeeper
innovator inoculator inpatient inquirer inquisitor insider inspector inspirer instigant instigator instructor
instructress instrumentalist insurrectionist intercessor interlocutor interloper intermediator interne internee
internist interrogator intervenor interviewee interviewer intriguer intruder invader invalidator inventor investigator
investor invigilator invitee irelander irishman irishwoman ironist ironman ironmonger ironworker irredentist
irreligionist irridentist islamist islander ismailian jabberer jagger jailer jailor janitor jansenist jaywalker jazzman
jeerer jenner jerker jester jeweler jeweller jewess jihadist jingoist jinnee jobber jobholder jogger joiner jokester
journalist journeyer journeyman juggler jugoslavian juicer junker jurist juror juryman jurywoman justifier justinian
kabbalist kachaturian kaiser kant kastler kaufman keeper keller kentuckian kepler keyboardist khachaturian kibitzer
kicker kidnaper kidnapper kindergartener kindergartner kingmaker kinsman kinsperson kinswoman kirchner kissinger
kitchener klansman klee kleist klinefelter kluxer knacker kneeler knitter knower koestler krasner kreisler kroeber
kronecker kruger kuiper laborer labourer lacer laconian lady laffer lagger lamaist lamenter laminator lamplighter
lampooner lancer landholder landlady landlord landlubber landman landowner landscaper landscapist landsman landsteiner
langlaufer languisher lapidarist lapidator lapidist lapplander larcener larcenist lardner lasher latecomer latinist
laudator lauder laundress laundryman laundrywoman laver lavoisier lawbreaker lawgiver lawmaker lawman lawyer layman
layperson leader leaker leander leaper learner leaseholder leaver lecher lector lecturer ledbetter ledgeman lefthander
legatee legislator lender lensman leper lepidopterist lepidopterologist ler lerner lessee lessor letterer letterman
leveler leveller lexicographer lexicologist libber libeler liberalist liberator libertarian librarian librettist
licensee licenser liegeman lieutenant lifer lifesaver lifter liftman lighterman limner limnologist limper linendraper
linesman lingerer linguist linkboy linkman linksman liquidator lisper listener lister lithographer lithomancer litigant
litigator litterer liturgist liveryman loader loafer loaner loather lobbyist lobsterman locater locator lockkeeper
lockman lockmaster locksmith lodger logger logician logistician logomachist loiterer londoner loner longbowman
longfellow longshoreman looker looter loser louisianian lounger lover lowerclassman lowlander loyalist lozier
lubavitcher lubber luger lumberman lumper luncher lunger lurcher lurker lutanist lutenist luther luthier lutist
luxembourger lyricist lyrist lysander macebearer macer macgregor machinator machinist macroeconomist madman madrigalist
madwoman magician maharanee mahayanist mahdist mahler maid maidservant mailman maimer mainer maintainer malacologist
maldivian malefactor malfeasant maligner malingerer maltman maltreater maltster mammalogist manager manageress mandator
maneuverer mangler manicurist manipulator manoeuvrer manservant manslayer mantiger manumitter mapper marathoner marauder
marcher marchioness mariner marketer marksman marquess marveller marylander masher masker masochist masquer masquerader
massager masturbator matador matcher matchmaker mater materialist mathematician matman mauler maupassant mauser maximian
mayer mayor mayoress mcmaster measurer meatman mechanist medalist medallist meddler mediator meeter meissner meitner
melchior meliorist melter memoriser memorizer menander mender menninger mentioner mercator mercer merchandiser merchant
mergenthaler mermaid merman merrymaker mesmer mesmerist mesmerizer messenger messmate metallurgist metalworker
meteorologist meyerbeer micawber michener michigander microbiologist microeconomist microscopist middleman midshipman
midwife migrator milady militarist militiaman milkmaid milkman millenarist miller milliner millionairess milord mimer
mimicker minder miner mineralogist mineworker miniaturist minter minuteman misanthropist misbeliever miscreant miser
misleader misogamist misogynist missioner missourian mistress mithraist mixologist mnemonist moaner mobster mocker
modeler modeller moderationist modernist molester mollycoddler mom monarchist mondrian monetarist moneyer moneygrubber
moneylender moneyman monogamist monogynist monologist monopoliser monopolist monopolizer monotheist monsignor monster
montgolfier moocher moonlighter moonshiner mopper moralist mortgagee mortgager mortgagor mortician mortimer mosander
mossbauer motherfucker motorcyclist motorist motorman mounter mourner moviegoer muckraker mudslinger muggee mugger
muleteer muller mumbler mummer muncher muralist murderee murderer murderess murmurer musclebuilder muscleman muser
musher musician musicologist musketeer mutilator mutineer mutterer muzzler mycologist mycophagist mythologist nagger
nailer naismith namer napier narcissist narcist narrator natator naturalist naturist navigator naysayer necessitarian
necker necromancer needer needlewoman needleworker negativist neglecter negotiant negotiator negotiatress neologist
neoplatonist nepotist nester nestor netherlander netminder neurobiologist neurolinguist neurologist neuroscientist
neutralist newcomer newman newsagent newsboy newscaster newsdealer newsman newsmonger newspaperman newspaperwoman
newsperson newsreader newsvendor newswoman newswriter nibbler niggler nightrider nihilist nipper nitpicker nobelist
nobleman noblewoman nobody noctambulist noether nominalist nominator nominee nonachiever nonattender nonbeliever
nondrinker nondriver nonmember nonparticipant nonperson nonreader nonsmoker nonstarter nonworker normaliser normalizer
norseman northerner northman nosher noticer novelist nubian nudger nudist nullifier numerologist numismatist
numismatologist nursemaid nurser nurseryman nutritionist nutter oarsman oarswoman objector obliger oboist obscurantist
observer obstetrician obstructer obstructionist obstructor occultist occupant occupier oceanographer octavian oculist
odist odoacer oenologist offender offerer offeror officeholder officiant ogler ogress oiler oilman oklahoman oldster
oldtimer oliver olivier ombudsman onanist oncologist oneiromancer onlooker onomancer onsager operagoer ophthalmologist
oppenheimer opposer oppressor optician optimist optometrist orangeman orator orchestrator ordainer orderer oregonian
organiser organist organizer orientalist originator orleanist ornamentalist ornithologist orthodontist orthoepist
orthopaedist orthopedist orthoptist osculator osteologer osteologist osteopathist ostler otolaryngologist otologist
otorhinolaryngologist outdoorsman outdoorswoman outfielder outfitter outgoer outlander outpatient outrider outsider
overachiever overcomer overlord overnighter overseer owner pacificist pacifier packer packman padder paddler
paediatrician painter palaeontologist paleographer paleographist paleontologist pallbearer palmer palmist palmister
pamperer pamphleteer panderer panegyrist panelist panellist panhandler pantomimer pantomimist pantryman pantywaist
paperboy paperer paperhanger parachuter parachutist parader paragrapher parapsychologist paratrooper pardner pardoner
parer parishioner parker parliamentarian parlormaid parlourmaid parodist parolee parsee partaker participant
partitionist partygoer passenger passer pastor patentee pater pathfinder pathologist patrioteer patroller patrolman
patron patroness patternmaker patzer pauper pawer pawnbroker payee payer paymaster peacekeeper peacemaker pearler
peasant peculator pedaler pedaller pedant peddler pediatrician pediatrist pedodontist peeler peeress peewee penetrator
penman penologist penpusher pensioner pentecostalist perceiver percher percussionist perfecter perfectionist performer
perfumer perinatologist periodontist perisher perjurer perpetrator persecutor perspirer persuader pessimist pesterer
peter petitioner petter pettifogger phalangist pharisee pharmacist pharmacologist philanderer philanthropist philatelist
philhellenist philippian philologist philosopher philosophiser philosophizer phlebotomist phoner phonetician phonologist
photographer photojournalist photometrician photometrist phrenologist physician physicist physiologist physiotherapist
phytochemist phytologist pianist picador picker picknicker picnicker pigman pilferer pillager pinter piper pistoleer
pitchman pitman placekicker placeman placeseeker plagiariser plagiarist plagiarizer plainclothesman plainsman plaintiff
plaiter planner planter plantsman plasterer platelayer plater platitudinarian platonist playactor playboy player
playfellow playgoer playmaker playmate pleader pleaser pledgee pledger plier plodder plotter ploughboy ploughman plowboy
plower plowman plugger plumber plunderer plunger pluralist plyer poacher podiatrist poet poetess poetiser poetizer
pointsman poisoner poitier polemicist polemist policeman policewoman policyholder politician pollster polluter
poltergeist polyandrist polygamist polygynist polytheist pomologist ponderer pooler popper populariser popularizer
populist pornographer portraitist portrayer portwatcher posseman possessor postimpressionist postman postmaster
postmistress postponer postulant postulator posturer potboy potholer pothunter potman potterer poulterer poultryman
pouter powderer powerbroker practician practitioner praetor pragmatist prankster prater prattler preacher precentor
preceptor predator predestinationist preemptor presbyter presbyterian preschooler presenter presentist preservationist
preserver pressman prestidigitator preteenager pretender preterist pretor prevaricator prickteaser priest priestess
primate primogenitor princess printer printmaker prioress prisoner privateer privateersman prizefighter probationer
procrastinator proctologist procurator procurer procuress professor progenitor prognosticator programmer prohibitionist
projectionist promisee promiser promisor promoter prompter promulgator proofreader propagator prophesier prophetess
propman proponent proposer proprietor proprietress prosecutor prospector prosthetist prosthodontist protagonist
protectionist protector protegee protester protozoologist provider provisioner provoker prowler pruner psalmist
psephologist psychiatrist psycholinguist psychologist psychophysicist psychotherapist pteridologist publiciser publicist
publicizer puddler pugilist pulitzer puller puncher punster punter puppeteer purchaser purist purser pursuer purveyor
pusher putterer pyrographer pyromancer pythoness quaestor quaffer quaker quarreler quarreller quarrier quarryman
quartermaster querier quester questioner quibbler quietist quitter quizmaster quizzer quoter racer racialist racker
radiobiologist radiochemist radiographer radiologist radiotherapist raftman raftsman ragpicker ragsorter railroader
railwayman rainmaker raiser rambler ramman rancher ranee ranger ranker ranter raper rapist rappeller rapper ratepayer
ratifier ratiocinator ratter raver ravisher realist realtor reaper reasoner rebuker receiver receptionist recidivist
recitalist reciter reconciler recorder recoverer recruiter rectifier rector redactor redeemer redheader reeler reenactor
refiner refinisher reformer refugee refuter registrant regulator rehnquist reiter reliever religionist remunerator
renovator renter rentier repairer repairman repeater reporter reproacher reprover requester rescuer researcher reservist
resister respecter responder restauranter rester restorer retailer retaliator retiree retreatant reveler reveller
revenuer reversioner reversionist reviewer reviser revisionist revivalist revolutionist rewriter rhabdomancer
rhetorician rheumatologist rhinolaryngologist rhymer rhymester richler rickenbacker rickover ridiculer riesman riffian
rifleman rigger righthander ringleader ringmaster rioter ripper riser ritualist riveter rivetter roadman roamer roarer
roaster robber rockefeller rocker roisterer rollerblader romper roofer roomer roommate rooter ropedancer ropemaker roper
ropewalker rotarian rotter roughrider rounder roundsman rouser router rover rower royalist rubbernecker ruffian ruiner
ruler ruminator rumormonger rumourmonger rumrunner runner ruralist rusher rustler sacrificer saddler sadducee sadist
sadomasochist safebreaker safecracker sailmaker sailor salamander salesgirl saleslady salesman salesperson saleswoman
salian salinger salter salutatorian saluter salvadorian salvager salvor sandbagger sandboy sandman sandwichman sanger
sapper sargent sartor satanist satirist saunterer savant saver savior sawyer saxist saxophonist scalper scammer
scandalmonger scanner scaremonger scenarist sceneshifter schemer schiller schlepper schlesinger schlockmeister schmoozer
schnorrer scholar schoolboy schoolfellow schoolgirl schoolman schoolmaster schoolmate schoolmistress schoolteacher
schopenhauer schrodinger schumpeter schweitzer scientist sciolist scoffer scolder scorekeeper scorer scorner scotchman
scotchwoman scotsman scotswoman scourer scourger scouser scouter scoutmaster scrambler scrapper scratcher scrawler
screecher screener screenwriter screwballer scribbler scrimshanker scriptwriter scrivener scrounger scrubber scrutineer
scrutiniser scrutinizer sculler sculptress sculpturer seafarer seaman seamster seamstress searcher seasoner secessionist
seconder sectarist secularist securer seducer seductress seeder seedman seedsman seeger seeker seer segregationist
segregator seignior seismologist seizer selectman selector selectwoman seller semanticist semifinalist seminarian
seminarist semiotician sempstress senator sendee sender senefelder senhor sensationalist sensualist sentimentalist
separationist septuagenarian sergeant sericulturist serjeant sermoniser sermonizer serologist server serviceman servitor
setter settler settlor shadower shaker shaktist shaman shammer shanghaier shaper sharecropper shareholder shareowner
sharer sharper sharpshooter shaver shearer shedder sheepherder sheepman sheller shelver shepherdess shielder shifter
shingler shipmate shipowner shirer shirker shirtmaker shitter shivaist shlepper shlockmeister shnorrer shoemaker shooter
shopkeeper shoplifter shopper shopwalker shouter shoveler shoveller shover showgirl showman shuffler shyster sibling
sidesman sightreader sightseer signaler signaller signalman signer signior signor silversmith silverworker simperer
singer sinner sinologist sipper sir sister sitter skateboarder skater sketcher skidder skier skimmer skinner skirmisher
skulker skydiver slacker slammer slanderer slapper slasher slaughterer slaveholder slayer sledder sleepwalker slicer
slicker slinger slipper slobberer slogger slopseller sloucher slugger slumberer smallholder smirker smith smotherer
smuggler snacker snapper snarer snatcher sneaker sneerer sneezer sniffer sniffler sniper snitcher sniveler sniveller
snooper snorer snowboarder snuffer snuffler socialiser socializer socinian sociobiologist sociolinguist sociologist
sodalist sodbuster sodomist sojourner solderer solicitor solitudinarian soloist solver sommelier somnambulist
somniloquist son songster songstress songwriter sonneteer soothsayer sophist sorcerer sorceress sorrower sorter soundman
southerner sower spaceman spacewalker spammer spanker sparer speaker specialiser specialist specializer specifier
spectator speculator speechifier speechmaker speechwriter speeder speedskater speer spelaeologist speleologist
spellbinder spelunker spencer spender spengler spenser spewer spiller spinmeister spinner spinster splicer splitter
spoiler spokesman spokesperson spokeswoman sponger sportscaster sportsman sportswoman sportswriter spotter spouse
spouter sprawler sprayer sprigger sprinter spurner spymaster squabbler squanderer squatter squawker squealer squinter
squirmer stabber stableboy stableman stacker staffer stagehand stager staggerer stainer stakeholder stalker stammerer
stamper standardiser standardizer standee stander starer stargazer statesman stateswoman stationer stationmaster
statistician stealer steamfitter steelmaker steelman steelworker steerer steersman steiner steinman steller stenographer
stentor stepbrother stepdaughter stepfather stepmother stepparent stepper stepsister stewardess stickler stifler
stigmatist stinker stinter stippler stirrer stitcher stockbroker stockholder stockist stockjobber stockman stocktaker
stoker stomper stonecutter stoner stonewaller stooper storekeeper storyteller strafer straggler stranger strangler
straphanger strapper strategian strategist strayer streaker streetwalker strider strikebreaker striker stringer striper
stripteaser striver stroller strongman struggler student stumbler stutterer stuyvesant styler stylist subcontractor
subdivider subduer subeditor subjectivist subjugator sublieutenant submariner submitter suborner subscriber subsidiser
subsidizer subsister subtracter subverter subvocaliser subvocalizer succeeder succorer succourer sucker suer sufferer
suffragist suggester suitor summercater sumner sunbather sundowner superintendent superman supermarketeer supermarketer
supplanter supplier supporter supremacist suprematist surfboarder surfer surgeon surmounter surpriser surrealist
surrenderer surveyor survivalist survivor sustainer sutler swaggerer swagman swashbuckler swayer swearer sweater sweeper
swimmer swindler swinger switcher switchman swordsman sycophant syllogiser syllogist syllogizer symboliser symbolist
symbolizer sympathiser sympathizer symphonist syncopator syndicalist syndicator synonymist syntactician synthesiser
synthesist synthesizer systematiser systematist systematizer systemiser systemizer tablemate tacker tackler tactician
tailgater taker talebearer taleteller talker tallyman tamer tanker tantaliser tantalizer tantrist tapper tapster
taracahitian taskmaster taskmistress tasman taster tattler taxer taxidermist taxidriver taximan taxman taxonomer
taxonomist taxpayer taylor teammate teamster technician technologist teenager teetotaler teetotalist teetotaller
telecaster telegrapher telegraphist teleologist telepathist telephoner telephonist televangelist teller temporiser
temporizer tempter temptress tenorist tentmaker tergiversator termagant termer terminator terrorist tertullian testator
testee tester testifier teutonist thatcher thaumaturgist theatergoer theatregoer theologian theologiser theologist
theologizer theoretician theoriser theorist theorizer theosophist therapist thessalian thessalonian thinker thirster
thor throttler thrower throwster thruster thunderer thurber thurifer thwarter tiddler tiger tiler tilter timberman
timekeeper timer timeserver timpanist tinkerer tinner tinsmith tinter tipper tippler tipster titaness tither titian
titterer toaster toastmaster tobacconist tobogganist toddler toiler toller tollgatherer tollkeeper tollman tomboy
toolmaker toper torchbearer toreador tormenter tormentor tortfeasor torturer tosser totemist toter totterer toucher
tourer tourist touter townee towner townsman toxicologist toynbee tracer tracker tracklayer tractarian trader tradescant
tradesman traducer trafficker tragedian trailblazer trainbandsman trainbearer trainee trainer trainman trainmaster
traitor traitress tramper trampler transactor transcendentalist transcriber transferee transferer transferor transferrer
transgressor transplanter trapper trappist trapshooter traveler traveller traverser trawler treasonist treasurer treater
trekker trembler trencher trencherman trespasser tribesman tribologist tricker trickster trier trifler triggerman
trigonometrician trimmer trinitarian tripper tritheist troller trombonist trooper trotskyist troublemaker troubler
troubleshooter trouper trucker truckler trudger truman trumpeter trustbuster trustee truster trustor tubman tuchman
tugger tumbler tuner tunker turner turtler tutee twaddler twiddler twiner twirler tympanist typesetter typist
typographer tyrant ukranian uncle underachiever underclassman undergraduate underseller undertaker undoer unfastener
unicyclist unilateralist unionist unperson unraveler unraveller untermeyer untier upbraider upholder upholsterer
uprooter upsetter upstager uranologist urinator urologist user ussher usurer usurper utiliser utilizer utterer uxor
vacationer vacationist vaccinator vaccinee vacillator valedictorian valuator valuer vamper vanisher vanquisher varnisher
vaticinator vaudevillian vaulter vaunter vedist vegetarian vendee vender vendor venerator ventner ventriloquist venturer
verbaliser verbalizer verger verifier vermeer vermonter verner vernier versifier vespasian vestryman vestrywoman
veterinarian vexer vibist vibraphonist vicegerent victim victimiser victimizer victor victualer victualler viewer
vilifier villager villainess vindicator vintager vintner violator violinist violist violoncellist virginian virologist
viscountess visitant visitor visualiser visualizer vitaliser vitalist vitalizer viticulturist vivisectionist vizier
vocaliser vocalist vocalizer vociferator voicer voider vomiter voter vouchee vower voyager vulcaniser vulcanizer
vulgarian vulgariser vulgarizer waddler waffler wagerer waggoner wagoner wailer waiter waker walker waller wallflower
wallpaperer walter waltzer wanamaker wangler wanker wannabee wanter warbler warder wardress warehouseman warehouser
warlord warmonger warner warranter warrantor warrener warrior washer washerman washerwoman washwoman wassailer waster
watcher watchmaker watchman watercolorist watercolourist waterer waterman waverer wayfarer wearer weatherman weaver
webmaster webster weeder weekender weeper wegener weigher weightlifter weisenheimer welcher welcomer welder welsher
welshman wencher westerner whaler wheedler wheeler whiffer whiner whipper whippersnapper whirler whisperer whistleblower
whistler whitman whittier whittler wholesaler whoremaster whoremonger widower widowman wiener wife wiggler wigmaker
wigner wildcatter wilder winder windtalker winemaker winger wingman winker winner wiper wireman wirer wiretapper
wisenheimer wister withdrawer withholder withstander witnesser wolfman womaniser womanizer wonderer woodcarver
woodcutter woodman woodsman woodworker wooer woolgatherer woolsorter wordmonger wordsmith worker workfellow workingman
workman workmate worrier worshiper worshipper wrangler wrecker wrester wrestler wriggler writer wrongdoer wurlitzer
wykehamist wyler xavier xylophonist yachtsman yachtswoman yanker yardman yardmaster yawner yearner yeller yeoman yielder
yodeller youngster younker zealander zeeman ziegler zimbalist zinsser zoologist zoroaster zukerman
`;
