import { isParticle } from '../../record/values/names';
import { plainOf } from '../text/lines';
import { DEGREE_FORMULA, INSTITUTION, ROLE_LABEL, SUNDRY } from './wording';

/** Degrees and forms of address that are known without a full stop. */
const DEGREE =
  /^(prof|professor(in|e|essa)?|professeure?|dr|pd|pr|herrn?|frau|mr|mrs|ms|mme|me?lle|monsieur|madame|mademoiselle|signor[ae]?|sir|di|ddr|msc|bsc|phd|mba|ma|ba|md|meng|beng|mas|docteure?|doctor|doktor(in)?|llm|mphil|associate|assistant|apl|maitre|dipl(om)?-.*|dott|hdr|habil|(apotheker|pfarrer|assessor|magister|ingenieur)(in)?|rechtsanwalt(in)?|(zahn|tier)?ar(zt|ztin)|privatdozent(in)?|universitatsprofessor(in)?|\(fh\))$/;
/** Words that no name has, though a heading or an address may. */
const NO_NAME =
  /^(the|this|that|dies\w+|cette|quest[oa]|in|of|and|for|with|on|to|at|und|fur|mit|im|am|an|aus|eine?|die|et|en|pour|sur|les|une?|il|gli|per|con|by|par|bad|xy|name|vorname|nachname|sciences?|engineering|mathemati\w+|physi\w+|chemi\w+|informati\w+|biolog\w+|medi[zc]in\w*|philosoph\w+|\w+wissenschaft\w*|research|studies|systems?|theory|analys[ie]s?|group|gmbh|verlag|press|\w+stras+e|germany|deutschland|switzerland|schweiz|austria|osterreich|italia|italy|united|januar\w*|februar\w*|septemb\w+|o[ck]tob\w+|novemb\w+|de[cz]emb\w+|maitre|chargee?|direct(eur|rice|or)|ingenieure?|associate|assistant|senior|lecturer|master|bachelor|university|thesis|semester|\w+semester|term|matricola|anno|annee|promotion|chapter|kapitel|all|rights|date|datum|signature|unterschrift|\w+ingenieurwesen|\w+technik|technolog\w+|management|economi\w+|ingegneria|scienze|business|computer|computing|proje[ck]t|data|ministere|republique|lab|th|fh|htw|haw|ag|inc|ltd|srl|spa)$/;

const PLACEHOLDER = /^(?:X+Y*Z*|N\.? ?N\.?|Name|Muster\w*)$/i;

export interface Person {
  /** As printed, without degrees. */
  name: string;
  hasDegree: boolean;
}

/** The person with whom a text begins. What follows a comma, such as an affiliation, is left out. */
export function readPerson(text: string, isAnnounced = false): Person | undefined {
  const { name, hasDegree, next } = withoutDegrees(text);
  if (isName(name, isAnnounced || hasDegree)) return { name, hasDegree };
  // "Muster, Anna"
  const inverted = `${next} ${name}`;
  const isInverted =
    name.split(' ').filter((word) => !isParticle(word)).length === 1 &&
    text.includes(`${name},`) &&
    !isDegree(next) &&
    isName(inverted);
  return isInverted ? { name: inverted, hasDegree } : undefined;
}

/** An examiner may be "Prof. von Arx" and no more. */
function readExaminer(text: string): Person | undefined {
  const { name, hasDegree } = withoutDegrees(text);
  const isFamilyName =
    /^\W*(?:prof|dr|pd|herr|frau|mrs?|ms|mme|dott)\b/i.test(text) &&
    /\p{L}{3}/u.test(name) &&
    !PLACEHOLDER.test(name) &&
    isName(`A. ${name}`);
  return readPerson(text) ?? (isFamilyName ? { name, hasDegree } : undefined);
}

export function isDegreesOnly(text: string): boolean {
  return !/\p{L}/u.test(withoutDegrees(text).name);
}

/** `next` is what follows the first comma. */
function withoutDegrees(text: string): Person & { next: string } {
  const [first = '', second = ''] = text
    .replace(/^[\s:.,–•-]*(\d[.)]\s*)?((und|and|et|e|&) )?/, '')
    .replace(
      /(?<=\.):|(?<=\.) (?=-)|(?<=^(Monsieur|Madame|M\.|Mme)) l[ea](?= (Prof|Doc|Dr|Pr))/g,
      '',
    )
    .replace(/\((FH|TU|Univ\.?)\)|\b(Master|Bachelor) of \p{L}+,?/gu, '')
    .replace(/\b[MB]\. ?(Sc|Eng|Ed)\b\.?/g, 'MSc ')
    // A Swiss home town, known by its canton.
    .replace(/(?<=\S \S+) von .*(\p{Ll} [A-Z]{2}|\(.*\))$/u, '')
    .replace(/\bh\. ?c\./g, 'hc.')
    .replace(/\b(A\.? ?o|O)\. ?(?=Univ)/g, '')
    .trim()
    .split(
      /\s*[,;(]\s*|\s[–—|-]\s|(?<=\p{Lu}{4})(?<!PROF|DIPL|DOTT|UNIV)\.\s|\s\p{L}?\d{5}|\s(?:Matr|MATR|en vue)|\s(?:aus|geb\.|geboren|born|from|née?|nat[oa])\s|\s(?:le|am|on|il|(?:en|in|im) (?:[Jj][aäu][nil]|[Ff][eé][bv]|[Mm][aä][riy]|[Aa](?:[pv]r|ug|oû)|[Ss]ep|[Oo][ck]t|[Nn]ov|[Dd][eé][cz])\p{L}{0,6}) \d|(?<=\p{Ll} \p{Lu}{3,})\s(?:PR|DR|CR|MCF|Universit|Professeur)|\s(?:to the|for the|in partial|zur Erlangung|im Jahre?|pour)\s/u,
    );
  const words = first
    .replace(/\.(?=\p{Lu}\p{Ll}{2})(?!ssa)/gu, '. ')
    .split(/\s+/)
    .filter(Boolean);
  // "M." is Monsieur where a full name follows, and an initial otherwise.
  const start = words.findIndex(
    (word, index) =>
      (!isDegree(word) && !(index === 0 && word === 'M.' && words.length > 2)) ||
      (/^(Di|Ma|Ba)$/.test(word) && index >= words.length - 2) ||
      // DI is an Austrian engineer, and Di or di a particle.
      /^[Dd]i$/.test(word),
  );
  if (start < 0) return { name: '', hasDegree: true, next: second };
  const end =
    words.findLastIndex(
      (word) =>
        /^(Ma|Ba|Di|Mas)$/.test(word) ||
        !(isDegree(word) || /^([MB]\.A\.|[MB]\.|A\.)$/.test(word)) ||
        isSentenceEnd(word),
    ) + 1;
  const name = words
    .slice(start, end)
    .join(' ')
    .replace(/(?<=\p{L}{2})\.$/u, '');
  return { name, hasDegree: start > 0 || end < words.length, next: second };
}

