<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.auricle.auricle</id>
  <name>Auricle</name>
  <summary>Design, run and analyse blind listening tests</summary>
  <summary xml:lang="ko">블라인드 청취 평가를 설계하고 진행하고 분석합니다</summary>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>GPL-3.0-or-later</project_license>
  <description>
    <p>
      Auricle runs MUSHRA, BS.1116, MOS, P.835, preference, ABX and other tests with click-free
      switching, screens the listeners, and writes statistics, figures and a report.
    </p>
    <p>
      It also prepares earphone tests from artificial-ear recordings, and measures loudness,
      roughness and PEAQ.
    </p>
  </description>
  <launchable type="desktop-id">auricle.desktop</launchable>
  <provides>
    <binary>auricle</binary>
    <mediatype>application/x-auricle-study</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
</component>
