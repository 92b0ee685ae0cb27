<?xml version="1.0" encoding="UTF-8"?>
<xMetaDiss:xMetaDiss xmlns:xMetaDiss="http://www.d-nb.de/standards/xmetadissplus/" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:thesis="http://www.ndltd.org/standards/metadata/etdms/1.0/" xmlns:pc="http://www.d-nb.de/standards/pc/" xmlns:cc="http://www.d-nb.de/standards/cc/" xmlns:ddb="http://www.d-nb.de/standards/ddb/" xmlns:urn="http://www.d-nb.de/standards/urn/" xmlns:doi="http://www.d-nb.de/standards/doi/" xmlns:hdl="http://www.d-nb.de/standards/hdl/" xmlns:dini="http://www.d-nb.de/standards/xmetadissplus/type/" xsi:schemaLocation="http://www.d-nb.de/standards/xmetadissplus/ http://files.dnb.de/standards/xmetadissplus/xmetadissplus.xsd">
  <dc:title xsi:type="ddb:titleISO639-2" lang="ger">Salz und Blutdruck</dc:title>
  <dc:title xsi:type="ddb:titleISO639-2" lang="eng" ddb:type="translated">Salt and blood pressure</dc:title>
  <dc:title xsi:type="ddb:titleISO639-2" lang="ger" ddb:type="authorizedHeading">Salz, Blutdruck</dc:title>
  <dcterms:alternative xsi:type="ddb:talternativeISO639-2" lang="ger">Eine Kohortenstudie</dcterms:alternative>
  <dcterms:alternative xsi:type="ddb:talternativeISO639-2" lang="eng" ddb:type="translated">A cohort study</dcterms:alternative>
  <dcterms:alternative xsi:type="ddb:talternativeISO639-2" lang="ger">Mit Anhang</dcterms:alternative>
  <dc:creator xsi:type="pc:MetaPers" type="dcterms:ISO3166" countryCode="CH">
    <pc:person gender="f" PND-Nr="100000004" ddb:GND-Nr="100000003">
      <ddb:ORCID>0000-0002-1825-0097</ddb:ORCID>
      <ddb:ISNI>0000 0001 0000 0005</ddb:ISNI>
      <pc:name type="nameUsedByThePerson" Scheme="PND">
        <pc:foreName>Anna Maria</pc:foreName>
        <pc:surName>Muster</pc:surName>
        <pc:prefix>von</pc:prefix>
        <pc:titleOfNobility>Gräfin</pc:titleOfNobility>
      </pc:name>
      <pc:name type="otherName" otherNameType="earlier" Scheme="RAK">
        <pc:foreName>Anni</pc:foreName>
        <pc:surName>Beispiel</pc:surName>
        <pc:prefix>zu</pc:prefix>
        <pc:titleOfNobility>Freiin</pc:titleOfNobility>
      </pc:name>
      <pc:name type="otherName" otherNameType="organisation">
        <pc:organisationName>Kollektiv Salz</pc:organisationName>
      </pc:name>
      <pc:academicTitle>Dr. med.</pc:academicTitle>
      <pc:dateOfBirth xsi:type="dcterms:W3CDTF">1990-04-05</pc:dateOfBirth>
      <pc:placeOfBirth Scheme="GKD">Thun</pc:placeOfBirth>
      <pc:profession Scheme="SWD">Ärztin</pc:profession>
      <pc:workingFields Scheme="SWD">Ernährung</pc:workingFields>
      <pc:countryPubl type="dcterms:ISO3166" countryCode="AT"/>
      <pc:fieldOfStudy Scheme="SWD">Humanmedizin</pc:fieldOfStudy>
      <pc:affiliation>
        <cc:universityOrInstitution cc:GKD-Nr="1000002-2" cc:GND-Nr="1000001-1">
          <cc:name>Institut für Beispiele</cc:name>
          <cc:name>University of Musterstadt</cc:name>
          <cc:place>Musterstadt</cc:place>
          <cc:place>Beispielberg</cc:place>
          <cc:department>
            <cc:name>Medizinische Fakultät</cc:name>
            <cc:place>Spitalviertel</cc:place>
          </cc:department>
        </cc:universityOrInstitution>
      </pc:affiliation>
      <pc:note type="dcterms:URI" encoding="application/pdf">https://example.org/cv.pdf</pc:note>
      <pc:publications>
        <dc:title xsi:type="ddb:titleISO639-2" lang="ger">Ein Aufsatz</dc:title>
        <dcterms:bibliographicCitation>Zeitschrift 3 (2020)</dcterms:bibliographicCitation>
        <dcterms:issued xsi:type="dcterms:W3CDTF">2020-05</dcterms:issued>
      </pc:publications>
      <pc:homePage type="dcterms:URI" encoding="text/html">https://example.org/anna</pc:homePage>
      <pc:email>anna@example.org</pc:email>
      <pc:address Scheme="DIN5008">Musterweg 1, Thun</pc:address>
    </pc:person>
  </dc:creator>
  <dc:creator xsi:type="pc:MetaPers">
    <pc:person>
      <pc:name type="nameUsedByThePerson">
        <pc:foreName>Luca</pc:foreName>
        <pc:surName>Esempio</pc:surName>
      </pc:name>
      <pc:nativePlace Scheme="GKD">Lugano</pc:nativePlace>
      <pc:nativePlace>Chur</pc:nativePlace>
    </pc:person>
  </dc:creator>
  <dc:creator xsi:type="pc:MetaPers">
    <pc:person>
      <pc:name type="nameUsedByThePerson">
        <pc:organisationName>Arbeitsgruppe Salz</pc:organisationName>
      </pc:name>
    </pc:person>
  </dc:creator>
  <dc:subject xsi:type="xMetaDiss:DDC-SG">610</dc:subject>
  <dc:subject xsi:type="xMetaDiss:noScheme">Natrium</dc:subject>
  <dc:subject xsi:type="xMetaDiss:noScheme">Hypertonie</dc:subject>
  <dc:subject xsi:type="dcterms:MESH">Hypertension</dc:subject>
  <dc:subject xsi:type="xMetaDiss:GND">4000006-6</dc:subject>
  <dc:subject xsi:type="dcterms:DDC">616.132</dc:subject>
  <dcterms:tableOfContents xsi:type="ddb:contentISO639-2" lang="ger">1. Einleitung; 2. Methode</dcterms:tableOfContents>
  <dcterms:abstract xsi:type="ddb:contentISO639-2" lang="ger">Erster Absatz.