/**
 * Everyone in a list such as "Prof. A. Kern (Basel), Dr. B. Roth und C. Lang".
 * After a comma, only a degree tells a person from a place of work, unless `areSeveral`.
 */
export function readPeople(text: string, areSeveral = false): Person[] {
  const parts = text.replace(/\(.*?\)/g, '').split(/(,? (?:und|and|et|e|sowie|&|\/) |[,;])/);
  const read = parts.map((part, index) => (index % 2 === 0 ? readExaminer(part) : undefined));
  const isBareList = read.every((person, index) => index % 2 === 1 || person?.hasDegree === false);
  const isEnumeration = isBareList && (areSeveral || parts.at(-2) !== ',');
  // "MUSTER, Anna"
  if (parts.length === 3 && /^\P{Ll}+$/u.test(parts[0] ?? '') && !read.some(Boolean))
    return [readPerson(text) ?? []].flat();
  return read.flatMap((person, index) => {
    const followsPerson =
      index === 0 ||
      (parts[index - 1] !== ',' && (read[index - 2] ?? isDegreesOnly(parts[index - 2] ?? '')));
    // Without capitals, any words have the shape of a name.
    const isListed = (followsPerson || isEnumeration) && /\p{Lu}/u.test(person?.name ?? '');
    return person && (person.hasDegree || isListed) ? [person] : [];
  });
}

export function firstOfSeveral(text: string): Person | undefined {
  const [first, second] = readPeople(text);
  return second && first;
}

/** "Deep Gaussian Processes" has the shape of a name, but hardly anyone's name ends so. */
export function soundsLikeSubject(text: string): boolean {
  return /\p{L}{4}(tions?|tionen|sions?|[mnt]ics|ical|ity$|ities|esses|ology|ogie|isms?|ismus|ungen|ische[ns]?|tiques?|zion[ei]|ments|ures)(?!\p{L})/iu.test(
    text,
  );
}

function isSentenceEnd(word: string): boolean {
  return /^\p{Lu}\p{Ll}{3,}\.$/u.test(word) && !/^(Prof|Dipl|Dott)/.test(word);
}

function isDegree(word: string): boolean {
  const isAbbreviation =
    /\p{L}{2}\.|^\p{Ll}\.|^(\p{Lu}\.)[AD]\.$/u.test(word) && !/^(Ch|Th|Ph|St|Md)\.$/.test(word);
  return isAbbreviation || DEGREE.test(plainOf(word));
}

/** "An", "Per" and "The" are names too, but only where a phrase or a degree says that one follows. */
function isName(name: string, isAnnounced = false): boolean {
  const words = name.split(' ');
  const plain = plainOf(name);
  // Small capitals come out in lower case.
  const isCapital = (word: string): boolean =>
    name === name.toLowerCase() || /^(d['’]|al-|el-)?\p{Lu}/u.test(word);
  const full = words.filter((word) => !isParticle(word) || /^\p{Lu}/u.test(word));
  return (
    isCapital(words[0] ?? '') &&
    full.length >= 2 &&
    full.length <= 5 &&
    // "Von der Allmend zur Aktie"
    !/^Vo[nm] .* zu[mr]? /.test(name) &&
    // A Swiss home town.
    !/\p{Ll} (AG|AI|AR|BE|BL|BS|FR|GE|GL|GR|NE|NW|OW|SG|SH|SZ|TG|UR|VD|VS|ZG|ZH)$/u.test(name) &&
    !isParticle(words.at(-1)?.replace(/^\p{Lu}\p{Ll}+/u, '') ?? '') &&
    /\p{L}{2}$/u.test(name) &&
    full.every(
      (word) =>
        /^[\p{L}'’.-]{1,24}$/u.test(word) &&
        isCapital(word) &&
        (!NO_NAME.test(plainOf(word)) || (isAnnounced && /^(An|Per|The)$/.test(word))),
    ) &&
    ![INSTITUTION, DEGREE_FORMULA, ROLE_LABEL, SUNDRY].some((wording) => wording.test(plain))
  );
}
