<?xml version="1.0" encoding="UTF-8"?>
<resource xmlns="http://datacite.org/schema/kernel-4" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://datacite.org/schema/kernel-4 https://schema.datacite.org/meta/kernel-4/metadata.xsd">
  <identifier identifierType="DOI">10.1234/salz</identifier>
  <creators>
    <creator>
      <creatorName nameType="Personal">Muster, Anna Maria von</creatorName>
      <givenName>Anna Maria</givenName>
      <familyName>von Muster</familyName>
      <nameIdentifier nameIdentifierScheme="ORCID" schemeURI="https://orcid.org/">https://orcid.org/0000-0002-1825-0097</nameIdentifier>
      <nameIdentifier nameIdentifierScheme="GND" schemeURI="https://d-nb.info/gnd/">https://d-nb.info/gnd/100000003</nameIdentifier>
      <nameIdentifier nameIdentifierScheme="ISNI" schemeURI="https://isni.org/isni/">https://isni.org/isni/0000000100000005</nameIdentifier>
      <affiliation>Institut für Beispiele</affiliation>
    </creator>
    <creator>
      <creatorName nameType="Personal">Esempio, Luca</creatorName>
      <givenName>Luca</givenName>
      <familyName>Esempio</familyName>
    </creator>
    <creator>
      <creatorName nameType="Organizational">Arbeitsgruppe Salz</creatorName>
    </creator>
  </creators>
  <titles>
    <title xml:lang="de">Salz und Blutdruck</title>
    <title titleType="Subtitle" xml:lang="de">Eine Kohortenstudie</title>
    <title titleType="TranslatedTitle" xml:lang="en">Salt and blood pressure</title>
    <title titleType="Subtitle" xml:lang="en">A cohort study</title>
    <title titleType="AlternativeTitle" xml:lang="de">Salz, Blutdruck</title>
    <title titleType="Subtitle" xml:lang="de">Mit Anhang</title>
  </titles>
  <publisher>Universität Musterstadt</publisher>
  <publicationYear>2025</publicationYear>
  <resourceType resourceTypeGeneral="Dissertation">doctoral thesis</resourceType>
  <subjects>
    <subject subjectScheme="DDC">610</subject>
    <subject subjectScheme="MESH">Hypertension</subject>
    <subject subjectScheme="GND" schemeURI="https://d-nb.info/gnd/" valueURI="https://d-nb.info/gnd/4000006-6">4000006-6</subject>
    <subject subjectScheme="DDC">616.132</subject>
    <subject>Natrium</subject>
    <subject>Hypertonie</subject>
  </subjects>
  <contributors>
    <contributor contributorType="Supervisor">
      <contributorName nameType="Personal">Mustermann, Erika</contributorName>
      <givenName>Erika</givenName>
      <familyName>Mustermann</familyName>
    </contributor>
    <contributor contributorType="Other">
      <contributorName nameType="Personal">Sukarno</contributorName>
      <familyName>Sukarno</familyName>
    </contributor>
    <contributor contributorType="Other">
      <contributorName nameType="Organizational">Universität Musterstadt, Medizinische Fakultät</contributorName>
      <nameIdentifier nameIdentifierScheme="GND" schemeURI="https://d-nb.info/gnd/">https://d-nb.info/gnd/1000001-1</nameIdentifier>
    </contributor>
    <contributor contributorType="Other">
      <contributorName nameType="Organizational">Université Exemple</contributorName>
    </contributor>
    <contributor contributorType="HostingInstitution">
      <contributorName nameType="Organizational">Universitätsbibliothek Musterstadt, Medizinische Fakultät</contributorName>
      <nameIdentifier nameIdentifierScheme="GND" schemeURI="https://d-nb.info/gnd/">https://d-nb.info/gnd/1000001-1</nameIdentifier>
    </contributor>
  </contributors>
  <dates>
    <date dateType="Issued">2025-09-01</date>
    <date dateType="Created">2024-11-30</date>
    <date dateType="Submitted">2025-01-15</date>
    <date dateType="Accepted">2025-07-03</date>
    <date dateType="Available">2100-01-01</date>
    <date dateType="Updated">2025-10-02</date>
  </dates>
  <language>de</language>
  <alternateIdentifiers>
    <alternateIdentifier alternateIdentifierType="URN">urn:nbn:ch:bel-14402</alternateIdentifier>
    <alternateIdentifier alternateIdentifierType="Handle">1234/5678</alternateIdentifier>
    <alternateIdentifier alternateIdentifierType="URL">https://theses.example.org/records/42</alternateIdentifier>
    <alternateIdentifier alternateIdentifierType="other">local-77</alternateIdentifier>
  </alternateIdentifiers>
  <relatedIdentifiers>
    <relatedIdentifier relatedIdentifierType="URL" relationType="Other">https://example.org/preprint</relatedIdentifier>
    <relatedIdentifier relatedIdentifierType="DOI" relationType="IsSupplementedBy">10.1234/data</relatedIdentifier>
  </relatedIdentifiers>
  <sizes>
    <size>212 Seiten</size>
  </sizes>
  <formats>
    <format>application/pdf</format>
    <format>text/plain</format>
  </formats>
  <rightsList>
    <rights rightsURI="https://creativecommons.org/licenses/by-nc/4.0/" rightsIdentifier="CC-BY-NC-4.0" rightsIdentifierScheme="SPDX">CC BY-NC 4.0</rights>
    <rights rightsURI="http://purl.org/coar/access_right/c_f1cf">embargoed access</rights>
    <rights>Abbildungen ausgenommen</rights>
  </rightsList>
  <descriptions>
    <description descriptionType="Abstract" xml:lang="de">Erster Absatz.

