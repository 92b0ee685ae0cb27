<?xml version="1.0" encoding="UTF-8"?>
<epicur xmlns="urn:nbn:de:1111-2004033116" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="urn:nbn:de:1111-2004033116 http://www.persistent-identifier.de/xepicur/version1.0/xepicur.xsd">
  <administrative_data>
    <delivery>
      <update_status type="urn_new"/>
    </delivery>
  </administrative_data>
  <record>
    <identifier scheme="urn:nbn:ch">urn:nbn:ch:bel-14402</identifier>
    <resource>
      <identifier scheme="url" type="frontpage" role="primary" origin="original">https://theses.example.org/records/42</identifier>
      <format scheme="imt">text/html</format>
    </resource>
  </record>
</epicur>
