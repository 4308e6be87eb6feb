<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>io.github.whorl.Whorl</id>
  <name>Whorl</name>
  <summary>Identify proteins from MALDI peptide mass fingerprints</summary>
  <summary xml:lang="de">Proteine anhand von MALDI-Peptidmassen-Fingerprints identifizieren</summary>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>GPL-3.0-or-later</project_license>
  <description>
    <p>
      Whorl opens raw spectra and peak lists, picks their peaks, searches a protein database on your own computer,
      and says how sure it is. It shows matched and unmatched peaks, sequence coverage and whole plates, and
      exports PDF, CSV, xlsx and mzIdentML.
    </p>
    <p>
      It also scores TOF/TOF fragment spectra with their fingerprint, names the taxon that the peaks support, keeps
      your review of each spot, compares and averages replicates, and checks a construct against its wild type.
    </p>
  </description>
  <launchable type="desktop-id">io.github.whorl.Whorl.desktop</launchable>
  <provides>
    <binary>whorl</binary>
    <binary>whorl-cli</binary>
    <mediatype>application/x-whorl-workspace</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
  <releases>
    <release version="1.2.0" date="2026-12-25"/>
    <release version="1.1.0" date="2026-12-24"/>
    <release version="1.0.0" date="2026-12-20"/>
  </releases>
</component>