Zweiter Absatz.</description>
    <description descriptionType="Abstract" xml:lang="en">https://example.org/abstract</description>
    <description descriptionType="TableOfContents" xml:lang="de">1. Einleitung; 2. Methode</description>
    <description descriptionType="SeriesInformation">Musterstädter Studien, 12</description>
  </descriptions>
  <geoLocations>
    <geoLocation>
      <geoLocationPlace>Berner Oberland</geoLocationPlace>
    </geoLocation>
  </geoLocations>
  <relatedItems>
    <relatedItem relatedItemType="Other" relationType="IsVersionOf">
      <titles>
        <title>Werk Nr. 101</title>
      </titles>
    </relatedItem>
    <relatedItem relatedItemType="Other" relationType="HasVersion">
      <titles>
        <title>Werk Nr. 102</title>
      </titles>
    </relatedItem>
    <relatedItem relatedItemType="Other" relationType="IsPreviousVersionOf">
      <titles>
        <title>Werk Nr. 103</title>
      </titles>
    </relatedItem>
    <relatedItem relatedItemType="Other" relationType="IsNewVersionOf">
      <titles>
        <title>Werk Nr. 104</title>
      </titles>
    </relatedItem>
    <relatedItem relatedItemType="Other" relationType="IsRequiredBy">
      <titles>
        <title>Werk Nr. 105</title>
      </titles>
    </relatedItem>
    <relatedItem relatedItemType="Other" relationType="Requires">
      <titles>
        <title>Werk Nr. 106</title>
      </titles>
    </relatedItem>
    <relatedItem relatedItemType="Other" relationType="HasPart">
      <titles>
        <title>Werk Nr. 107</title>
      </titles>
    </relatedItem>
    <relatedItem relatedItemType="Other" relationType="IsReferencedBy">
      <titles>
        <title>Werk Nr. 108</title>
      </titles>
    </relatedItem>
    <relatedItem relatedItemType="Other" relationType="References">
      <titles>
        <title>Werk Nr. 109</title>
      </titles>
    </relatedItem>
    <relatedItem relatedItemType="Other" relationType="IsVariantFormOf">
      <titles>
        <title>Werk Nr. 110</title>
      </titles>
    </relatedItem>
    <relatedItem relatedItemType="Other" relationType="IsOriginalFormOf">
      <titles>
        <title>Werk Nr. 111</title>
      </titles>
    </relatedItem>
    <relatedItem relatedItemType="Other" relationType="Other">
      <titles>
        <title>Werk Nr. 112</title>
      </titles>
    </relatedItem>
  </relatedItems>
</resource>
