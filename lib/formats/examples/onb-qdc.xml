<?xml version="1.0" encoding="UTF-8"?>
<metadata xmlns="http://example.org/myapp/" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:dcterms="http://purl.org/dc/terms/" xsi:schemaLocation="http://example.org/myapp/ http://example.org/myapp/schema.xsd">
  <dc:title xml:lang="ger">Salz und Blutdruck</dc:title>
  <dcterms:alternative xml:lang="ger">Eine Kohortenstudie</dcterms:alternative>
  <dcterms:alternative xml:lang="eng">Salt and blood pressure</dcterms:alternative>
  <dcterms:alternative xml:lang="eng">A cohort study</dcterms:alternative>
  <dcterms:alternative xml:lang="ger">Salz, Blutdruck</dcterms:alternative>
  <dcterms:alternative xml:lang="ger">Mit Anhang</dcterms:alternative>
  <dc:creator>Muster, Anna Maria von</dc:creator>
  <dc:creator>Esempio, Luca</dc:creator>
  <dc:creator>Arbeitsgruppe Salz</dc:creator>
  <dc:subject xsi:type="dcterms:DDC">610</dc:subject>
  <dc:subject>Natrium</dc:subject>
  <dc:subject>Hypertonie</dc:subject>
  <dc:subject xsi:type="dcterms:MESH">Hypertension</dc:subject>
  <dc:subject>https://d-nb.info/gnd/4000006-6</dc:subject>
  <dc:subject>DDC 616.132</dc:subject>
  <dc:description>Dissertation, Universität Musterstadt, Medizinische Fakultät, Université Exemple</dc:description>
  <dc:description>Volltext gesperrt bis 31.12.2099, danach frei zugänglich. Patent angemeldet</dc:description>
  <dc:description>Von der Fakultät angenommen.</dc:description>
  <dc:description>Siehe auch: Werk Nr. 101</dc:description>
  <dc:description>Siehe auch: Werk Nr. 102</dc:description>
  <dc:description>Siehe auch: Werk Nr. 103</dc:description>
  <dc:description>Siehe auch: Werk Nr. 104</dc:description>
  <dc:description>Siehe auch: Werk Nr. 105</dc:description>
  <dc:description>Siehe auch: Werk Nr. 106</dc:description>
  <dc:description>Siehe auch: Werk Nr. 107</dc:description>
  <dc:description>Siehe auch: Werk Nr. 108</dc:description>
  <dc:description>Siehe auch: Werk Nr. 109</dc:description>
  <dc:description>Siehe auch: Werk Nr. 110</dc:description>
  <dc:description>Siehe auch: Werk Nr. 111</dc:description>
  <dc:description>Siehe auch: Werk Nr. 112</dc:description>
  <dcterms:tableOfContents xml:lang="ger">1. Einleitung; 2. Methode</dcterms:tableOfContents>
  <dcterms:abstract xml:lang="ger">Erster Absatz.

Zweiter Absatz.</dcterms:abstract>
  <dcterms:abstract xml:lang="eng">https://example.org/abstract</dcterms:abstract>
  <dcterms:nameOfPublisher>Universität Musterstadt</dcterms:nameOfPublisher>
  <dcterms:placeOfPublisher>Musterstadt</dcterms:placeOfPublisher>
  <dc:contributor>Mustermann, Erika [Betreuer]</dc:contributor>
  <dc:contributor>Sukarno [Gutachter]</dc:contributor>
  <dcterms:issued xsi:type="dcterms:W3CDTF">2025-09-01</dcterms:issued>
  <dcterms:created xsi:type="dcterms:W3CDTF">2024-11-30</dcterms:created>
  <dcterms:available xsi:type="dcterms:W3CDTF">2100-01-01</dcterms:available>
  <dcterms:modified xsi:type="dcterms:W3CDTF">2025-10-02</dcterms:modified>
  <dcterms:dateAccepted xsi:type="dcterms:W3CDTF">2025-07-03</dcterms:dateAccepted>
  <dcterms:dateSubmitted xsi:type="dcterms:W3CDTF">2025-01-15</dcterms:dateSubmitted>
  <dc:type xsi:type="dcterms:DCMIType">Text</dc:type>
  <dc:type xsi:type="dcterms:ONB-FORM">Dissertation</dc:type>
  <dc:identifier xsi:type="dcterms:URI">urn:nbn:ch:bel-14402</dc:identifier>
  <dc:identifier xsi:type="dcterms:URI">https://doi.org/10.1234/salz</dc:identifier>
  <dc:identifier xsi:type="dcterms:URI">https://hdl.handle.net/1234/5678</dc:identifier>
  <dc:identifier xsi:type="dcterms:URI">https://theses.example.org/records/42</dc:identifier>
  <dc:identifier xsi:type="dcterms:URI">https://theses.example.org/records/42/transfer</dc:identifier>
  <dc:source>ISBN 978-3-16-148410-0</dc:source>
  <dc:source>Druckausgabe</dc:source>
  <dc:language xsi:type="dcterms:ISO639-2">ger</dc:language>
  <dc:language xsi:type="dcterms:ISO639-2">eng</dc:language>
  <dcterms:isPartOf>Musterstädter Studien ; 12</dcterms:isPartOf>
  <dc:relation xsi:type="dcterms:URI">https://example.org/preprint</dc:relation>
  <dc:relation xsi:type="dcterms:URI">https://doi.org/10.1234/data</dc:relation>
  <dc:coverage>Hausarztpraxen</dc:coverage>
  <dc:coverage>Berner Oberland</dc:coverage>
  <dc:coverage>2019-2023</dc:coverage>
  <dcterms:provenance>Abgeliefert von: Universitätsbibliothek Musterstadt, Musterstadt</dcterms:provenance>
  <dcterms:onb-owner>NEU</dcterms:onb-owner>
</metadata>
