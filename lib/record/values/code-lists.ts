const codes = (list: string): readonly string[] => list.trim().split(/\s+/);

/** The DDC subject groups of the national bibliographies. `subjectGroupsIn` gives those of one. */
export const subjectGroupCodes = codes(`
  000 004 010 020 030 050 060 070 080 090 100 130 150 200 220 230 290 300 310 320 330 333.7 340
  350 355 360 370 380 390 400 420 430 439 440 450 460 470 480 490 491.8 500 510 520 530 540 550
  560 570 580 590 600 610 620 621.3 624 630 640 650 660 670 690 700 710 720 730 740 741.5 750 760
  770 780 790 791 792 793 796 800 810 820 830 839 840 850 860 870 880 890 891.8 900 910 914.3
  914.94 920 930 940 943 949.4 950 960 970 980 990 B K S
`);

/** A subject group's message. A dot cannot be part of its key. */
export function ofSubjectGroup(messages: Partial<Record<string, string>>, code: string): string {
  return messages[code.replace('.', '_')] ?? '';
}

/** ISO 3166 as of 2004, with former states, cantons and Länder: all that XMetaDiss accepts. */
export const countryCodes = codes(`
  AD AE AF AG AI AL AM AN AO AQ AR AS AT AU AW AZ BA BB BD BE BF BG BH BI BJ BM BN BO BR BS BT BV
  BW BY BZ CA CC CD CF CG CH CI CK CL CM CN CO CR CS CU CV CX CY CZ DE DJ DK DM DO DZ EC EE EG EH
  ER ES ET FI FJ FK FM FO FR GA GB GD GE GF GH GI GL GM GN GP GQ GR GS GT GU GW GY HK HM HN HR HT
  HU ID IE IL IN IO IQ IR IS IT JM JO JP KE KG KH KI KM KN KP KR KW KY KZ LA LB LC LI LK LR LS LT
  LU LV LY MA MC MD MG MH MK ML MM MN MO MP MQ MR MS MT MU MV MW MX MY MZ NA NC NE NF NG NI NL NO
  NP NR NU NZ OM PA PE PF PG PH PK PL PM PN PR PS PT PW PY QA RE RO RU RW SA SB SC SD SE SG SH SI
  SJ SK SL SM SN SO SR ST SV SY SZ TC TD TF TG TH TJ TK TL TM TN TO TR TT TV TW TZ UA UG UM US UY
  UZ VA VC VE VG VI VN VU WF WS YE YT ZA ZM ZW BUMM BYAA CSHH CTKI DDDE HVBF PCHH SUHH TPTL YDYE
  YUCS ZRCD AT-1 AT-2 AT-3 AT-4 AT-5 AT-6 AT-7 AT-8 AT-9 CH-AG CH-AI CH-AR CH-BE CH-BL CH-BS CH-FR
  CH-GE CH-GL CH-GR CH-JU CH-LU CH-NE CH-NW CH-OW CH-SG CH-SH CH-SO CH-SZ CH-TG CH-TI CH-UR CH-VD
  CH-VS CH-ZG CH-ZH DE-BB DE-BE DE-BW DE-BY DE-HB DE-HE DE-HH DE-MV DE-NI DE-NW DE-RP DE-SH DE-SL
  DE-SN DE-ST DE-TH IT-32
`);

/** Languages that ISO 639-2 gained after the list of XMetaDiss 1.3 and XMetaDissPlus 2.0 was made. */
export const languagesMissingFromOldList = codes(`
  ady ain alt anp arg byn cnr crh csb dar dsb fil frr frs gsw hat hrv hsb iii inh jbo kbd krc krl
  lim mdf mwl myv nap nog nqo nwc rup scn srn srp syc tlh udm xal zbl zgh zxx zza
`);

/** The same for the list of XMetaDissPlus 2.5. */
export const languagesMissingFromNewList = codes('cnr');

/** The values of `ddb:characterSet`. */
export const characterSets = codes('UTF-8 ISO-8859-1 Windows-1252 other');

/** What a person's note or home page may be declared as. */
export const linkMediaTypes = codes(`
  application/applefile application/dvi application/hyperstudio application/latex
  application/mac-binhex40 application/macwriteii application/mathematica application/msword
  application/octet-stream1 application/octet-stream2 application/pdf application/postscript
  application/powerpoint application/rtf application/sgml application/tex
  application/vnd.framemake application/vnd.mif application/vnd.ms-excel
  application/vnd.ms-powerpoint application/vnd.ms-project application/vnd.ms-works
  application/vnd.sun.xml.calc application/vnd.sun.xml.draw application/vnd.sun.xml.impress
  application/vnd.sun.xml.math application/vnd.sun.xml.writer
  application/vnd.sun.xml.writer.global application/wordperfect5.1 application/x-compressed
  application/x-tar application/xml application/xml-dtd application/xml-external-parsed-entity
  application/zip audio/basic audio/mpeg image/cgm image/g3fax image/gif image/ief image/jpeg
  image/naplps image/png image/tiff image/vnd.dwg image/vnd.svf image/vnd.xiff model/iges
  model/mesh model/vrml multipart/appledouble multipart/byteranges multipart/digest
  multipart/encrypted multipart/form-data multipart/header-set multipart/mixed multipart/parallel
  multipart/related multipart/report multipart/signed multipart/voice-message text/css text/html
  text/plain text/richtext text/rtf text/sgml text/tab-separated-values text/xml
  text/xml-external-parsed-entity unknown video/mpeg video/quicktime
`);

/** DINI's publication types of 2010, which are all that XMetaDissPlus 2.0 has. */
export const oldPublicationTypes = codes(`
  annotation article bachelorThesis book bookPart CarthographicMaterial conferenceObject
  contributionToPeriodical CourseMaterial doctoralThesis Image lecture Manuscript masterThesis
  MovingImage MusicalNotation Other patent Periodical PeriodicalPart preprint report ResearchData
  review Software Sound StillImage StudyThesis Website workingPaper
`);

/** Those, and the ones of 2022. */
export const publicationTypes = codes(`
  ${oldPublicationTypes.join(' ')}
  Annotation Article BachelorThesis Book BookPart CartographicMaterial ConferenceObject
  ConferencePaper ConferencePoster ConferenceProceedings ConferenceSlides ContributionToPeriodical
  Corrigendum DataPaper DoctoralThesis DynamicWebResource EditedCollection Editorial Habilitation
  Lecture LetterToTheEditor MasterThesis MeetingAbstract Monograph PartOfADynamicWebResource Patent
  PhDThesis Preprint Recension Report ResearchArticle ReviewArticle SoftwarePaper SourceEdition
  WorkingPaper
`);
