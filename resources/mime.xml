<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-auricle-study">
    <comment>Auricle study</comment>
    <comment xml:lang="ko">Auricle 연구</comment>
    <sub-class-of type="application/vnd.sqlite3"/>
    <icon name="auricle"/>
    <glob pattern="*.auricle"/>
  </mime-type>
</mime-info>
