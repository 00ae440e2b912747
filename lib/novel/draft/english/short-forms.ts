import { addTo, wordsOf } from '../lists';

/** The usual short forms of common given names that cannot be told from their letters. */
const ENGLISH = `
  john:jack,johnny james:jim,jimmy,jem william:bill,billy robert:bob,bobby richard:dick,rick edward:ned,ted,teddy
  henry:harry,hal thomas:tom,tommy charles:chuck michael:mike,mick joseph:joe anthony:tony francis:frank andrew:drew
  margaret:meg,peggy,maggie elizabeth:bess,bessy,betty,betsy,beth catherine:kate,kitty katherine:kate,kitty mary:molly,polly
  sarah:sally eleanor:nell,nelly helen:nell,nelly frances:fanny dorothy:dolly,dot martha:patty susan:sue`;
const RUSSIAN = `
  alexander:sasha,shura alexandra:sasha,shura alexey:alyosha,lyosha andrey:andryusha anna:anya,anyuta,annushka
  avdotya:dunya,dunechka boris:borya darya:dasha,dashenka dmitry:mitya,mitenka ekaterina:katya,katenka,katyusha
  katerina:katya,katenka,katyusha elena:lena elizaveta:liza lizaveta:liza fyodor:fedya grigory:grisha ivan:vanya
  konstantin:kostya marya:masha,mashenka mikhail:misha natalya:natasha nikolay:kolya,nikolenka olga:olya
  pavel:pasha pyotr:petya,petrusha rodion:rodya sergey:seryozha sofya:sonya,sonechka stepan:styopa tatyana:tanya
  varvara:varya,varenka vasily:vasya vladimir:volodya yakov:yasha yevgeny:zhenya yury:yura`;

/** Evens out the ways in which translators spell one name: Sonia and Sonya, Dounia and Dunya. */
const soundOf = (name: string): string =>
  name
    .replace(/ou/g, 'u')
    .replace(/tch/g, 'ch')
    .replace(/kh/g, 'h')
    .replace(/ks/g, 'x')
    .replace(/ph/g, 'f')
    .replace(/ie$|y/g, 'i')
    .replace(/(.)\1/g, '$1');

const FULL_NAMES = new Map<string, string[]>();
for (const entry of wordsOf(ENGLISH + RUSSIAN)) {
  const [name = '', ...forms] = entry.split(/[:,]/).map(soundOf);
  for (const form of forms) addTo(FULL_NAMES, form, name);
}

export const isShortFor = (short: string, name: string): boolean =>
  FULL_NAMES.get(soundOf(short))?.includes(soundOf(name)) ?? false;
