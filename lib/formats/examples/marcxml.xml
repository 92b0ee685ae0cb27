<?xml version="1.0" encoding="UTF-8"?>
<marc:record xmlns:marc="http://www.loc.gov/MARC21/slim" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.loc.gov/MARC21/slim http://www.loc.gov/standards/marcxml/schema/MARC21slim.xsd" type="Bibliographic">
  <marc:leader>00000nam a22000002i 4500</marc:leader>
  <marc:controlfield tag="001">urn:nbn:ch:bel-14402</marc:controlfield>
  <marc:controlfield tag="007">cr |||||||||||</marc:controlfield>
  <marc:controlfield tag="008">251003s2025    sz      om    000 0 ger d</marc:controlfield>
  <marc:datafield tag="024" ind1="7" ind2=" ">
    <marc:subfield code="a">urn:nbn:ch:bel-14402</marc:subfield>
    <marc:subfield code="2">urn</marc:subfield>
  </marc:datafield>
  <marc:datafield tag="024" ind1="7" ind2=" ">
    <marc:subfield code="a">10.1234/salz</marc:subfield>
    <marc:subfield code="2">doi</marc:subfield>
  </marc:datafield>
  <marc:datafield tag="024" ind1="7" ind2=" ">
    <marc:subfield code="a">1234/5678</marc:subfield>
    <marc:subfield code="2">hdl</marc:subfield>
  </marc:datafield>
  <marc:datafield tag="024" ind1="8" ind2=" ">
    <marc:subfield code="a">local-77</marc:subfield>
  </marc:datafield>
  <marc:datafield tag="040" ind1=" " ind2=" ">
    <marc:subfield code="b">ger</marc:subfield>
    <marc:subfield code="e">rda</marc:subfield>
  </marc:datafield>
  <marc:datafield tag="041" ind1=" " ind2="7">
    <marc:subfield code="a">ger</marc:subfield>
    <marc:subfield code="a">eng</marc:subfield>
    <marc:subfield code="b">ger</marc:subfield>
    <marc:subfield code="b">eng</marc:subfield>
    <marc:subfield code="f">ger</marc:subfield>
    <marc:subfield code="2">iso639-2b</marc:subfield>
  </marc:datafield>
  <marc:datafield tag="082" ind1="7" ind2="4">
    <marc:subfield code="a">610</marc:subfield>
    <marc:subfield code="2">23sdnb</marc:subfield>
  </marc:datafield>
  <marc:datafield tag="082" ind1="0" ind2="4">
    <marc:subfield code="a">616.132</marc:subfield>
  </marc:datafield>
  <marc:datafield tag="100" ind1="1" ind2=" ">
    <marc:subfield code="a">Muster, Anna Maria von</marc:subfield>
    <marc:subfield code="c">Gräfin</marc:subfield>
    <marc:subfield code="e">Verfasser</marc:subfield>
    <marc:subfield code="u">Institut für Beispiele</marc:subfield>
    <marc:subfield code="0">(DE-588)100000003</marc:subfield>
    <marc:subfield code="0">(orcid)0000-0002-1825-0097</marc:subfield>
    <marc:subfield code="4">aut</marc:subfield>
  </marc:datafield>
  <marc:datafield tag="242" ind1="1" ind2="0">
    <marc:subfield code="a">Salt and blood pressure :</marc:subfield>
    <marc:subfield code="b">A cohort study.</marc:subfield>
    <marc:subfield code="y">eng</marc:subfield>
  </marc:datafield>
  <marc:datafield tag="245" ind1="1" ind2="0">
    <marc:subfield code="a">Salz und Blutdruck :</marc:subfield>
    <marc:subfield code="b">Eine Kohortenstudie.</marc:subfield>
  </marc:datafield>
  <marc:datafield tag="246" ind1="3" ind2=" ">
    <marc:subfield code="a">Salz, Blutdruck</marc:subfield>
  </marc:datafield>
  <marc:datafield tag="246" ind1="3" ind2="0">
    <marc:subfield code="a">Mit Anhang</marc:subfield>
  </marc:datafield>
  <marc:datafield tag="264" ind1=" " ind2="1">
    <marc:subfield code="a">Musterstadt ; Beispielberg :</marc:subfield>
    <marc:subfield code="b">Universitätsbibliothek Musterstadt,</marc:subfield>
    <marc:subfield code="c">2025</marc:subfield>
  </marc:datafield>
  <marc:datafield tag="300" ind1=" " ind2=" ">
    <marc:subfield code="a">212 Seiten</marc:subfield>
  </marc:datafield>
  <marc:datafield tag="336" ind1=" " ind2=" ">
    <marc:subfield code="b">txt</marc:subfield>
    <marc:subfield code="2">rdacontent</marc:subfield>
  </marc:datafield>
  <marc:datafield tag="337" ind1=" " ind2=" ">
    <marc:subfield code="b">c</marc:subfield>
    <marc:subfield code="2">rdamedia</marc:subfield>
  </marc:datafield>
  <marc:datafield tag="338" ind1=" " ind2=" ">
    <marc:subfield code="b">cr</marc:subfield>
    <marc:subfield code="2">rdacarrier</marc:subfield>
  </marc:datafield>
  <marc:datafield tag="490" ind1="1" ind2=" ">
    <marc:subfield code="a">Musterstädter Studien</marc:subfield>
    <marc:subfield code="v">12</marc:subfield>
  </marc:datafield>
  <marc:datafield tag="500" ind1=" " ind2=" ">
    <marc:subfield code="a">Von der Fakultät angenommen.</marc:subfield>
  </marc:datafield>
  <marc:datafield tag="502" ind1=" " ind2=" ">
    <marc:subfield code="b">Dissertation</marc:subfield>
    <marc:subfield code="c">Universität Musterstadt</marc:subfield>
    <marc:subfield code="d">2025</marc:subfield>
    <marc:subfield code="g">Dr. sc. med., Kardiologie</marc:subfield>
  </marc:datafield>
  <marc:datafield tag="502" ind1=" " ind2=" ">
    <marc:subfield code="b">Dissertation</marc:subfield>
    <marc:subfield code="c">Université Exemple</marc:subfield>
    <marc:subfield code="d">2025</marc:subfield>
    <marc:subfield code="g">Dr. sc. med., Kardiologie</marc:subfield>
  </marc:datafield>
  <marc:datafield tag="505" ind1="8" ind2=" ">
    <marc:subfield code="a">1. Einleitung; 2. Methode</marc:subfield>
  </marc:datafield>
  <marc:datafield tag="506" ind1="1" ind2=" ">
    <marc:subfield code="a">Volltext gesperrt bis 31.12.2099, danach frei zugänglich. Patent angemeldet</marc:subfield>
  </marc:datafield>
  <marc:datafield tag="516" ind1=" " ind2=" ">
    <marc:subfield code="a">application/pdf</marc:subfield>
  </marc:datafield>
  <marc:datafield tag="516" ind1=" " ind2=" ">
    <marc:subfield code="a">text/plain</marc:subfield>
  </marc:datafield>
  <marc:datafield tag="520" ind1="3" ind2=" ">
    <marc:subfield code="a">Erster Absatz. Zweiter Absatz.</marc:subfield>
  </marc:datafield>
  <marc:datafield tag="520" ind1="3" ind2=" ">
    <marc:subfield code="a">https://example.org/abstract</marc:subfield>
  </marc:datafield>
  <marc:datafield tag="524" ind1=" " ind2=" ">
    <marc:subfield code="a">Muster, Anna: Salz und Blutdruck, 2025</marc:subfield>
  </marc:datafield>
  <marc:datafield tag="540" ind1=" " ind2=" ">
    <marc:subfield code="a">CC BY-NC</marc:subfield>
    <marc:subfield code="u">https://creativecommons.org/licenses/by-nc/4.0/</marc:subfield>
  </marc:datafield>
  <marc:datafield tag="540" ind1=" " ind2=" ">
    <marc:subfield code="a">Abbildungen ausgenommen</marc:subfield>
  </marc:datafield>
  <marc:datafield tag="540" ind1=" " ind2=" ">
    <marc:subfield code="a">Hauslizenz</marc:subfield>
  </marc:datafield>
  <marc:datafield tag="650" ind1=" " ind2="2">
    <marc:subfield code="a">Hypertension</marc:subfield>
  </marc:datafield>
  <marc:datafield tag="650" ind1=" " ind2="7">
    <marc:subfield code="0">(DE-588)4000006-6</marc:subfield>
    <marc:subfield code="2">gnd</marc:subfield>
  </marc:datafield>
  <marc:datafield tag="653" ind1=" " ind2=" ">
    <marc:subfield code="a">Natrium</marc:subfield>
  </marc:datafield>
  <marc:datafield tag="653" ind1=" " ind2=" ">
    <marc:subfield code="a">Hypertonie</marc:subfield>
  </marc:datafield>
  <marc:datafield tag="653" ind1=" " ind2=" ">
    <marc:subfield code="a">Hausarztpraxen</marc:subfield>
  </marc:datafield>
  <marc:datafield tag="653" ind1=" " ind2="5">
    <marc:subfield code="a">Berner Oberland</marc:subfield>
  </marc:datafield>
  <marc:datafield tag="653" ind1=" " ind2="4">
    <marc:subfield code="a">2019-2023</marc:subfield>
  </marc:datafield>
  <marc:datafield tag="700" ind1="1" ind2=" ">
    <marc:subfield code="a">Esempio, Luca</marc:subfield>
    <marc:subfield code="e">Verfasser</marc:subfield>
    <marc:subfield code="4">aut</marc:subfield>
  </marc:datafield>
  <marc:datafield tag="700" ind1="1" ind2=" ">
    <marc:subfield code="a">Mustermann, Erika</marc:subfield>
    <marc:subfield code="e">Betreuung</marc:subfield>
    <marc:subfield code="4">dgs</marc:subfield>
  </marc:datafield>
  <marc:datafield tag="700" ind1="0" ind2=" ">
    <marc:subfield code="a">Sukarno</marc:subfield>
    <marc:subfield code="e">Gutachten</marc:subfield>
    <marc:subfield code="4">dgc</marc:subfield>
  </marc:datafield>
  <marc:datafield tag="710" ind1="2" ind2=" ">
    <marc:subfield code="a">Arbeitsgruppe Salz</marc:subfield>
    <marc:subfield code="e">Verfasser</marc:subfield>
    <marc:subfield code="4">aut</marc:subfield>
  </marc:datafield>
  <marc:datafield tag="710" ind1="2" ind2=" ">
    <marc:subfield code="a">Universität Musterstadt</marc:subfield>
    <marc:subfield code="b">Medizinische Fakultät</marc:subfield>
    <marc:subfield code="0">(DE-588)1000001-1</marc:subfield>
    <marc:subfield code="4">dgg</marc:subfield>
  </marc:datafield>
  <marc:datafield tag="710" ind1="2" ind2=" ">
    <marc:subfield code="a">Université Exemple</marc:subfield>
    <marc:subfield code="4">dgg</marc:subfield>
  </marc:datafield>
  <marc:datafield tag="776" ind1="0" ind2="8">
    <marc:subfield code="i">Druckausgabe</marc:subfield>
    <marc:subfield code="z">978-3-16-148410-0</marc:subfield>
  </marc:datafield>
  <marc:datafield tag="786" ind1="0" ind2=" ">
    <marc:subfield code="n">Druckausgabe</marc:subfield>
  </marc:datafield>
  <marc:datafield tag="787" ind1="0" ind2="8">
    <marc:subfield code="i">relation</marc:subfield>
    <marc:subfield code="o">https://example.org/preprint</marc:subfield>
  </marc:datafield>
  <marc:datafield tag="787" ind1="0" ind2="8">
    <marc:subfield code="i">isVersionOf</marc:subfield>
    <marc:subfield code="t">Werk Nr. 101</marc:subfield>
  </marc:datafield>
  <marc:datafield tag="787" ind1="0" ind2="8">
    <marc:subfield code="i">hasVersion</marc:subfield>
    <marc:subfield code="t">Werk Nr. 102</marc:subfield>
  </marc:datafield>
  <marc:datafield tag="787" ind1="0" ind2="8">
    <marc:subfield code="i">isReplacedBy</marc:subfield>
    <marc:subfield code="t">Werk Nr. 103</marc:subfield>
  </marc:datafield>
  <marc:datafield tag="787" ind1="0" ind2="8">
    <marc:subfield code="i">replaces</marc:subfield>
    <marc:subfield code="t">Werk Nr. 104</marc:subfield>
  </marc:datafield>
  <marc:datafield tag="787" ind1="0" ind2="8">
    <marc:subfield code="i">isRequiredBy</marc:subfield>
    <marc:subfield code="t">Werk Nr. 105</marc:subfield>
  </marc:datafield>
  <marc:datafield tag="787" ind1="0" ind2="8">
    <marc:subfield code="i">requires</marc:subfield>
    <marc:subfield code="t">Werk Nr. 106</marc:subfield>
  </marc:datafield>
  <marc:datafield tag="787" ind1="0" ind2="8">
    <marc:subfield code="i">hasPart</marc:subfield>
    <marc:subfield code="t">Werk Nr. 107</marc:subfield>
  </marc:datafield>
  <marc:datafield tag="787" ind1="0" ind2="8">
    <marc:subfield code="i">isReferencedBy</marc:subfield>
    <marc:subfield code="t">Werk Nr. 108</marc:subfield>
  </marc:datafield>
  <marc:datafield tag="787" ind1="0" ind2="8">
    <marc:subfield code="i">references</marc:subfield>
    <marc:subfield code="t">Werk Nr. 109</marc:subfield>
  </marc:datafield>
  <marc:datafield tag="787" ind1="0" ind2="8">
    <marc:subfield code="i">isFormatOf</marc:subfield>
    <marc:subfield code="t">Werk Nr. 110</marc:subfield>
  </marc:datafield>
  <marc:datafield tag="787" ind1="0" ind2="8">
    <marc:subfield code="i">hasFormat</marc:subfield>
    <marc:subfield code="t">Werk Nr. 111</marc:subfield>
  </marc:datafield>
  <marc:datafield tag="787" ind1="0" ind2="8">
    <marc:subfield code="i">conformsTo</marc:subfield>
    <marc:subfield code="t">Werk Nr. 112</marc:subfield>
  </marc:datafield>
  <marc:datafield tag="787" ind1="0" ind2="8">
    <marc:subfield code="i">IsSupplementedBy</marc:subfield>
    <marc:subfield code="o">DOI 10.1234/data</marc:subfield>
  </marc:datafield>
  <marc:datafield tag="830" ind1=" " ind2="0">
    <marc:subfield code="a">Musterstädter Studien</marc:subfield>
    <marc:subfield code="v">12</marc:subfield>
  </marc:datafield>
  <marc:datafield tag="856" ind1="4" ind2="0">
    <marc:subfield code="u">https://theses.example.org/records/42</marc:subfield>
  </marc:datafield>
  <marc:datafield tag="856" ind1="4" ind2="0">
    <marc:subfield code="u">https://nbn-resolving.org/urn:nbn:ch:bel-14402</marc:subfield>
  </marc:datafield>
</marc:record>