Zweiter Absatz.</dcterms:abstract>
  <dcterms:abstract xsi:type="ddb:contentISO639-2" lang="eng" ddb:type="dcterms:URI">https://example.org/abstract</dcterms:abstract>
  <dc:publisher xsi:type="cc:Publisher" ddb:role="Bibliothek" type="dcterms:ISO3166" countryCode="CH">
    <cc:universityOrInstitution cc:GKD-Nr="1000002-2" cc:GND-Nr="1000001-1">
      <cc:name>Universitätsbibliothek Musterstadt</cc:name>
      <cc:name>University of Musterstadt</cc:name>
      <cc:place>Musterstadt</cc:place>
      <cc:place>Beispielberg</cc:place>
      <cc:department>
        <cc:name>Medizinische Fakultät</cc:name>
        <cc:place>Spitalviertel</cc:place>
      </cc:department>
    </cc:universityOrInstitution>
    <cc:address cc:Scheme="DIN5008">Beispielgasse 1, Musterstadt</cc:address>
  </dc:publisher>
  <dc:contributor xsi:type="pc:Contributor" thesis:role="advisor" type="dcterms:ISO3166" countryCode="DE">
    <pc:person>
      <pc:name type="nameUsedByThePerson">
        <pc:foreName>Erika</pc:foreName>
        <pc:surName>Mustermann</pc:surName>
      </pc:name>
      <pc:academicTitle>Prof.</pc:academicTitle>
    </pc:person>
  </dc:contributor>
  <dc:contributor xsi:type="pc:Contributor" thesis:role="referee">
    <pc:person>
      <pc:name type="nameUsedByThePerson">
        <pc:personEnteredUnderGivenName>Sukarno</pc:personEnteredUnderGivenName>
      </pc:name>
    </pc:person>
  </dc:contributor>
  <dcterms:created xsi:type="dcterms:W3CDTF">2024-11-30</dcterms:created>
  <dcterms:dateSubmitted xsi:type="dcterms:W3CDTF">2025-01-15</dcterms:dateSubmitted>
  <dcterms:dateAccepted xsi:type="dcterms:W3CDTF">2025-07-03</dcterms:dateAccepted>
  <dcterms:issued xsi:type="dcterms:W3CDTF">2025-09-01</dcterms:issued>
  <dcterms:modified xsi:type="dcterms:W3CDTF">2025-10-02</dcterms:modified>
  <dc:type xsi:type="dini:PublType">DoctoralThesis</dc:type>
  <dc:type xsi:type="dcterms:DCMIType">Text</dc:type>
  <dc:type xsi:type="dcterms:DCMIType">Dataset</dc:type>
  <dini:version_driver>publishedVersion</dini:version_driver>
  <dc:identifier xsi:type="urn:nbn">urn:nbn:ch:bel-14402</dc:identifier>
  <dcterms:extent>212 Seiten</dcterms:extent>
  <dcterms:medium xsi:type="dcterms:IMT">application/pdf</dcterms:medium>
  <dcterms:medium xsi:type="dcterms:IMT">text/plain</dcterms:medium>
  <dcterms:bibliographicCitation>Muster, Anna: Salz und Blutdruck, 2025</dcterms:bibliographicCitation>
  <dc:source xsi:type="ddb:ISBN">978-3-16-148410-0</dc:source>
  <dc:source xsi:type="ddb:noScheme">Druckausgabe</dc:source>
  <dc:language xsi:type="dcterms:ISO639-2">mul</dc:language>
  <dc:relation xsi:type="dcterms:URI">https://example.org/preprint</dc:relation>
  <dcterms:isPartOf xsi:type="ddb:noScheme">Musterstädter Studien ; 12</dcterms:isPartOf>
  <dcterms:isVersionOf xsi:type="ddb:noScheme">Werk Nr. 101</dcterms:isVersionOf>
  <dcterms:hasVersion xsi:type="ddb:noScheme">Werk Nr. 102</dcterms:hasVersion>
  <dcterms:isReplacedBy xsi:type="ddb:noScheme">Werk Nr. 103</dcterms:isReplacedBy>
  <dcterms:replaces xsi:type="ddb:noScheme">Werk Nr. 104</dcterms:replaces>
  <dcterms:isRequiredBy xsi:type="ddb:noScheme">Werk Nr. 105</dcterms:isRequiredBy>
  <dcterms:requires xsi:type="ddb:noScheme">Werk Nr. 106</dcterms:requires>
  <dcterms:hasPart xsi:type="ddb:noScheme">Werk Nr. 107</dcterms:hasPart>
  <dcterms:isReferencedBy xsi:type="ddb:noScheme">Werk Nr. 108</dcterms:isReferencedBy>
  <dcterms:references xsi:type="ddb:noScheme">Werk Nr. 109</dcterms:references>
  <dcterms:isFormatOf xsi:type="ddb:noScheme">Werk Nr. 110</dcterms:isFormatOf>
  <dcterms:hasFormat xsi:type="ddb:noScheme">Werk Nr. 111</dcterms:hasFormat>
  <dcterms:conformsTo xsi:type="ddb:noScheme">Werk Nr. 112</dcterms:conformsTo>
  <dc:coverage xsi:type="ddb:encoding" ddb:Scheme="AACR2">Hausarztpraxen</dc:coverage>
  <dcterms:spatial xsi:type="ddb:encoding" ddb:Scheme="TGN">Berner Oberland</dcterms:spatial>
  <dcterms:temporal xsi:type="dcterms:Period">2019-2023</dcterms:temporal>
  <dc:rights xsi:type="ddb:noScheme">Abbildungen ausgenommen</dc:rights>
  <dcterms:accessRights xsi:type="ddb:access" ddb:type="ddb:noScheme" ddb:kind="domain">nur im Campusnetz</dcterms:accessRights>
  <thesis:degree>
    <thesis:level>PhDThesis</thesis:level>
    <thesis:grantor xsi:type="cc:Corporate" type="dcterms:ISO3166" countryCode="CH-BE">
      <cc:universityOrInstitution cc:GKD-Nr="1000002-2" cc:GND-Nr="1000001-1">
        <cc:name>Universität Musterstadt</cc:name>
        <cc:name>University of Musterstadt</cc:name>
        <cc:place>Musterstadt</cc:place>
        <cc:place>Beispielberg</cc:place>
        <cc:department>
          <cc:name>Medizinische Fakultät</cc:name>
          <cc:place>Spitalviertel</cc:place>
        </cc:department>
      </cc:universityOrInstitution>
    </thesis:grantor>
    <thesis:grantor xsi:type="cc:Corporate">
      <cc:universityOrInstitution>
        <cc:name>Université Exemple</cc:name>
        <cc:place>Exempleville</cc:place>
      </cc:universityOrInstitution>
    </thesis:grantor>
    <thesis:discipline>Kardiologie</thesis:discipline>
    <thesis:name>Dr. sc. med.</thesis:name>
  </thesis:degree>
  <ddb:contact ddb:contactID="F1111-1111"/>
  <ddb:fileNumber>2</ddb:fileNumber>
  <ddb:fileProperties ddb:fileName="thesis.pdf" ddb:fileID="file1" ddb:format="PDF1.7" ddb:fileSize="529123" ddb:creation="LibreOffice"/>
  <ddb:fileProperties ddb:fileName="data.txt" ddb:fileID="file2" ddb:characterSet="UTF-8" ddb:fileSize="77" ddb:fileDirectory="/daten/">Messwerte</ddb:fileProperties>
  <ddb:checksum ddb:type="SHA256">abababababababababababababababababababababababababababababababab</ddb:checksum>
  <ddb:transfer ddb:type="dcterms:URI">https://theses.example.org/records/42/transfer</ddb:transfer>
  <ddb:relatedIdentifier ddb:relatedIdentifierType="DOI" ddb:relationType="IsSupplementedBy">10.1234/data</ddb:relatedIdentifier>
  <ddb:identifier ddb:type="URL">https://theses.example.org/records/42</ddb:identifier>
  <ddb:identifier ddb:type="DOI">10.1234/salz</ddb:identifier>
  <ddb:identifier ddb:type="handle">1234/5678</ddb:identifier>
  <ddb:identifier ddb:type="other">local-77</ddb:identifier>
  <ddb:rights ddb:kind="blocked">Gesperrt bis: 31.12.2099, danach „free“. Patent angemeldet</ddb:rights>
  <ddb:licence ddb:licenceType="access">nOA</ddb:licence>
  <ddb:licence ddb:licenceType="cc">cc-by-nc-4.0</ddb:licence>
  <ddb:licence ddb:licenceType="URL">https://creativecommons.org/licenses/by-nc/4.0/</ddb:licence>
  <ddb:licence ddb:licenceType="otherScheme">Hauslizenz</ddb:licence>
  <ddb:note>Von der Fakultät angenommen.</ddb:note>
  <ddb:server>Rechenzentrum, Musterstadt<ddb:description>E-Mail: library@example.org</ddb:description></ddb:server>
  <ddb:dateDelivered xsi:type="dcterms:W3CDTF">2025-10-03</ddb:dateDelivered>
  <ddb:useRestrictionInfo ddb:type="other">Video braucht einen Player</ddb:useRestrictionInfo>
  <ddb:annotation>Zweite Lieferung</ddb:annotation>
</xMetaDiss:xMetaDiss>
