<?xml version="1.0" encoding="UTF-8"?>
<slb xmlns="http://www.nb.admin.ch/standards/slb" xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:xlink="http://www.w3.org/TR/xlink" xmlns:marc="http://www.loc.gov/MARC21/slim" xmlns:nlnz="http://www.natlib.govt.nz/presmet" xmlns:nb="http://www.nb.admin.ch/function" xmlns:a="http://www.loc.gov/mods/v3" xsi:schemaLocation="http://www.nb.admin.ch/standards/slb http://www.nb.admin.ch/standards/slb/slb.xsd">
  <metsHdr ID="Rec1" CREATEDATE="2025-10-03T14:05:09" LASTMODDATE="2025-10-03T14:05:09" RECORDSTATUS="completed"/>
  <dmdSec ID="dmd001">
    <mdWrap MDTYPE="OTHER" OTHERMDTYPE="MARCXML">
      <xmlData>
        <marc:collection>
          <marc:record>
            <marc:leader>01430nam a22003617i 4500</marc:leader>
            <marc:controlfield tag="003">Sz</marc:controlfield>
            <marc:controlfield tag="007">cr |||||||||||</marc:controlfield>
            <marc:controlfield tag="008">251003s2025    sz      s     000 0 ger d</marc:controlfield>
            <marc:datafield tag="024" ind1="7" ind2=" ">
              <marc:subfield code="2">DOI</marc:subfield>
              <marc:subfield code="a">10.1234/salz</marc:subfield>
            </marc:datafield>
            <marc:datafield tag="024" ind1="7" ind2=" ">
              <marc:subfield code="2">URN</marc:subfield>
              <marc:subfield code="a">urn:nbn:ch:bel-14402</marc:subfield>
            </marc:datafield>
            <marc:datafield tag="024" ind1="7" ind2=" ">
              <marc:subfield code="2">hdl</marc:subfield>
              <marc:subfield code="a">1234/5678</marc:subfield>
            </marc:datafield>
            <marc:datafield tag="024" ind1="8" ind2=" ">
              <marc:subfield code="a">local-77</marc:subfield>
            </marc:datafield>
            <marc:datafield tag="040" ind1=" " ind2=" ">
              <marc:subfield code="a">Sz</marc:subfield>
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
            <marc:datafield tag="242" ind1="1" ind2="0">
              <marc:subfield code="a">Salt and blood pressure :</marc:subfield>
              <marc:subfield code="b">A cohort study.</marc:subfield>
              <marc:subfield code="y">eng</marc:subfield>
            </marc:datafield>
            <marc:datafield tag="245" ind1="0" ind2="0">
              <marc:subfield code="a">Salz und Blutdruck</marc:subfield>
              <marc:subfield code="b">Eine Kohortenstudie</marc:subfield>
            </marc:datafield>
            <marc:datafield tag="246" ind1="3" ind2=" ">
              <marc:subfield code="a">Salz, Blutdruck</marc:subfield>
            </marc:datafield>
            <marc:datafield tag="246" ind1="3" ind2="0">
              <marc:subfield code="a">Mit Anhang</marc:subfield>
            </marc:datafield>
            <marc:datafield tag="250" ind1=" " ind2=" ">
              <marc:subfield code="a">Neue Ausgabe</marc:subfield>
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
              <marc:subfield code="a">Titel und Beschreibung vom Lieferanten (03.10.2025)</marc:subfield>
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
              <marc:subfield code="a">Muster, Anna Maria von</marc:subfield>
              <marc:subfield code="c">Gräfin</marc:subfield>
              <marc:subfield code="e">Verfasser</marc:subfield>
              <marc:subfield code="u">Institut für Beispiele</marc:subfield>
              <marc:subfield code="0">(DE-588)100000003</marc:subfield>
              <marc:subfield code="0">(orcid)0000-0002-1825-0097</marc:subfield>
              <marc:subfield code="4">aut</marc:subfield>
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
            <marc:datafield tag="856" ind1="4" ind2="2">
              <marc:subfield code="u">http://www.e-helvetica.nb.admin.ch/directAccess?callnumber=bel-14402</marc:subfield>
              <marc:subfield code="y">2</marc:subfield>
            </marc:datafield>
            <marc:datafield tag="856" ind1="4" ind2=" ">
              <marc:subfield code="u">http://nbn-resolving.de/urn/resolver.pl?urn=urn:nbn:ch:bel-14402</marc:subfield>
            </marc:datafield>
            <marc:datafield tag="992" ind1=" " ind2=" ">
              <marc:subfield code="a">xehelv</marc:subfield>
              <marc:subfield code="b">xpop</marc:subfield>
              <marc:subfield code="c">2025</marc:subfield>
              <marc:subfield code="d">610</marc:subfield>
              <marc:subfield code="e">F1111-1111</marc:subfield>
            </marc:datafield>
          </marc:record>
        </marc:collection>
      </xmlData>
    </mdWrap>
  </dmdSec>
  <amdSec>
    <techMD ID="tmd001">
      <mdWrap MDTYPE="OTHER" OTHERMDTYPE="nlnz_presmet">
        <xmlData>
          <nlnz:Object>
            <nlnz:ID>003</nlnz:ID>
            <nlnz:Name>Salz und Blutdruck</nlnz:Name>
            <nlnz:ReferenceNumber>NIL</nlnz:ReferenceNumber>
            <nlnz:OriginalIdentifier>Y</nlnz:OriginalIdentifier>
            <nlnz:PersistentIdentifier>urn:nbn:ch:bel-14402</nlnz:PersistentIdentifier>
            <nlnz:MasterCreationDate>
              <nlnz:Date>20251003</nlnz:Date>
              <nlnz:Time>14050900</nlnz:Time>
            </nlnz:MasterCreationDate>
            <nlnz:ObjectComposition>complex</nlnz:ObjectComposition>
            <nlnz:StructuralType>
              <nlnz:Name>NIL</nlnz:Name>
              <nlnz:Extension>NIL</nlnz:Extension>
            </nlnz:StructuralType>
            <nlnz:AccessInhibitors>Video braucht einen Player</nlnz:AccessInhibitors>
            <nlnz:MetadataRecordCreator>Ingest NB</nlnz:MetadataRecordCreator>
            <nlnz:MetadataCreationDate>
              <nlnz:Date>20251003</nlnz:Date>
              <nlnz:Time>14050900</nlnz:Time>
            </nlnz:MetadataCreationDate>
            <nlnz:Comments>eig</nlnz:Comments>
            <nlnz:Files>
              <nlnz:File>
                <nlnz:FileIdentifier>file1</nlnz:FileIdentifier>
                <nlnz:Filename>
                  <nlnz:Name>thesis</nlnz:Name>
                  <nlnz:Extension>pdf</nlnz:Extension>
                </nlnz:Filename>
                <nlnz:FormerFilename>
                  <nlnz:Name>thesis</nlnz:Name>
                  <nlnz:Extension>pdf</nlnz:Extension>
                </nlnz:FormerFilename>
                <nlnz:Size>529123</nlnz:Size>
                <nlnz:FileDateTime>
                  <nlnz:Date>20251003</nlnz:Date>
                  <nlnz:Time>14050900</nlnz:Time>
                </nlnz:FileDateTime>
                <nlnz:Mimetype>application/pdf</nlnz:Mimetype>
                <nlnz:FileFormat>
                  <nlnz:Format>pdf</nlnz:Format>
                  <nlnz:Version>1.7</nlnz:Version>
                </nlnz:FileFormat>
                <nlnz:TargetIndicator>Y</nlnz:TargetIndicator>
                <nlnz:Text>
                  <nlnz:CharacterSet>NIL</nlnz:CharacterSet>
                </nlnz:Text>
              </nlnz:File>
              <nlnz:Folder>
                <nlnz:ID>1</nlnz:ID>
                <nlnz:Path>daten</nlnz:Path>
                <nlnz:File>
                  <nlnz:FileIdentifier>file2</nlnz:FileIdentifier>
                  <nlnz:Path>/daten/</nlnz:Path>
                  <nlnz:Filename>
                    <nlnz:Name>data</nlnz:Name>
                    <nlnz:Extension>txt</nlnz:Extension>
                  </nlnz:Filename>
                  <nlnz:FormerFilename>
                    <nlnz:Name>data</nlnz:Name>
                    <nlnz:Extension>txt</nlnz:Extension>
                  </nlnz:FormerFilename>
                  <nlnz:Size>77</nlnz:Size>
                  <nlnz:FileDateTime>
                    <nlnz:Date>20251003</nlnz:Date>
                    <nlnz:Time>14050900</nlnz:Time>
                  </nlnz:FileDateTime>
                  <nlnz:Mimetype>text/plain</nlnz:Mimetype>
                  <nlnz:FileFormat>
                    <nlnz:Format>txt</nlnz:Format>
                    <nlnz:Version>NIL</nlnz:Version>
                  </nlnz:FileFormat>
                  <nlnz:TargetIndicator>N</nlnz:TargetIndicator>
                  <nlnz:Text>
                    <nlnz:CharacterSet>UTF-8</nlnz:CharacterSet>
                  </nlnz:Text>
                </nlnz:File>
              </nlnz:Folder>
            </nlnz:Files>
            <nlnz:Processes>
              <nlnz:Process>
                <nlnz:Type>Originalcreator</nlnz:Type>
                <nlnz:Process>https://theses.example.org/records/42</nlnz:Process>
                <nlnz:ProcessCreator>F1111-1111</nlnz:ProcessCreator>
                <nlnz:Permission>NIL</nlnz:Permission>
                <nlnz:PermissionDate>
                  <nlnz:Date>20251003</nlnz:Date>
                  <nlnz:Time>14050900</nlnz:Time>
                </nlnz:PermissionDate>
                <nlnz:CompletionDate>
                  <nlnz:Date>20251003</nlnz:Date>
                  <nlnz:Time>14050900</nlnz:Time>
                </nlnz:CompletionDate>
                <nlnz:Comments>Universitätsbibliothek Musterstadt</nlnz:Comments>
              </nlnz:Process>
              <nlnz:Process>
                <nlnz:Type>Request to collect</nlnz:Type>
                <nlnz:Process>https://theses.example.org/records/42</nlnz:Process>
                <nlnz:ProcessCreator>Ingest NB</nlnz:ProcessCreator>
                <nlnz:Permission>NIL</nlnz:Permission>
                <nlnz:PermissionDate>
                  <nlnz:Date>20251003</nlnz:Date>
                  <nlnz:Time>14050900</nlnz:Time>
                </nlnz:PermissionDate>
                <nlnz:Steps>
                  <nlnz:Step number="1"/>
                </nlnz:Steps>
                <nlnz:CompletionDate>
                  <nlnz:Date>20251003</nlnz:Date>
                  <nlnz:Time>14050900</nlnz:Time>
                </nlnz:CompletionDate>
                <nlnz:Comments>https://theses.example.org/records/42/transfer</nlnz:Comments>
              </nlnz:Process>
              <nlnz:Process>
                <nlnz:Type>E-Mail Rights</nlnz:Type>
                <nlnz:Process>https://theses.example.org/records/42</nlnz:Process>
                <nlnz:ProcessCreator>F1111-1111</nlnz:ProcessCreator>
                <nlnz:Permission>NIL</nlnz:Permission>
                <nlnz:PermissionDate>
                  <nlnz:Date>20251003</nlnz:Date>
                  <nlnz:Time>14050900</nlnz:Time>
                </nlnz:PermissionDate>
                <nlnz:CompletionDate>
                  <nlnz:Date>20251003</nlnz:Date>
                  <nlnz:Time>14050900</nlnz:Time>
                </nlnz:CompletionDate>
                <nlnz:Comments>library@example.org</nlnz:Comments>
              </nlnz:Process>
              <nlnz:Process>
                <nlnz:Type>Harvesting</nlnz:Type>
                <nlnz:Process>https://theses.example.org/records/42</nlnz:Process>
                <nlnz:ProcessCreator>Data Preservation NB</nlnz:ProcessCreator>
                <nlnz:Permission>NIL</nlnz:Permission>
                <nlnz:PermissionDate>
                  <nlnz:Date>20251003</nlnz:Date>
                  <nlnz:Time>14050900</nlnz:Time>
                </nlnz:PermissionDate>
                <nlnz:Steps>
                  <nlnz:Step number="1"/>
                </nlnz:Steps>
                <nlnz:CompletionDate>
                  <nlnz:Date>20251003</nlnz:Date>
                  <nlnz:Time>14050900</nlnz:Time>
                </nlnz:CompletionDate>
              </nlnz:Process>
              <nlnz:Process>
                <nlnz:Type>URL for URN registration</nlnz:Type>
                <nlnz:Process>https://theses.example.org/records/42</nlnz:Process>
                <nlnz:Purpose>Master-URL</nlnz:Purpose>
                <nlnz:ProcessCreator>Ingest NB</nlnz:ProcessCreator>
                <nlnz:Permission>NIL</nlnz:Permission>
                <nlnz:PermissionDate>
                  <nlnz:Date>20251003</nlnz:Date>
                  <nlnz:Time>14050900</nlnz:Time>
                </nlnz:PermissionDate>
                <nlnz:CompletionDate>
                  <nlnz:Date>20251003</nlnz:Date>
                  <nlnz:Time>14050900</nlnz:Time>
                </nlnz:CompletionDate>
                <nlnz:Comments>urn:nbn:ch:bel-14402</nlnz:Comments>
              </nlnz:Process>
              <nlnz:Process>
                <nlnz:Type>URL for URN registration</nlnz:Type>
                <nlnz:Process>http://www.e-helvetica.nb.admin.ch/directAccess?callnumber=bel-14402</nlnz:Process>
                <nlnz:Purpose>Frontpage-URL</nlnz:Purpose>
                <nlnz:ProcessCreator>Ingest NB</nlnz:ProcessCreator>
                <nlnz:Permission>NIL</nlnz:Permission>
                <nlnz:PermissionDate>
                  <nlnz:Date>20251003</nlnz:Date>
                  <nlnz:Time>14050900</nlnz:Time>
                </nlnz:PermissionDate>
                <nlnz:CompletionDate>
                  <nlnz:Date>20251003</nlnz:Date>
                  <nlnz:Time>14050900</nlnz:Time>
                </nlnz:CompletionDate>
                <nlnz:Comments>urn:nbn:ch:bel-14402</nlnz:Comments>
              </nlnz:Process>
            </nlnz:Processes>
          </nlnz:Object>
        </xmlData>
      </mdWrap>
    </techMD>
    <rightsMD ID="rmd001">
      <mdRef MDTYPE="OTHER" LOCTYPE="URN" LABEL="access" xlink:href="Gesperrt_Embargo"/>
    </rightsMD>
    <rightsMD ID="rmd002">
      <mdRef MDTYPE="OTHER" LOCTYPE="URN" LABEL="archiving" xlink:href="https://theses.example.org/records/42"/>
    </rightsMD>
    <sourceMD ID="smd001">
      <mdRef MDTYPE="OTHER" LOCTYPE="OTHER" LABEL="originalMetadata" xlink:href="https://theses.example.org/records/42"/>
    </sourceMD>
    <sourceMD ID="smd002">
      <mdRef MDTYPE="OTHER" LOCTYPE="URN" LABEL="originalMedium" xlink:href="Online"/>
    </sourceMD>
  </amdSec>
  <structMap>
    <div>
      <mptr LOCTYPE="URL" OTHERLOCTYPE="reihe" xlink:title="Musterstädter Studien"/>
      <div>
        <mptr LOCTYPE="URL" OTHERLOCTYPE="monografie" xlink:href="http://www.e-helvetica.nb.admin.ch/directAccess?callnumber=bel-14402"/>
      </div>
    </div>
  </structMap>
</slb>
