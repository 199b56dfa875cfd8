<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>$identifier</id>
  <name>zerogui</name>
  <summary>See and debug codes for deleted and inserted zeros</summary>
  <metadata_license>CC0-1.0</metadata_license>
  <description>
    <p>
      A demonstrator and debugger of the codes of Tallini, Alqwaifly and Bose. Insert and delete
      zeros in a codeword, then step through the decoder, forwards and backwards, as it finds them.
    </p>
    <p>Lessons, stress tests and a command line come with it.</p>
  </description>
  <launchable type="desktop-id">zerogui.desktop</launchable>
  <provides>
    <binary>zerogui</binary>
    <mediatype>application/x-zerogui</mediatype>
    <mediatype>application/x-zerogui-lesson</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
  <releases>
    <release version="$version" date="$date"/>
  </releases>
</component>
