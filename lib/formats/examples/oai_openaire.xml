<?xml version="1.0" encoding="UTF-8"?>
<oaire:resource xmlns:oaire="http://namespace.openaire.eu/schema/oaire/" xmlns:datacite="http://datacite.org/schema/kernel-4" xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://namespace.openaire.eu/schema/oaire/ https://www.openaire.eu/schema/repo-lit/4.0/openaire.xsd">
  <datacite:titles>
    <datacite:title xml:lang="de">Salz und Blutdruck</datacite:title>
    <datacite:title titleType="Subtitle" xml:lang="de">Eine Kohortenstudie</datacite:title>
    <datacite:title titleType="TranslatedTitle" xml:lang="en">Salt and blood pressure</datacite:title>
    <datacite:title titleType="Subtitle" xml:lang="en">A cohort study</datacite:title>
    <datacite:title titleType="AlternativeTitle" xml:lang="de">Salz, Blutdruck</datacite:title>
    <datacite:title titleType="Subtitle" xml:lang="de">Mit Anhang</datacite:title>
  </datacite:titles>
  <datacite:creators>
    <datacite:creator>
      <datacite:creatorName nameType="Personal">Muster, Anna Maria von</datacite:creatorName>
      <datacite:givenName>Anna Maria</datacite:givenName>
      <datacite:familyName>von Muster</datacite:familyName>
      <datacite:nameIdentifier nameIdentifierScheme="ORCID" schemeURI="https://orcid.org/">https://orcid.org/0000-0002-1825-0097</datacite:nameIdentifier>
      <datacite:nameIdentifier nameIdentifierScheme="GND" schemeURI="https://d-nb.info/gnd/">https://d-nb.info/gnd/100000003</datacite:nameIdentifier>
      <datacite:nameIdentifier nameIdentifierScheme="ISNI" schemeURI="https://isni.org/isni/">https://isni.org/isni/0000000100000005</datacite:nameIdentifier>
      <datacite:affiliation>Institut für Beispiele</datacite:affiliation>
    </datacite:creator>
    <datacite:creator>
      <datacite:creatorName nameType="Personal">Esempio, Luca</datacite:creatorName>
      <datacite:givenName>Luca</datacite:givenName>
      <datacite:familyName>Esempio</datacite:familyName>
    </datacite:creator>
    <datacite:creator>
      <datacite:creatorName nameType="Organizational">Arbeitsgruppe Salz</datacite:creatorName>
    </datacite:creator>
  </datacite:creators>
  <datacite:contributors>
    <datacite:contributor contributorType="Supervisor">
      <datacite:contributorName nameType="Personal">Mustermann, Erika</datacite:contributorName>
      <datacite:givenName>Erika</datacite:givenName>
      <datacite:familyName>Mustermann</datacite:familyName>
    </datacite:contributor>
    <datacite:contributor contributorType="Other">
      <datacite:contributorName nameType="Personal">Sukarno</datacite:contributorName>
      <datacite:familyName>Sukarno</datacite:familyName>
    </datacite:contributor>
    <datacite:contributor contributorType="Other">
      <datacite:contributorName nameType="Organizational">Universität Musterstadt, Medizinische Fakultät</datacite:contributorName>
      <datacite:nameIdentifier nameIdentifierScheme="GND" schemeURI="https://d-nb.info/gnd/">https://d-nb.info/gnd/1000001-1</datacite:nameIdentifier>
    </datacite:contributor>
    <datacite:contributor contributorType="Other">
      <datacite:contributorName nameType="Organizational">Université Exemple</datacite:contributorName>
    </datacite:contributor>
    <datacite:contributor contributorType="HostingInstitution">
      <datacite:contributorName nameType="Organizational">Universitätsbibliothek Musterstadt, Medizinische Fakultät</datacite:contributorName>
      <datacite:nameIdentifier nameIdentifierScheme="GND" schemeURI="https://d-nb.info/gnd/">https://d-nb.info/gnd/1000001-1</datacite:nameIdentifier>
    </datacite:contributor>
  </datacite:contributors>
  <datacite:identifier identifierType="DOI">https://doi.org/10.1234/salz</datacite:identifier>
  <datacite:alternateIdentifiers>
    <datacite:alternateIdentifier alternateIdentifierType="URN">urn:nbn:ch:bel-14402</datacite:alternateIdentifier>
    <datacite:alternateIdentifier alternateIdentifierType="Handle">1234/5678</datacite:alternateIdentifier>
    <datacite:alternateIdentifier alternateIdentifierType="URL">https://theses.example.org/records/42</datacite:alternateIdentifier>
    <datacite:alternateIdentifier alternateIdentifierType="other">local-77</datacite:alternateIdentifier>
  </datacite:alternateIdentifiers>
  <datacite:relatedIdentifiers>
    <datacite:relatedIdentifier relatedIdentifierType="DOI" relationType="IsSupplementedBy">10.1234/data</datacite:relatedIdentifier>
  </datacite:relatedIdentifiers>
  <datacite:dates>
    <datacite:date dateType="Issued">2025-09-01</datacite:date>
    <datacite:date dateType="Created">2024-11-30</datacite:date>
    <datacite:date dateType="Submitted">2025-01-15</datacite:date>
    <datacite:date dateType="Accepted">2025-07-03</datacite:date>
    <datacite:date dateType="Available">2100-01-01</datacite:date>
    <datacite:date dateType="Updated">2025-10-02</datacite:date>
  </datacite:dates>
  <datacite:rights rightsURI="http://purl.org/coar/access_right/c_f1cf">embargoed access</datacite:rights>
  <datacite:subjects>
    <datacite:subject subjectScheme="DDC">610</datacite:subject>
    <datacite:subject subjectScheme="MESH">Hypertension</datacite:subject>
    <datacite:subject subjectScheme="GND" schemeURI="https://d-nb.info/gnd/" valueURI="https://d-nb.info/gnd/4000006-6">4000006-6</datacite:subject>
    <datacite:subject subjectScheme="DDC">616.132</datacite:subject>
    <datacite:subject>Natrium</datacite:subject>
    <datacite:subject>Hypertonie</datacite:subject>
  </datacite:subjects>
  <datacite:sizes>
    <datacite:size>212 Seiten</datacite:size>
  </datacite:sizes>
  <datacite:geoLocations>
    <datacite:geoLocation>
      <datacite:geoLocationPlace>Berner Oberland</datacite:geoLocationPlace>
    </datacite:geoLocation>
  </datacite:geoLocations>
  <dc:language>de</dc:language>
  <dc:language>en</dc:language>
  <dc:publisher>Universität Musterstadt</dc:publisher>
  <dc:description xml:lang="de">Erster Absatz.

Zweiter Absatz.</dc:description>
  <dc:description xml:lang="en">https://example.org/abstract</dc:description>
  <dc:description xml:lang="de">1. Einleitung; 2. Methode</dc:description>
  <dc:format>application/pdf</dc:format>
  <dc:format>text/plain</dc:format>
  <dc:source>ISBN 978-3-16-148410-0</dc:source>
  <dc:source>Druckausgabe</dc:source>
  <dc:coverage>Hausarztpraxen</dc:coverage>
  <dc:coverage>2019-2023</dc:coverage>
  <oaire:resourceType resourceTypeGeneral="literature" uri="http://purl.org/coar/resource_type/c_db06">doctoral thesis</oaire:resourceType>
  <oaire:version uri="http://purl.org/coar/version/c_970fb48d4fbd8a85">VoR</oaire:version>
  <oaire:licenseCondition uri="https://creativecommons.org/licenses/by-nc/4.0/" startDate="2100-01-01">CC BY-NC 4.0</oaire:licenseCondition>
  <oaire:citationTitle>Musterstädter Studien</oaire:citationTitle>
  <oaire:citationVolume>12</oaire:citationVolume>
</oaire:resource>
