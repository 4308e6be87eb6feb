<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-whorl-workspace">
    <comment>Whorl workspace</comment>
    <comment xml:lang="de">Whorl-Arbeitsbereich</comment>
    <sub-class-of type="application/vnd.sqlite3"/>
    <icon name="io.github.whorl.Whorl"/>
    <glob pattern="*.whorl"/>
    <magic priority="60"><match type="string" offset="68" value="WhWs"/></magic>
  </mime-type>
  <mime-type type="application/x-mzml">
    <comment>mzML mass spectra</comment>
    <sub-class-of type="application/xml"/>
    <glob pattern="*.mzml"/>
  </mime-type>
  <mime-type type="application/x-mzxml">
    <comment>mzXML mass spectra</comment>
    <sub-class-of type="application/xml"/>
    <glob pattern="*.mzxml"/>
  </mime-type>
  <mime-type type="application/x-mzdata">
    <comment>mzData mass spectra</comment>
    <sub-class-of type="application/xml"/>
    <glob pattern="*.mzdata"/>
  </mime-type>
  <mime-type type="application/x-mmass">
    <comment>mMass spectrum</comment>
    <sub-class-of type="application/xml"/>
    <glob pattern="*.msd"/>
  </mime-type>
</mime-info>
