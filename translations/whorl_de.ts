<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de_DE" sourcelanguage="en">
<context>
    <name>Core</name>
    <message>
        <source>Searching</source>
        <translation>Suche läuft</translation>
    </message>
    <message>
        <source>Waiting for another Whorl</source>
        <translation>Warten auf ein anderes Whorl</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a cleavage rule. Write [KR]|{P} for a cut after K or R unless P follows, or [X]|[D] for a cut before D.</source>
        <translation>„%1“ ist keine Spaltregel. Schreiben Sie [KR]|{P} für einen Schnitt nach K oder R, sofern kein P folgt, oder [X]|[D] für einen Schnitt vor D.</translation>
    </message>
    <message>
        <source>%1 is not very specific and rarely cuts to completion. Allow more missed cleavages.</source>
        <translation>%1 ist wenig spezifisch und spaltet selten vollständig. Erlauben Sie mehr überlesene Schnittstellen.</translation>
    </message>
    <message>
        <source>%1 also changes other residues in ways that no search can predict.</source>
        <translation>%1 verändert auch andere Reste, und zwar so, dass keine Suche es vorhersagen kann.</translation>
    </message>
    <message>
        <source>%1 gives too few fragments to identify a protein alone.</source>
        <translation>%1 liefert zu wenige Fragmente, um ein Protein allein zu identifizieren.</translation>
    </message>
    <message>
        <source>%1 cuts only small proteins.</source>
        <translation>%1 spaltet nur kleine Proteine.</translation>
    </message>
    <message>
        <source>The modification &quot;%1&quot; must end in its sites, such as (M), (ST), (N-term) or (Protein N-term).</source>
        <translation>Die Modifikation „%1“ muss mit ihren Positionen enden, etwa (M), (ST), (N-term) oder (Protein N-term).</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is neither a formula such as C2H3NO nor a mass of at most %2 Da.</source>
        <translation>„%1“ ist weder eine Formel wie C2H3NO noch eine Masse von höchstens %2 Da.</translation>
    </message>
    <message>
        <source>Loading sequences</source>
        <translation>Sequenzen werden geladen</translation>
    </message>
    <message>
        <source>Importing sequences</source>
        <translation>Sequenzen werden importiert</translation>
    </message>
    <message>
        <source>Indexing peptides</source>
        <translation>Peptide werden indiziert</translation>
    </message>
    <message>
        <source>Downloading</source>
        <translation>Download läuft</translation>
    </message>
    <message>
        <source>Reading spectra</source>
        <translation>Spektren werden gelesen</translation>
    </message>
    <message>
        <source>Bayes factor (default)</source>
        <translation>Bayes-Faktor (Standard)</translation>
    </message>
    <message>
        <source>Fits the calibration and weighs each peptide by how readily MALDI shows it.</source>
        <translation>Passt die Kalibrierung an und gewichtet jedes Peptid danach, wie gut MALDI es zeigt.</translation>
    </message>
    <message>
        <source>Match count (Eriksson &amp; Fenyö)</source>
        <translation>Trefferzahl (Eriksson &amp; Fenyö)</translation>
    </message>
    <message>
        <source>The number of matched peaks, tested against a model of random matching.</source>
        <translation>Die Zahl der zugeordneten Peaks, geprüft an einem Modell zufälliger Zuordnung.</translation>
    </message>
    <message>
        <source>Digesting</source>
        <translation>Verdau wird berechnet</translation>
    </message>
    <message>
        <source>Tolerance-free (Gonnet &amp; Cannarozzi)</source>
        <translation>Toleranzfrei (Gonnet &amp; Cannarozzi)</translation>
    </message>
    <message>
        <source>How unlikely it is that k peaks lie this near the protein&apos;s n peptides. Needs no tolerance.</source>
        <translation>Wie unwahrscheinlich es ist, dass k Peaks so nah an den n Peptiden des Proteins liegen. Braucht keine Toleranz.</translation>
    </message>
    <message>
        <source>MOWSE</source>
        <translation>MOWSE</translation>
    </message>
    <message>
        <source>Weighs each match by how rare its mass is among proteins of that size. It favours very large proteins: set a protein mass range.</source>
        <translation>Gewichtet jede Zuordnung danach, wie selten ihre Masse bei Proteinen dieser Größe ist. Bevorzugt sehr große Proteine: Geben Sie einen Bereich der Proteinmasse an.</translation>
    </message>
    <message>
        <source>NMOWSE (reconstruction)</source>
        <translation>NMOWSE (Rekonstruktion)</translation>
    </message>
    <message>
        <source>Reconstructed from Song et al.&apos;s description: MOWSE times 1 + 1/d for each two consecutive matches d fragments apart.</source>
        <translation>Nach der Beschreibung von Song et al. rekonstruiert: MOWSE mal 1 + 1/d für je zwei aufeinanderfolgende Zuordnungen im Abstand von d Fragmenten.</translation>
    </message>
    <message>
        <source>NDSF (reconstruction)</source>
        <translation>NDSF (Rekonstruktion)</translation>
    </message>
    <message>
        <source>Reconstructed from Song et al.&apos;s description: the sum of intensity × exp(−error² / 2σ²), with σ half the tolerance.</source>
        <translation>Nach der Beschreibung von Song et al. rekonstruiert: die Summe von Intensität × exp(−Fehler² / 2σ²), mit σ als halber Toleranz.</translation>
    </message>
    <message>
        <source>PBSF (Song et al.)</source>
        <translation>PBSF (Song et al.)</translation>
    </message>
    <message>
        <source>The probability of the matches by MOWSE&apos;s table, with strong peaks counting more.</source>
        <translation>Die Wahrscheinlichkeit der Zuordnungen nach der MOWSE-Tabelle; starke Peaks zählen mehr.</translation>
    </message>
    <message>
        <source>MPBSF (Song et al.)</source>
        <translation>MPBSF (Song et al.)</translation>
    </message>
    <message>
        <source>PBSF, with a bonus for matches that lie near each other in the sequence.</source>
        <translation>PBSF mit einem Bonus für Zuordnungen, die in der Sequenz nahe beieinander liegen.</translation>
    </message>
    <message>
        <source>Peak alignment (Kaltenbach)</source>
        <translation>Peak-Alignment (Kaltenbach)</translation>
    </message>
    <message>
        <source>There is no score &quot;%1&quot;. Choose one of: %2.</source>
        <translation>Es gibt keinen Score „%1“. Zur Wahl stehen: %2.</translation>
    </message>
    <message>
        <source>Between 2 and %1 digests can be scored together.</source>
        <translation>Es lassen sich 2 bis %1 Verdaue gemeinsam bewerten.</translation>
    </message>
    <message>
        <source>Digests that are scored together must use the same databases and score.</source>
        <translation>Gemeinsam bewertete Verdaue müssen dieselben Datenbanken und denselben Score verwenden.</translation>
    </message>
    <message>
        <source>There are no peaks in the mass range.</source>
        <translation>Im Massenbereich liegen keine Peaks.</translation>
    </message>
    <message>
        <source>Only the strongest %1 of %2 peaks were searched.</source>
        <translation>Nur die stärksten %1 von %2 Peaks wurden gesucht.</translation>
    </message>
    <message>
        <source>The isotopes are not resolved, so monoisotopic masses were estimated. Average masses and a tolerance of about 500 ppm suit this spectrum better.</source>
        <translation>Die Isotope sind nicht aufgelöst, daher wurden die monoisotopischen Massen geschätzt. Mittlere Massen und eine Toleranz von etwa 500 ppm passen besser zu diesem Spektrum.</translation>
    </message>
    <message>
        <source>The masses %1 and %2 are suspiciously close together: one peptide could match both.</source>
        <translation>Die Massen %1 und %2 liegen verdächtig nah beieinander: Ein Peptid könnte zu beiden passen.</translation>
    </message>
    <message>
        <source>At most %1 variable modifications can be searched at once.</source>
        <translation>Es lassen sich höchstens %1 variable Modifikationen zugleich suchen.</translation>
    </message>
    <message>
        <source>%1 and %2 cannot both be fixed: they need the same site. Make one of them variable.</source>
        <translation>%1 und %2 können nicht beide fest sein: Sie brauchen dieselbe Position. Machen Sie eine davon variabel.</translation>
    </message>
    <message>
        <source>No enzyme is chosen.</source>
        <translation>Es ist kein Enzym gewählt.</translation>
    </message>
    <message>
        <source>Searching random masses</source>
        <translation>Zufällige Massen werden gesucht</translation>
    </message>
    <message>
        <source>Opening the workspace</source>
        <translation>Der Arbeitsbereich wird geöffnet</translation>
    </message>
    <message>
        <source>Saving the workspace</source>
        <translation>Der Arbeitsbereich wird gespeichert</translation>
    </message>
    <message>
        <source>Picking peaks</source>
        <translation>Peaks werden erkannt</translation>
    </message>
    <message>
        <source>Aligns the peak lists, with penalties for additional and missing peaks, and compares with random proteins of the same size.</source>
        <translation>Aligniert die Peaklisten, mit Abzügen für zusätzliche und fehlende Peaks, und vergleicht mit Zufallsproteinen gleicher Größe.</translation>
    </message>
    <message>
        <source>Did you mean: %1?</source>
        <translation>Meinten Sie: %1?</translation>
    </message>
    <message>
        <source>%1 and %2 repeat one digest: they have the same enzyme, or mostly the same peaks. Scored together, they would count the same evidence twice. Search them one by one.</source>
        <translation>%1 und %2 wiederholen einen Verdau: Sie haben dasselbe Enzym oder überwiegend dieselben Peaks. Gemeinsam bewertet würden sie dieselben Belege doppelt zählen. Suchen Sie sie einzeln.</translation>
    </message>
    <message>
        <source>Peaks that an earlier digest has too count only there: %1.</source>
        <translation>Peaks, die auch ein früherer Verdau hat, zählen nur dort: %1.</translation>
    </message>
    <message>
        <source>This hit is not significant. Calibrating on it would only make chance matches look precise.</source>
        <translation>Dieser Treffer ist nicht signifikant. Eine Kalibrierung darauf ließe nur zufällige Zuordnungen genau aussehen.</translation>
    </message>
    <message>
        <source>This hit rests on %1 peptides, and a calibration needs %2.</source>
        <translation>Dieser Treffer beruht auf %1 Peptiden, eine Kalibrierung braucht %2.</translation>
    </message>
    <message>
        <source>It must be between %1 and %2, not %3.</source>
        <translation>Der Wert muss zwischen %1 und %2 liegen, nicht bei %3.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not one of: %2.</source>
        <translation>„%1“ ist keines von: %2.</translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation>Unbekannt</translation>
    </message>
    <message>
        <source>Any</source>
        <translation>Beliebig</translation>
    </message>
    <message>
        <source>Database</source>
        <translation>Datenbank</translation>
    </message>
    <message>
        <source>Trypsin and keratins are always searched as well.</source>
        <translation>Trypsin und Keratine werden immer mitgesucht.</translation>
    </message>
    <message>
        <source>A sequence file, or a database in the library. Default: the starter database.</source>
        <translation>Eine Sequenzdatei oder eine Datenbank der Bibliothek. Standard: die Startdatenbank.</translation>
    </message>
    <message>
        <source>Organism</source>
        <translation>Organismus</translation>
    </message>
    <message>
        <source>organism &quot;%1&quot;</source>
        <translation>Organismus „%1“</translation>
    </message>
    <message>
        <source>Enzyme</source>
        <translation>Enzym</translation>
    </message>
    <message>
        <source>What the protein was digested with. Several enzymes cut together.</source>
        <translation>Womit das Protein verdaut wurde. Mehrere Enzyme schneiden gemeinsam.</translation>
    </message>
    <message>
        <source>A name, or a rule such as &quot;[KR]|{P}&quot;.</source>
        <translation>Ein Name oder eine Regel wie &quot;[KR]|{P}&quot;.</translation>
    </message>
    <message>
        <source>Missed cuts</source>
        <translation>Überlesen</translation>
    </message>
    <message>
        <source>Missed cleavages: how many sites within one peptide the enzyme may have left uncut.</source>
        <translation>Überlesene Schnittstellen: wie viele Stellen in einem Peptid das Enzym ungeschnitten gelassen haben darf.</translation>
    </message>
    <message>
        <source>Fixed</source>
        <translation>Fest</translation>
    </message>
    <message>
        <source>Fixed modifications</source>
        <translation>Feste Modifikationen</translation>
    </message>
    <message>
        <source>Modifications that every such residue carries, such as the alkylation of cysteine.</source>
        <translation>Modifikationen, die jeder solche Rest trägt, etwa die Alkylierung von Cystein.</translation>
    </message>
    <message>
        <source>A name, or a change such as &quot;+14.016 (K)&quot;, or &quot;none&quot;. Those given replace the default.</source>
        <translation>Ein Name, eine Änderung wie &quot;+14.016 (K)&quot; oder „none“. Die angegebenen ersetzen den Standard.</translation>
    </message>
    <message>
        <source>Variable</source>
        <translation>Variabel</translation>
    </message>
    <message>
        <source>Variable modifications</source>
        <translation>Variable Modifikationen</translation>
    </message>
    <message>
        <source>Modifications that a residue may or may not carry. Each one makes chance matches likelier. The default score also searches pyroglutamate.</source>
        <translation>Modifikationen, die ein Rest tragen kann oder nicht. Jede macht Zufallstreffer wahrscheinlicher. Der Standard-Score sucht auch Pyroglutamat.</translation>
    </message>
    <message>
        <source>Tolerance</source>
        <translation>Toleranz</translation>
    </message>
    <message>
        <source>The largest error of a match, once the drift of the calibration is removed.</source>
        <translation>Der größte Fehler einer Zuordnung nach Abzug der Drift der Kalibrierung.</translation>
    </message>
    <message>
        <source>Score</source>
        <translation>Score</translation>
    </message>
    <message>
        <source>How the proteins are ranked. ndsf and nmowse are reconstructions.</source>
        <translation>Wonach die Proteine geordnet werden. ndsf und nmowse sind Rekonstruktionen.</translation>
    </message>
    <message>
        <source>Gel mass</source>
        <translation>Gelmasse</translation>
    </message>
    <message>
        <source>The mass read off the gel. Proteins near it are preferred, and none is excluded.</source>
        <translation>Die im Gel abgelesene Masse. Proteine in ihrer Nähe werden bevorzugt, keines wird ausgeschlossen.</translation>
    </message>
    <message>
        <source>gel mass %1 kDa</source>
        <translation>Gelmasse %1 kDa</translation>
    </message>
    <message>
        <source>Gel pI</source>
        <translation>pI im Gel</translation>
    </message>
    <message>
        <source>The isoelectric point read off the gel. Proteins near it are preferred, and none is excluded.</source>
        <translation>Der im Gel abgelesene isoelektrische Punkt. Proteine in seiner Nähe werden bevorzugt, keines wird ausgeschlossen.</translation>
    </message>
    <message>
        <source>gel pI %1</source>
        <translation>pI im Gel %1</translation>
    </message>
    <message>
        <source>Regions</source>
        <translation>Regionen</translation>
    </message>
    <message>
        <source>The mass regions of the model of random matching.</source>
        <translation>Die Massenregionen des Modells zufälliger Zuordnung.</translation>
    </message>
    <message>
        <source>%1 mass regions</source>
        <translation>%1 Massenregionen</translation>
    </message>
    <message>
        <source>Largest proteins only</source>
        <translation>Nur die größten Proteine</translation>
    </message>
    <message>
        <source>The paper&apos;s shortcut for the significance. It is a little too bold.</source>
        <translation>Die Näherung des Artikels für die Signifikanz. Sie ist etwas zu kühn.</translation>
    </message>
    <message>
        <source>significance from the largest proteins only</source>
        <translation>Signifikanz nur aus den größten Proteinen</translation>
    </message>
    <message>
        <source>Exact formula</source>
        <translation>Exakte Formel</translation>
    </message>
    <message>
        <source>The exact formula takes the place of the paper&apos;s approximation where it is numerically stable.</source>
        <translation>Die exakte Formel ersetzt die Näherung des Artikels, wo sie numerisch stabil ist.</translation>
    </message>
    <message>
        <source>the exact formula where it is stable</source>
        <translation>die exakte Formel, wo sie stabil ist</translation>
    </message>
    <message>
        <source>Use intensities</source>
        <translation>Intensitäten verwenden</translation>
    </message>
    <message>
        <source>With the intensity term, matches of strong peaks count for more.</source>
        <translation>Mit dem Intensitätsterm zählen Zuordnungen starker Peaks mehr.</translation>
    </message>
    <message>
        <source>no intensity term</source>
        <translation>ohne Intensitätsterm</translation>
    </message>
    <message>
        <source>Scheme</source>
        <translation>Schema</translation>
    </message>
    <message>
        <source>Set A ignores intensities; set B uses them, and penalises unmatched peaks more.</source>
        <translation>Satz A ignoriert Intensitäten; Satz B verwendet sie und bestraft nicht zugeordnete Peaks stärker.</translation>
    </message>
    <message>
        <source>scoring scheme %1</source>
        <translation>Bewertungsschema %1</translation>
    </message>
    <message>
        <source>Peak counting</source>
        <translation>Peaks zählen</translation>
    </message>
    <message>
        <source>Gaussian, set A</source>
        <translation>Gauß, Satz A</translation>
    </message>
    <message>
        <source>Gaussian, set B</source>
        <translation>Gauß, Satz B</translation>
    </message>
    <message>
        <source>Many-to-one matching</source>
        <translation>Mehrfachzuordnung</translation>
    </message>
    <message>
        <source>Many-to-one matching lets one peak match several peptides.</source>
        <translation>Die Mehrfachzuordnung erlaubt, einem Peak mehrere Peptide zuzuordnen.</translation>
    </message>
    <message>
        <source>one-to-one matching</source>
        <translation>Eins-zu-eins-Zuordnung</translation>
    </message>
    <message>
        <source>Drift</source>
        <translation>Drift</translation>
    </message>
    <message>
        <source>How far off the calibration may be. The error is fitted for each protein; 0 takes the masses as they are.</source>
        <translation>Wie weit die Kalibrierung abweichen darf. Der Fehler wird für jedes Protein angepasst; bei 0 gelten die Massen, wie sie sind.</translation>
    </message>
    <message>
        <source>The papers&apos; scores allow none unless told to.</source>
        <translation>Die Scores aus der Literatur lassen ohne diese Angabe keine zu.</translation>
    </message>
    <message>
        <source>Masses</source>
        <translation>Massen</translation>
    </message>
    <message>
        <source>Average masses are for spectra whose isotopes are not resolved.</source>
        <translation>Mittlere Massen sind für Spektren, deren Isotope nicht aufgelöst sind.</translation>
    </message>
    <message>
        <source>Monoisotopic</source>
        <translation>Monoisotopisch</translation>
    </message>
    <message>
        <source>Average</source>
        <translation>Mittlere</translation>
    </message>
    <message>
        <source>Ions</source>
        <translation>Ionen</translation>
    </message>
    <message>
        <source>MH⁺</source>
        <translation>MH⁺</translation>
    </message>
    <message>
        <source>M (neutral)</source>
        <translation>M (neutral)</translation>
    </message>
    <message>
        <source>M−H⁻</source>
        <translation>M−H⁻</translation>
    </message>
    <message>
        <source>m/z</source>
        <translation>m/z</translation>
    </message>
    <message>
        <source>Range of m/z</source>
        <translation>m/z-Bereich</translation>
    </message>
    <message>
        <source>Peaks outside this range are not searched.</source>
        <translation>Peaks außerhalb dieses Bereichs werden nicht gesucht.</translation>
    </message>
    <message>
        <source>Protein kDa</source>
        <translation>Protein-kDa</translation>
    </message>
    <message>
        <source>Proteins outside this range of mass are not searched.</source>
        <translation>Proteine außerhalb dieses Massenbereichs werden nicht durchsucht.</translation>
    </message>
    <message>
        <source>In kDa, such as 0-100.</source>
        <translation>In kDa, etwa 0-100.</translation>
    </message>
    <message>
        <source>proteins of %1 kDa</source>
        <translation>Proteine von %1 kDa</translation>
    </message>
    <message>
        <source>Coverage</source>
        <translation>Abdeckung</translation>
    </message>
    <message>
        <source>Hits that cover less of their sequence are dropped.</source>
        <translation>Treffer, die weniger von ihrer Sequenz abdecken, werden verworfen.</translation>
    </message>
    <message>
        <source>at least %1% coverage</source>
        <translation>mindestens %1 % Abdeckung</translation>
    </message>
    <message>
        <source>Expect below</source>
        <translation>E-Wert unter</translation>
    </message>
    <message>
        <source>Significance level</source>
        <translation>Signifikanzniveau</translation>
    </message>
    <message>
        <source>A hit is significant if its expect value is below this.</source>
        <translation>Ein Treffer ist signifikant, wenn sein E-Wert darunter liegt.</translation>
    </message>
    <message>
        <source>Hits</source>
        <translation>Treffer</translation>
    </message>
    <message>
        <source>How many hits to list.</source>
        <translation>Wie viele Treffer aufgelistet werden.</translation>
    </message>
    <message>
        <source>Mixture of</source>
        <translation>Gemisch aus</translation>
    </message>
    <message>
        <source>Proteins in a mixture</source>
        <translation>Proteine im Gemisch</translation>
    </message>
    <message>
        <source>The most proteins to look for in one spectrum.</source>
        <translation>Wie viele Proteine höchstens in einem Spektrum gesucht werden.</translation>
    </message>
    <message>
        <source>mixtures of at most %1</source>
        <translation>Gemische aus höchstens %1</translation>
    </message>
    <message>
        <source>Deuteration</source>
        <translation>Deuterierung</translation>
    </message>
    <message>
        <source>The share of exchangeable hydrogens that are deuterium, from 0 to 1.</source>
        <translation>Der Anteil der austauschbaren Wasserstoffe, die Deuterium sind, von 0 bis 1.</translation>
    </message>
    <message>
        <source>deuteration %1</source>
        <translation>Deuterierung %1</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keine</translation>
    </message>
    <message>
        <source>Decoy search</source>
        <translation>Decoy-Suche</translation>
    </message>
    <message>
        <source>Search shuffled sequences, to see what chance gives.</source>
        <translation>Gemischte Sequenzen durchsuchen, um zu sehen, was der Zufall liefert.</translation>
    </message>
    <message>
        <source>shuffled (decoy) sequences</source>
        <translation>gemischte Sequenzen (Decoys)</translation>
    </message>
    <message>
        <source>No calibrant was found, so the masses are unchanged.</source>
        <translation>Es wurde kein Kalibrant gefunden, die Massen bleiben unverändert.</translation>
    </message>
    <message>
        <source>Too few calibrants were found (%1): other peaks lie that near by chance. The masses are unchanged.</source>
        <translation>Es wurden zu wenige Kalibranten gefunden (%1): So nahe liegen andere Peaks auch zufällig. Die Massen bleiben unverändert.</translation>
    </message>
    <message>
        <source>Collagen</source>
        <translation>Kollagen</translation>
    </message>
    <message>
        <source>Importing the taxonomy</source>
        <translation>Taxonomie wird importiert</translation>
    </message>
    <message>
        <source>Searching the MS/MS spectra</source>
        <translation>MS/MS-Spektren werden gesucht</translation>
    </message>
    <message>
        <source>Only proteins of these taxa are searched, which makes weak spectra easier to identify. Give a scientific or common name, such as Mammalia, mouse or E. coli, or NCBI&apos;s number; several with semicolons between.</source>
        <translation>Nur Proteine dieser Taxa werden durchsucht; so lassen sich schwache Spektren leichter identifizieren. Geben Sie einen wissenschaftlichen Namen oder einen englischen Trivialnamen an, etwa Mammalia, mouse oder E. coli, oder die NCBI-Nummer. Trennen Sie mehrere mit Semikolons.</translation>
    </message>
    <message>
        <source>Collagen of each species</source>
        <translation>Kollagen jeder Art</translation>
    </message>
    <message>
        <source>For bone, skin and parchment. The mature collagen chains of each species are scored together, with hydroxyproline and deamidation, and the other proteins are left out.</source>
        <translation>Für Knochen, Haut und Pergament. Die reifen Kollagenketten jeder Art werden gemeinsam bewertet, mit Hydroxyprolin und Desamidierung; die anderen Proteine entfallen.</translation>
    </message>
    <message>
        <source>the mature collagen chains of each species scored together, with hydroxylation of proline and lysine and deamidation as their places in the helix make likely</source>
        <translation>die reifen Kollagenketten jeder Art gemeinsam bewertet, mit Hydroxylierung von Prolin und Lysin und mit Desamidierung, wie es ihre Lage in der Helix nahelegt</translation>
    </message>
    <message>
        <source>Learn from the plate</source>
        <translation>Von der Platte lernen</translation>
    </message>
    <message>
        <source>Each spot is searched again with what the other spots show: their organisms, the calibration across the target, and their background. Without this, spots are independent.</source>
        <translation>Jeder Spot wird erneut gesucht, mit dem, was die anderen Spots zeigen: ihren Organismen, der Kalibrierung über die Platte hinweg und ihrem Hintergrund. Andernfalls sind die Spots voneinander unabhängig.</translation>
    </message>
    <message>
        <source>The taxonomy is damaged. Import it again, or go back to the bundled one.</source>
        <translation>Die Taxonomie ist beschädigt. Importieren Sie sie erneut, oder kehren Sie zur mitgelieferten zurück.</translation>
    </message>
    <message>
        <source>A newer Whorl imported this taxonomy. Import it again, or go back to the bundled one.</source>
        <translation>Ein neueres Whorl hat diese Taxonomie importiert. Importieren Sie sie erneut, oder kehren Sie zur mitgelieferten zurück.</translation>
    </message>
    <message>
        <source>Searching with what the plate shows</source>
        <translation>Suche mit dem, was die Platte zeigt</translation>
    </message>
    <message>
        <source>S–S to %1 (%2–%3)</source>
        <translation>S–S mit %1 (%2–%3)</translation>
    </message>
    <message>
        <source>S–S within</source>
        <translation>S–S intern</translation>
    </message>
    <message>
        <source>Usual enzymes</source>
        <translation>Gängige Enzyme</translation>
    </message>
    <message>
        <source>Trypsin</source>
        <translation>Trypsin</translation>
    </message>
    <message>
        <source>Glu-C (V8)</source>
        <translation>Glu-C (V8)</translation>
    </message>
    <message>
        <source>Chymotrypsin</source>
        <translation>Chymotrypsin</translation>
    </message>
    <message>
        <source>Trypsin, other rules</source>
        <translation>Trypsin, andere Regeln</translation>
    </message>
    <message>
        <source>Trypsin/P: also before proline</source>
        <translation>Trypsin/P: auch vor Prolin</translation>
    </message>
    <message>
        <source>Trypsin, also between R and P</source>
        <translation>Trypsin, auch zwischen R und P</translation>
    </message>
    <message>
        <source>Trypsin, arginines blocked</source>
        <translation>Trypsin, Arginine blockiert</translation>
    </message>
    <message>
        <source>Trypsin, lysines blocked</source>
        <translation>Trypsin, Lysine blockiert</translation>
    </message>
    <message>
        <source>Trypsin, cysteines aminoethylated</source>
        <translation>Trypsin, Cysteine aminoethyliert</translation>
    </message>
    <message>
        <source>Glu-C, Asp-N and chymotrypsin, other rules</source>
        <translation>Glu-C, Asp-N und Chymotrypsin, andere Regeln</translation>
    </message>
    <message>
        <source>Glu-C in ammonium acetate: after E</source>
        <translation>Glu-C in Ammoniumacetat: nach E</translation>
    </message>
    <message>
        <source>Glu-C in phosphate: after D and E</source>
        <translation>Glu-C in Phosphat: nach D und E</translation>
    </message>
    <message>
        <source>Glu-C, basic: not before E</source>
        <translation>Glu-C, basisch: nicht vor E</translation>
    </message>
    <message>
        <source>Glu-C, acidic: not before D or E</source>
        <translation>Glu-C, sauer: nicht vor D oder E</translation>
    </message>
    <message>
        <source>Asp-N in bicarbonate: before D and E</source>
        <translation>Asp-N in Bicarbonat: vor D und E</translation>
    </message>
    <message>
        <source>Chymotrypsin, only after F, W and Y</source>
        <translation>Chymotrypsin, nur nach F, W und Y</translation>
    </message>
    <message>
        <source>Chymotrypsin, not after PY</source>
        <translation>Chymotrypsin, nicht nach PY</translation>
    </message>
    <message>
        <source>Other proteases</source>
        <translation>Andere Proteasen</translation>
    </message>
    <message>
        <source>Clostripain</source>
        <translation>Clostripain</translation>
    </message>
    <message>
        <source>Pepsin, specific: after F and L</source>
        <translation>Pepsin, spezifisch: nach F und L</translation>
    </message>
    <message>
        <source>Pepsin, broad</source>
        <translation>Pepsin, breite Spezifität</translation>
    </message>
    <message>
        <source>Proteinase K</source>
        <translation>Proteinase K</translation>
    </message>
    <message>
        <source>Elastase</source>
        <translation>Elastase</translation>
    </message>
    <message>
        <source>Thermolysin</source>
        <translation>Thermolysin</translation>
    </message>
    <message>
        <source>Papaya proteinase IV</source>
        <translation>Papaya-Proteinase IV</translation>
    </message>
    <message>
        <source>Prolyl endopeptidase</source>
        <translation>Prolylendopeptidase</translation>
    </message>
    <message>
        <source>Armillaria protease: before K</source>
        <translation>Armillaria-Protease: vor K</translation>
    </message>
    <message>
        <source>Armillaria protease: before K and C</source>
        <translation>Armillaria-Protease: vor K und C</translation>
    </message>
    <message>
        <source>Chemical cleavage</source>
        <translation>Chemische Spaltung</translation>
    </message>
    <message>
        <source>CNBr (cyanogen bromide)</source>
        <translation>CNBr (Bromcyan)</translation>
    </message>
    <message>
        <source>CNBr, also before cysteine</source>
        <translation>CNBr, auch vor Cystein</translation>
    </message>
    <message>
        <source>BNPS-skatole or NCS</source>
        <translation>BNPS-Skatol oder NCS</translation>
    </message>
    <message>
        <source>NBS, short exposure</source>
        <translation>NBS, kurze Einwirkung</translation>
    </message>
    <message>
        <source>NBS, long exposure</source>
        <translation>NBS, lange Einwirkung</translation>
    </message>
    <message>
        <source>Hydroxylamine</source>
        <translation>Hydroxylamin</translation>
    </message>
    <message>
        <source>Formic acid</source>
        <translation>Ameisensäure</translation>
    </message>
    <message>
        <source>Mild acid: between D and P</source>
        <translation>Milde Säure: zwischen D und P</translation>
    </message>
    <message>
        <source>CNBr, then an enzyme</source>
        <translation>CNBr, dann ein Enzym</translation>
    </message>
    <message>
        <source>CNBr, then trypsin</source>
        <translation>CNBr, dann Trypsin</translation>
    </message>
    <message>
        <source>CNBr, then Lys-C</source>
        <translation>CNBr, dann Lys-C</translation>
    </message>
    <message>
        <source>CNBr, then Asp-N</source>
        <translation>CNBr, dann Asp-N</translation>
    </message>
    <message>
        <source>CNBr, then Glu-C in ammonium acetate</source>
        <translation>CNBr, dann Glu-C in Ammoniumacetat</translation>
    </message>
    <message>
        <source>CNBr, then Glu-C in phosphate</source>
        <translation>CNBr, dann Glu-C in Phosphat</translation>
    </message>
    <message>
        <source>%1: the sequence has %2 there. Count from its first residue, tags included.</source>
        <translation>%1: Die Sequenz hat dort %2. Zählen Sie ab ihrem ersten Rest, einschließlich Tags.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a residue or range between 1 and %2, such as 29 or 40-45.</source>
        <translation>„%1“ ist kein Rest oder Bereich zwischen 1 und %2, wie etwa 29 oder 40-45.</translation>
    </message>
    <message>
        <source>hydroxylation</source>
        <translation>Hydroxylierung</translation>
    </message>
    <message>
        <source>deamidation</source>
        <translation>Desamidierung</translation>
    </message>
    <message>
        <source>Trying other settings</source>
        <translation>Andere Einstellungen werden versucht</translation>
    </message>
    <message>
        <source>What the masses are: protonated, neutral or deprotonated peptides, or their sodium adducts.</source>
        <translation>Was die Massen sind: protonierte, neutrale oder deprotonierte Peptide oder deren Natriumaddukte.</translation>
    </message>
    <message>
        <source>MNa⁺</source>
        <translation>MNa⁺</translation>
    </message>
    <message>
        <source>Known error</source>
        <translation>Bekannter Fehler</translation>
    </message>
    <message>
        <source>An error at m/z 1500 that is removed before the search, in ppm.</source>
        <translation>Ein Fehler bei m/z 1500, der vor der Suche abgezogen wird, in ppm.</translation>
    </message>
    <message>
        <source>a known error of %1 ppm at m/z 1500 removed</source>
        <translation>ein bekannter Fehler von %1 ppm bei m/z 1500 abgezogen</translation>
    </message>
    <message>
        <source>Its slope</source>
        <translation>Seine Steigung</translation>
    </message>
    <message>
        <source>How that error grows, in ppm for each kDa from m/z 1500.</source>
        <translation>Wie dieser Fehler wächst, in ppm je kDa Abstand von m/z 1500.</translation>
    </message>
    <message>
        <source>a known slope of %1 ppm/kDa removed</source>
        <translation>eine bekannte Steigung von %1 ppm/kDa abgezogen</translation>
    </message>
    <message>
        <source>Its bow</source>
        <translation>Seine Krümmung</translation>
    </message>
    <message>
        <source>How that error bends, in ppm for each kDa from m/z 1500 squared.</source>
        <translation>Wie dieser Fehler sich krümmt, in ppm je Quadrat des Abstands von m/z 1500 in kDa.</translation>
    </message>
    <message>
        <source>a known bow of %1 ppm/kDa² removed</source>
        <translation>eine bekannte Krümmung von %1 ppm/kDa² abgezogen</translation>
    </message>
    <message>
        <source>New C-terminus</source>
        <translation>Neuer C-Terminus</translation>
    </message>
    <message>
        <source>New N-terminus</source>
        <translation>Neuer N-Terminus</translation>
    </message>
    <message>
        <source>Semi-specific</source>
        <translation>Semispezifisch</translation>
    </message>
    <message>
        <source>Adding to the archive</source>
        <translation>Wird ins Archiv aufgenommen</translation>
    </message>
    <message>
        <source>residues %1–%2</source>
        <translation>Reste %1–%2</translation>
    </message>
    <message>
        <source>whole chain</source>
        <translation>ganze Kette</translation>
    </message>
    <message>
        <source>without Met</source>
        <translation>ohne Met</translation>
    </message>
    <message>
        <source>disulphides (%1)</source>
        <translation>Disulfide (%1)</translation>
    </message>
    <message>
        <source>Candidates</source>
        <translation>Kandidaten</translation>
    </message>
    <message>
        <source>The taxa that the sample can be of, such as the animals of a site, with semicolons between. They narrow the taxon, and filter no protein. A preset saves them.</source>
        <translation>Die Taxa, von denen die Probe stammen kann, etwa die Tiere eines Fundorts, durch Semikolons getrennt. Sie engen das Taxon ein und filtern kein Protein. Eine Vorgabe speichert sie.</translation>
    </message>
    <message>
        <source>the sample taken to be one of &quot;%1&quot;</source>
        <translation>die Probe als eines von „%1“ angenommen</translation>
    </message>
    <message>
        <source>Marker tables</source>
        <translation>Markertabellen</translation>
    </message>
    <message>
        <source>Published tables of collagen markers, in the layout of SpecieScan or PAMPA. They add the animals that have no sequence.</source>
        <translation>Veröffentlichte Tabellen von Kollagenmarkern im Aufbau von SpecieScan oder PAMPA. Sie ergänzen die Tiere ohne Sequenz.</translation>
    </message>
    <message>
        <source>collagen markers from %1</source>
        <translation>Kollagenmarker aus %1</translation>
    </message>
    <message>
        <source>Uniform ¹⁵N</source>
        <translation>Durchgehend ¹⁵N</translation>
    </message>
    <message>
        <source>The protein was grown on ¹⁵N as its only nitrogen.</source>
        <translation>Das Protein wurde mit ¹⁵N als einzigem Stickstoff erzeugt.</translation>
    </message>
    <message>
        <source>uniform ¹⁵N</source>
        <translation>durchgehend ¹⁵N</translation>
    </message>
    <message>
        <source>Also match the peptides of a significant protein that the enzyme cut at one end only. They change no expect value.</source>
        <translation>Auch die Peptide eines signifikanten Proteins zuordnen, die das Enzym nur an einem Ende geschnitten hat. Sie ändern keinen Erwartungswert.</translation>
    </message>
    <message>
        <source>markers</source>
        <translation>Marker</translation>
    </message>
    <message>
        <source>semi-specific peptides explained after the search</source>
        <translation>semispezifische Peptide, nach der Suche erklärt</translation>
    </message>
    <message>
        <source>The isotopes are resolved, but average masses were searched. Monoisotopic masses suit this spectrum better.</source>
        <translation>Die Isotope sind aufgelöst, gesucht wurde aber mit Durchschnittsmassen. Monoisotopische Massen passen besser zu diesem Spektrum.</translation>
    </message>
</context>
<context>
    <name>whorl::Text</name>
    <message>
        <source>The hit to look at. Default: the best.</source>
        <translation>Der zu betrachtende Treffer. Standard: der beste.</translation>
    </message>
    <message>
        <source>%1: %2 is not among the hits.</source>
        <translation>%1: %2 ist nicht unter den Treffern.</translation>
    </message>
    <message>
        <source>The best random score is %1 ± %2.</source>
        <translation>Der beste zufällige Score ist %1 ± %2.</translation>
    </message>
    <message>
        <source>The critical score at %1% is %2 by the model and %3 by simulation.</source>
        <translation>Der kritische Score bei %1 % ist %2 nach dem Modell und %3 nach der Simulation.</translation>
    </message>
    <message>
        <source>Random peptide maps (Eriksson &amp; Fenyö) or uniform masses (Gonnet &amp; Cannarozzi). Default: maps.</source>
        <translation>Zufällige Peptidkarten (Eriksson &amp; Fenyö) oder gleichverteilte Massen (Gonnet &amp; Cannarozzi). Standard: maps.</translation>
    </message>
    <message>
        <source>Default: 200.</source>
        <translation>Standard: 200.</translation>
    </message>
    <message>
        <source>Default: 1.</source>
        <translation>Standard: 1.</translation>
    </message>
    <message>
        <source>Usage: whorl-cli %1</source>
        <translation>Aufruf: whorl-cli %1</translation>
    </message>
    <message>
        <source>The standard output cannot be written.</source>
        <translation>Die Standardausgabe lässt sich nicht schreiben.</translation>
    </message>
    <message>
        <source>Give the column of the masses and that of the intensities, such as 2,3.</source>
        <translation>Geben Sie die Spalte der Massen und die der Intensitäten an, etwa 2,3.</translation>
    </message>
    <message>
        <source>The columns of a text table, counted from 1, where Whorl cannot tell.</source>
        <translation>Die Spalten einer Texttabelle, ab 1 gezählt, falls Whorl sie nicht erkennt.</translation>
    </message>
    <message>
        <source>The decimal mark of a text table, likewise.</source>
        <translation>Ebenso das Dezimalzeichen einer Texttabelle.</translation>
    </message>
    <message>
        <source>What the points are, where Whorl judges wrongly.</source>
        <translation>Was die Punkte sind, falls Whorl sich irrt.</translation>
    </message>
    <message>
        <source>Use the peak list stored beside a profile, if there is one.</source>
        <translation>Die neben einem Profil gespeicherte Peakliste verwenden, falls es eine gibt.</translation>
    </message>
    <message>
        <source>The lowest signal-to-noise ratio of a picked peak. Default: 4.</source>
        <translation>Das kleinste Signal-Rausch-Verhältnis eines erkannten Peaks. Standard: 4.</translation>
    </message>
    <message>
        <source>Default: 30.</source>
        <translation>Standard: 30.</translation>
    </message>
    <message>
        <source>Default: 100.</source>
        <translation>Standard: 100.</translation>
    </message>
    <message>
        <source>The smoothing width as a share of the peak width. Default: 0.7.</source>
        <translation>Die Glättungsbreite als Anteil der Peakbreite. Standard: 0.7.</translation>
    </message>
    <message>
        <source>m/z over peak width. Default: learned from the spectrum.</source>
        <translation>m/z durch Peakbreite. Standard: aus dem Spektrum gelernt.</translation>
    </message>
    <message>
        <source>Default: auto, which leaves a list of monoisotopic peaks as it is.</source>
        <translation>Standard: auto; eine Liste monoisotopischer Peaks bleibt dann unverändert.</translation>
    </message>
    <message>
        <source>Calibrate internally on &quot;trypsin&quot;, &quot;standards&quot;, a file of masses, or masses separated by commas.</source>
        <translation>Intern kalibrieren auf „trypsin“, „standards“, eine Datei mit Massen oder durch Kommas getrennte Massen.</translation>
    </message>
    <message>
        <source>How far to look for calibrants. Default: 300.</source>
        <translation>Wie weit nach Kalibranten gesucht wird. Standard: 300.</translation>
    </message>
    <message>
        <source>The file is larger than the limit of %1 MB.</source>
        <translation>Die Datei ist größer als die Grenze von %1 MB.</translation>
    </message>
    <message>
        <source>%1: There is no vendor&apos;s peak list, so Whorl picked the peaks.</source>
        <translation>%1: Es gibt keine Peakliste des Herstellers, daher hat Whorl die Peaks erkannt.</translation>
    </message>
    <message>
        <source>%1: Calibrant %2 was off by %3 ppm; %4 ppm remain.</source>
        <translation>%1: Kalibrant %2 wich um %3 ppm ab; es bleiben %4 ppm.</translation>
    </message>
    <message>
        <source>UniProt has no proteome of that name.</source>
        <translation>UniProt hat kein Proteom dieses Namens.</translation>
    </message>
    <message>
        <source>Several proteomes fit. Name one by its number, such as %1.</source>
        <translation>Mehrere Proteome passen. Nennen Sie eines mit seiner Nummer, etwa %1.</translation>
    </message>
    <message>
        <source>For add: the name in the library. Default: the file&apos;s.</source>
        <translation>Für add: der Name in der Bibliothek. Standard: der der Datei.</translation>
    </message>
    <message>
        <source>Print the model&apos;s and the database&apos;s distributions, not the summary.</source>
        <translation>Die Verteilungen von Modell und Datenbank statt der Zusammenfassung ausgeben.</translation>
    </message>
    <message>
        <source>Print the monoisotopic peaks as CSV, picking them if the input is raw.</source>
        <translation>Die monoisotopischen Peaks als CSV ausgeben; in Rohdaten werden sie erkannt.</translation>
    </message>
    <message>
        <source>Print the points as the file holds them, as CSV.</source>
        <translation>Die Punkte so als CSV ausgeben, wie die Datei sie enthält.</translation>
    </message>
    <message>
        <source>Print a hit&apos;s rank and significance under every score.</source>
        <translation>Rang und Signifikanz eines Treffers unter jedem Score ausgeben.</translation>
    </message>
    <message>
        <source>Suggest what the unmatched peaks could be.</source>
        <translation>Vorschlagen, was die nicht zugeordneten Peaks sein könnten.</translation>
    </message>
    <message>
        <source>Compare a score&apos;s null distribution with searches of random masses.</source>
        <translation>Die Nullverteilung eines Scores mit Suchen zufälliger Massen vergleichen.</translation>
    </message>
    <message>
        <source>Compare how enzymes cut a database. Repeat --enzyme for several.</source>
        <translation>Vergleichen, wie Enzyme eine Datenbank spalten. Für mehrere --enzyme wiederholen.</translation>
    </message>
    <message>
        <source>Manage the library of databases.</source>
        <translation>Die Bibliothek der Datenbanken verwalten.</translation>
    </message>
    <message>
        <source>&quot;whorl-cli COMMAND --help&quot; lists a command&apos;s options.</source>
        <translation>„whorl-cli BEFEHL --help“ zeigt die Optionen eines Befehls.</translation>
    </message>
    <message>
        <source>A command is missing.</source>
        <translation>Es fehlt ein Befehl.</translation>
    </message>
    <message>
        <source>There is no command &quot;%1&quot;.</source>
        <translation>Es gibt keinen Befehl „%1“.</translation>
    </message>
    <message>
        <source>Try --help.</source>
        <translation>Versuchen Sie --help.</translation>
    </message>
    <message>
        <source>There is not enough memory.</source>
        <translation>Der Arbeitsspeicher reicht nicht.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number.</source>
        <translation>„%1“ ist keine Zahl.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a whole number.</source>
        <translation>„%1“ ist keine ganze Zahl.</translation>
    </message>
    <message>
        <source>It must be between %1 and %2.</source>
        <translation>Der Wert muss zwischen %1 und %2 liegen.</translation>
    </message>
    <message>
        <source>Default: standard output.</source>
        <translation>Standard: die Standardausgabe.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not one of: %2.</source>
        <translation>„%1“ ist keines von: %2.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a range such as 750-4000.</source>
        <translation>„%1“ ist kein Bereich wie 750-4000.</translation>
    </message>
    <message>
        <source>Rank</source>
        <translation>Rang</translation>
    </message>
    <message>
        <source>Accession</source>
        <translation>Accession</translation>
    </message>
    <message>
        <source>Score</source>
        <translation>Score</translation>
    </message>
    <message>
        <source>Expect</source>
        <translation>E-Wert</translation>
    </message>
    <message>
        <source>Peaks</source>
        <translation>Peaks</translation>
    </message>
    <message>
        <source>Coverage</source>
        <translation>Abdeckung</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>Protein</source>
        <translation>Protein</translation>
    </message>
    <message>
        <source>--combine needs one --enzyme for each of the %1 spectra, in their order.</source>
        <translation>--combine braucht für jedes der %1 Spektren ein --enzyme, in deren Reihenfolge.</translation>
    </message>
    <message>
        <source>%1 masses recur across the spectra and count as background.</source>
        <translation>%1 Massen kehren in den Spektren wieder und gelten als Hintergrund.</translation>
    </message>
    <message>
        <source>Default: table.</source>
        <translation>Standard: table.</translation>
    </message>
    <message>
        <source>Also write every searched peak and its match as CSV.</source>
        <translation>Zusätzlich jeden gesuchten Peak mit seiner Zuordnung als CSV schreiben.</translation>
    </message>
    <message>
        <source>Also write the window&apos;s report.</source>
        <translation>Zusätzlich den Bericht des Fensters schreiben.</translation>
    </message>
    <message>
        <source>Default: as is usual in your country.</source>
        <translation>Standard: wie in Ihrem Land üblich.</translation>
    </message>
    <message>
        <source>Also save all of it as a workspace that the window opens.</source>
        <translation>Zusätzlich alles als Arbeitsbereich speichern, den das Fenster öffnet.</translation>
    </message>
    <message>
        <source>Take peaks that recur across the spectra as background.</source>
        <translation>Peaks, die in den Spektren wiederkehren, als Hintergrund behandeln.</translation>
    </message>
    <message>
        <source>Score the spectra together as digests of one protein. Give one --enzyme for each.</source>
        <translation>Die Spektren gemeinsam als Verdaue eines Proteins bewerten. Geben Sie für jedes ein --enzyme an.</translation>
    </message>
    <message>
        <source>Check the spectra against this one protein, not against a database.</source>
        <translation>Die Spektren mit diesem einen Protein statt mit einer Datenbank vergleichen.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a tolerance such as 50ppm or 0.1Da.</source>
        <translation>„%1“ ist keine Toleranz wie 50ppm oder 0.1Da.</translation>
    </message>
    <message>
        <source>Default: one for each core. Results do not depend on it.</source>
        <translation>Standard: einer je Kern. Die Ergebnisse hängen nicht davon ab.</translation>
    </message>
    <message>
        <source>%1: %2 decoy entries were recognised, and are not searched.</source>
        <translation>%1: %2 Decoy-Einträge wurden erkannt und werden nicht durchsucht.</translation>
    </message>
    <message>
        <source>Also list isotopes and peaks below the threshold, with their status, signal-to-noise ratio and flags.</source>
        <translation>Auch Isotope und Peaks unter der Schwelle auflisten, mit Status, Signal-Rausch-Verhältnis und Markierungen.</translation>
    </message>
    <message>
        <source>Default: csv.</source>
        <translation>Standard: csv.</translation>
    </message>
    <message>
        <source>A Mascot list holds one spectrum, and the input has %1.</source>
        <translation>Eine Mascot-Liste enthält ein Spektrum, die Eingabe hat aber %1.</translation>
    </message>
    <message>
        <source>%1: The calibration is %2.</source>
        <translation>%1: Die Kalibrierung ist %2.</translation>
    </message>
    <message>
        <source>Identify proteins from MALDI peptide mass fingerprints</source>
        <translation>Proteine anhand von MALDI-Peptidmassen-Fingerprints identifizieren</translation>
    </message>
    <message>
        <source>Spectra, folders of spectra, sequence databases or a workspace.</source>
        <translation>Spektren, Ordner mit Spektren, Sequenzdatenbanken oder ein Arbeitsbereich.</translation>
    </message>
    <message>
        <source>%1: The file cannot be written: %2.</source>
        <translation>%1: Die Datei lässt sich nicht schreiben: %2.</translation>
    </message>
    <message>
        <source>The folder %1 cannot be written. It may be missing, read-only or full.</source>
        <translation>In den Ordner %1 lässt sich nicht schreiben. Vielleicht fehlt er, ist schreibgeschützt oder voll.</translation>
    </message>
    <message>
        <source>The file cannot be replaced: %1.</source>
        <translation>Die Datei lässt sich nicht ersetzen: %1.</translation>
    </message>
    <message>
        <source>The database is damaged. Remove it and add it again.</source>
        <translation>Die Datenbank ist beschädigt. Entfernen Sie sie und fügen Sie sie erneut hinzu.</translation>
    </message>
    <message>
        <source>It is not a Whorl database.</source>
        <translation>Dies ist keine Whorl-Datenbank.</translation>
    </message>
    <message>
        <source>It holds more than the limit of %1 entries.</source>
        <translation>Sie enthält mehr als die Grenze von %1 Einträgen.</translation>
    </message>
    <message>
        <source>Its nucleotide sequences hold no reading frame long enough to search.</source>
        <translation>Ihre Nukleotidsequenzen enthalten keinen Leserahmen, der für eine Suche lang genug ist.</translation>
    </message>
    <message>
        <source>Its entries have headers but no sequences.</source>
        <translation>Ihre Einträge haben Kopfzeilen, aber keine Sequenzen.</translation>
    </message>
    <message>
        <source>%1: There is no such file, and no database of that name in the library.</source>
        <translation>%1: Es gibt keine solche Datei und keine Datenbank dieses Namens in der Bibliothek.</translation>
    </message>
    <message>
        <source>The file changed while it was being imported. Try again.</source>
        <translation>Die Datei hat sich während des Imports geändert. Versuchen Sie es erneut.</translation>
    </message>
    <message>
        <source>The name &quot;%1&quot; is empty or already taken.</source>
        <translation>Der Name „%1“ ist leer oder schon vergeben.</translation>
    </message>
    <message>
        <source>%1: The file cannot be removed: %2.</source>
        <translation>%1: Die Datei lässt sich nicht entfernen: %2.</translation>
    </message>
    <message>
        <source>These settings need an index of about %1 MB, and the limit is %2 MB. Use fewer variable modifications or missed cleavages, a narrower mass range, or a smaller database.</source>
        <translation>Diese Einstellungen brauchen einen Index von etwa %1 MB, die Grenze liegt bei %2 MB. Wählen Sie weniger variable Modifikationen oder überlesene Schnittstellen, einen engeren Massenbereich oder eine kleinere Datenbank.</translation>
    </message>
    <message>
        <source>No protein of the database lies in the chosen range of protein masses.</source>
        <translation>Kein Protein der Datenbank liegt im gewählten Bereich der Proteinmasse.</translation>
    </message>
    <message>
        <source>The disk is full.</source>
        <translation>Der Datenträger ist voll.</translation>
    </message>
    <message>
        <source>The disk could not be read or written. It may be full.</source>
        <translation>Der Datenträger ließ sich nicht lesen oder beschreiben. Vielleicht ist er voll.</translation>
    </message>
    <message>
        <source>The file cannot be opened. Its folder may be missing or read-only.</source>
        <translation>Die Datei lässt sich nicht öffnen. Vielleicht fehlt ihr Ordner oder ist schreibgeschützt.</translation>
    </message>
    <message>
        <source>The file is damaged, or is not one that Whorl wrote.</source>
        <translation>Die Datei ist beschädigt oder stammt nicht von Whorl.</translation>
    </message>
    <message>
        <source>SQLite failed: %1.</source>
        <translation>SQLite ist fehlgeschlagen: %1.</translation>
    </message>
    <message>
        <source>A newer Whorl wrote it (format %1; this one reads up to %2). Update Whorl to open it.</source>
        <translation>Sie stammt von einem neueren Whorl (Format %1; dieses liest bis %2). Aktualisieren Sie Whorl, um sie zu öffnen.</translation>
    </message>
    <message>
        <source>UniProt has no entries for this.</source>
        <translation>UniProt hat dazu keine Einträge.</translation>
    </message>
    <message>
        <source>UniProt published a new release during the download. Try again.</source>
        <translation>UniProt hat während des Downloads ein neues Release veröffentlicht. Versuchen Sie es erneut.</translation>
    </message>
    <message>
        <source>UniProt announced %1 entries and sent %2.</source>
        <translation>UniProt hat %1 Einträge angekündigt und %2 gesendet.</translation>
    </message>
    <message>
        <source>none</source>
        <translation>keine</translation>
    </message>
    <message>
        <source>average</source>
        <translation>mittlere Massen</translation>
    </message>
    <message>
        <source>monoisotopic</source>
        <translation>monoisotopisch</translation>
    </message>
    <message>
        <source>Peak lists were used as the instrument&apos;s software gave them.</source>
        <translation>Die Peaklisten wurden so verwendet, wie die Gerätesoftware sie lieferte.</translation>
    </message>
    <message>
        <source>Peaks with a signal-to-noise ratio of at least %1 were picked after baseline removal, and reduced to monoisotopic masses by fitting isotope envelopes.</source>
        <translation>Peaks mit einem Signal-Rausch-Verhältnis von mindestens %1 wurden nach Abzug der Basislinie erkannt und durch Anpassung von Isotopenmustern auf monoisotopische Massen reduziert.</translation>
    </message>
    <message>
        <source>Masses were calibrated internally (calibrants: %1).</source>
        <translation>Die Massen wurden intern kalibriert (Kalibranten: %1).</translation>
    </message>
    <message>
        <source>The peak list was edited by hand (edits: %1).</source>
        <translation>Die Peakliste wurde von Hand bearbeitet (Änderungen: %1).</translation>
    </message>
    <message>
        <source>%1 reading frames from six-frame translation</source>
        <translation>%1 Leserahmen aus der Translation aller sechs Raster</translation>
    </message>
    <message>
        <source>%1 proteins</source>
        <translation>%1 Proteine</translation>
    </message>
    <message>
        <source>release %1</source>
        <translation>Release %1</translation>
    </message>
    <message>
        <source>%1 decoy entries left out</source>
        <translation>%1 Decoy-Einträge ausgelassen</translation>
    </message>
    <message>
        <source>The library now holds &quot;%1&quot;: %2.</source>
        <translation>Die Bibliothek enthält jetzt „%1“: %2.</translation>
    </message>
    <message>
        <source>%1 entries repeat an earlier accession; all were kept.</source>
        <translation>%1 Einträge wiederholen eine frühere Accession; alle wurden behalten.</translation>
    </message>
    <message>
        <source>Database</source>
        <translation>Datenbank</translation>
    </message>
    <message>
        <source>Enzyme</source>
        <translation>Enzym</translation>
    </message>
    <message>
        <source>%1, missed cleavages: %2</source>
        <translation>%1, überlesene Schnittstellen: %2</translation>
    </message>
    <message>
        <source>Fixed modifications</source>
        <translation>Feste Modifikationen</translation>
    </message>
    <message>
        <source>Variable modifications</source>
        <translation>Variable Modifikationen</translation>
    </message>
    <message>
        <source>Masses</source>
        <translation>Massen</translation>
    </message>
    <message>
        <source>Tolerance</source>
        <translation>Toleranz</translation>
    </message>
    <message>
        <source>%1, after a drift of up to %2 ppm</source>
        <translation>%1, nach einer Drift von bis zu %2 ppm</translation>
    </message>
    <message>
        <source>%1; significant below expect %2</source>
        <translation>%1; signifikant unter dem E-Wert %2</translation>
    </message>
    <message>
        <source>Also</source>
        <translation>Außerdem</translation>
    </message>
    <message>
        <source>Peptide mass fingerprints (%1) were searched with Whorl %2 against %3, together with trypsin and keratins.</source>
        <translation>Die Peptidmassen-Fingerprints (%1) wurden mit Whorl %2 gegen %3 gesucht, zusammen mit Trypsin und Keratinen.</translation>
    </message>
    <message>
        <source>The enzyme was %1 (missed cleavages: at most %2). Fixed modifications: %3. Variable modifications: %4.</source>
        <translation>Das Enzym war %1 (überlesene Schnittstellen: höchstens %2). Feste Modifikationen: %3. Variable Modifikationen: %4.</translation>
    </message>
    <message>
        <source>The mass tolerance was %1, after fitting a calibration error of up to %2 ppm.</source>
        <translation>Die Massentoleranz betrug %1, nach Anpassung eines Kalibrierfehlers von bis zu %2 ppm.</translation>
    </message>
    <message>
        <source>Further settings: %1.</source>
        <translation>Weitere Einstellungen: %1.</translation>
    </message>
    <message>
        <source>Score: %1. %2</source>
        <translation>Score: %1. %2</translation>
    </message>
    <message>
        <source>Proteins with an expect value below %1 by that model were accepted.</source>
        <translation>Proteine mit einem E-Wert unter %1 nach diesem Modell wurden akzeptiert.</translation>
    </message>
    <message>
        <source>Proteins were accepted at an expect value below %1, measured for each spectrum by searching it again with shifted masses.</source>
        <translation>Proteine wurden bei einem E-Wert unter %1 akzeptiert, der für jedes Spektrum durch erneute Suchen mit verschobenen Massen gemessen wurde.</translation>
    </message>
    <message>
        <source>There are no hits to write as mzIdentML.</source>
        <translation>Es gibt keine Treffer, die sich als mzIdentML schreiben ließen.</translation>
    </message>
    <message>
        <source>Expect %1, %2 of %3 peaks, %4% of the sequence.</source>
        <translation>E-Wert %1, %2 von %3 Peaks, %4 % der Sequenz.</translation>
    </message>
    <message>
        <source>This database is small: search Swiss-Prot or your organism&apos;s proteome.</source>
        <translation>Diese Datenbank ist klein: Durchsuchen Sie Swiss-Prot oder das Proteom Ihres Organismus.</translation>
    </message>
    <message>
        <source>There are few peaks: lower the signal-to-noise threshold, or measure again.</source>
        <translation>Es gibt nur wenige Peaks: Senken Sie die Signal-Rausch-Schwelle oder messen Sie erneut.</translation>
    </message>
    <message>
        <source>Try naming the organism, and check the enzyme and the cysteine modification.</source>
        <translation>Geben Sie den Organismus an, und prüfen Sie das Enzym und die Cystein-Modifikation.</translation>
    </message>
    <message>
        <source>Check the enzyme and the cysteine modification, or search all organisms.</source>
        <translation>Prüfen Sie das Enzym und die Cystein-Modifikation, oder durchsuchen Sie alle Organismen.</translation>
    </message>
    <message>
        <source>For MS/MS, fragment %1.</source>
        <translation>Fragmentieren Sie für MS/MS %1.</translation>
    </message>
    <message>
        <source>Too few peaks to search: %1 in the mass range.</source>
        <translation>Zu wenige Peaks für eine Suche: %1 im Massenbereich.</translation>
    </message>
    <message>
        <source>Lower the signal-to-noise threshold, widen the mass range, or measure the spot again.</source>
        <translation>Senken Sie die Signal-Rausch-Schwelle, erweitern Sie den Massenbereich oder messen Sie den Spot erneut.</translation>
    </message>
    <message>
        <source>%1 fits the spectrum.</source>
        <translation>%1 passt zum Spektrum.</translation>
    </message>
    <message>
        <source>%1 fits no better than chance.</source>
        <translation>%1 passt nicht besser als der Zufall.</translation>
    </message>
    <message>
        <source>Only this sequence was tried. The expect value holds if you chose it before seeing the spectrum.</source>
        <translation>Nur diese Sequenz wurde geprüft. Der E-Wert gilt, wenn Sie sie gewählt haben, bevor Sie das Spektrum sahen.</translation>
    </message>
    <message>
        <source>%1: identified.</source>
        <translation>%1: identifiziert.</translation>
    </message>
    <message>
        <source>%1 (expect %2)</source>
        <translation>%1 (E-Wert %2)</translation>
    </message>
    <message>
        <source>A mixture of %1 proteins: %2.</source>
        <translation>Ein Gemisch aus %1 Proteinen: %2.</translation>
    </message>
    <message>
        <source>Each is significant on peaks of its own.</source>
        <translation>Jedes ist mit eigenen Peaks signifikant.</translation>
    </message>
    <message>
        <source>Only a contaminant was found: %1.</source>
        <translation>Es wurde nur eine Kontamination gefunden: %1.</translation>
    </message>
    <message>
        <source>No significant match.</source>
        <translation>Kein signifikanter Treffer.</translation>
    </message>
    <message>
        <source>The best candidate has expect %1, which chance can explain.</source>
        <translation>Der beste Kandidat hat den E-Wert %1, was der Zufall erklären kann.</translation>
    </message>
    <message>
        <source>Decoy search: %1</source>
        <translation>Decoy-Suche: %1</translation>
    </message>
    <message>
        <source>The sequences were shuffled, so every hit but a contaminant is false. This shows what chance gives.</source>
        <translation>Die Sequenzen wurden gemischt, daher ist jeder Treffer außer Kontaminationen falsch. So sieht der Zufall aus.</translation>
    </message>
    <message>
        <source>%1 digests were scored together.</source>
        <translation>%1 Verdaue wurden gemeinsam bewertet.</translation>
    </message>
    <message>
        <source>%1 · %2 kDa · pI %3 · %4% of %5 residues</source>
        <translation>%1 · %2 kDa · pI %3 · %4 % von %5 Resten</translation>
    </message>
    <message>
        <source>Identified</source>
        <translation>Identifiziert</translation>
    </message>
    <message>
        <source>Mixture</source>
        <translation>Gemisch</translation>
    </message>
    <message>
        <source>Contaminant only</source>
        <translation>Nur Kontamination</translation>
    </message>
    <message>
        <source>No match</source>
        <translation>Kein Treffer</translation>
    </message>
    <message>
        <source>Too few peaks</source>
        <translation>Zu wenige Peaks</translation>
    </message>
    <message>
        <source>Homologue of %1</source>
        <translation>Homolog von %1</translation>
    </message>
    <message>
        <source>Contaminant</source>
        <translation>Kontamination</translation>
    </message>
    <message>
        <source>Contaminant, not significant</source>
        <translation>Kontamination, nicht signifikant</translation>
    </message>
    <message>
        <source>No peaks of its own</source>
        <translation>Keine eigenen Peaks</translation>
    </message>
    <message>
        <source>Not significant</source>
        <translation>Nicht signifikant</translation>
    </message>
    <message>
        <source>No peak tells it from its homologue %1.</source>
        <translation>Kein Peak unterscheidet es von seinem Homolog %1.</translation>
    </message>
    <message>
        <source>Only the peak %1 tells it from its nearest homologue, %2.</source>
        <translation>Nur der Peak %1 unterscheidet es von seinem nächsten Homolog, %2.</translation>
    </message>
    <message>
        <source>%1 peaks (%2) tell it from its nearest homologue, %3.</source>
        <translation>%1 Peaks (%2) unterscheiden es von seinem nächsten Homolog, %3.</translation>
    </message>
    <message>
        <source>Matrix cluster</source>
        <translation>Matrixcluster</translation>
    </message>
    <message>
        <source>Sodium adduct</source>
        <translation>Natriumaddukt</translation>
    </message>
    <message>
        <source>Potassium adduct</source>
        <translation>Kaliumaddukt</translation>
    </message>
    <message>
        <source>Plate background</source>
        <translation>Plattenhintergrund</translation>
    </message>
    <message>
        <source>Matched</source>
        <translation>Zugeordnet</translation>
    </message>
    <message>
        <source>Trypsin</source>
        <translation>Trypsin</translation>
    </message>
    <message>
        <source>Keratin</source>
        <translation>Keratin</translation>
    </message>
    <message>
        <source>Calibrant</source>
        <translation>Kalibrant</translation>
    </message>
    <message>
        <source>Unmatched</source>
        <translation>Nicht zugeordnet</translation>
    </message>
    <message>
        <source>Not searched</source>
        <translation>Nicht gesucht</translation>
    </message>
    <message>
        <source>Below threshold</source>
        <translation>Unter der Schwelle</translation>
    </message>
    <message>
        <source>Isotope</source>
        <translation>Isotop</translation>
    </message>
    <message>
        <source>Excluded</source>
        <translation>Ausgeschlossen</translation>
    </message>
    <message>
        <source>Adduct</source>
        <translation>Addukt</translation>
    </message>
    <message>
        <source>Further missed cleavage</source>
        <translation>Weitere überlesene Schnittstelle</translation>
    </message>
    <message>
        <source>Modification</source>
        <translation>Modifikation</translation>
    </message>
    <message>
        <source>Semi-specific cleavage</source>
        <translation>Semispezifische Spaltung</translation>
    </message>
    <message>
        <source>Substitution</source>
        <translation>Austausch</translation>
    </message>
    <message>
        <source>A spectrum&apos;s binary data is damaged.</source>
        <translation>Die Binärdaten eines Spektrums sind beschädigt.</translation>
    </message>
    <message>
        <source>Numbers of %1 bits are not supported.</source>
        <translation>Zahlen mit %1 Bit werden nicht unterstützt.</translation>
    </message>
    <message>
        <source>A spectrum should hold %1 values but holds %2: the file is damaged.</source>
        <translation>Ein Spektrum sollte %1 Werte enthalten, enthält aber %2: Die Datei ist beschädigt.</translation>
    </message>
    <message>
        <source>The Bruker folder lacks its acqu file, which holds the calibration.</source>
        <translation>Im Bruker-Ordner fehlt die Datei acqu mit der Kalibrierung.</translation>
    </message>
    <message>
        <source>This Bruker folder holds an NMR experiment, not a mass spectrum.</source>
        <translation>Dieser Bruker-Ordner enthält ein NMR-Experiment, kein Massenspektrum.</translation>
    </message>
    <message>
        <source>The Bruker folder lacks its fid file, which holds the spectrum.</source>
        <translation>Im Bruker-Ordner fehlt die Datei fid mit dem Spektrum.</translation>
    </message>
    <message>
        <source>The fid file is empty.</source>
        <translation>Die Datei fid ist leer.</translation>
    </message>
    <message>
        <source>The fid file holds %1 of the %2 points that were set, so the spectrum ends early.</source>
        <translation>Die Datei fid enthält %1 der %2 eingestellten Punkte, das Spektrum endet also vorzeitig.</translation>
    </message>
    <message>
        <source>The vendor&apos;s peak list was left out. %1</source>
        <translation>Die Peakliste des Herstellers wurde ausgelassen. %1</translation>
    </message>
    <message>
        <source>The Bruker calibration (%1) is unknown or incomplete, so the masses would be wrong. Export the spectrum as mzML or mzXML from flexAnalysis.</source>
        <translation>Die Bruker-Kalibrierung (%1) ist unbekannt oder unvollständig, die Massen wären also falsch. Exportieren Sie das Spektrum aus flexAnalysis als mzML oder mzXML.</translation>
    </message>
    <message>
        <source>The acqu file lacks a number for %1: it is damaged or truncated.</source>
        <translation>In der Datei acqu fehlt eine Zahl für %1: Sie ist beschädigt oder abgeschnitten.</translation>
    </message>
    <message>
        <source>A peak lacks its mass.</source>
        <translation>Einem Peak fehlt die Masse.</translation>
    </message>
    <message>
        <source>It holds more than the limit of %1 files.</source>
        <translation>Die Eingabe enthält mehr als die Grenze von %1 Dateien.</translation>
    </message>
    <message>
        <source>The folder cannot be read: permission denied.</source>
        <translation>Der Ordner lässt sich nicht lesen: keine Berechtigung.</translation>
    </message>
    <message>
        <source>Its folders are nested deeper than the limit of %1.</source>
        <translation>Die Ordner sind tiefer verschachtelt als die Grenze von %1.</translation>
    </message>
    <message>
        <source>The zip archive is damaged or truncated.</source>
        <translation>Das Zip-Archiv ist beschädigt oder abgeschnitten.</translation>
    </message>
    <message>
        <source>The archive unpacks to more than the limit of %1 MB.</source>
        <translation>Das Archiv ergibt entpackt mehr als die Grenze von %1 MB.</translation>
    </message>
    <message>
        <source>The archive lacks %1.</source>
        <translation>Im Archiv fehlt %1.</translation>
    </message>
    <message>
        <source>The archive is protected by a password. Unpack it first.</source>
        <translation>Das Archiv ist durch ein Passwort geschützt. Entpacken Sie es zuerst.</translation>
    </message>
    <message>
        <source>There is no such file.</source>
        <translation>Diese Datei gibt es nicht.</translation>
    </message>
    <message>
        <source>It is a folder, not a file.</source>
        <translation>Dies ist ein Ordner, keine Datei.</translation>
    </message>
    <message>
        <source>The file cannot be read: %1.</source>
        <translation>Die Datei lässt sich nicht lesen: %1.</translation>
    </message>
    <message>
        <source>This is a Sciex .t2d file, a closed format. Export it as text or mzML from Data Explorer or the 4000 Series Explorer, or convert it with ProteoWizard.</source>
        <translation>Dies ist eine .t2d-Datei von Sciex, ein geschlossenes Format. Exportieren Sie sie aus Data Explorer oder dem 4000 Series Explorer als Text oder mzML, oder wandeln Sie sie mit ProteoWizard um.</translation>
    </message>
    <message>
        <source>This is a Thermo .raw file, a closed format. Convert it to mzML with ProteoWizard.</source>
        <translation>Dies ist eine .raw-Datei von Thermo, ein geschlossenes Format. Wandeln Sie sie mit ProteoWizard in mzML um.</translation>
    </message>
    <message>
        <source>This is Shimadzu&apos;s own XML, a closed format. Export it as mzXML or ASCII from the Launchpad or MALDI Solutions software.</source>
        <translation>Dies ist Shimadzus eigenes XML, ein geschlossenes Format. Exportieren Sie es aus Launchpad oder MALDI Solutions als mzXML oder ASCII.</translation>
    </message>
    <message>
        <source>This is an HDF5 file such as mzMLb or mz5. Convert it to mzML with ProteoWizard.</source>
        <translation>Dies ist eine HDF5-Datei wie mzMLb oder mz5. Wandeln Sie sie mit ProteoWizard in mzML um.</translation>
    </message>
    <message>
        <source>Whorl opens zip and gzip archives only. Unpack this one first.</source>
        <translation>Whorl öffnet nur Zip- und Gzip-Archive. Entpacken Sie dieses zuerst.</translation>
    </message>
    <message>
        <source>This is mzIdentML, the result of a search. Open the spectrum or peak list that was searched.</source>
        <translation>Dies ist mzIdentML, das Ergebnis einer Suche. Öffnen Sie das gesuchte Spektrum oder die Peakliste.</translation>
    </message>
    <message>
        <source>This is an SQLite file, not a spectrum. If it is a Whorl workspace, open it in the window.</source>
        <translation>Dies ist eine SQLite-Datei, kein Spektrum. Falls es ein Whorl-Arbeitsbereich ist, öffnen Sie ihn im Fenster.</translation>
    </message>
    <message>
        <source>This is a PDF document, not a spectrum.</source>
        <translation>Dies ist ein PDF-Dokument, kein Spektrum.</translation>
    </message>
    <message>
        <source>This is a sequence database, not a spectrum. Choose it as the database to search.</source>
        <translation>Dies ist eine Sequenzdatenbank, kein Spektrum. Wählen Sie sie als zu durchsuchende Datenbank.</translation>
    </message>
    <message>
        <source>The compressed data expands more than %1-fold, which is over the limit.</source>
        <translation>Die komprimierten Daten wachsen auf mehr als das %1-Fache, was über der Grenze liegt.</translation>
    </message>
    <message>
        <source>The compressed data is damaged.</source>
        <translation>Die komprimierten Daten sind beschädigt.</translation>
    </message>
    <message>
        <source>The compressed data ends early: the file is truncated.</source>
        <translation>Die komprimierten Daten enden vorzeitig: Die Datei ist abgeschnitten.</translation>
    </message>
    <message>
        <source>The compressed data unpacks to more than the limit of %1 MB.</source>
        <translation>Die komprimierten Daten ergeben entpackt mehr als die Grenze von %1 MB.</translation>
    </message>
    <message>
        <source>This is a zip archive. Unpack it first: a database can be plain text or gzip.</source>
        <translation>Dies ist ein Zip-Archiv. Entpacken Sie es zuerst: Eine Datenbank kann reiner Text oder Gzip sein.</translation>
    </message>
    <message>
        <source>This is not a text file. A database must be FASTA, PEFF or a UniProt flat file.</source>
        <translation>Dies ist keine Textdatei. Eine Datenbank muss FASTA, PEFF oder ein UniProt-Flatfile sein.</translation>
    </message>
    <message>
        <source>A line is longer than the limit of %1 characters.</source>
        <translation>Eine Zeile ist länger als die Grenze von %1 Zeichen.</translation>
    </message>
    <message>
        <source>A BEGIN IONS block has no END IONS: the file is damaged or truncated.</source>
        <translation>Einem Block BEGIN IONS fehlt das END IONS: Die Datei ist beschädigt oder abgeschnitten.</translation>
    </message>
    <message>
        <source>It uses &quot;%1&quot;, which Whorl cannot unpack. Convert it with zlib or no compression.</source>
        <translation>Die Datei verwendet „%1“, was Whorl nicht entpacken kann. Wandeln Sie sie mit zlib oder ohne Kompression um.</translation>
    </message>
    <message>
        <source>A spectrum lacks its m/z array.</source>
        <translation>Einem Spektrum fehlen die m/z-Werte.</translation>
    </message>
    <message>
        <source>A spectrum has more than the limit of %1 points.</source>
        <translation>Ein Spektrum hat mehr als die Grenze von %1 Punkten.</translation>
    </message>
    <message>
        <source>It holds more than the limit of %1 spectra.</source>
        <translation>Die Eingabe enthält mehr als die Grenze von %1 Spektren.</translation>
    </message>
    <message>
        <source>It holds more than the limit of %1 points in all. Open it in parts.</source>
        <translation>Die Eingabe enthält insgesamt mehr als die Grenze von %1 Punkten. Öffnen Sie sie in Teilen.</translation>
    </message>
    <message>
        <source>A spectrum has %1 masses but %2 intensities.</source>
        <translation>Ein Spektrum hat %1 Massen, aber %2 Intensitäten.</translation>
    </message>
    <message>
        <source>%1 cannot be an m/z value.</source>
        <translation>%1 kann kein m/z-Wert sein.</translation>
    </message>
    <message>
        <source>An intensity is not a usable number.</source>
        <translation>Eine Intensität ist keine brauchbare Zahl.</translation>
    </message>
    <message>
        <source>A list has more than the limit of %1 peaks.</source>
        <translation>Eine Liste hat mehr als die Grenze von %1 Peaks.</translation>
    </message>
    <message>
        <source>The entry %1 is longer than the limit of %2 residues.</source>
        <translation>Der Eintrag %1 ist länger als die Grenze von %2 Resten.</translation>
    </message>
    <message>
        <source>A sequence is longer than the limit of %1 letters.</source>
        <translation>Eine Sequenz ist länger als die Grenze von %1 Buchstaben.</translation>
    </message>
    <message>
        <source>Line %1 (&quot;%2&quot;) is neither a header nor a sequence.</source>
        <translation>Zeile %1 („%2“) ist weder eine Kopfzeile noch eine Sequenz.</translation>
    </message>
    <message>
        <source>Pasted sequence</source>
        <translation>Eingefügte Sequenz</translation>
    </message>
    <message>
        <source>Paste one protein sequence of at most %1 residues, in one-letter code.</source>
        <translation>Fügen Sie eine Proteinsequenz von höchstens %1 Resten im Einbuchstabencode ein.</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>Die Datei ist leer.</translation>
    </message>
    <message>
        <source>It holds no sequences. A database must be FASTA, where each entry starts with &quot;&gt;&quot;, or PEFF or a UniProt flat file.</source>
        <translation>Die Datei enthält keine Sequenzen. Eine Datenbank muss FASTA sein, wo jeder Eintrag mit „&gt;“ beginnt, oder PEFF oder ein UniProt-Flatfile.</translation>
    </message>
    <message>
        <source>This XML (&lt;%1&gt;) is no spectrum format that Whorl knows. Export the spectrum as mzML, mzXML or text.</source>
        <translation>Dieses XML (&lt;%1&gt;) ist kein Spektrenformat, das Whorl kennt. Exportieren Sie das Spektrum als mzML, mzXML oder Text.</translation>
    </message>
    <message>
        <source>This is no spectrum format that Whorl knows. Export the spectrum as mzML, mzXML or text.</source>
        <translation>Dies ist kein Spektrenformat, das Whorl kennt. Exportieren Sie das Spektrum als mzML, mzXML oder Text.</translation>
    </message>
    <message>
        <source>%1 was passed over. %2</source>
        <translation>%1 wurde übergangen. %2</translation>
    </message>
    <message>
        <source>There is not enough memory to read it.</source>
        <translation>Der Arbeitsspeicher reicht nicht zum Lesen.</translation>
    </message>
    <message>
        <source>Archives are nested deeper than the limit of %1.</source>
        <translation>Die Archive sind tiefer verschachtelt als die Grenze von %1.</translation>
    </message>
    <message>
        <source>Of office documents Whorl reads only .xlsx workbooks. Save the list as .xlsx or CSV.</source>
        <translation>Von Office-Dokumenten liest Whorl nur .xlsx-Mappen. Speichern Sie die Liste als .xlsx oder CSV.</translation>
    </message>
    <message>
        <source>It holds no spectrum.</source>
        <translation>Die Eingabe enthält kein Spektrum.</translation>
    </message>
    <message>
        <source>No column holds numbers throughout.</source>
        <translation>Keine Spalte enthält durchgehend Zahlen.</translation>
    </message>
    <message>
        <source>Commas seem to mark both the columns and the decimals. Save the file with semicolons or tabs between the columns.</source>
        <translation>Kommas scheinen sowohl Spalten als auch Dezimalstellen zu trennen. Speichern Sie die Datei mit Semikolons oder Tabulatoren zwischen den Spalten.</translation>
    </message>
    <message>
        <source>Line %1 (&quot;%2&quot;) and what follows it is no part of the table.</source>
        <translation>Zeile %1 („%2“) und was darauf folgt, gehört nicht zur Tabelle.</translation>
    </message>
    <message>
        <source>Line %1 (&quot;%2&quot;) does not hold a mass and an intensity like the others.</source>
        <translation>Zeile %1 („%2“) enthält nicht wie die anderen eine Masse und eine Intensität.</translation>
    </message>
    <message>
        <source>The text holds no list of masses.</source>
        <translation>Der Text enthält keine Massenliste.</translation>
    </message>
    <message>
        <source>The chosen column holds no masses.</source>
        <translation>Die gewählte Spalte enthält keine Massen.</translation>
    </message>
    <message>
        <source>The entry %1 has no end: the file is damaged or truncated.</source>
        <translation>Der Eintrag %1 hat kein Ende: Die Datei ist beschädigt oder abgeschnitten.</translation>
    </message>
    <message>
        <source>The sheet &quot;%1&quot; holds no list of masses.</source>
        <translation>Das Blatt „%1“ enthält keine Massenliste.</translation>
    </message>
    <message>
        <source>Sheet &quot;%1&quot;: %2</source>
        <translation>Blatt „%1“: %2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; stands where a number should.</source>
        <translation>„%1“ steht, wo eine Zahl stehen sollte.</translation>
    </message>
    <message>
        <source>The XML ends early: the file is truncated.</source>
        <translation>Das XML endet vorzeitig: Die Datei ist abgeschnitten.</translation>
    </message>
    <message>
        <source>The XML is damaged in line %1: %2</source>
        <translation>Das XML ist in Zeile %1 beschädigt: %2</translation>
    </message>
    <message>
        <source>The XML declares entities, which Whorl does not expand.</source>
        <translation>Das XML deklariert Entitäten, die Whorl nicht auflöst.</translation>
    </message>
    <message>
        <source>The XML is nested deeper than the limit of %1.</source>
        <translation>Das XML ist tiefer verschachtelt als die Grenze von %1.</translation>
    </message>
    <message>
        <source>unmatched peaks</source>
        <translation>nicht zugeordnete Peaks</translation>
    </message>
    <message>
        <source>It is not a Whorl workspace.</source>
        <translation>Dies ist kein Whorl-Arbeitsbereich.</translation>
    </message>
    <message>
        <source>The file is read-only.</source>
        <translation>Die Datei ist schreibgeschützt.</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Origin</source>
        <translation>Herkunft</translation>
    </message>
    <message>
        <source>Remark</source>
        <translation>Bemerkung</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>Add or change</source>
        <translation>Hinzufügen oder ändern</translation>
    </message>
    <message>
        <source>Yours</source>
        <translation>Eigene</translation>
    </message>
    <message>
        <source>It needs a name.</source>
        <translation>Es fehlt ein Name.</translation>
    </message>
    <message>
        <source>Cleavage rule</source>
        <translation>Spaltregel</translation>
    </message>
    <message>
        <source>[KR]|{P} cuts after K or R unless P follows; [X]|[D] cuts before D. Separate several rules by semicolons.</source>
        <translation>[KR]|{P} schneidet nach K oder R, sofern kein P folgt; [X]|[D] schneidet vor D. Trennen Sie mehrere Regeln durch Semikolons.</translation>
    </message>
    <message>
        <source>Formula or mass</source>
        <translation>Formel oder Masse</translation>
    </message>
    <message>
        <source>The name ends in the sites, as in Acetyl (K) or Formyl (N-term). The change is a formula such as C2 H2 O or H-1 N-1 O, or a mass such as +42.0106.</source>
        <translation>Der Name endet mit den Positionen, wie in Acetyl (K) oder Formyl (N-term). Die Änderung ist eine Formel wie C2 H2 O oder H-1 N-1 O, oder eine Masse wie +42.0106.</translation>
    </message>
    <message>
        <source>Enzymes and modifications</source>
        <translation>Enzyme und Modifikationen</translation>
    </message>
    <message>
        <source>Enzymes</source>
        <translation>Enzyme</translation>
    </message>
    <message>
        <source>Modifications</source>
        <translation>Modifikationen</translation>
    </message>
    <message>
        <source>Column %1</source>
        <translation>Spalte %1</translation>
    </message>
    <message>
        <source>Intensity</source>
        <translation>Intensität</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keine</translation>
    </message>
    <message>
        <source>Decimal mark</source>
        <translation>Dezimalzeichen</translation>
    </message>
    <message>
        <source>As detected</source>
        <translation>Wie erkannt</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>Punkt</translation>
    </message>
    <message>
        <source>Comma</source>
        <translation>Komma</translation>
    </message>
    <message>
        <source>The first rows</source>
        <translation>Die ersten Zeilen</translation>
    </message>
    <message>
        <source>Score digests together</source>
        <translation>Verdaue gemeinsam bewerten</translation>
    </message>
    <message>
        <source>For digests of the same protein with different enzymes. Choose the enzyme of each spectrum.</source>
        <translation>Für Verdaue desselben Proteins mit verschiedenen Enzymen. Wählen Sie das Enzym jedes Spektrums.</translation>
    </message>
    <message>
        <source>Matched by</source>
        <translation>Zugeordnet von</translation>
    </message>
    <message>
        <source>Left peptide</source>
        <translation>Linkes Peptid</translation>
    </message>
    <message>
        <source>Right peptide</source>
        <translation>Rechtes Peptid</translation>
    </message>
    <message>
        <source>Compare two hits</source>
        <translation>Zwei Treffer vergleichen</translation>
    </message>
    <message>
        <source>Left hit</source>
        <translation>Linker Treffer</translation>
    </message>
    <message>
        <source>Right hit</source>
        <translation>Rechter Treffer</translation>
    </message>
    <message>
        <source>Left only</source>
        <translation>Nur links</translation>
    </message>
    <message>
        <source>Right only</source>
        <translation>Nur rechts</translation>
    </message>
    <message>
        <source>Both</source>
        <translation>Beiden</translation>
    </message>
    <message>
        <source>Both match the same %1 peaks. No peak tells them apart.</source>
        <translation>Beide erklären dieselben %1 Peaks. Kein Peak unterscheidet sie.</translation>
    </message>
    <message>
        <source>Peaks matched by both: %1. Only by the left: %2. Only by the right: %3.</source>
        <translation>Von beiden erklärte Peaks: %1. Nur vom linken: %2. Nur vom rechten: %3.</translation>
    </message>
    <message>
        <source>Content</source>
        <translation>Inhalt</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Quelle</translation>
    </message>
    <message>
        <source>Databases</source>
        <translation>Datenbanken</translation>
    </message>
    <message>
        <source>Search this one</source>
        <translation>Diese durchsuchen</translation>
    </message>
    <message>
        <source>Rename…</source>
        <translation>Umbenennen…</translation>
    </message>
    <message>
        <source>Remove…</source>
        <translation>Entfernen…</translation>
    </message>
    <message>
        <source>Download from UniProt…</source>
        <translation>Von UniProt laden…</translation>
    </message>
    <message>
        <source>Add a file…</source>
        <translation>Datei hinzufügen…</translation>
    </message>
    <message>
        <source>Starter (standards)</source>
        <translation>Start (Standards)</translation>
    </message>
    <message>
        <source>Common standards and contaminants</source>
        <translation>Gängige Standards und Kontaminationen</translation>
    </message>
    <message>
        <source>Comes with Whorl</source>
        <translation>In Whorl enthalten</translation>
    </message>
    <message>
        <source>Add a database</source>
        <translation>Datenbank hinzufügen</translation>
    </message>
    <message>
        <source>Sequences (*.fasta *.fas *.fa *.faa *.fna *.peff *.dat *.txt *.gz)</source>
        <translation>Sequenzen (*.fasta *.fas *.fa *.faa *.fna *.peff *.dat *.txt *.gz)</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Rename database</source>
        <translation>Datenbank umbenennen</translation>
    </message>
    <message>
        <source>Name:</source>
        <translation>Name:</translation>
    </message>
    <message>
        <source>Remove &quot;%1&quot; from the library? The file that it came from, and results that were saved, stay as they are.</source>
        <translation>„%1“ aus der Bibliothek entfernen? Die Quelldatei und gespeicherte Ergebnisse bleiben erhalten.</translation>
    </message>
    <message>
        <source>Peptides in range</source>
        <translation>Peptide im Bereich</translation>
    </message>
    <message>
        <source>The mean number, for each protein, within the searched m/z range.</source>
        <translation>Die mittlere Zahl je Protein im gesuchten m/z-Bereich.</translation>
    </message>
    <message>
        <source>Residues in range</source>
        <translation>Reste im Bereich</translation>
    </message>
    <message>
        <source>The highest coverage that a complete digest can give.</source>
        <translation>Die höchste Abdeckung, die ein vollständiger Verdau liefern kann.</translation>
    </message>
    <message>
        <source>Proteins with 5 or more</source>
        <translation>Proteine mit 5 oder mehr</translation>
    </message>
    <message>
        <source>With fewer peptides in the range, a protein can hardly be identified.</source>
        <translation>Mit weniger Peptiden im Bereich lässt sich ein Protein kaum identifizieren.</translation>
    </message>
    <message>
        <source>Digest statistics</source>
        <translation>Verdaustatistik</translation>
    </message>
    <message>
        <source>Enzymes tried</source>
        <translation>Geprüfte Enzyme</translation>
    </message>
    <message>
        <source>Share</source>
        <translation>Anteil</translation>
    </message>
    <message>
        <source>Probability of occurring</source>
        <translation>Wahrscheinlichkeit</translation>
    </message>
    <message>
        <source>Fragment length</source>
        <translation>Fragmentlänge</translation>
    </message>
    <message>
        <source>Fragment mass (Da)</source>
        <translation>Fragmentmasse (Da)</translation>
    </message>
    <message>
        <source>Position of the fifth cut</source>
        <translation>Position des fünften Schnitts</translation>
    </message>
    <message>
        <source>Fragments of a typical protein</source>
        <translation>Fragmente eines typischen Proteins</translation>
    </message>
    <message>
        <source>Fragment mass, by protein length</source>
        <translation>Fragmentmasse, nach Proteinlänge</translation>
    </message>
    <message>
        <source>Fragment mass, by protein mass</source>
        <translation>Fragmentmasse, nach Proteinmasse</translation>
    </message>
    <message>
        <source>Kaltenbach&apos;s model of random proteins against %1 of the database&apos;s, digested completely. The typical protein has %2 residues and %3 kDa.</source>
        <translation>Kaltenbachs Modell zufälliger Proteine gegen %1 vollständig verdaute aus der Datenbank. Das typische Protein hat %2 Reste und %3 kDa.</translation>
    </message>
    <message>
        <source>The model simplifies this enzyme&apos;s rules.</source>
        <translation>Das Modell vereinfacht die Regeln dieses Enzyms.</translation>
    </message>
    <message>
        <source>Swiss-Prot: all reviewed proteins, about 570,000</source>
        <translation>Swiss-Prot: alle geprüften Proteine, etwa 570.000</translation>
    </message>
    <message>
        <source>Organism</source>
        <translation>Organismus</translation>
    </message>
    <message>
        <source>Proteins</source>
        <translation>Proteine</translation>
    </message>
    <message>
        <source>Proteome</source>
        <translation>Proteom</translation>
    </message>
    <message>
        <source>Proteomes</source>
        <translation>Proteome</translation>
    </message>
    <message>
        <source>Download</source>
        <translation>Herunterladen</translation>
    </message>
    <message>
        <source>Download from UniProt</source>
        <translation>Von UniProt laden</translation>
    </message>
    <message>
        <source>One organism&apos;s proteome</source>
        <translation>Das Proteom eines Organismus</translation>
    </message>
    <message>
        <source>A name such as Escherichia coli, or a taxonomy number</source>
        <translation>Ein Name wie Escherichia coli oder eine Taxonomienummer</translation>
    </message>
    <message>
        <source>Find</source>
        <translation>Finden</translation>
    </message>
    <message>
        <source>The download was cancelled.</source>
        <translation>Der Download wurde abgebrochen.</translation>
    </message>
    <message>
        <source>Nothing was added to the library. Retry goes on from where it stopped.</source>
        <translation>Der Bibliothek wurde nichts hinzugefügt. „Wiederholen“ setzt an der Abbruchstelle fort.</translation>
    </message>
    <message>
        <source>Retry</source>
        <translation>Wiederholen</translation>
    </message>
    <message>
        <source>Mouse and keys in the spectrum</source>
        <translation>Maus und Tasten im Spektrum</translation>
    </message>
    <message>
        <source>Select a peak</source>
        <translation>Peak auswählen</translation>
    </message>
    <message>
        <source>Click it</source>
        <translation>Anklicken</translation>
    </message>
    <message>
        <source>Zoom</source>
        <translation>Zoomen</translation>
    </message>
    <message>
        <source>Wheel, or Ctrl and drag</source>
        <translation>Mausrad, oder Strg und ziehen</translation>
    </message>
    <message>
        <source>Zoom to a peak</source>
        <translation>Auf einen Peak zoomen</translation>
    </message>
    <message>
        <source>Double-click it</source>
        <translation>Doppelklick darauf</translation>
    </message>
    <message>
        <source>Enter</source>
        <translation>Eingabe</translation>
    </message>
    <message>
        <source>Move along</source>
        <translation>Verschieben</translation>
    </message>
    <message>
        <source>Drag, or click the overview strip</source>
        <translation>Ziehen, oder Klick in die Übersicht</translation>
    </message>
    <message>
        <source>Page Up, Page Down</source>
        <translation>Bild auf, Bild ab</translation>
    </message>
    <message>
        <source>See all</source>
        <translation>Alles zeigen</translation>
    </message>
    <message>
        <source>Double-click</source>
        <translation>Doppelklick</translation>
    </message>
    <message>
        <source>Home</source>
        <translation>Pos1</translation>
    </message>
    <message>
        <source>Measure a distance</source>
        <translation>Abstand messen</translation>
    </message>
    <message>
        <source>Shift and click a second peak</source>
        <translation>Umschalt und Klick auf einen zweiten Peak</translation>
    </message>
    <message>
        <source>Shift and ← →</source>
        <translation>Umschalt und ← →</translation>
    </message>
    <message>
        <source>Exclude or restore a peak</source>
        <translation>Peak ausschließen oder zurückholen</translation>
    </message>
    <message>
        <source>Right-click it</source>
        <translation>Rechtsklick darauf</translation>
    </message>
    <message>
        <source>Add a peak</source>
        <translation>Peak hinzufügen</translation>
    </message>
    <message>
        <source>Right-click at its place</source>
        <translation>Rechtsklick an der Stelle</translation>
    </message>
    <message>
        <source>Insert</source>
        <translation>Einfg</translation>
    </message>
    <message>
        <source>Change the threshold</source>
        <translation>Schwelle ändern</translation>
    </message>
    <message>
        <source>Drag the dashed line</source>
        <translation>Gestrichelte Linie ziehen</translation>
    </message>
    <message>
        <source>The Peak picking tab</source>
        <translation>Der Reiter „Peakerkennung“</translation>
    </message>
    <message>
        <source>Language: English.</source>
        <extracomment>A machine translation says here that it is one.</extracomment>
        <translation>Sprache: Deutsch, maschinell übersetzt und nicht von Menschen geprüft.</translation>
    </message>
    <message>
        <source>About Whorl</source>
        <translation>Über Whorl</translation>
    </message>
    <message>
        <source>It implements the methods of Eriksson &amp; Fenyö (2002), Gonnet &amp; Cannarozzi (2009), Song et al. (2007) and Kaltenbach (2007). The starter database holds UniProt sequences (CC BY 4.0), as collected by the GPM&apos;s cRAP and by OpenMS.</source>
        <translation>Es setzt die Methoden von Eriksson &amp; Fenyö (2002), Gonnet &amp; Cannarozzi (2009), Song et al. (2007) und Kaltenbach (2007) um. Die Startdatenbank enthält UniProt-Sequenzen (CC BY 4.0), gesammelt vom cRAP des GPM und von OpenMS.</translation>
    </message>
    <message>
        <source>Free software under the GNU General Public License, version 3 or later. Built with Qt and QCustomPlot.</source>
        <translation>Freie Software unter der GNU General Public License, Version 3 oder später. Erstellt mit Qt und QCustomPlot.</translation>
    </message>
    <message>
        <source>Enter masses</source>
        <translation>Massen eingeben</translation>
    </message>
    <message>
        <source>Type or paste m/z values, one to a line, with or without intensities.</source>
        <translation>Geben oder fügen Sie m/z-Werte ein, einen je Zeile, mit oder ohne Intensitäten.</translation>
    </message>
    <message>
        <source>Pasted masses</source>
        <translation>Eingefügte Massen</translation>
    </message>
    <message>
        <source>Add peak</source>
        <translation>Peak hinzufügen</translation>
    </message>
    <message>
        <source>Check against a sequence</source>
        <translation>Mit einer Sequenz vergleichen</translation>
    </message>
    <message>
        <source>Type or paste m/z values, one to a line.</source>
        <translation>Geben oder fügen Sie m/z-Werte ein, einen je Zeile.</translation>
    </message>
    <message>
        <source>Cov.</source>
        <translation>Abd.</translation>
    </message>
    <message>
        <source>The peaks that lie within the tolerance of one of its peptides.</source>
        <translation>Die Peaks, die innerhalb der Toleranz eines seiner Peptide liegen.</translation>
    </message>
    <message>
        <source>Higher is better. Only the expect value says whether it is high enough.</source>
        <translation>Höher ist besser. Ob es genügt, sagt nur der E-Wert.</translation>
    </message>
    <message>
        <source>The mass of the whole sequence.</source>
        <translation>Die Masse der ganzen Sequenz.</translation>
    </message>
    <message>
        <source>A homologue matches by the same peptides as the hit that it is folded under.</source>
        <translation>Ein Homolog passt mit denselben Peptiden wie der Treffer, unter dem es eingeordnet ist.</translation>
    </message>
    <message>
        <source>Clear the box to leave a peak out of the search.</source>
        <translation>Entfernen Sie den Haken, um einen Peak von der Suche auszuschließen.</translation>
    </message>
    <message>
        <source>Role</source>
        <translation>Rolle</translation>
    </message>
    <message>
        <source>Peptide</source>
        <translation>Peptid</translation>
    </message>
    <message>
        <source>Residues</source>
        <translation>Reste</translation>
    </message>
    <message>
        <source>S/N</source>
        <translation>S/R</translation>
    </message>
    <message>
        <source>Signal to noise: the height of the tallest isotope over the local noise.</source>
        <translation>Signal zu Rauschen: die Höhe des höchsten Isotops über dem örtlichen Rauschen.</translation>
    </message>
    <message>
        <source>Spectrum</source>
        <translation>Spektrum</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Befund</translation>
    </message>
    <message>
        <source>q-value</source>
        <translation>q-Wert</translation>
    </message>
    <message>
        <source>The share of false identifications on this plate if every spot at least this good is accepted.</source>
        <translation>Der Anteil falscher Identifizierungen auf dieser Platte, wenn jeder mindestens so gute Spot akzeptiert wird.</translation>
    </message>
    <message>
        <source>Matched and searched.</source>
        <translation>Zugeordnet und gesucht.</translation>
    </message>
    <message>
        <source>%1 of %2 spectra identified.</source>
        <translation>%1 von %2 Spektren identifiziert.</translation>
    </message>
    <message>
        <source>Not searched yet: %1.</source>
        <translation>Noch nicht gesucht: %1.</translation>
    </message>
    <message>
        <source>Significant</source>
        <translation>Signifikant</translation>
    </message>
    <message>
        <source>%1, calibration: %2</source>
        <translation>%1, Kalibrierung: %2</translation>
    </message>
    <message>
        <source>A profile of %1 points</source>
        <translation>Ein Profil mit %1 Punkten</translation>
    </message>
    <message>
        <source>A list of %1 peaks</source>
        <translation>Eine Liste mit %1 Peaks</translation>
    </message>
    <message>
        <source>Resolution about %1</source>
        <translation>Auflösung etwa %1</translation>
    </message>
    <message>
        <source>%1 peaks in use</source>
        <translation>%1 Peaks verwendet</translation>
    </message>
    <message>
        <source>Errors in ppm, before → after:</source>
        <translation>Fehler in ppm, vorher → nachher:</translation>
    </message>
    <message>
        <source>Missed cleavage</source>
        <translation>Überlesener Schnitt</translation>
    </message>
    <message>
        <source>Modified</source>
        <translation>Modifiziert</translation>
    </message>
    <message>
        <source>Fixed modification</source>
        <translation>Feste Modifikation</translation>
    </message>
    <message>
        <source>Page %1</source>
        <translation>Seite %1</translation>
    </message>
    <message>
        <source>There is nothing to report: no spectrum has been searched.</source>
        <translation>Es gibt nichts zu berichten: Noch kein Spektrum wurde gesucht.</translation>
    </message>
    <message>
        <source>%1 spectra</source>
        <translation>%1 Spektren</translation>
    </message>
    <message>
        <source>Peptide mass fingerprint report</source>
        <translation>Bericht zum Peptidmassen-Fingerprint</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Suche</translation>
    </message>
    <message>
        <source>All spectra</source>
        <translation>Alle Spektren</translation>
    </message>
    <message>
        <source>The q-value is the share of false identifications among all spectra at least that good.</source>
        <translation>Der q-Wert ist der Anteil falscher Identifizierungen unter allen mindestens so guten Spektren.</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Notizen</translation>
    </message>
    <message>
        <source>The measured spectrum; beneath it the predicted peaks of %1, and the mass errors with the fitted drift.</source>
        <translation>Das gemessene Spektrum; darunter die vorhergesagten Peaks von %1 und die Massenfehler mit der angepassten Drift.</translation>
    </message>
    <message>
        <source>Best hits</source>
        <translation>Beste Treffer</translation>
    </message>
    <message>
        <source>Sequence coverage</source>
        <translation>Sequenzabdeckung</translation>
    </message>
    <message>
        <source>The sequence goes on; this spectrum&apos;s own report shows all of it.</source>
        <translation>Die Sequenz geht weiter; der Einzelbericht dieses Spektrums zeigt sie ganz.</translation>
    </message>
    <message>
        <source>Significance</source>
        <translation>Signifikanz</translation>
    </message>
    <message>
        <source>Expect: %1</source>
        <translation>E-Wert: %1</translation>
    </message>
    <message>
        <source>Methods</source>
        <translation>Methoden</translation>
    </message>
    <message>
        <source>Signal to noise %1</source>
        <translation>Signal zu Rauschen %1</translation>
    </message>
    <message>
        <source>Reflector (default)</source>
        <translation>Reflektor (Standard)</translation>
    </message>
    <message>
        <source>Reflector, calibrated internally</source>
        <translation>Reflektor, intern kalibriert</translation>
    </message>
    <message>
        <source>Linear mode</source>
        <translation>Linearmodus</translation>
    </message>
    <message>
        <source>Cysteines not alkylated</source>
        <translation>Cysteine nicht alkyliert</translation>
    </message>
    <message>
        <source>Incomplete digest</source>
        <translation>Unvollständiger Verdau</translation>
    </message>
    <message>
        <source>Format: %1</source>
        <translation>Format: %1</translation>
    </message>
    <message>
        <source>The line &quot;%1&quot; holds no mass, and was taken for a title.</source>
        <translation>Die Zeile „%1“ enthält keine Masse und wurde als Titel gelesen.</translation>
    </message>
    <message>
        <source>%1, from</source>
        <translation>%1, von</translation>
    </message>
    <message>
        <source>%1, to</source>
        <translation>%1, bis</translation>
    </message>
    <message>
        <source>Unit of the tolerance</source>
        <translation>Einheit der Toleranz</translation>
    </message>
    <message>
        <source>It is a folder or a device, not a file.</source>
        <translation>Das ist ein Ordner oder ein Gerät, keine Datei.</translation>
    </message>
    <message>
        <source>%1; the score adds %2</source>
        <translation>%1; der Score ergänzt %2</translation>
    </message>
    <message>
        <source>Contaminants aside, the best candidate has expect %1, which chance can explain.</source>
        <translation>Von Kontaminanten abgesehen hat der beste Kandidat den E-Wert %1, was der Zufall erklären kann.</translation>
    </message>
    <message>
        <source>The calibration is off by %1 ppm, which was allowed for.</source>
        <translation>Die Kalibrierung weicht um %1 ppm ab; das wurde berücksichtigt.</translation>
    </message>
    <message>
        <source>This is too short for a protein. Paste its sequence, not its accession.</source>
        <translation>Das ist zu kurz für ein Protein. Fügen Sie seine Sequenz ein, nicht seine Accession.</translation>
    </message>
    <message>
        <source>All other spectra: %1</source>
        <translation>Alle anderen Spektren: %1</translation>
    </message>
    <message>
        <source>--%1 has no effect without --%2.</source>
        <translation>--%1 ist ohne --%2 wirkungslos.</translation>
    </message>
    <message>
        <source>--%1 takes one value, so only the last counts: %2.</source>
        <translation>--%1 nimmt einen Wert an, daher zählt nur der letzte: %2.</translation>
    </message>
    <message>
        <source>A table has only one layout.</source>
        <translation>Eine Tabelle hat nur eine Anordnung.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is neither a set of calibrants nor a file. Did you mean &quot;%2&quot;?</source>
        <translation>„%1“ ist weder ein Satz von Kalibranten noch eine Datei. Meinten Sie „%2“?</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not &quot;trypsin&quot;, &quot;standards&quot;, a file, or masses separated by commas.</source>
        <translation>„%1“ ist weder „trypsin“ noch „standards“, eine Datei oder eine Liste durch Kommas getrennter Massen.</translation>
    </message>
    <message>
        <source>%1 holds %2 lists, and the calibrants must be one.</source>
        <translation>%1 enthält %2 Listen, die Kalibranten müssen aber eine einzige sein.</translation>
    </message>
    <message>
        <source>Whether a table&apos;s lists run down its columns, along its rows, or on from line to line as masses or as pairs of mass and intensity.</source>
        <translation>Ob die Listen einer Tabelle in Spalten oder in Zeilen stehen oder über die Zeilen fortlaufen, als Massen oder als Paare aus Masse und Intensität.</translation>
    </message>
    <message>
        <source>The same as --layout rows. Columns are then counted in the transposed table.</source>
        <translation>Dasselbe wie --layout rows. Spalten werden dann in der transponierten Tabelle gezählt.</translation>
    </message>
    <message>
        <source>How a table holds several spots: &quot;wide&quot; (a column of intensities each), &quot;side-by-side&quot; (their own masses each), &quot;stacked&quot; (the masses start again), the number of the column that names them, or &quot;none&quot;.</source>
        <translation>Wie eine Tabelle mehrere Spots enthält: „wide“ (je eine Spalte mit Intensitäten), „side-by-side“ (je eigene Massen), „stacked“ (die Massen beginnen von vorn), die Nummer der Spalte mit ihren Namen oder „none“.</translation>
    </message>
    <message>
        <source>Say how to read it with --columns, --decimal, --layout or --split.</source>
        <translation>Geben Sie mit --columns, --decimal, --layout oder --split an, wie sie zu lesen ist.</translation>
    </message>
    <message>
        <source>%1: This is a peak list already, so --snr and the other options of picking have no effect.</source>
        <translation>%1: Das ist schon eine Peakliste, daher haben --snr und die anderen Optionen der Peakerkennung keine Wirkung.</translation>
    </message>
    <message>
        <source>Nothing matches &quot;%1&quot;.</source>
        <translation>Nichts passt zu „%1“.</translation>
    </message>
    <message>
        <source>Print the names that options take, or only those that match the words.</source>
        <translation>Die Namen ausgeben, die Optionen annehmen, oder nur die zu den Wörtern passenden.</translation>
    </message>
    <message>
        <source>Turns off &quot;%1&quot;.</source>
        <translation>Schaltet „%1“ aus.</translation>
    </message>
    <message>
        <source>One of %1.</source>
        <translation>Einer von %1.</translation>
    </message>
    <message>
        <source>Repeatable.</source>
        <translation>Wiederholbar.</translation>
    </message>
    <message>
        <source>Default: %1.</source>
        <translation>Standard: %1.</translation>
    </message>
    <message>
        <source>--%1 has no effect with %2.</source>
        <translation>--%1 ist mit %2 wirkungslos.</translation>
    </message>
    <message>
        <source>All %1 spectra: %2</source>
        <translation>Alle %1 Spektren: %2</translation>
    </message>
    <message>
        <source>There is no enzyme &quot;%1&quot;.</source>
        <translation>Es gibt kein Enzym „%1“.</translation>
    </message>
    <message>
        <source>&quot;whorl-cli list enzymes&quot; shows them all.</source>
        <translation>„whorl-cli list enzymes“ zeigt alle.</translation>
    </message>
    <message>
        <source>It asks to try again in %1 minutes.</source>
        <translation>Es bittet um einen neuen Versuch in %1 Minuten.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; can mean several modifications.</source>
        <translation>„%1“ kann mehrere Modifikationen bedeuten.</translation>
    </message>
    <message>
        <source>There is no modification &quot;%1&quot;.</source>
        <translation>Es gibt keine Modifikation „%1“.</translation>
    </message>
    <message>
        <source>&quot;whorl-cli list modifications WORD&quot; searches them all.</source>
        <translation>„whorl-cli list modifications WORT“ durchsucht alle.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; clears %2, which was given before it.</source>
        <translation>„%1“ entfernt das davor angegebene %2.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is taken as %2.</source>
        <translation>„%1“ wird als %2 verstanden.</translation>
    </message>
    <message>
        <source>%1 is fixed now, and no longer variable.</source>
        <translation>%1 ist jetzt fest und nicht mehr variabel.</translation>
    </message>
    <message>
        <source>%1 is variable now, and no longer fixed.</source>
        <translation>%1 ist jetzt variabel und nicht mehr fest.</translation>
    </message>
    <message>
        <source>%1 is left out, because %2 modifies the same site.</source>
        <translation>%1 entfällt, weil %2 dieselbe Stelle modifiziert.</translation>
    </message>
    <message>
        <source>The variable %1 has no effect, because all its sites carry the fixed %2.</source>
        <translation>Die variable Modifikation %1 ist wirkungslos, weil alle ihre Stellen die feste Modifikation %2 tragen.</translation>
    </message>
    <message>
        <source>Swiss-Prot was fetched page by page, because its release file could not be had. %1</source>
        <translation>Swiss-Prot wurde seitenweise geladen, weil seine Release-Datei nicht zu bekommen war. %1</translation>
    </message>
    <message>
        <source>UniProtKB holds too little of this proteome, so it came from UniParc, whose accessions start with UPI.</source>
        <translation>UniProtKB enthält zu wenig von diesem Proteom; es stammt daher aus UniParc, dessen Accessions mit UPI beginnen.</translation>
    </message>
    <message>
        <source>UniProt lists %1 proteins for this proteome, and has %2 sequences.</source>
        <translation>UniProt nennt für dieses Proteom %1 Proteine und hat %2 Sequenzen.</translation>
    </message>
    <message>
        <source>Choose another proteome of the organism.</source>
        <translation>Wählen Sie ein anderes Proteom des Organismus.</translation>
    </message>
    <message>
        <source>UniProt broke off its answer.</source>
        <translation>UniProt hat seine Antwort abgebrochen.</translation>
    </message>
    <message>
        <source>The file does not have the checksum that UniProt lists for it.</source>
        <translation>Die Datei hat nicht die Prüfsumme, die UniProt für sie nennt.</translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 und %2 weitere</translation>
    </message>
    <message>
        <source>none of them from the chosen organism</source>
        <translation>keines davon aus dem gewählten Organismus</translation>
    </message>
    <message>
        <source>%1 of them searched, from %2</source>
        <translation>%1 davon durchsucht, aus %2</translation>
    </message>
    <message>
        <source>%1: %2 entries name no organism, and are not searched.</source>
        <translation>%1: %2 Einträge nennen keinen Organismus und werden nicht durchsucht.</translation>
    </message>
    <message>
        <source>%1: An earlier Whorl imported it, which misread some headers and stops, and its file has moved or changed. Add the file again.</source>
        <translation>%1: Ein früheres Whorl, das manche Kopfzeilen und Stoppzeichen falsch las, hat sie importiert, und ihre Datei wurde verschoben oder geändert. Fügen Sie die Datei erneut hinzu.</translation>
    </message>
    <message>
        <source>The cache holds %1 MB: indexes, files that were searched but not added, and unfinished downloads.</source>
        <translation>Der Cache enthält %1 MB: Indizes, durchsuchte, aber nicht hinzugefügte Dateien und unfertige Downloads.</translation>
    </message>
    <message>
        <source>As the file states: %1.</source>
        <translation>Wie in der Datei angegeben: %1.</translation>
    </message>
    <message>
        <source>The chosen settings overrule what the file states: %1.</source>
        <translation>Die gewählten Einstellungen gehen diesen Angaben der Datei vor: %1.</translation>
    </message>
    <message>
        <source>The file states what could not be used: %1.</source>
        <translation>Diese Angaben der Datei waren nicht verwendbar: %1.</translation>
    </message>
    <message>
        <source>From the file</source>
        <translation>Aus der Datei</translation>
    </message>
    <message>
        <source>The masses shown were corrected on the identified protein after the search, which changed no score.</source>
        <translation>Die gezeigten Massen wurden nach der Suche am identifizierten Protein korrigiert, was keinen Score geändert hat.</translation>
    </message>
    <message>
        <source>Proteins were accepted at an expect value below %1, drawn for each spectrum from the score&apos;s null distribution by importance sampling.</source>
        <translation>Proteine wurden bei einem E-Wert unter %1 akzeptiert, der für jedes Spektrum durch Importance Sampling aus der Nullverteilung des Scores gezogen wurde.</translation>
    </message>
    <message>
        <source>%1 (doubly charged ion)</source>
        <translation>%1 (doppelt geladenes Ion)</translation>
    </message>
    <message>
        <source>%1 (saturated)</source>
        <translation>%1 (gesättigt)</translation>
    </message>
    <message>
        <source>Only the starter database was searched (%1 proteins).</source>
        <translation>Nur die Startdatenbank wurde durchsucht (%1 Proteine).</translation>
    </message>
    <message>
        <source>This score does not allow for a protein&apos;s size, so giant proteins win. Limit the protein mass to %1 kDa, or use the default score.</source>
        <translation>Dieser Score berücksichtigt die Größe eines Proteins nicht, daher gewinnen Riesenproteine. Begrenzen Sie die Proteinmasse auf %1 kDa, oder verwenden Sie den Standard-Score.</translation>
    </message>
    <message>
        <source>Search Swiss-Prot or your organism&apos;s proteome.</source>
        <translation>Durchsuchen Sie Swiss-Prot oder das Proteom Ihres Organismus.</translation>
    </message>
    <message>
        <source>it is near the threshold</source>
        <translation>der Treffer liegt nahe an der Schwelle</translation>
    </message>
    <message>
        <source>it rests on only %1 peptides</source>
        <translation>der Treffer beruht auf nur %1 Peptiden</translation>
    </message>
    <message>
        <source>among so many spectra chance can give it (q-value %1)</source>
        <translation>unter so vielen Spektren kann der Treffer Zufall sein (q-Wert %1)</translation>
    </message>
    <message>
        <source>%1 possibly fits the spectrum.</source>
        <translation>%1 passt möglicherweise zum Spektrum.</translation>
    </message>
    <message>
        <source>Confirm it before relying on it: %1.</source>
        <translation>Bitte erst bestätigen: %1.</translation>
    </message>
    <message>
        <source>%1: possible.</source>
        <translation>%1: möglich.</translation>
    </message>
    <message>
        <source>%1 (expect %2, %3% of the intensity)</source>
        <translation>%1 (E-Wert %2, %3 % der Intensität)</translation>
    </message>
    <message>
        <source>Confirm %1 before relying on it: %2.</source>
        <translation>Bitte %1 erst bestätigen: %2.</translation>
    </message>
    <message>
        <source>Possible: %1.</source>
        <translation>Möglich: %1.</translation>
    </message>
    <message>
        <source>Possible</source>
        <translation>Möglich</translation>
    </message>
    <message>
        <source>Polymer</source>
        <translation>Polymer</translation>
    </message>
    <message>
        <source>Doubly charged</source>
        <translation>Doppelt geladen</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no spectrum like the others: the file is damaged.</source>
        <translation>„%1“ ist kein Spektrum wie die anderen: Die Datei ist beschädigt.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; stands where a mass and its intensity should.</source>
        <translation>„%1“ steht, wo eine Masse und ihre Intensität stehen sollten.</translation>
    </message>
    <message>
        <source>This is a Bruker .d data set, a closed format. Export the spectrum from DataAnalysis as mzML or ASCII, or convert it with ProteoWizard.</source>
        <translation>Dies ist ein .d-Datensatz von Bruker, ein geschlossenes Format. Exportieren Sie das Spektrum aus DataAnalysis als mzML oder ASCII, oder wandeln Sie es mit ProteoWizard um.</translation>
    </message>
    <message>
        <source>This is an Agilent .d data set, a closed format. Convert it to mzML with ProteoWizard.</source>
        <translation>Dies ist ein .d-Datensatz von Agilent, ein geschlossenes Format. Wandeln Sie ihn mit ProteoWizard in mzML um.</translation>
    </message>
    <message>
        <source>This is a Waters .raw data set, a closed format. Convert it to mzML with ProteoWizard.</source>
        <translation>Dies ist ein .raw-Datensatz von Waters, ein geschlossenes Format. Wandeln Sie ihn mit ProteoWizard in mzML um.</translation>
    </message>
    <message>
        <source>This is imzML, an image with a spectrum for each pixel. Export the mean spectrum of a region as mzML or text from your imaging software.</source>
        <translation>Dies ist imzML, ein Bild mit einem Spektrum je Pixel. Exportieren Sie das mittlere Spektrum eines Bereichs aus Ihrer Imaging-Software als mzML oder Text.</translation>
    </message>
    <message>
        <source>The Mascot result lacks some of its queries: the file is damaged or truncated.</source>
        <translation>Im Mascot-Ergebnis fehlen Anfragen: Die Datei ist beschädigt oder abgeschnitten.</translation>
    </message>
    <message>
        <source>The masses outside the blocks are too few for a fingerprint (%1).</source>
        <translation>Die Massen außerhalb der Blöcke sind zu wenige für einen Fingerprint (%1).</translation>
    </message>
    <message>
        <source>%1 cannot be the charge of a peak.</source>
        <translation>%1 kann nicht die Ladung eines Peaks sein.</translation>
    </message>
    <message>
        <source>A spectrum has %1 masses but %2 charges.</source>
        <translation>Ein Spektrum hat %1 Massen, aber %2 Ladungen.</translation>
    </message>
    <message>
        <source>Peaks with a stated charge above 1 were converted to singly charged masses (%1).</source>
        <translation>Peaks mit einer angegebenen Ladung über 1 wurden in einfach geladene Massen umgerechnet (%1).</translation>
    </message>
    <message>
        <source>%1 of its spectra, first &quot;%2&quot;: %3</source>
        <translation>%1 der Spektren, zuerst „%2“: %3</translation>
    </message>
    <message>
        <source>Line %1 (&quot;%2&quot;) was passed over, and the masses above and below it were read as one list.</source>
        <translation>Zeile %1 („%2“) wurde übergangen, und die Massen darüber und darunter wurden als eine Liste gelesen.</translation>
    </message>
    <message>
        <source>The masses above and below the break before line %1 were read as one list.</source>
        <translation>Die Massen über und unter der Lücke vor Zeile %1 wurden als eine Liste gelesen.</translation>
    </message>
    <message>
        <source>Masses without an intensity were given one of 1 (%1).</source>
        <translation>Massen ohne Intensität erhielten die Intensität 1 (%1).</translation>
    </message>
    <message>
        <source>These columns were not used: %1. If they hold or name other spots, choose how the table is split.</source>
        <translation>Diese Spalten wurden nicht verwendet: %1. Falls sie weitere Spots enthalten oder benennen, wählen Sie, wie die Tabelle aufgeteilt wird.</translation>
    </message>
    <message>
        <source>A table has more than the limit of %1 cells.</source>
        <translation>Eine Tabelle hat mehr als die zulässigen %1 Zellen.</translation>
    </message>
    <message>
        <source>Every column could hold masses, and no header says which do.</source>
        <translation>Jede Spalte könnte Massen enthalten, und keine Überschrift sagt, welche es tun.</translation>
    </message>
    <message>
        <source>The numbers do not come in pairs: one is left over.</source>
        <translation>Die Zahlen bilden keine Paare: Eine bleibt übrig.</translation>
    </message>
    <message>
        <source>The masses start again after %1, and were all read as one list. If these are several spots, choose how the table is split.</source>
        <translation>Die Massen beginnen nach %1 von vorn und wurden alle als eine Liste gelesen. Falls es mehrere Spots sind, wählen Sie, wie die Tabelle aufgeteilt wird.</translation>
    </message>
    <message>
        <source>The masses would lie around m/z %1, where no peptide does. The column or the decimal mark may be another.</source>
        <translation>Die Massen lägen um m/z %1, wo kein Peptid liegt. Vielleicht ist die Spalte oder das Dezimalzeichen ein anderes.</translation>
    </message>
    <message>
        <source>%1 was read as a mass, though no peptide lies there.</source>
        <translation>%1 wurde als Masse gelesen, obwohl dort kein Peptid liegt.</translation>
    </message>
    <message>
        <source>Choose how to read the table.</source>
        <translation>Wählen Sie, wie die Tabelle zu lesen ist.</translation>
    </message>
    <message>
        <source>There are %1 more such notes.</source>
        <translation>Es gibt %1 weitere solche Hinweise.</translation>
    </message>
    <message>
        <source>Line %1 has fewer numbers than others, and spaces do not show which are lacking. Save the table with tabs or semicolons between the columns.</source>
        <translation>Zeile %1 hat weniger Zahlen als andere, und Leerzeichen zeigen nicht, welche fehlen. Speichern Sie die Tabelle mit Tabulatoren oder Semikolons zwischen den Spalten.</translation>
    </message>
    <message>
        <source>Column %1 has no mass above its numbers, and was not used.</source>
        <translation>Spalte %1 hat keine Masse über ihren Zahlen und wurde nicht verwendet.</translation>
    </message>
    <message>
        <source>The table was read as %1 spectra.</source>
        <translation>Die Tabelle wurde als %1 Spektren gelesen.</translation>
    </message>
    <message>
        <source>Line %1 starts a FASTA entry within a UniProt flat file. Give the two as separate databases.</source>
        <translation>Zeile %1 beginnt einen FASTA-Eintrag in einem UniProt-Flatfile. Geben Sie beide als getrennte Datenbanken an.</translation>
    </message>
    <message>
        <source>The cells of row %1 are out of order: the file is damaged.</source>
        <translation>Die Zellen der Zeile %1 sind nicht geordnet: Die Datei ist beschädigt.</translation>
    </message>
    <message>
        <source>The files state different organisms. Choose one to score them together.</source>
        <translation>Die Dateien nennen verschiedene Organismen. Wählen Sie einen, um sie gemeinsam zu bewerten.</translation>
    </message>
    <message>
        <source>Digests that are scored together are searched against the databases, and not against the given sequence.</source>
        <translation>Gemeinsam bewertete Verdaue werden gegen die Datenbanken gesucht, nicht gegen die angegebene Sequenz.</translation>
    </message>
    <message>
        <source>negative polarity</source>
        <translation>negative Polarität</translation>
    </message>
    <message>
        <source>The lists in the search settings also offer all of Unimod.</source>
        <translation>Die Listen der Sucheinstellungen bieten außerdem ganz Unimod an.</translation>
    </message>
    <message>
        <source>no peaks</source>
        <translation>keine Peaks</translation>
    </message>
    <message>
        <source>m/z %1 to %2, peaks: %3</source>
        <translation>m/z %1 bis %2, Peaks: %3</translation>
    </message>
    <message>
        <source>m/z %1 to %2, points of a profile: %3</source>
        <translation>m/z %1 bis %2, Punkte eines Profils: %3</translation>
    </message>
    <message>
        <source>One spectrum</source>
        <translation>Ein Spektrum</translation>
    </message>
    <message>
        <source>Read a table</source>
        <translation>Tabelle lesen</translation>
    </message>
    <message>
        <source>Layout</source>
        <translation>Anordnung</translation>
    </message>
    <message>
        <source>Lists in columns</source>
        <translation>Listen in Spalten</translation>
    </message>
    <message>
        <source>Lists in rows (transpose)</source>
        <translation>Listen in Zeilen (transponieren)</translation>
    </message>
    <message>
        <source>Masses, wrapped over the lines</source>
        <translation>Massen, über die Zeilen fortlaufend</translation>
    </message>
    <message>
        <source>Pairs of mass and intensity, wrapped over the lines</source>
        <translation>Paare aus Masse und Intensität, über die Zeilen fortlaufend</translation>
    </message>
    <message>
        <source>Spots</source>
        <translation>Spots</translation>
    </message>
    <message>
        <source>All is one spot</source>
        <translation>Alles ist ein Spot</translation>
    </message>
    <message>
        <source>A column names each row&apos;s spot</source>
        <translation>Eine Spalte nennt den Spot jeder Zeile</translation>
    </message>
    <message>
        <source>Wide: a column of intensities each</source>
        <translation>Breit: je eine Spalte mit Intensitäten</translation>
    </message>
    <message>
        <source>Side by side: their own masses each</source>
        <translation>Nebeneinander: je eigene Massen</translation>
    </message>
    <message>
        <source>Stacked: the masses start again</source>
        <translation>Untereinander: Die Massen beginnen von vorn</translation>
    </message>
    <message>
        <source>Names</source>
        <translation>Namen</translation>
    </message>
    <message>
        <source>Clear the cache</source>
        <translation>Cache leeren</translation>
    </message>
    <message>
        <source>possibly %1</source>
        <translation>möglicherweise %1</translation>
    </message>
    <message>
        <source>%1 of %2 spectra identified, and %3 possible.</source>
        <translation>%1 von %2 Spektren identifiziert, %3 möglich.</translation>
    </message>
    <message>
        <source>Add your own under Search, Enzymes and modifications.</source>
        <translation>Eigene ergänzen Sie unter Suchen, Enzyme und Modifikationen.</translation>
    </message>
    <message>
        <source>Also cut by</source>
        <translation>Zweites Enzym</translation>
    </message>
    <message>
        <source>A second enzyme in the same digest.</source>
        <translation>Ein zweites Enzym im selben Verdau.</translation>
    </message>
    <message>
        <source>Cannot judge: made for proteins up to %1 kDa</source>
        <translation>Kein Urteil: für Proteine bis %1 kDa gemacht</translation>
    </message>
    <message>
        <source>Cannot judge: favours larger proteins</source>
        <translation>Kein Urteil: bevorzugt größere Proteine</translation>
    </message>
    <message>
        <source>%1 peaks, up to %2 kDa</source>
        <translation>%1 Peaks, bis %2 kDa</translation>
    </message>
    <message>
        <source>%1 peaks</source>
        <translation>%1 Peaks</translation>
    </message>
    <message>
        <source>Negative ions</source>
        <translation>Negative Ionen</translation>
    </message>
    <message>
        <source>The masses shown are corrected by %1 ppm. Scores stay those of the search without it.</source>
        <translation>Die gezeigten Massen sind um %1 ppm korrigiert. Die Scores bleiben die der Suche ohne diese Korrektur.</translation>
    </message>
    <message>
        <source>Each spectrum with an identified or possible protein has a page of its own below.</source>
        <translation>Jedes Spektrum mit einem identifizierten oder möglichen Protein hat unten eine eigene Seite.</translation>
    </message>
    <message>
        <source>Either of the first two columns could hold the masses, and no header says which.</source>
        <translation>Jede der ersten beiden Spalten könnte die Massen enthalten, und keine Überschrift sagt, welche.</translation>
    </message>
    <message>
        <source>First, but not significant</source>
        <translation>Erster, aber nicht signifikant</translation>
    </message>
    <message>
        <source>Precursor</source>
        <translation>Vorläuferion</translation>
    </message>
    <message>
        <source>%1: It holds no MS/MS spectrum.</source>
        <translation>%1: Die Datei enthält kein MS/MS-Spektrum.</translation>
    </message>
    <message>
        <source>It holds only MS/MS spectra, which &quot;search&quot; and &quot;fragments&quot; take.</source>
        <translation>Die Datei enthält nur MS/MS-Spektren; dafür gibt es „search“ und „fragments“.</translation>
    </message>
    <message>
        <source>%1: MS/MS spectra were left out (%2).</source>
        <translation>%1: MS/MS-Spektren wurden ausgelassen (%2).</translation>
    </message>
    <message>
        <source>Identify every fingerprint in the files and folders, with its MS/MS spectra.</source>
        <translation>Jeden Fingerprint in den Dateien und Ordnern identifizieren, samt seinen MS/MS-Spektren.</translation>
    </message>
    <message>
        <source>Rank the peptides for each MS/MS spectrum.</source>
        <translation>Die Rangliste der Peptide für jedes MS/MS-Spektrum ausgeben.</translation>
    </message>
    <message>
        <source>Also write the peptides of the MS/MS spectra as CSV.</source>
        <translation>Zusätzlich die Peptide der MS/MS-Spektren als CSV schreiben.</translation>
    </message>
    <message>
        <source>Also write the peaks that are worth fragmenting next as CSV.</source>
        <translation>Zusätzlich die Peaks, deren Fragmentierung sich als Nächstes lohnt, als CSV schreiben.</translation>
    </message>
    <message>
        <source>a single spectrum</source>
        <translation>einem einzelnen Spektrum</translation>
    </message>
    <message>
        <source>Start from one of the window&apos;s presets: reflector, calibrated, linear, unalkylated, incomplete, collagen, or one of your own. Other options override it.</source>
        <translation>Von einer Vorlage des Fensters ausgehen: reflector, calibrated, linear, unalkylated, incomplete, collagen oder einer eigenen. Andere Optionen gehen ihr vor.</translation>
    </message>
    <message>
        <source>Print the MS/MS spectra in place of the fingerprints.</source>
        <translation>Die MS/MS-Spektren statt der Fingerprints ausgeben.</translation>
    </message>
    <message>
        <source>No protein of the database passes the filters.</source>
        <translation>Kein Protein der Datenbank passiert die Filter.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; was taken to mean %2.</source>
        <translation>„%1“ wurde als %2 verstanden.</translation>
    </message>
    <message>
        <source>Check the organism: &quot;%1&quot; names no taxon, and was matched as text.</source>
        <translation>Prüfen Sie den Organismus: „%1“ nennt kein Taxon und wurde als Text gesucht.</translation>
    </message>
    <message>
        <source>%1 holds no fibrillar collagen that passes the filters. Download the vertebrates&apos; collagen from UniProt, or add a FASTA file of COL1A1 and COL1A2.</source>
        <translation>%1 enthält kein fibrilläres Kollagen, das die Filter passiert. Laden Sie das Kollagen der Wirbeltiere von UniProt herunter, oder fügen Sie eine FASTA-Datei mit COL1A1 und COL1A2 hinzu.</translation>
    </message>
    <message>
        <source>The organism is taken as %1.</source>
        <translation>Der Organismus wird als %1 verstanden.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; names no taxon, and is matched as text.</source>
        <translation>„%1“ nennt kein Taxon und wird als Text gesucht.</translation>
    </message>
    <message>
        <source>%1: %2 entries cannot be placed in the taxonomy, and are not searched.</source>
        <translation>%1: %2 Einträge lassen sich nicht in die Taxonomie einordnen und werden nicht durchsucht.</translation>
    </message>
    <message>
        <source>The imported taxonomy is in use: %1, with %2 taxa.</source>
        <translation>Die importierte Taxonomie wird verwendet: %1, mit %2 Taxa.</translation>
    </message>
    <message>
        <source>The bundled taxonomy is in use: %1, with %2 taxa.</source>
        <translation>Die mitgelieferte Taxonomie wird verwendet: %1, mit %2 Taxa.</translation>
    </message>
    <message>
        <source>MS/MS contradicts the match at m/z %1: it is %2 of %3 (expect %4).</source>
        <translation>MS/MS widerspricht der Zuordnung bei m/z %1: Es ist %2 aus %3 (E-Wert %4).</translation>
    </message>
    <message>
        <source>MS/MS of m/z %1 gives %2 of %3 (expect %4).</source>
        <translation>MS/MS von m/z %1 ergibt %2 aus %3 (E-Wert %4).</translation>
    </message>
    <message>
        <source>MS/MS confirms %1 of its peptides.</source>
        <translation>MS/MS bestätigt %1 seiner Peptide.</translation>
    </message>
    <message>
        <source>MS/MS confirms %1 of the peptides of %2.</source>
        <translation>MS/MS bestätigt %1 der Peptide von %2.</translation>
    </message>
    <message>
        <source>Further peptides of other proteins: %1.</source>
        <translation>Weitere Peptide anderer Proteine: %1.</translation>
    </message>
    <message>
        <source>No MS/MS spectrum gives a significant peptide (%1 searched).</source>
        <translation>Kein MS/MS-Spektrum ergibt ein signifikantes Peptid (%1 gesucht).</translation>
    </message>
    <message>
        <source>From the plate</source>
        <translation>Von der Platte</translation>
    </message>
    <message>
        <source>MS/MS spectra of singly charged precursors were scored on their y, b, a, internal and immonium ions, with the fragments&apos; calibration and precision fitted for each spectrum, and chance measured on shuffled peptides.</source>
        <translation>MS/MS-Spektren einfach geladener Vorläuferionen wurden anhand ihrer y-, b- und a-Ionen, internen Ionen und Immoniumionen bewertet. Kalibrierung und Präzision der Fragmente wurden für jedes Spektrum angepasst, und der Zufall wurde an gemischten Peptiden gemessen.</translation>
    </message>
    <message>
        <source>That evidence is part of the proteins&apos; scores.</source>
        <translation>Diese Befunde gehen in die Scores der Proteine ein.</translation>
    </message>
    <message>
        <source>Each spectrum was searched a second time with priors learned from the other spectra only: their organisms, their calibration and their recurring masses.</source>
        <translation>Jedes Spektrum wurde ein zweites Mal gesucht, mit Vorwissen allein aus den anderen Spektren: ihren Organismen, ihrer Kalibrierung und ihren wiederkehrenden Massen.</translation>
    </message>
    <message>
        <source>entries that name no organism</source>
        <translation>Einträge ohne Organismus</translation>
    </message>
    <message>
        <source>The calibration was expected at %1 ± %2 ppm.</source>
        <translation>Die Kalibrierung wurde bei %1 ± %2 ppm erwartet.</translation>
    </message>
    <message>
        <source>domain</source>
        <translation>Domäne</translation>
    </message>
    <message>
        <source>kingdom</source>
        <translation>Reich</translation>
    </message>
    <message>
        <source>phylum</source>
        <translation>Stamm</translation>
    </message>
    <message>
        <source>class</source>
        <translation>Klasse</translation>
    </message>
    <message>
        <source>order</source>
        <translation>Ordnung</translation>
    </message>
    <message>
        <source>suborder</source>
        <translation>Unterordnung</translation>
    </message>
    <message>
        <source>superfamily</source>
        <translation>Überfamilie</translation>
    </message>
    <message>
        <source>family</source>
        <translation>Familie</translation>
    </message>
    <message>
        <source>subfamily</source>
        <translation>Unterfamilie</translation>
    </message>
    <message>
        <source>tribe</source>
        <translation>Tribus</translation>
    </message>
    <message>
        <source>genus</source>
        <translation>Gattung</translation>
    </message>
    <message>
        <source>species</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>subspecies</source>
        <translation>Unterart</translation>
    </message>
    <message>
        <source>The peaks support %1, at %2, and no narrower taxon.</source>
        <translation>Die Peaks sprechen mit %2 für %1, aber für kein engeres Taxon.</translation>
    </message>
    <message>
        <source>%1 collagen</source>
        <translation>Kollagen von %1</translation>
    </message>
    <message>
        <source>it rests on one peptide</source>
        <translation>der Treffer beruht auf nur einem Peptid</translation>
    </message>
    <message>
        <source>MS/MS contradicts one of its matches</source>
        <translation>MS/MS widerspricht einer seiner Zuordnungen</translation>
    </message>
    <message>
        <source>Collagen of %1</source>
        <translation>Kollagen von %1</translation>
    </message>
    <message>
        <source>This looks like collagen. The preset &quot;collagen&quot; allows for its hydroxyproline, and names the species.</source>
        <translation>Das sieht nach Kollagen aus. Die Vorlage „Kollagen“ (collagen) berücksichtigt sein Hydroxyprolin und bestimmt die Art.</translation>
    </message>
    <message>
        <source>Confirmed by MS/MS</source>
        <translation>Durch MS/MS bestätigt</translation>
    </message>
    <message>
        <source>Whorl cannot reproduce the calibration of this MS/MS spectrum, and uses the vendor&apos;s peaklist.xml.</source>
        <translation>Whorl kann die Kalibrierung dieses MS/MS-Spektrums nicht nachbilden und verwendet die peaklist.xml des Herstellers.</translation>
    </message>
    <message>
        <source>%1: Its MS/MS spectra (%2) go with the fingerprint %3.</source>
        <translation>%1: Die MS/MS-Spektren (%2) gehören zum Fingerprint %3.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; stands where a precursor should.</source>
        <translation>„%1“ steht, wo ein Vorläuferion stehen sollte.</translation>
    </message>
    <message>
        <source>It holds only MS/MS (fragment) spectra, in a form that Whorl does not search. Export them with their precursors as MGF, PKL or mzML.</source>
        <translation>Die Datei enthält nur MS/MS-Spektren (Fragmente), in einer Form, die Whorl nicht sucht. Exportieren Sie sie mit ihren Vorläuferionen als MGF, PKL oder mzML.</translation>
    </message>
    <message>
        <source>The masses start at m/z %1, and many lie below 500. This looks like a list of fragments (MS/MS), which is no fingerprint. In the window, drop it on its precursor&apos;s peak.</source>
        <translation>Die Massen beginnen bei m/z %1, und viele liegen unter 500. Das sieht nach einer Liste von Fragmenten (MS/MS) aus, die kein Fingerprint ist. Ziehen Sie sie im Fenster auf den Peak ihres Vorläuferions.</translation>
    </message>
    <message>
        <source>It holds only MS/MS spectra of multiply charged or negative ions, as from electrospray. Whorl searches the singly protonated ions of MALDI: give this file to a search engine for LC-MS/MS.</source>
        <translation>Die Datei enthält nur MS/MS-Spektren mehrfach geladener oder negativer Ionen, wie sie Elektrospray liefert. Whorl sucht die einfach protonierten Ionen von MALDI: Geben Sie diese Datei einer Suchmaschine für LC-MS/MS.</translation>
    </message>
    <message>
        <source>%1: MS/MS spectra were skipped (%2). Export them with their precursors as MGF, PKL or mzML.</source>
        <translation>%1: MS/MS-Spektren wurden übersprungen (%2). Exportieren Sie sie mit ihren Vorläuferionen als MGF, PKL oder mzML.</translation>
    </message>
    <message>
        <source>%1: MS/MS spectra of multiply charged or negative ions were skipped (%2). Electrospray is out of Whorl&apos;s scope.</source>
        <translation>%1: MS/MS-Spektren mehrfach geladener oder negativer Ionen wurden übersprungen (%2). Für Elektrospray ist Whorl nicht gedacht.</translation>
    </message>
    <message>
        <source>The MS/MS spectra count only for the default score, and not where digests are scored together.</source>
        <translation>Die MS/MS-Spektren zählen nur beim Standard-Score, und nicht, wenn Verdaue gemeinsam bewertet werden.</translation>
    </message>
    <message>
        <source>Use the bundled one</source>
        <translation>Mitgelieferte verwenden</translation>
    </message>
    <message>
        <source>Import a taxonomy…</source>
        <translation>Taxonomie importieren…</translation>
    </message>
    <message>
        <source>Import NCBI&apos;s taxonomy</source>
        <translation>NCBI-Taxonomie importieren</translation>
    </message>
    <message>
        <source>Taxonomy dump (*.tar.gz *.zip *.dmp)</source>
        <translation>Taxonomie-Dump (*.tar.gz *.zip *.dmp)</translation>
    </message>
    <message>
        <source>Type I collagen of the vertebrates, for species from bone</source>
        <translation>Typ-I-Kollagen der Wirbeltiere, zur Artbestimmung an Knochen</translation>
    </message>
    <message>
        <source>Find a taxon</source>
        <translation>Taxon suchen</translation>
    </message>
    <message>
        <source>Taxa</source>
        <translation>Taxa</translation>
    </message>
    <message>
        <source>Choose organisms</source>
        <translation>Organismen wählen</translation>
    </message>
    <message>
        <source>Scientific name, common name or number</source>
        <translation>Wissenschaftlicher Name, englischer Trivialname oder Nummer</translation>
    </message>
    <message>
        <source>Taxon</source>
        <translation>Taxon</translation>
    </message>
    <message>
        <source>Rank</source>
        <comment>of a taxon</comment>
        <translation>Rang</translation>
    </message>
    <message>
        <source>All organisms</source>
        <translation>Alle Organismen</translation>
    </message>
    <message>
        <source>%1 entries cannot be placed in the taxonomy. Choosing any taxon leaves them out.</source>
        <translation>%1 Einträge lassen sich nicht in die Taxonomie einordnen. Sie entfallen, sobald ein Taxon gewählt ist.</translation>
    </message>
    <message>
        <source>Usual choices</source>
        <translation>Häufig gewählt</translation>
    </message>
    <message>
        <source>The tree of life</source>
        <translation>Der Stammbaum des Lebens</translation>
    </message>
    <message>
        <source>Nothing is ticked, so all organisms are searched.</source>
        <translation>Nichts ist angehakt, daher werden alle Organismen durchsucht.</translation>
    </message>
    <message>
        <source>Chosen: %1.</source>
        <translation>Gewählt: %1.</translation>
    </message>
    <message>
        <source>How many of the database&apos;s peptides chance alone would fit to these fragments as well.</source>
        <translation>Wie viele Peptide der Datenbank allein durch Zufall ebenso gut zu diesen Fragmenten passen würden.</translation>
    </message>
    <message>
        <source>The precursor&apos;s error.</source>
        <translation>Der Massenfehler des Vorläuferions.</translation>
    </message>
    <message>
        <source>With the residue, where the fragments tell it.</source>
        <translation>Mit dem Aminosäurerest, wo die Fragmente ihn erkennen lassen.</translation>
    </message>
    <message>
        <source>%1 peaks, %2 candidates; fragments scatter by %3 Da.</source>
        <translation>%1 Peaks, %2 Kandidaten; die Fragmente streuen um %3 Da.</translation>
    </message>
    <message>
        <source>The precursor lies outside the range of m/z that was searched.</source>
        <translation>Das Vorläuferion liegt außerhalb des durchsuchten m/z-Bereichs.</translation>
    </message>
    <message>
        <source>No peptide of the database has this mass.</source>
        <translation>Kein Peptid der Datenbank hat diese Masse.</translation>
    </message>
    <message>
        <source>The spectrum has too few peaks.</source>
        <translation>Das Spektrum hat zu wenige Peaks.</translation>
    </message>
    <message>
        <source>The narrowest taxon that the peaks support.</source>
        <translation>Das engste Taxon, für das die Peaks sprechen.</translation>
    </message>
    <message>
        <source>The narrowest taxon that the peaks support is ticked.</source>
        <translation>Das engste Taxon, für das die Peaks sprechen, ist angehakt.</translation>
    </message>
    <message>
        <source>Support</source>
        <translation>Sicherheit</translation>
    </message>
    <message>
        <source>The probability that the sample is of this taxon, allowing for the species that the database lacks.</source>
        <translation>Die Wahrscheinlichkeit, dass die Probe zu diesem Taxon gehört, unter Berücksichtigung der Arten, die in der Datenbank fehlen.</translation>
    </message>
    <message>
        <source>Peaks against</source>
        <translation>Peaks dagegen</translation>
    </message>
    <message>
        <source>Peaks that the best organism explains, and this one does not.</source>
        <translation>Peaks, die der beste Organismus erklärt, dieser aber nicht.</translation>
    </message>
    <message>
        <source>Peaks for</source>
        <translation>Peaks dafür</translation>
    </message>
    <message>
        <source>Peaks that this organism explains, and the best one does not.</source>
        <translation>Peaks, die dieser Organismus erklärt, der beste aber nicht.</translation>
    </message>
    <message>
        <source>Fits best</source>
        <translation>Passt am besten</translation>
    </message>
    <message>
        <source>Fits alike</source>
        <translation>Passt ebenso</translation>
    </message>
    <message>
        <source>Speaks for</source>
        <translation>Spricht für</translation>
    </message>
    <message>
        <source>MS/MS (%1)</source>
        <translation>MS/MS (%1)</translation>
    </message>
    <message>
        <source>What the plate showed</source>
        <translation>Was die Platte zeigte</translation>
    </message>
    <message>
        <source>MS/MS</source>
        <translation>MS/MS</translation>
    </message>
    <message>
        <source>MS/MS of m/z %1, expect %2</source>
        <translation>MS/MS von m/z %1, E-Wert %2</translation>
    </message>
    <message>
        <source>◂ marks the narrowest taxon that the peaks support, allowing for the species that the database lacks.</source>
        <translation>◂ markiert das engste Taxon, für das die Peaks sprechen, unter Berücksichtigung der Arten, die in der Datenbank fehlen.</translation>
    </message>
    <message>
        <source>No peak tells %1 from %2.</source>
        <translation>Kein Peak unterscheidet %1 von %2.</translation>
    </message>
    <message>
        <source>The peaks that tell %1 from %2:</source>
        <translation>Die Peaks, die %1 von %2 unterscheiden:</translation>
    </message>
    <message>
        <source>MS/MS: %1, expect %2</source>
        <translation>MS/MS: %1, E-Wert %2</translation>
    </message>
    <message>
        <source>MS/MS: no significant peptide</source>
        <translation>MS/MS: kein signifikantes Peptid</translation>
    </message>
    <message>
        <source>Collagen (species from bone)</source>
        <translation>Kollagen (Artbestimmung an Knochen)</translation>
    </message>
    <message>
        <source>This is no whole NCBI taxonomy. Give taxdump.tar.gz, taxdmp.zip, or the folder with nodes.dmp and names.dmp.</source>
        <translation>Dies ist keine vollständige NCBI-Taxonomie. Geben Sie taxdump.tar.gz, taxdmp.zip oder den Ordner mit nodes.dmp und names.dmp an.</translation>
    </message>
    <message>
        <source>The protein itself.</source>
        <translation>Das Protein selbst.</translation>
    </message>
    <message>
        <source>A protein of --db, or else of the library, by accession or name.</source>
        <translation>Ein Protein aus --db, sonst aus der Bibliothek, nach Accession oder Name.</translation>
    </message>
    <message>
        <source>Also list the peptides outside the mass range.</source>
        <translation>Auch die Peptide außerhalb des Massenbereichs auflisten.</translation>
    </message>
    <message>
        <source>Give either --sequence or --protein.</source>
        <translation>Geben Sie entweder --sequence oder --protein an.</translation>
    </message>
    <message>
        <source>Several proteins match &quot;%1&quot;. Give the accession of one, such as: %2.</source>
        <translation>Mehrere Proteine passen zu „%1“. Geben Sie eine Accession an, etwa: %2.</translation>
    </message>
    <message>
        <source>Also list the peaks that do not differ.</source>
        <translation>Auch die Peaks auflisten, die sich nicht unterscheiden.</translation>
    </message>
    <message>
        <source>Take the masses as they are.</source>
        <translation>Die Massen unverändert übernehmen.</translation>
    </message>
    <message>
        <source>A comparison needs at least two spectra.</source>
        <translation>Ein Vergleich braucht mindestens zwei Spektren.</translation>
    </message>
    <message>
        <source>Not aligned, because too few peaks are shared with the first: %1.</source>
        <translation>Nicht ausgerichtet, da zu wenige Peaks mit dem ersten Spektrum übereinstimmen: %1.</translation>
    </message>
    <message>
        <source>Print one protein&apos;s peptides as CSV.</source>
        <translation>Die Peptide eines Proteins als CSV ausgeben.</translation>
    </message>
    <message>
        <source>Print the peaks in which spectra differ as CSV.</source>
        <translation>Die Peaks, in denen sich Spektren unterscheiden, als CSV ausgeben.</translation>
    </message>
    <message>
        <source>Align replicates, and print their mean as CSV.</source>
        <translation>Replikate ausrichten und ihr Mittel als CSV ausgeben.</translation>
    </message>
    <message>
        <source>Also write one row for each spot, as xlsx if the name ends so and else as CSV.</source>
        <translation>Zusätzlich eine Zeile je Spot schreiben: als xlsx, wenn der Name so endet, sonst als CSV.</translation>
    </message>
    <message>
        <source>Also write the best hit&apos;s predicted peptides that were not seen as CSV.</source>
        <translation>Zusätzlich die vorhergesagten, aber nicht gefundenen Peptide des besten Treffers als CSV schreiben.</translation>
    </message>
    <message>
        <source>Also write a PDF with only the plate&apos;s map and table.</source>
        <translation>Zusätzlich ein PDF nur mit Karte und Tabelle der Platte schreiben.</translation>
    </message>
    <message>
        <source>What that protein was made from. Each difference is checked on its own.</source>
        <translation>Die Ausgangssequenz dieses Proteins. Jeder Unterschied wird einzeln geprüft.</translation>
    </message>
    <message>
        <source>Residues of that protein that a peak must confirm.</source>
        <translation>Reste dieses Proteins, die ein Peak bestätigen muss.</translation>
    </message>
    <message>
        <source>No protein of the library has the accession or name &quot;%1&quot;.</source>
        <translation>Kein Protein der Bibliothek hat die Accession oder den Namen „%1“.</translation>
    </message>
    <message>
        <source>%1 would explain it.</source>
        <translation>%1 würde ihn erklären.</translation>
    </message>
    <message>
        <source>Such a substitution fits %1% of masses by chance.</source>
        <translation>Ein solcher Austausch passt zufällig zu %1 % der Massen.</translation>
    </message>
    <message>
        <source>The sequence&apos;s own peptide there, %1, is absent.</source>
        <translation>Das unveränderte Peptid an dieser Stelle, %1, fehlt.</translation>
    </message>
    <message>
        <source>Every residue lies in a matched peptide, but a mass does not tell their order, nor I from L.</source>
        <translation>Jeder Rest liegt in einem zugeordneten Peptid, doch eine Masse verrät weder die Reihenfolge der Reste noch unterscheidet sie I von L.</translation>
    </message>
    <message>
        <source>No peak covers residues %1, so a change there would go unseen.</source>
        <translation>Kein Peak deckt die Reste %1 ab; eine Änderung dort bliebe unbemerkt.</translation>
    </message>
    <message>
        <source>Insertion %1</source>
        <translation>Insertion %1</translation>
    </message>
    <message>
        <source>Shortened start</source>
        <translation>Verkürzter Anfang</translation>
    </message>
    <message>
        <source>Deletion after %1</source>
        <translation>Deletion nach %1</translation>
    </message>
    <message>
        <source>Replacement %1</source>
        <translation>Ersetzung %1</translation>
    </message>
    <message>
        <source>Residue %1</source>
        <translation>Rest %1</translation>
    </message>
    <message>
        <source>Stretch %1</source>
        <translation>Abschnitt %1</translation>
    </message>
    <message>
        <source>%1 is not confirmed: this enzyme gives no peptide there within the mass range.</source>
        <translation>%1 ist nicht bestätigt: Dieses Enzym liefert dort kein Peptid im Massenbereich.</translation>
    </message>
    <message>
        <source>%1 is not confirmed: its peptide, %2, is absent.</source>
        <translation>%1 ist nicht bestätigt: Das zugehörige Peptid, %2, fehlt.</translation>
    </message>
    <message>
        <source>%1 is there (%2), but so is the unchanged peptide (%3).</source>
        <translation>%1 ist vorhanden (%2), aber auch das unveränderte Peptid (%3).</translation>
    </message>
    <message>
        <source>%1 is contradicted: the unchanged peptide, %2, is there, and its own, %3, is not.</source>
        <translation>%1 ist widerlegt: Das unveränderte Peptid, %2, ist vorhanden, das veränderte, %3, fehlt.</translation>
    </message>
    <message>
        <source>%1 is contradicted: the unchanged peptide, %2, is there.</source>
        <translation>%1 ist widerlegt: Das unveränderte Peptid, %2, ist vorhanden.</translation>
    </message>
    <message>
        <source>%1→%2 at %3</source>
        <translation>%1→%2 an Position %3</translation>
    </message>
    <message>
        <source>%1 or %2</source>
        <translation>%1 oder %2</translation>
    </message>
    <message>
        <source>Further sites: %1.</source>
        <translation>Weitere Stellen: %1.</translation>
    </message>
    <message>
        <source>This is not %1.</source>
        <translation>Dies ist nicht %1.</translation>
    </message>
    <message>
        <source>%1 is not confirmed.</source>
        <translation>%1 ist nicht bestätigt.</translation>
    </message>
    <message>
        <source>1 protein</source>
        <translation>1 Protein</translation>
    </message>
    <message>
        <source>loss of the first methionine</source>
        <translation>Verlust des Start-Methionins</translation>
    </message>
    <message>
        <source>annotated mature termini</source>
        <translation>annotierte reife Termini</translation>
    </message>
    <message>
        <source>No protein of the database is of the organism given for this sample, so it was not used: %1.</source>
        <translation>Kein Protein der Datenbank stammt aus dem für diese Probe angegebenen Organismus, daher blieb die Angabe unberücksichtigt: %1.</translation>
    </message>
    <message>
        <source>The mean of these spectra, each shifted to align it: %1.</source>
        <translation>Das Mittel dieser Spektren, jedes zum Ausrichten verschoben: %1.</translation>
    </message>
    <message>
        <source>the spectrum does not confirm all of the sequence</source>
        <translation>das Spektrum bestätigt nicht die ganze Sequenz</translation>
    </message>
    <message>
        <source>The rest of the sequence fits.</source>
        <translation>Die übrige Sequenz passt.</translation>
    </message>
    <message>
        <source>Contradicted</source>
        <translation>Widerlegt</translation>
    </message>
    <message>
        <source>Disulphide</source>
        <translation>Disulfid</translation>
    </message>
    <message>
        <source>A quotation mark is never closed.</source>
        <translation>Ein Anführungszeichen wird nicht geschlossen.</translation>
    </message>
    <message>
        <source>A result is too large to store.</source>
        <translation>Ein Ergebnis ist zu groß zum Speichern.</translation>
    </message>
    <message>
        <source>If another program has it open, close it there or choose another name.</source>
        <translation>Falls die Datei in einem anderen Programm geöffnet ist, schließen Sie sie dort, oder wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
        <source>An average needs at least two spectra.</source>
        <translation>Zum Mitteln sind mindestens zwei Spektren nötig.</translation>
    </message>
    <message>
        <source>mean of %1</source>
        <translation>Mittel aus %1</translation>
    </message>
    <message>
        <source>Average</source>
        <translation>Mittelwert</translation>
    </message>
    <message>
        <source>%1 and %2 differ in polarity, so they cannot be averaged.</source>
        <translation>%1 und %2 haben verschiedene Polarität und lassen sich daher nicht mitteln.</translation>
    </message>
    <message>
        <source>%1 shares too few peaks with %2 to be aligned, so they cannot be averaged.</source>
        <translation>%1 hat zum Ausrichten zu wenige Peaks mit %2 gemeinsam; die Spektren lassen sich daher nicht mitteln.</translation>
    </message>
    <message>
        <source>It has no titles, so its columns were read as: well, name, gel mass, pI and organism.</source>
        <translation>Die Spalten haben keine Überschriften und wurden als Position, Name, Gelmasse, pI und Organismus gelesen.</translation>
    </message>
    <message>
        <source>Row %1: %2</source>
        <translation>Zeile %1: %2</translation>
    </message>
    <message>
        <source>Gel masses above 1000 were read as daltons.</source>
        <translation>Gelmassen über 1000 wurden als Dalton gelesen.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a well, such as A1 or P24.</source>
        <translation>„%1“ ist keine Position wie A1 oder P24.</translation>
    </message>
    <message>
        <source>%1 is listed twice.</source>
        <translation>%1 ist doppelt aufgeführt.</translation>
    </message>
    <message>
        <source>A sample sheet can have at most %1 MB.</source>
        <translation>Eine Probenliste darf höchstens %1 MB groß sein.</translation>
    </message>
    <message>
        <source>Only the first sheet that lists samples was read.</source>
        <translation>Nur das erste Blatt mit Proben wurde gelesen.</translation>
    </message>
    <message>
        <source>It lists no samples. It needs a column &quot;well&quot; or &quot;file&quot;, and one of &quot;name&quot;, &quot;gel mass&quot;, &quot;pI&quot; and &quot;organism&quot;.</source>
        <translation>Die Datei enthält keine Proben. Sie braucht eine Spalte „well“ oder „file“ und eine der Spalten „name“, „gel mass“, „pI“ und „organism“.</translation>
    </message>
    <message>
        <source>This is a sample sheet. Open its spectra first.</source>
        <translation>Dies ist eine Probenliste. Öffnen Sie zuerst die zugehörigen Spektren.</translation>
    </message>
    <message>
        <source>The sample sheet lists none of these spectra, by well or by file.</source>
        <translation>Die Probenliste nennt keines dieser Spektren, weder nach Position noch nach Datei.</translation>
    </message>
    <message>
        <source>The sample sheet describes %1 of %2 spectra.</source>
        <translation>Die Probenliste beschreibt %1 von %2 Spektren.</translation>
    </message>
    <message>
        <source>Listed there, but not open: %1.</source>
        <translation>Dort aufgeführt, aber nicht geöffnet: %1.</translation>
    </message>
    <message>
        <source>An earlier decision no longer applies: it was about another result.</source>
        <translation>Eine frühere Entscheidung gilt nicht mehr: Sie betraf ein anderes Ergebnis.</translation>
    </message>
    <message>
        <source>Accepted by the reviewer.</source>
        <translation>Bei der Durchsicht akzeptiert.</translation>
    </message>
    <message>
        <source>Rejected by the reviewer: no protein is reported.</source>
        <translation>Bei der Durchsicht abgelehnt: Es wird kein Protein angegeben.</translation>
    </message>
    <message>
        <source>Chosen by the reviewer: %1 (%2, expect %3).</source>
        <translation>Bei der Durchsicht gewählt: %1 (%2, E-Wert %3).</translation>
    </message>
    <message>
        <source>Chosen by the reviewer, though not significant: %1 (%2, expect %3).</source>
        <translation>Bei der Durchsicht gewählt, obwohl nicht signifikant: %1 (%2, E-Wert %3).</translation>
    </message>
    <message>
        <source>%1 accepted</source>
        <translation>%1 akzeptiert</translation>
    </message>
    <message>
        <source>%1 rejected</source>
        <translation>%1 abgelehnt</translation>
    </message>
    <message>
        <source>%1 with another hit chosen</source>
        <translation>%1 mit anderem Treffer</translation>
    </message>
    <message>
        <source>Reviewed by hand: %1.</source>
        <translation>Von Hand durchgesehen: %1.</translation>
    </message>
    <message>
        <source>Accepted</source>
        <translation>Akzeptiert</translation>
    </message>
    <message>
        <source>Rejected</source>
        <translation>Abgelehnt</translation>
    </message>
    <message>
        <source>Chosen</source>
        <translation>Gewählt</translation>
    </message>
    <message>
        <source>Whorl&apos;s verdict: %1</source>
        <translation>Befund von Whorl: %1</translation>
    </message>
    <message>
        <source>Shuffled sequences &quot;identified&quot; %1 of %2 spectra.</source>
        <translation>Gemischte Sequenzen „identifizierten“ %1 von %2 Spektren.</translation>
    </message>
    <message>
        <source>Expect about as many false identifications here.</source>
        <translation>Rechnen Sie hier mit etwa ebenso vielen falschen Identifizierungen.</translation>
    </message>
    <message>
        <source>The spectra or the settings have changed since.</source>
        <translation>Die Spektren oder die Einstellungen haben sich seitdem geändert.</translation>
    </message>
    <message>
        <source>Your construct, with its tags</source>
        <translation>Ihr Konstrukt, mit seinen Tags</translation>
    </message>
    <message>
        <source>Optional: the reference, such as the wild type</source>
        <translation>Optional: die Referenz, etwa der Wildtyp</translation>
    </message>
    <message>
        <source>Residues that must be covered</source>
        <translation>Reste, die abgedeckt sein müssen</translation>
    </message>
    <message>
        <source>Optional, such as 29, 40-45</source>
        <translation>Optional, etwa 29, 40-45</translation>
    </message>
    <message>
        <source>Count from the construct&apos;s first residue, tags included.</source>
        <translation>Zählen Sie ab dem ersten Rest des Konstrukts, einschließlich Tags.</translation>
    </message>
    <message>
        <source>Paste the sequence of your construct, or find it in the library.</source>
        <translation>Fügen Sie die Sequenz Ihres Konstrukts ein, oder suchen Sie sie in der Bibliothek.</translation>
    </message>
    <message>
        <source>Each place where the two differ is then checked on its own.</source>
        <translation>Jede Stelle, an der sich beide unterscheiden, wird dann einzeln geprüft.</translation>
    </message>
    <message>
        <source>Missed cuts</source>
        <translation>Überlesen</translation>
    </message>
    <message>
        <source>Also outside the m/z range</source>
        <translation>Auch außerhalb des m/z-Bereichs</translation>
    </message>
    <message>
        <source>Digest a protein</source>
        <translation>Protein verdauen</translation>
    </message>
    <message>
        <source>Peptides</source>
        <translation>Peptide</translation>
    </message>
    <message>
        <source>Copy the table</source>
        <translation>Tabelle kopieren</translation>
    </message>
    <message>
        <source>%1 residues, %2 kDa, pI %3. Peptides: %4, as %6 (%5). Fixed modifications: %7.</source>
        <translation>%1 Reste, %2 kDa, pI %3. Peptide: %4, als %6 (%5). Feste Modifikationen: %7.</translation>
    </message>
    <message>
        <source>Commands</source>
        <translation>Befehle</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Einstellungen</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>Seiten</translation>
    </message>
    <message>
        <source>Guide</source>
        <translation>Anleitung</translation>
    </message>
    <message>
        <source>Mouse and keys</source>
        <translation>Maus und Tasten</translation>
    </message>
    <message>
        <source>Plates and replicates</source>
        <translation>Platten und Replikate</translation>
    </message>
    <message>
        <source>Constructs</source>
        <translation>Konstrukte</translation>
    </message>
    <message>
        <source>File formats</source>
        <translation>Dateiformate</translation>
    </message>
    <message>
        <source>Peak picking</source>
        <translation>Peakerkennung</translation>
    </message>
    <message>
        <source>Organisms</source>
        <translation>Organismen</translation>
    </message>
    <message>
        <source>Scores</source>
        <translation>Scores</translation>
    </message>
    <message>
        <source>Command line</source>
        <translation>Kommandozeile</translation>
    </message>
    <message>
        <source>Find on this page</source>
        <translation>Auf dieser Seite suchen</translation>
    </message>
    <message>
        <source>Press F1 in any setting to see its help.</source>
        <extracomment>Another language says here that only the pages on settings and keys are translated.</extracomment>
        <translation>F1 zeigt die Hilfe zu jeder Einstellung. Übersetzt sind nur „Einstellungen“ und „Maus und Tasten“.</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>As in the search settings</source>
        <translation>Wie in den Sucheinstellungen</translation>
    </message>
    <message>
        <source>What you give here takes the place of the general setting, for these spectra only.</source>
        <translation>Ihre Angaben hier ersetzen die allgemeine Einstellung, nur für diese Spektren.</translation>
    </message>
    <message>
        <source>Describe sample</source>
        <translation>Probe beschreiben</translation>
    </message>
    <message>
        <source>Calc. m/z</source>
        <translation>Ber. m/z</translation>
    </message>
    <message>
        <source>Calculated from the peptide&apos;s sequence.</source>
        <translation>Aus der Sequenz des Peptids berechnet.</translation>
    </message>
    <message>
        <source>Calculated.</source>
        <translation>Berechnet.</translation>
    </message>
    <message>
        <source>Missed</source>
        <translation>Überlesen</translation>
    </message>
    <message>
        <source>Missed cleavages.</source>
        <translation>Überlesene Schnittstellen.</translation>
    </message>
    <message>
        <source>Detectable</source>
        <translation>Nachweisbar</translation>
    </message>
    <message>
        <source>How readily MALDI shows it, relative to the protein&apos;s most detectable peptide.</source>
        <translation>Wie gut MALDI es zeigt, verglichen mit dem am besten nachweisbaren Peptid des Proteins.</translation>
    </message>
    <message>
        <source>Well</source>
        <translation>Pos.</translation>
    </message>
    <message>
        <source>Sample</source>
        <translation>Probe</translation>
    </message>
    <message>
        <source>What a person made of Whorl&apos;s verdict.</source>
        <translation>Wie bei der Durchsicht über den Befund von Whorl entschieden wurde.</translation>
    </message>
    <message>
        <source>not %1</source>
        <translation>nicht %1</translation>
    </message>
    <message>
        <source>Always searched too: %1.</source>
        <translation>Automatisch mitgesucht: %1.</translation>
    </message>
    <message>
        <source>%1 times stronger in %2</source>
        <translation>%1-mal so stark in %2</translation>
    </message>
    <message>
        <source>Only in %1</source>
        <translation>Nur in %1</translation>
    </message>
    <message>
        <source>Missing in %1</source>
        <translation>Fehlt in %1</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>Unterschied</translation>
    </message>
    <message>
        <source>In %1</source>
        <translation>In %1</translation>
    </message>
    <message>
        <source>The intensity in %1, scaled so that the shared peaks agree.</source>
        <translation>Die Intensität in %1, so skaliert, dass die gemeinsamen Peaks übereinstimmen.</translation>
    </message>
    <message>
        <source>This build of Whorl writes no SVG. A PDF drawing has the same vectors.</source>
        <translation>Diese Ausgabe von Whorl schreibt kein SVG. Eine PDF-Zeichnung enthält dieselbe Vektorgrafik.</translation>
    </message>
    <message>
        <source>These are the most common settings. Spectra with others: %1.</source>
        <translation>Dies sind die häufigsten Einstellungen; Spektren mit anderen: %1.</translation>
    </message>
    <message>
        <source>Samples searched with a gel mass, pI or organism of their own: %1.</source>
        <translation>Mit eigenen Angaben zu Gelmasse, pI oder Organismus gesuchte Proben: %1.</translation>
    </message>
    <message>
        <source>Print</source>
        <translation>Drucken</translation>
    </message>
    <message>
        <source>Spots without a protein are not listed.</source>
        <translation>Spots ohne Protein sind nicht aufgeführt.</translation>
    </message>
    <message>
        <source>Your own</source>
        <translation>Eigene</translation>
    </message>
    <message>
        <source>Delete</source>
        <comment>the key</comment>
        <translation>Entf</translation>
    </message>
    <message>
        <source>%1 masses that recur across the plate taken as background</source>
        <translation>%1 auf der Platte wiederkehrende Massen als Hintergrund behandelt</translation>
    </message>
    <message>
        <source>Searched with Whorl %1.</source>
        <translation>Gesucht mit Whorl %1.</translation>
    </message>
    <message>
        <source>Searched with Whorl %1 on %2.</source>
        <translation>Gesucht mit Whorl %1 am %2.</translation>
    </message>
    <message>
        <source>Two outputs of this command name this file.</source>
        <translation>Zwei Ausgaben dieses Befehls nennen diese Datei.</translation>
    </message>
    <message>
        <source>The file cannot be written. It is a folder or read-only, or its folder is missing or read-only.</source>
        <translation>Die Datei kann nicht geschrieben werden. Sie ist ein Ordner oder schreibgeschützt, oder ihr Ordner fehlt oder ist schreibgeschützt.</translation>
    </message>
    <message>
        <source>%1 cannot be read, and may hold decisions or notes.</source>
        <translation>%1 ist nicht lesbar und enthält vielleicht Entscheidungen oder Notizen.</translation>
    </message>
    <message>
        <source>%1: It holds decisions or notes, and cannot be kept as a copy.</source>
        <translation>%1: Die Datei enthält Entscheidungen oder Notizen und lässt sich nicht als Kopie sichern.</translation>
    </message>
    <message>
        <source>The earlier workspace, with its decisions and notes, is kept as %1.</source>
        <translation>Der frühere Arbeitsbereich mit seinen Entscheidungen und Notizen ist als %1 gesichert.</translation>
    </message>
    <message>
        <source>This is a table of Whorl&apos;s results, not a measured spectrum.</source>
        <translation>Dies ist eine Ergebnistabelle von Whorl, kein gemessenes Spektrum.</translation>
    </message>
    <message>
        <source>The file names no spot for them, and their precursors are peaks of several fingerprints or of none.</source>
        <translation>Die Datei nennt keinen Spot für sie, und ihre Vorläufer sind Peaks mehrerer Fingerprints oder von keinem.</translation>
    </message>
    <message>
        <source>They fit several fingerprints.</source>
        <translation>Sie passen zu mehreren Fingerprints.</translation>
    </message>
    <message>
        <source>Their precursors are not peaks of the fingerprint %1.</source>
        <translation>Ihre Vorläufer sind keine Peaks des Fingerprints %1.</translation>
    </message>
    <message>
        <source>The file names no spot for them.</source>
        <translation>Die Datei nennt keinen Spot für sie.</translation>
    </message>
    <message>
        <source>Their run has no fingerprint of the spot %1.</source>
        <translation>Ihr Lauf hat keinen Fingerprint des Spots %1.</translation>
    </message>
    <message>
        <source>Spectra that are open already were left as they are (%1).</source>
        <translation>Bereits geöffnete Spektren blieben unverändert (%1).</translation>
    </message>
    <message>
        <source>%1: Its MS/MS spectra (%2) stay apart. %3</source>
        <translation>%1: Die MS/MS-Spektren (%2) bleiben getrennt. %3</translation>
    </message>
    <message>
        <source>Precursors that are no peaks of it: %1. Their peptides are listed, but do not count for its proteins.</source>
        <translation>Vorläufer, die dort keine Peaks sind: %1. Ihre Peptide werden aufgeführt, zählen aber nicht für seine Proteine.</translation>
    </message>
    <message>
        <source>linear mode</source>
        <translation>linearer Modus</translation>
    </message>
    <message>
        <source>reflector mode</source>
        <translation>Reflektormodus</translation>
    </message>
    <message>
        <source>%1 shots</source>
        <translation>%1 Schüsse</translation>
    </message>
    <message>
        <source>As the file states: %1</source>
        <translation>Laut Datei: %1</translation>
    </message>
    <message>
        <source>Columns that are kept with the samples: %1.</source>
        <translation>Spalten, die bei den Proben gespeichert werden: %1.</translation>
    </message>
    <message>
        <source>The sample sheet lists none of these spectra. Its plates must be named as their folders or files are, such as &quot;%1&quot;.</source>
        <translation>Die Probenliste nennt keines dieser Spektren. Ihre Platten müssen wie deren Ordner oder Dateien heißen, etwa „%1“.</translation>
    </message>
    <message>
        <source>Some rows fit spots of several runs, and describe them all. A column &quot;plate&quot; tells them apart.</source>
        <translation>Einige Zeilen passen zu Spots mehrerer Läufe und beschreiben sie alle. Eine Spalte „Platte“ unterscheidet sie.</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>Lauf</translation>
    </message>
    <message>
        <source>One target, measured once.</source>
        <translation>Ein Target, einmal gemessen.</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Datum</translation>
    </message>
    <message>
        <source>%1 shares too few peaks with the other spots of &quot;%2&quot;, and is left out of their mean.</source>
        <translation>%1 teilt zu wenige Peaks mit den anderen Spots von „%2“ und geht nicht in ihren Mittelwert ein.</translation>
    </message>
    <message>
        <source>Align the spectra as replicates, and search their mean: one for each sample name.</source>
        <translation>Die Spektren als Replikate ausrichten und ihren Mittelwert suchen: einen je Probenname.</translation>
    </message>
    <message>
        <source>The hidden sheet &quot;%1&quot; was passed over.</source>
        <translation>Das ausgeblendete Blatt „%1“ wurde übergangen.</translation>
    </message>
    <message>
        <source>Row %1: &quot;%2&quot; is a date, not a number, and was left out.</source>
        <translation>Zeile %1: „%2“ ist ein Datum, keine Zahl, und wurde ausgelassen.</translation>
    </message>
    <message>
        <source>Also write one row for each sample name, likewise.</source>
        <translation>Ebenso eine Zeile je Probenname schreiben.</translation>
    </message>
    <message>
        <source>The background holds the peptides of %1, so that protein has been removed from every spot. Leave out --learn-background if it is the sample.</source>
        <translation>Der Hintergrund enthält die Peptide von %1; dieses Protein wurde also aus jedem Spot entfernt. Lassen Sie --learn-background weg, wenn es die Probe ist.</translation>
    </message>
    <message>
        <source>CSV or a workbook with a well or file, and a name, gel mass, pI, organism or type for each.</source>
        <translation>CSV oder Arbeitsmappe mit Position oder Datei und je einem Namen, einer Gelmasse, einem pI, Organismus oder Typ.</translation>
    </message>
    <message>
        <source>Where nothing is identified, try other enzymes, masses and calibrations.</source>
        <translation>Wo nichts identifiziert ist, andere Enzyme, Massen und Kalibrierungen versuchen.</translation>
    </message>
    <message>
        <source>The like holds for %1 more spectra.</source>
        <translation>Ähnliches gilt für %1 weitere Spektren.</translation>
    </message>
    <message>
        <source>%1: No readable database has that name, but the library has a damaged one. %2</source>
        <translation>%1: Keine lesbare Datenbank heißt so, aber die Bibliothek enthält eine beschädigte. %2</translation>
    </message>
    <message>
        <source>It is an input, and was left as it is. Name another file.</source>
        <translation>Sie ist eine Eingabe und blieb unverändert. Nennen Sie eine andere Datei.</translation>
    </message>
    <message>
        <source>It holds something other than what is to be written, and was left as it is. Delete it, or name another file.</source>
        <translation>Sie enthält etwas anderes als das, was geschrieben werden soll, und blieb unverändert. Löschen Sie sie, oder nennen Sie eine andere Datei.</translation>
    </message>
    <message>
        <source>The file is damaged or cut short.</source>
        <translation>Die Datei ist beschädigt oder unvollständig.</translation>
    </message>
    <message>
        <source>It is neither CSV nor an Excel workbook.</source>
        <translation>Sie ist weder CSV noch eine Excel-Arbeitsmappe.</translation>
    </message>
    <message>
        <source>This workbook is older than Excel 97. Save it as .xlsx or CSV.</source>
        <translation>Diese Arbeitsmappe ist älter als Excel 97. Speichern Sie sie als .xlsx oder CSV.</translation>
    </message>
    <message>
        <source>The workbook is protected by a password.</source>
        <translation>Die Arbeitsmappe ist durch ein Kennwort geschützt.</translation>
    </message>
    <message>
        <source>This is no workbook, but a closed format such as .wiff or .dat. Export the spectrum as mzML.</source>
        <translation>Dies ist keine Arbeitsmappe, sondern ein geschlossenes Format wie .wiff oder .dat. Exportieren Sie das Spektrum als mzML.</translation>
    </message>
    <message>
        <source>%1 (MS/MS only)</source>
        <translation>%1 (nur MS/MS)</translation>
    </message>
    <message>
        <source>It was found only with %1.</source>
        <translation>Es wurde nur mit %1 gefunden.</translation>
    </message>
    <message>
        <source>free cysteines</source>
        <translation>freien Cysteinen</translation>
    </message>
    <message>
        <source>carbamidomethyl cysteines</source>
        <translation>Carbamidomethyl-Cysteinen</translation>
    </message>
    <message>
        <source>acrylamide on cysteines</source>
        <translation>Acrylamid an Cysteinen</translation>
    </message>
    <message>
        <source>three missed cleavages</source>
        <translation>drei ausgelassenen Spaltstellen</translation>
    </message>
    <message>
        <source>average masses</source>
        <translation>mittleren Massen</translation>
    </message>
    <message>
        <source>monoisotopic masses</source>
        <translation>monoisotopischen Massen</translation>
    </message>
    <message>
        <source>protonated ions</source>
        <translation>protonierten Ionen</translation>
    </message>
    <message>
        <source>neutral masses</source>
        <translation>neutralen Massen</translation>
    </message>
    <message>
        <source>negative ions</source>
        <translation>negativen Ionen</translation>
    </message>
    <message>
        <source>sodium adducts</source>
        <translation>Natriumaddukten</translation>
    </message>
    <message>
        <source>a drift of up to %1 ppm</source>
        <translation>einer Drift bis %1 ppm</translation>
    </message>
    <message>
        <source>a bowed calibration</source>
        <translation>einer gekrümmten Kalibrierung</translation>
    </message>
    <message>
        <source>With %1, much more of %2 is explained (expect %3).</source>
        <translation>Mit %1 wird viel mehr von %2 erklärt (Erwartungswert %3).</translation>
    </message>
    <message>
        <source>With %1 this is %2 (expect %3).</source>
        <translation>Mit %1 ist dies %2 (Erwartungswert %3).</translation>
    </message>
    <message>
        <source>With %1, %2 of %3 failed spots that were tried are identified.</source>
        <translation>Mit %1 werden %2 von %3 versuchten erfolglosen Spots identifiziert.</translation>
    </message>
    <message>
        <source>The disk is full, or the file would be too large</source>
        <translation>Der Datenträger ist voll, oder die Datei würde zu groß</translation>
    </message>
    <message>
        <source>PEG</source>
        <translation>PEG</translation>
    </message>
    <message>
        <source>Triton</source>
        <translation>Triton</translation>
    </message>
    <message>
        <source>PPG</source>
        <translation>PPG</translation>
    </message>
    <message>
        <source>siloxane</source>
        <translation>Siloxan</translation>
    </message>
    <message>
        <source>It comes from silicone grease, tubing or coated tubes.</source>
        <translation>Es stammt aus Silikonfett, Schläuchen oder beschichteten Gefäßen.</translation>
    </message>
    <message>
        <source>It comes from detergents, plastics or hand cream.</source>
        <translation>Es stammt aus Detergenzien, Kunststoffen oder Handcreme.</translation>
    </message>
    <message>
        <source>Polymer (%1)</source>
        <translation>Polymer (%1)</translation>
    </message>
    <message>
        <source>Matrix</source>
        <translation>Matrix</translation>
    </message>
    <message>
        <source>Glycans</source>
        <translation>Glykane</translation>
    </message>
    <message>
        <source>Calibrants</source>
        <translation>Kalibranten</translation>
    </message>
    <message>
        <source>Intact proteins</source>
        <translation>Intakte Proteine</translation>
    </message>
    <message>
        <source>This is a polymer, %1, and no digest.</source>
        <translation>Dies ist ein Polymer, %1, und kein Verdau.</translation>
    </message>
    <message>
        <source>Prepare the sample again without it: desalting hardly removes it.</source>
        <translation>Bereiten Sie die Probe ohne es neu vor: Entsalzen entfernt es kaum.</translation>
    </message>
    <message>
        <source>These are matrix clusters, and no digest.</source>
        <translation>Dies sind Matrixcluster und kein Verdau.</translation>
    </message>
    <message>
        <source>They show where there is salt and little peptide. Desalt the sample or wash the spot, and load more.</source>
        <translation>Sie treten bei viel Salz und wenig Peptid auf. Entsalzen Sie die Probe oder waschen Sie den Spot, und tragen Sie mehr auf.</translation>
    </message>
    <message>
        <source>These are released N-glycans, and no digest.</source>
        <translation>Dies sind freigesetzte N-Glykane und kein Verdau.</translation>
    </message>
    <message>
        <source>They cannot tell the protein. Measure its peptides for that.</source>
        <translation>Sie verraten das Protein nicht. Messen Sie dafür seine Peptide.</translation>
    </message>
    <message>
        <source>This is a calibration standard, and no digest.</source>
        <translation>Dies ist ein Kalibrierstandard und kein Verdau.</translation>
    </message>
    <message>
        <source>Its errors: %1.</source>
        <translation>Seine Fehler: %1.</translation>
    </message>
    <message>
        <source>Mark it as a calibrant spot, and its neighbours take its calibration.</source>
        <translation>Markieren Sie ihn als Kalibrierspot, dann übernehmen seine Nachbarn seine Kalibrierung.</translation>
    </message>
    <message>
        <source>These are intact proteins or whole cells, and no digest.</source>
        <translation>Dies sind intakte Proteine oder ganze Zellen und kein Verdau.</translation>
    </message>
    <message>
        <source>Their masses alone cannot identify a protein. Digest the sample for that.</source>
        <translation>Ihre Massen allein identifizieren kein Protein. Verdauen Sie dafür die Probe.</translation>
    </message>
    <message>
        <source>%1 peaks are a polymer, %2, and were set aside.</source>
        <translation>%1 Peaks sind ein Polymer, %2, und blieben außer Acht.</translation>
    </message>
    <message>
        <source>Masses were calibrated externally on the nearest calibrant spot.</source>
        <translation>Die Massen wurden extern am nächsten Kalibrierspot kalibriert.</translation>
    </message>
    <message>
        <source>The first settings identified nothing. These were among %1 others, and the expect values were multiplied by that number.</source>
        <translation>Die ersten Einstellungen identifizierten nichts. Diese waren unter %1 weiteren, und die Erwartungswerte wurden mit dieser Zahl multipliziert.</translation>
    </message>
    <message>
        <source>Released glycan</source>
        <translation>Freies Glykan</translation>
    </message>
    <message>
        <source>none of %1</source>
        <translation>keiner von %1</translation>
    </message>
    <message>
        <source>%1 of %2 agree</source>
        <translation>%1 von %2 einig</translation>
    </message>
    <message>
        <source>%1, against %2</source>
        <translation>%1, gegen %2</translation>
    </message>
    <message>
        <source>%1 is marked as a calibrant spot, but shows too few calibrants and is not used.</source>
        <translation>%1 ist als Kalibrierspot markiert, zeigt aber zu wenige Kalibranten und wird nicht verwendet.</translation>
    </message>
    <message>
        <source>Spectra that took the calibration of the nearest calibrant spot: %1.</source>
        <translation>Spektren, die die Kalibrierung des nächsten Kalibrierspots übernommen haben: %1.</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Typ</translation>
    </message>
    <message>
        <source>Calibrant spot</source>
        <translation>Kalibrierspot</translation>
    </message>
    <message>
        <source>Each spot takes the calibration of the nearest calibrant spot of its run.</source>
        <translation>Jeder Spot übernimmt die Kalibrierung des nächsten Kalibrierspots seines Laufs.</translation>
    </message>
    <message>
        <source>Replicates</source>
        <translation>Replikate</translation>
    </message>
    <message>
        <source>How many spots of this sample name report its protein, and how many another.</source>
        <translation>Wie viele Spots dieses Probennamens sein Protein melden und wie viele ein anderes.</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>Proben</translation>
    </message>
    <message>
        <source>Name the form of this protein that each mass is.</source>
        <translation>Für jede Masse die Form dieses Proteins nennen.</translation>
    </message>
    <message>
        <source>The sequence has %1 at residue %2, so its mass is unknown.</source>
        <translation>Die Sequenz hat %1 an Position %2, daher ist ihre Masse unbekannt.</translation>
    </message>
    <message>
        <source>%1: This is no linear spectrum of intact proteins: most of its peaks lie below m/z 4000. Search it as a digest.</source>
        <translation>%1: Dies ist kein lineares Spektrum intakter Proteine: Die meisten Peaks liegen unter m/z 4000. Suchen Sie es als Verdau.</translation>
    </message>
    <message>
        <source>A table of collagen markers</source>
        <translation>Eine Tabelle von Kollagenmarkern</translation>
    </message>
    <message>
        <source>A construct</source>
        <translation>Ein Konstrukt</translation>
    </message>
    <message>
        <source>For a proteome: only its reviewed entries, with their chains and sites.</source>
        <translation>Für ein Proteom: nur die geprüften Einträge, mit ihren Ketten und Stellen.</translation>
    </message>
    <message>
        <source>Added the table of markers %1.</source>
        <translation>Die Markertabelle %1 wurde hinzugefügt.</translation>
    </message>
    <message>
        <source>Print the neutral masses of intact proteins, and their forms.</source>
        <translation>Die neutralen Massen intakter Proteine und ihre Formen ausgeben.</translation>
    </message>
    <message>
        <source>Search the spectra of a folder as the instrument writes them.</source>
        <translation>Die Spektren eines Ordners suchen, während das Gerät sie schreibt.</translation>
    </message>
    <message>
        <source>Search a workspace again, and list what is gained, lost and changed.</source>
        <translation>Einen Arbeitsbereich erneut suchen und auflisten, was gewonnen, verloren und geändert ist.</translation>
    </message>
    <message>
        <source>Index saved workspaces, and find spots in them.</source>
        <translation>Gespeicherte Arbeitsbereiche indizieren und Spots darin finden.</translation>
    </message>
    <message>
        <source>Write reports and tables from saved workspaces, without a search. Several are merged.</source>
        <translation>Berichte und Tabellen aus gespeicherten Arbeitsbereichen schreiben, ohne Suche. Mehrere werden zusammengeführt.</translation>
    </message>
    <message>
        <source>Also write the table of collagen markers, likewise.</source>
        <translation>Ebenso die Tabelle der Kollagenmarker schreiben.</translation>
    </message>
    <message>
        <source>Also write the ends, glycans, labels and modifications that were found as CSV.</source>
        <translation>Auch die gefundenen Enden, Glykane, Markierungen und Modifikationen als CSV schreiben.</translation>
    </message>
    <message>
        <source>Also write a table of proteins by spots, as xlsx or CSV.</source>
        <translation>Auch eine Tabelle der Proteine nach Spots schreiben, als xlsx oder CSV.</translation>
    </message>
    <message>
        <source>Also write mzIdentML with its peak lists into a new folder.</source>
        <translation>Auch mzIdentML mit seinen Peaklisten in einen neuen Ordner schreiben.</translation>
    </message>
    <message>
        <source>Also write a methods paragraph for a paper.</source>
        <translation>Auch einen Methodenabsatz für eine Veröffentlichung schreiben.</translation>
    </message>
    <message>
        <source>Only the samples with this value in the sample sheet, and nothing of the others.</source>
        <translation>Nur die Proben mit diesem Wert in der Probenliste, und nichts von den anderen.</translation>
    </message>
    <message>
        <source>Write it as COLUMN=VALUE.</source>
        <translation>Schreiben Sie es als SPALTE=WERT.</translation>
    </message>
    <message>
        <source>No sample has %1. The columns are: %2.</source>
        <translation>Keine Probe hat %1. Die Spalten sind: %2.</translation>
    </message>
    <message>
        <source>Between two looks at the folder. Default: 2.</source>
        <translation>Zwischen zwei Blicken in den Ordner. Standard: 2.</translation>
    </message>
    <message>
        <source>Stop once nothing new has come for this long. Default: never.</source>
        <translation>Aufhören, wenn so lange nichts Neues kam. Standard: nie.</translation>
    </message>
    <message>
        <source>%1: There is no such folder.</source>
        <translation>%1: Diesen Ordner gibt es nicht.</translation>
    </message>
    <message>
        <source>Name an output, such as --workspace.</source>
        <translation>Nennen Sie eine Ausgabe, etwa --workspace.</translation>
    </message>
    <message>
        <source>%1 cannot be reached. Whorl keeps trying.</source>
        <translation>%1 ist nicht erreichbar. Whorl versucht es weiter.</translation>
    </message>
    <message>
        <source>%1 can be reached again.</source>
        <translation>%1 ist wieder erreichbar.</translation>
    </message>
    <message>
        <source>Workspaces added to the archive: %1.</source>
        <translation>Ins Archiv aufgenommene Arbeitsbereiche: %1.</translation>
    </message>
    <message>
        <source>%1 has been moved or deleted.</source>
        <translation>%1 wurde verschoben oder gelöscht.</translation>
    </message>
    <message>
        <source>Save the new results there. Without it, nothing is kept.</source>
        <translation>Die neuen Ergebnisse dort speichern. Ohne dies wird nichts behalten.</translation>
    </message>
    <message>
        <source>For find: the most spots to list. Default: 1000.</source>
        <translation>Für find: die Höchstzahl der Spots. Standard: 1000.</translation>
    </message>
    <message>
        <source>Only the newest %1 are listed.</source>
        <translation>Nur die neuesten %1 sind aufgeführt.</translation>
    </message>
    <message>
        <source>Missing workspaces forgotten: %1.</source>
        <translation>Vergessene fehlende Arbeitsbereiche: %1.</translation>
    </message>
    <message>
        <source>It has more than %1 sequences. Add it as a database.</source>
        <translation>Die Datei hat mehr als %1 Sequenzen. Fügen Sie sie als Datenbank hinzu.</translation>
    </message>
    <message>
        <source>It holds no sequence.</source>
        <translation>Die Datei enthält keine Sequenz.</translation>
    </message>
    <message>
        <source>%1: The taxonomy lacks these animals, so they are left out: %2.</source>
        <translation>%1: Der Taxonomie fehlen diese Tiere, daher entfallen sie: %2.</translation>
    </message>
    <message>
        <source>The candidate &quot;%1&quot; names no taxon.</source>
        <translation>Der Kandidat „%1“ nennt kein Taxon.</translation>
    </message>
    <message>
        <source>The candidate %1 has neither a sequence nor markers, and is judged by its relatives.</source>
        <translation>Der Kandidat %1 hat weder Sequenz noch Marker und wird nach seinen Verwandten beurteilt.</translation>
    </message>
    <message>
        <source>%1: There is no such file, and no table of markers of that name in the library.</source>
        <translation>%1: Es gibt weder diese Datei noch eine Markertabelle dieses Namens in der Bibliothek.</translation>
    </message>
    <message>
        <source>The name may be newer than the taxonomy (%1). A current one can be downloaded beside the databases.</source>
        <translation>Der Name ist vielleicht neuer als die Taxonomie (%1). Eine aktuelle lässt sich bei den Datenbanken herunterladen.</translation>
    </message>
    <message>
        <source>It is not Whorl&apos;s archive. Delete it, and add the workspaces again.</source>
        <translation>Dies ist nicht das Archiv von Whorl. Löschen Sie es und fügen Sie die Arbeitsbereiche erneut hinzu.</translation>
    </message>
    <message>
        <source>The workspace was saved, but not added to the archive. %1</source>
        <translation>Der Arbeitsbereich wurde gespeichert, aber nicht ins Archiv aufgenommen. %1</translation>
    </message>
    <message>
        <source>%1 gained, %2 lost, %3 changed; %4 as before.</source>
        <translation>%1 gewonnen, %2 verloren, %3 geändert; %4 wie zuvor.</translation>
    </message>
    <message>
        <source>%1: Whorl writes nothing into the folder that it watches. Name another place.</source>
        <translation>%1: Whorl schreibt nichts in den überwachten Ordner. Nennen Sie einen anderen Ort.</translation>
    </message>
    <message>
        <source>[instrument]</source>
        <translation>[Gerät]</translation>
    </message>
    <message>
        <source>MALDI-TOF spectra were acquired on %1 in linear mode.</source>
        <translation>MALDI-TOF-Spektren wurden mit %1 im linearen Modus aufgenommen.</translation>
    </message>
    <message>
        <source>MALDI-TOF spectra were acquired on %1 in reflector mode.</source>
        <translation>MALDI-TOF-Spektren wurden mit %1 im Reflektormodus aufgenommen.</translation>
    </message>
    <message>
        <source>MALDI-TOF spectra were acquired on %1.</source>
        <translation>MALDI-TOF-Spektren wurden mit %1 aufgenommen.</translation>
    </message>
    <message>
        <source>Peptide mass fingerprinting follows Pappin et al. (1993, Curr. Biol. 3, 327), and the isotope model Senko et al. (1995, J. Am. Soc. Mass Spectrom. 6, 229).</source>
        <translation>Das Peptidmassen-Fingerprinting folgt Pappin et al. (1993, Curr. Biol. 3, 327), das Isotopenmodell Senko et al. (1995, J. Am. Soc. Mass Spectrom. 6, 229).</translation>
    </message>
    <message>
        <source>Collagen markers follow Buckley et al. (2009, Rapid Commun. Mass Spectrom. 23, 3843) and are named after Brown et al. (2021, J. Proteomics 235, 104041).</source>
        <translation>Die Kollagenmarker folgen Buckley et al. (2009, Rapid Commun. Mass Spectrom. 23, 3843) und sind nach Brown et al. (2021, J. Proteomics 235, 104041) benannt.</translation>
    </message>
    <message>
        <source>[Some spectra were searched with other settings; the report lists them.]</source>
        <translation>[Einige Spektren wurden mit anderen Einstellungen gesucht; der Bericht nennt sie.]</translation>
    </message>
    <message>
        <source>%1: Name a new or an empty folder.</source>
        <translation>%1: Nennen Sie einen neuen oder leeren Ordner.</translation>
    </message>
    <message>
        <source>Run %1</source>
        <translation>Lauf %1</translation>
    </message>
    <message>
        <source>A table of markers can have at most %1 MB.</source>
        <translation>Eine Markertabelle darf höchstens %1 MB haben.</translation>
    </message>
    <message>
        <source>It is no table of collagen markers. That needs a column &quot;Species&quot; and one for each marker, or the columns &quot;Taxon name&quot;, &quot;Marker&quot; and &quot;Mass&quot;.</source>
        <translation>Dies ist keine Tabelle von Kollagenmarkern. Sie braucht eine Spalte „Species“ und eine je Marker, oder die Spalten „Taxon name“, „Marker“ und „Mass“.</translation>
    </message>
    <message>
        <source>%1 is not whole.</source>
        <translation>%1 ist nicht vollständig.</translation>
    </message>
    <message>
        <source>Collagen of no animal in this database</source>
        <translation>Kollagen keines Tieres dieser Datenbank</translation>
    </message>
    <message>
        <source>Collagen of an unknown animal</source>
        <translation>Kollagen eines unbekannten Tieres</translation>
    </message>
    <message>
        <source>Support: %1.</source>
        <translation>Stützung: %1.</translation>
    </message>
    <message>
        <source>Markers seen: %1 of %2.</source>
        <translation>Gesehene Marker: %1 von %2.</translation>
    </message>
    <message>
        <source>Collagen</source>
        <translation>Kollagen</translation>
    </message>
    <message>
        <source>%1 refused the request (HTTP %2).</source>
        <translation>%1 hat die Anfrage abgelehnt (HTTP %2).</translation>
    </message>
    <message>
        <source>%1 is not answering properly (HTTP %2).</source>
        <translation>%1 antwortet nicht richtig (HTTP %2).</translation>
    </message>
    <message>
        <source>The connection to %1 failed: %2.</source>
        <translation>Die Verbindung zu %1 ist fehlgeschlagen: %2.</translation>
    </message>
    <message>
        <source>Waiting for %1</source>
        <translation>Warten auf %1</translation>
    </message>
    <message>
        <source>The answer is not %1&apos;s. A proxy or a login page may be in the way.</source>
        <translation>Die Antwort stammt nicht von %1. Vielleicht ist ein Proxy oder eine Anmeldeseite im Weg.</translation>
    </message>
    <message>
        <source>The answer is too large to be a taxonomy.</source>
        <translation>Die Antwort ist zu groß für eine Taxonomie.</translation>
    </message>
    <message>
        <source>The file does not have the checksum that NCBI lists for it.</source>
        <translation>Die Datei hat nicht die Prüfsumme, die das NCBI angibt.</translation>
    </message>
    <message>
        <source>%1, reviewed</source>
        <translation>%1, geprüft</translation>
    </message>
    <message>
        <source>Of the known animals: %1.</source>
        <translation>Von den bekannten Tieren: %1.</translation>
    </message>
    <message>
        <source>Of the known animals: %1; not %2.</source>
        <translation>Von den bekannten Tieren: %1; nicht %2.</translation>
    </message>
    <message>
        <source>Keratin is present.</source>
        <translation>Keratin ist vorhanden.</translation>
    </message>
    <message>
        <source>No collagen was found: a blank, or a failed sample.</source>
        <translation>Kein Kollagen gefunden: eine Leerprobe oder eine misslungene Probe.</translation>
    </message>
    <message>
        <source>Too few markers to name an animal: a blank, or a failed sample.</source>
        <translation>Zu wenige Marker, um ein Tier zu nennen: eine Leerprobe oder eine misslungene Probe.</translation>
    </message>
    <message>
        <source>It has the markers of no animal in this database.</source>
        <translation>Es hat die Marker keines Tieres dieser Datenbank.</translation>
    </message>
    <message>
        <source>It fits none of the candidates, so all animals were compared.</source>
        <translation>Es passt zu keinem der Kandidaten, daher wurden alle Tiere verglichen.</translation>
    </message>
    <message>
        <source>No known animal has the masses seen for %1. A table of markers may name it.</source>
        <translation>Kein bekanntes Tier hat die für %1 gesehenen Massen. Eine Markertabelle kann es vielleicht nennen.</translation>
    </message>
    <message>
        <source>It starts at residue %1: %2 is there.</source>
        <translation>Es beginnt bei Rest %1: %2 ist vorhanden.</translation>
    </message>
    <message>
        <source>It ends at residue %1 of %2: %3 is there.</source>
        <translation>Es endet bei Rest %1 von %2: %3 ist vorhanden.</translation>
    </message>
    <message>
        <source>Glycans on %1: %2.</source>
        <translation>Glykane an %1: %2.</translation>
    </message>
    <message>
        <source>%1 in %2 pairs; heavy over light is %3.</source>
        <translation>%1 in %2 Paaren; schwer zu leicht ist %3.</translation>
    </message>
    <message>
        <source>%1 on %2.</source>
        <translation>%1 an %2.</translation>
    </message>
    <message>
        <source>The chance that this is false is at most %1%.</source>
        <translation>Die Wahrscheinlichkeit, dass dies falsch ist, beträgt höchstens %1 %.</translation>
    </message>
    <message>
        <source>no form fits</source>
        <translation>keine Form passt</translation>
    </message>
    <message>
        <source>, or </source>
        <translation>, oder </translation>
    </message>
    <message>
        <source>Intact mass: %1</source>
        <translation>Intakte Masse: %1</translation>
    </message>
    <message>
        <source>%1% as much at %2</source>
        <translation>%1 % davon bei %2</translation>
    </message>
    <message>
        <source>The whole chain of %1 weighs %2 Da.</source>
        <translation>Die ganze Kette von %1 wiegt %2 Da.</translation>
    </message>
    <message>
        <source>The masses are calibrated on %1 protein standards.</source>
        <translation>Die Massen sind an %1 Proteinstandards kalibriert.</translation>
    </message>
    <message>
        <source>it shows too few markers</source>
        <translation>es zeigt zu wenige Marker</translation>
    </message>
    <message>
        <source>a second animal is there</source>
        <translation>ein zweites Tier ist vorhanden</translation>
    </message>
    <message>
        <source>the intact mass disagrees</source>
        <translation>die intakte Masse widerspricht</translation>
    </message>
    <message>
        <source>the intact mass agrees: %1</source>
        <translation>die intakte Masse passt: %1</translation>
    </message>
    <message>
        <source>Deamidation cannot be measured: it needs the isotopes of a strong peptide.</source>
        <translation>Die Deamidierung lässt sich nicht messen: Sie braucht die Isotope eines starken Peptids.</translation>
    </message>
    <message>
        <source>Deamidation of P1: %1.</source>
        <translation>Deamidierung von P1: %1.</translation>
    </message>
    <message>
        <source>Other glutamine peptides (%1): %2 deamidated.</source>
        <translation>Andere Glutaminpeptide (%1): %2 deamidiert.</translation>
    </message>
    <message>
        <source>Mass error</source>
        <translation>Massenfehler</translation>
    </message>
    <message>
        <source>The median error of the matched peaks as the instrument gave them, in ppm.</source>
        <translation>Der mediane Fehler der zugeordneten Peaks, wie das Gerät sie lieferte, in ppm.</translation>
    </message>
    <message>
        <source>Scatter</source>
        <translation>Streuung</translation>
    </message>
    <message>
        <source>How far the matched peaks lie from their calibration, in ppm (root mean square).</source>
        <translation>Wie weit die zugeordneten Peaks von ihrer Kalibrierung abweichen, in ppm (quadratisches Mittel).</translation>
    </message>
    <message>
        <source>Resolution</source>
        <translation>Auflösung</translation>
    </message>
    <message>
        <source>A typical peak&apos;s m/z over its width at half height.</source>
        <translation>Das m/z eines typischen Peaks geteilt durch seine Halbwertsbreite.</translation>
    </message>
    <message>
        <source>The median signal-to-noise ratio of the ten strongest peaks.</source>
        <translation>Das mediane Signal-Rausch-Verhältnis der zehn stärksten Peaks.</translation>
    </message>
    <message>
        <source>Contaminants</source>
        <translation>Kontaminanten</translation>
    </message>
    <message>
        <source>The percent of the intensity in trypsin, keratin, matrix and polymers.</source>
        <translation>Der Prozentanteil der Intensität in Trypsin, Keratin, Matrix und Polymeren.</translation>
    </message>
    <message>
        <source>not recognised</source>
        <translation>nicht erkannt</translation>
    </message>
    <message>
        <source>The library keeps no construct &quot;%1&quot;, so its spots are searched as usual.</source>
        <translation>Die Bibliothek hat kein Konstrukt „%1“, daher werden seine Spots wie üblich gesucht.</translation>
    </message>
    <message>
        <source>Archive</source>
        <translation>Archiv</translation>
    </message>
    <message>
        <source>Outcome</source>
        <translation>Ausgang</translation>
    </message>
    <message>
        <source>These are the saved spots whose type is &quot;standard&quot;.</source>
        <translation>Dies sind die gespeicherten Spots vom Typ „standard“.</translation>
    </message>
    <message>
        <source>Quality control</source>
        <translation>Qualitätskontrolle</translation>
    </message>
    <message>
        <source>Add a folder…</source>
        <translation>Ordner hinzufügen…</translation>
    </message>
    <message>
        <source>Add the workspaces of a folder</source>
        <translation>Die Arbeitsbereiche eines Ordners hinzufügen</translation>
    </message>
    <message>
        <source>Forget the missing ones</source>
        <translation>Die fehlenden vergessen</translation>
    </message>
    <message>
        <source>Passes</source>
        <translation>Bestanden</translation>
    </message>
    <message>
        <source>Fails: %1</source>
        <translation>Nicht bestanden: %1</translation>
    </message>
    <message>
        <source>A protein, accession, organism, sample, customer, date (2026-03) or m/z (1479.80)</source>
        <translation>Protein, Accession, Organismus, Probe, Kunde, Datum (2026-03) oder m/z (1479.80)</translation>
    </message>
    <message>
        <source>Workspace</source>
        <translation>Arbeitsbereich</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Anzeigen</translation>
    </message>
    <message>
        <source>Assign the peak %1</source>
        <translation>Den Peak %1 zuordnen</translation>
    </message>
    <message>
        <source>First residue</source>
        <translation>Erster Rest</translation>
    </message>
    <message>
        <source>Last residue</source>
        <translation>Letzter Rest</translation>
    </message>
    <message>
        <source>Modification, or any label</source>
        <translation>Modifikation oder beliebige Beschriftung</translation>
    </message>
    <message>
        <source>%1: the peak is %2 Da off.</source>
        <translation>%1: Der Peak weicht um %2 Da ab.</translation>
    </message>
    <message>
        <source>It is marked as yours, and changes no expect value. Leave all fields empty to remove it.</source>
        <translation>Die Zuordnung wird als Ihre gekennzeichnet und ändert keinen Erwartungswert. Leere Felder entfernen sie.</translation>
    </message>
    <message>
        <source>What the new search changes</source>
        <translation>Was die neue Suche ändert</translation>
    </message>
    <message>
        <source>Gained</source>
        <translation>Gewonnen</translation>
    </message>
    <message>
        <source>Lost</source>
        <translation>Verloren</translation>
    </message>
    <message>
        <source>Changed</source>
        <translation>Geändert</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Änderung</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>Vorher</translation>
    </message>
    <message>
        <source>After</source>
        <translation>Nachher</translation>
    </message>
    <message>
        <source>Replace the results</source>
        <translation>Die Ergebnisse ersetzen</translation>
    </message>
    <message>
        <source>Kept constructs</source>
        <translation>Gespeicherte Konstrukte</translation>
    </message>
    <message>
        <source>Keep constructs</source>
        <translation>Konstrukte speichern</translation>
    </message>
    <message>
        <source>Keep it in the library</source>
        <translation>In der Bibliothek speichern</translation>
    </message>
    <message>
        <source>Check all %1 spectra against it</source>
        <translation>Alle %1 Spektren dagegen prüfen</translation>
    </message>
    <message>
        <source>Tables of collagen markers (*.csv *.tsv)</source>
        <translation>Tabellen von Kollagenmarkern (*.csv *.tsv)</translation>
    </message>
    <message>
        <source>Export for a customer</source>
        <translation>Für einen Kunden exportieren</translation>
    </message>
    <message>
        <source>The selected spots (%1)</source>
        <translation>Die ausgewählten Spots (%1)</translation>
    </message>
    <message>
        <source>The spots that the plate&apos;s filter shows (%1)</source>
        <translation>Die Spots, die der Filter der Platte zeigt (%1)</translation>
    </message>
    <message>
        <source>selected</source>
        <translation>Auswahl</translation>
    </message>
    <message>
        <source>filtered</source>
        <translation>gefiltert</translation>
    </message>
    <message>
        <source>Report (PDF)</source>
        <translation>Bericht (PDF)</translation>
    </message>
    <message>
        <source>Table of spots (xlsx)</source>
        <translation>Tabelle der Spots (xlsx)</translation>
    </message>
    <message>
        <source>Print…</source>
        <translation>Drucken…</translation>
    </message>
    <message>
        <source>Export to a folder…</source>
        <translation>In einen Ordner exportieren…</translation>
    </message>
    <message>
        <source>Each file holds nothing of the other samples, and no folder&apos;s name.</source>
        <translation>Jede Datei enthält nichts von den anderen Proben und keinen Ordnernamen.</translation>
    </message>
    <message>
        <source>Only its reviewed entries, with their chains and sites</source>
        <translation>Nur die geprüften Einträge, mit ihren Ketten und Stellen</translation>
    </message>
    <message>
        <source>%1: It is no PNG or JPEG picture.</source>
        <translation>%1: Dies ist kein PNG- oder JPEG-Bild.</translation>
    </message>
    <message>
        <source>Facility</source>
        <translation>Labor</translation>
    </message>
    <message>
        <source>Operator</source>
        <translation>Bearbeitet von</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Wählen…</translation>
    </message>
    <message>
        <source>Logo</source>
        <translation>Logo</translation>
    </message>
    <message>
        <source>Pictures (*.png *.jpg *.jpeg)</source>
        <translation>Bilder (*.png *.jpg *.jpeg)</translation>
    </message>
    <message>
        <source>Facility and reports</source>
        <translation>Labor und Berichte</translation>
    </message>
    <message>
        <source>No limit</source>
        <translation>Keine Grenze</translation>
    </message>
    <message>
        <source>At the head of each report</source>
        <translation>Im Kopf jedes Berichts</translation>
    </message>
    <message>
        <source>A report holds</source>
        <translation>Ein Bericht enthält</translation>
    </message>
    <message>
        <source>A standard passes with</source>
        <translation>Ein Standard besteht mit</translation>
    </message>
    <message>
        <source>Ends, glycans, intact mass</source>
        <translation>Enden, Glykane, intakte Masse</translation>
    </message>
    <message>
        <source>Bone and parchment</source>
        <translation>Knochen und Pergament</translation>
    </message>
    <message>
        <source>Nothing identified</source>
        <translation>Nichts identifiziert</translation>
    </message>
    <message>
        <source>In a facility</source>
        <translation>Im Servicelabor</translation>
    </message>
    <message>
        <source>Standard for quality control</source>
        <translation>Standard zur Qualitätskontrolle</translation>
    </message>
    <message>
        <source>Mass</source>
        <translation>Masse</translation>
    </message>
    <message>
        <source>Neutral and average, in daltons.</source>
        <translation>Neutrale Durchschnittsmasse in Dalton.</translation>
    </message>
    <message>
        <source>One standard deviation, with that of the calibration.</source>
        <translation>Eine Standardabweichung, einschließlich der Kalibrierung.</translation>
    </message>
    <message>
        <source>Charges</source>
        <translation>Ladungen</translation>
    </message>
    <message>
        <source>Calculated</source>
        <translation>Berechnet</translation>
    </message>
    <message>
        <source>Form</source>
        <translation>Form</translation>
    </message>
    <message>
        <source>Marker</source>
        <translation>Marker</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>Lage</translation>
    </message>
    <message>
        <source>The chain, and the residues counted in its helix.</source>
        <translation>Die Kette und die Reste, gezählt in ihrer Helix.</translation>
    </message>
    <message>
        <source>Expected</source>
        <translation>Erwartet</translation>
    </message>
    <message>
        <source>The m/z in the animal that fits best.</source>
        <translation>Das m/z im am besten passenden Tier.</translation>
    </message>
    <message>
        <source>Deamidated</source>
        <translation>Deamidiert</translation>
    </message>
    <message>
        <source>The share of its glutamine, from the isotopes, with one standard deviation.</source>
        <translation>Der Anteil seines Glutamins, aus den Isotopen, mit einer Standardabweichung.</translation>
    </message>
    <message>
        <source>Deam.</source>
        <translation>Deam.</translation>
    </message>
    <message>
        <source>That of the database&apos;s entry. For a bone, the taxon and its support.</source>
        <translation>Der des Datenbankeintrags. Bei einem Knochen das Taxon und seine Stützung.</translation>
    </message>
    <message>
        <source>The mass of the protein&apos;s whole sequence.</source>
        <translation>Die Masse der ganzen Sequenz des Proteins.</translation>
    </message>
    <message>
        <source>Gel kDa</source>
        <translation>Gel-kDa</translation>
    </message>
    <message>
        <source>A line above: a site that UniProt knows.</source>
        <translation>Linie darüber: eine Stelle, die UniProt kennt.</translation>
    </message>
    <message>
        <source>Shaded: assigned by the user.</source>
        <translation>Schattiert: von Hand zugeordnet.</translation>
    </message>
    <message>
        <source>Struck out: missing.</source>
        <translation>Durchgestrichen: fehlt.</translation>
    </message>
    <message>
        <source>Operator: %1</source>
        <translation>Bearbeitet von: %1</translation>
    </message>
    <message>
        <source>Intact masses</source>
        <translation>Intakte Massen</translation>
    </message>
    <message>
        <source>Collagen markers</source>
        <translation>Kollagenmarker</translation>
    </message>
    <message>
        <source>The m/z seen for %1 (Brown et al. 2021). Deam. is the deamidation of P1.</source>
        <translation>Die gesehenen m/z für %1 (Brown et al. 2021). Deam. ist die Deamidierung von P1.</translation>
    </message>
    <message>
        <source>With the peaks that the user assigned (%1), %2% of the sequence is covered.</source>
        <translation>Mit den von Hand zugeordneten Peaks (%1) sind %2 % der Sequenz abgedeckt.</translation>
    </message>
    <message>
        <source>Assigned by the user: %1</source>
        <translation>Von Hand zugeordnet: %1</translation>
    </message>
    <message>
        <source>%1 (missing)</source>
        <translation>%1 (fehlt)</translation>
    </message>
    <message>
        <source>%1 (changed since)</source>
        <translation>%1 (seither geändert)</translation>
    </message>
    <message>
        <source>Collagen of two animals</source>
        <translation>Kollagen zweier Tiere</translation>
    </message>
    <message>
        <source>Two animals are present, probably of the %1 and the %2.</source>
        <translation>Zwei Tiere sind vorhanden, wohl aus den %1 und den %2.</translation>
    </message>
    <message>
        <source>In JSON, list the matches only of the proteins that were found.</source>
        <translation>In JSON die Zuordnungen nur für die gefundenen Proteine auflisten.</translation>
    </message>
    <message>
        <source>Your network&apos;s proxy asks for a login (HTTP 407), or refused it. Give it under &quot;Proxy login&quot; in the download dialog or in WHORL_PROXY_LOGIN, or download the file in a browser and add it.</source>
        <translation>Der Proxy Ihres Netzes verlangt eine Anmeldung (HTTP 407) oder hat sie abgelehnt. Geben Sie sie im Download-Dialog unter „Proxy-Anmeldung“ oder in WHORL_PROXY_LOGIN an, oder laden Sie die Datei im Browser herunter und fügen Sie sie hinzu.</translation>
    </message>
    <message>
        <source>The strongest peak, %1, is unmatched.</source>
        <translation>Der stärkste Peak, %1, ist nicht zugeordnet.</translation>
    </message>
    <message>
        <source>The strong peak %1 (%2% of the strongest) is unmatched.</source>
        <translation>Der starke Peak %1 (%2 % des stärksten) ist nicht zugeordnet.</translation>
    </message>
    <message>
        <source>Nothing reliable is seen before residue %1.</source>
        <translation>Vor Rest %1 ist nichts Verlässliches zu sehen.</translation>
    </message>
    <message>
        <source>Nothing reliable is seen after residue %1 of %2.</source>
        <translation>Nach Rest %1 von %2 ist nichts Verlässliches zu sehen.</translation>
    </message>
    <message>
        <source>%1 is found by MS/MS only: it matches no other peak of the fingerprint.</source>
        <translation>%1 wurde nur durch MS/MS gefunden: Kein weiterer Peak des Fingerabdrucks passt dazu.</translation>
    </message>
    <message>
        <source>The %1 clearly identified spots favour no organism.</source>
        <translation>Die %1 klar identifizierten Spots sprechen für keinen Organismus.</translation>
    </message>
    <message>
        <source>The %1 clearly identified spots are of %2. Such proteins were favoured.</source>
        <translation>Die %1 klar identifizierten Spots stammen von %2. Solche Proteine wurden bevorzugt.</translation>
    </message>
    <message>
        <source>Each spot was searched again with what the others show.</source>
        <translation>Jeder Spot wurde mit dem, was die anderen zeigen, erneut gesucht.</translation>
    </message>
    <message>
        <source>Across the target the calibration is off by %1 to %2 ppm, which was allowed for.</source>
        <translation>Über das Target weicht die Kalibrierung um %1 bis %2 ppm ab; das wurde berücksichtigt.</translation>
    </message>
    <message>
        <source>The sample may be a related protein that it lacks.</source>
        <translation>Die Probe kann ein verwandtes Protein sein, das darin fehlt.</translation>
    </message>
    <message>
        <source>%1% with the explained peaks</source>
        <translation>%1 % mit den erklärten Peaks</translation>
    </message>
    <message>
        <source>Explained</source>
        <translation>Erklärt</translation>
    </message>
    <message>
        <source>Matched, uncertain</source>
        <translation>Unsicher zugeordnet</translation>
    </message>
    <message>
        <source>Protein %1</source>
        <translation>Protein %1</translation>
    </message>
    <message>
        <source>%1 in need of review</source>
        <translation>%1 zu prüfen</translation>
    </message>
    <message>
        <source>Reviewed by %1 on %2.</source>
        <translation>Geprüft von %1 am %2.</translation>
    </message>
    <message>
        <source>About %1 of these %2 may be false.</source>
        <translation>Etwa %1 dieser %2 können falsch sein.</translation>
    </message>
    <message>
        <source>Proxy login</source>
        <translation>Proxy-Anmeldung</translation>
    </message>
    <message>
        <source>User</source>
        <translation>Benutzer</translation>
    </message>
    <message>
        <source>Password</source>
        <translation>Passwort</translation>
    </message>
    <message>
        <source>Whorl forgets it when it closes.</source>
        <translation>Whorl vergisst sie beim Beenden.</translation>
    </message>
    <message>
        <source>Proxy login…</source>
        <translation>Proxy-Anmeldung …</translation>
    </message>
    <message>
        <source>Coverage: the share of the protein&apos;s residues that lie in matched peptides, without the uncertain ones.</source>
        <translation>Abdeckung: der Anteil der Reste des Proteins, die in zugeordneten Peptiden liegen, ohne die unsicheren.</translation>
    </message>
    <message>
        <source>Corrected</source>
        <translation>Korrigiert</translation>
    </message>
    <message>
        <source>The mass error in ppm, corrected for the calibration error that all matches share.</source>
        <translation>Der Massenfehler in ppm, korrigiert um den Kalibrierfehler, den alle Zuordnungen teilen.</translation>
    </message>
    <message>
        <source>An uncertain match lies within the tolerance, but could well be chance. An explained peak fits an identified protein with a further missed cleavage or an artefact. It is found after the search, and does not count for the expect value.</source>
        <translation>Eine unsichere Zuordnung liegt in der Toleranz, kann aber gut Zufall sein. Ein erklärter Peak passt mit einer weiteren ausgelassenen Spaltung oder einem Artefakt zu einem identifizierten Protein. Er wird nach der Suche gefunden und zählt nicht für den E-Wert.</translation>
    </message>
    <message>
        <source>The mass error: the m/z shown minus the calculated one.</source>
        <translation>Der Massenfehler: das angezeigte m/z minus das berechnete.</translation>
    </message>
    <message>
        <source>Explained by hand</source>
        <translation>Von Hand erklärt</translation>
    </message>
    <message>
        <source>Review</source>
        <translation>Prüfung</translation>
    </message>
    <message>
        <source>Uncertain</source>
        <translation>Unsicher</translation>
    </message>
    <message>
        <source>of these uncertain</source>
        <translation>davon unsicher</translation>
    </message>
    <message>
        <source>Error %1 ppm; %2 ppm when corrected for the calibration</source>
        <translation>Fehler %1 ppm; %2 ppm nach Korrektur der Kalibrierung</translation>
    </message>
    <message>
        <source>%1: The results cannot be kept there until they are written: %2.</source>
        <translation>%1: Die Ergebnisse lassen sich dort nicht ablegen, bis sie geschrieben werden: %2.</translation>
    </message>
    <message>
        <source>Coming from Mascot</source>
        <translation>Umstieg von Mascot</translation>
    </message>
    <message>
        <source>Troubleshooting</source>
        <translation>Fehlersuche</translation>
    </message>
    <message>
        <source>Glossary</source>
        <translation>Glossar</translation>
    </message>
    <message>
        <source>Published scores</source>
        <translation>Publizierte Scores</translation>
    </message>
    <message>
        <source>Output columns</source>
        <translation>Ausgabespalten</translation>
    </message>
    <message>
        <source>References</source>
        <translation>Literatur</translation>
    </message>
    <message>
        <source>Masses that occur in many spots, and are taken as background: %1.</source>
        <translation>Massen, die in vielen Spots vorkommen und als Hintergrund gelten: %1.</translation>
    </message>
    <message>
        <source>Its peaks hold %1% of the intensity.</source>
        <translation>Seine Peaks tragen %1 % der Intensität.</translation>
    </message>
    <message>
        <source>Contaminants aside, %1 of the %2 strongest peaks are unmatched. There may be a second protein, or this one may be from a related species that the database lacks.</source>
        <translation>Ohne die Kontaminationen sind %1 der %2 stärksten Peaks nicht zugeordnet. Es kann ein zweites Protein vorliegen, oder dieses stammt von einer verwandten Art, die der Datenbank fehlt.</translation>
    </message>
    <message>
        <source>%1 is confirmed by its peptide, calculated at %2.</source>
        <translation>%1 ist durch sein Peptid bestätigt, berechnet bei %2.</translation>
    </message>
    <message>
        <source>%1 is not confirmed: the reference also has a peptide at %2.</source>
        <translation>%1 ist nicht bestätigt: Auch die Referenz hat ein Peptid bei %2.</translation>
    </message>
    <message>
        <source>No single peak rules out %1, the best fit outside this taxon.</source>
        <translation>Kein einzelner Peak schließt %1 aus, den besten Treffer außerhalb dieses Taxons.</translation>
    </message>
    <message>
        <source>These peaks speak against %1, the best fit outside this taxon: m/z %2.</source>
        <translation>Diese Peaks sprechen gegen %1, den besten Treffer außerhalb dieses Taxons: m/z %2.</translation>
    </message>
    <message>
        <source>The species is uncertain: it may be none of the organisms in this database.</source>
        <translation>Die Art ist unsicher: Sie ist vielleicht keiner der Organismen dieser Datenbank.</translation>
    </message>
    <message>
        <source>contaminants aside, %1 of the %2 strongest peaks are unmatched</source>
        <translation>ohne die Kontaminationen sind %1 der %2 stärksten Peaks nicht zugeordnet</translation>
    </message>
    <message>
        <source>Keep those of a file…</source>
        <translation>Aus einer Datei übernehmen…</translation>
    </message>
    <message>
        <source>Download the current taxonomy</source>
        <translation>Aktuelle Taxonomie laden</translation>
    </message>
    <message>
        <source>%1: %2 (spots: %3)</source>
        <translation>%1: %2 (Spots: %3)</translation>
    </message>
    <message>
        <source>Each &quot;%1&quot; in files of its own</source>
        <translation>Eigene Dateien für jeden Wert von „%1“</translation>
    </message>
    <message>
        <source>Seen (corr.)</source>
        <translation>Gesehen (korr.)</translation>
    </message>
    <message>
        <source>The m/z, corrected for the calibration error. It is 0.98 above the expected one where only the deamidated form is seen.</source>
        <translation>Das um den Kalibrierfehler korrigierte m/z. Es liegt 0,98 über dem erwarteten, wenn nur die deamidierte Form zu sehen ist.</translation>
    </message>
    <message>
        <source>The number of hits as good as this one that chance alone would give. At 0.01, one search in 100 would give such a false hit. Smaller is better.</source>
        <translation>Die Zahl ebenso guter Treffer, die der Zufall allein ergäbe. Bei 0,01 brächte eine von 100 Suchen einen solchen falschen Treffer. Kleiner ist besser.</translation>
    </message>
    <message>
        <source>%2 of the spectra still have results of other settings (%1). &quot;Search all&quot; brings them up to date.</source>
        <translation>%2 der Spektren haben noch Ergebnisse anderer Einstellungen (%1). „Alle suchen“ bringt sie auf den neuen Stand.</translation>
    </message>
    <message>
        <source>From the sheet</source>
        <translation>Aus der Probenliste</translation>
    </message>
    <message>
        <source>The sample sheet&apos;s other columns, such as the customer.</source>
        <translation>Die übrigen Spalten der Probenliste, etwa der Kunde.</translation>
    </message>
    <message>
        <source>Frames mark the changed residues, and those that must be covered.</source>
        <translation>Rahmen zeigen die geänderten Reste und die, die abgedeckt sein müssen.</translation>
    </message>
    <message>
        <source>Perhaps %1 (chance: %2%)</source>
        <translation>Vielleicht %1 (Zufall: %2 %)</translation>
    </message>
    <message>
        <source>Matched peptides of %1</source>
        <translation>Zugeordnete Peptide von %1</translation>
    </message>
    <message>
        <source>m/z and its error in ppm are given after recalibration.</source>
        <translation>m/z und der Fehler in ppm gelten nach der Nachkalibrierung.</translation>
    </message>
    <message>
        <source>m/z and its error in ppm are as measured.</source>
        <translation>m/z und der Fehler in ppm sind wie gemessen angegeben.</translation>
    </message>
    <message>
        <source>The corrected error leaves out the calibration error that all matches share.</source>
        <translation>Im korrigierten Fehler ist der Kalibrierfehler abgezogen, den alle Zuordnungen teilen.</translation>
    </message>
    <message>
        <source>Other peaks</source>
        <translation>Übrige Peaks</translation>
    </message>
    <message>
        <source>Peptides that were not seen</source>
        <translation>Nicht gefundene Peptide</translation>
    </message>
    <message>
        <source>The %1 most detectable of %2. Those whose residues other peptides cover are faint.</source>
        <translation>Die %1 am besten nachweisbaren von %2. Blass sind die, deren Reste andere Peptide abdecken.</translation>
    </message>
    <message>
        <source>dextran</source>
        <translation>Dextran</translation>
    </message>
    <message>
        <source>Such chains of hexoses come from gel filtration, paper or additives.</source>
        <translation>Solche Ketten aus Hexosen stammen aus der Gelfiltration, aus Papier oder aus Zusätzen.</translation>
    </message>
    <message>
        <source>Desalt the sample on C18, which does not hold sugars.</source>
        <translation>Entsalzen Sie die Probe über C18, das keine Zucker bindet.</translation>
    </message>
</context>
<context>
    <name>whorl::ui::Analyst</name>
    <message>
        <source>Attach MS/MS</source>
        <translation>MS/MS anhängen</translation>
    </message>
    <message>
        <source>Decisions that no longer apply, because this search names other proteins: %1. Undo brings them back.</source>
        <translation>Entscheidungen, die nicht mehr gelten, weil diese Suche andere Proteine nennt: %1. Rückgängig stellt sie wieder her.</translation>
    </message>
</context>
<context>
    <name>whorl::ui::Commands</name>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Datei</translation>
    </message>
    <message>
        <source>&amp;New workspace</source>
        <translation>&amp;Neuer Arbeitsbereich</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>Ö&amp;ffnen…</translation>
    </message>
    <message>
        <source>Open spectra or a workspace</source>
        <translation>Spektren oder einen Arbeitsbereich öffnen</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Open &amp;folder…</source>
        <translation>&amp;Ordner öffnen…</translation>
    </message>
    <message>
        <source>Open a Bruker folder or a folder of spectra</source>
        <translation>Einen Bruker-Ordner oder einen Ordner mit Spektren öffnen</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>&amp;Zuletzt geöffnet</translation>
    </message>
    <message>
        <source>Enter &amp;masses…</source>
        <translation>&amp;Massen eingeben…</translation>
    </message>
    <message>
        <source>&amp;Try the example</source>
        <translation>Beispiel &amp;ausprobieren</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Speichern</translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation>Speichern &amp;unter…</translation>
    </message>
    <message>
        <source>&amp;Export</source>
        <translation>&amp;Exportieren</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Beenden</translation>
    </message>
    <message>
        <source>None yet</source>
        <translation>Noch keine</translation>
    </message>
    <message>
        <source>This spectrum</source>
        <translation>Dieses Spektrum</translation>
    </message>
    <message>
        <source>&amp;Report (PDF)…</source>
        <translation>&amp;Bericht (PDF)…</translation>
    </message>
    <message>
        <source>&amp;Hits (CSV)…</source>
        <translation>&amp;Treffer (CSV)…</translation>
    </message>
    <message>
        <source>Peak &amp;matches (CSV)…</source>
        <translation>Peak&amp;zuordnungen (CSV)…</translation>
    </message>
    <message>
        <source>Peak &amp;list for Mascot…</source>
        <translation>Peak&amp;liste für Mascot…</translation>
    </message>
    <message>
        <source>All spectra</source>
        <translation>Alle Spektren</translation>
    </message>
    <message>
        <source>&amp;Plate report (PDF)…</source>
        <translation>&amp;Plattenbericht (PDF)…</translation>
    </message>
    <message>
        <source>&amp;All hits (CSV)…</source>
        <translation>&amp;Alle Treffer (CSV)…</translation>
    </message>
    <message>
        <source>All p&amp;eak matches (CSV)…</source>
        <translation>All&amp;e Peakzuordnungen (CSV)…</translation>
    </message>
    <message>
        <source>m&amp;zIdentML…</source>
        <translation>&amp;mzIdentML…</translation>
    </message>
    <message>
        <source>Pictures</source>
        <translation>Bilder</translation>
    </message>
    <message>
        <source>&amp;Spectrum…</source>
        <translation>&amp;Spektrum…</translation>
    </message>
    <message>
        <source>&amp;Coverage…</source>
        <translation>Ab&amp;deckung…</translation>
    </message>
    <message>
        <source>Si&amp;gnificance…</source>
        <translation>Si&amp;gnifikanz…</translation>
    </message>
    <message>
        <source>Pla&amp;te map…</source>
        <translation>Platten&amp;karte…</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Bearbeiten</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Rückgängig</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Rückgängig</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Wiederherstellen</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>Wiederherstellen</translation>
    </message>
    <message>
        <source>&amp;Paste masses</source>
        <translation>Massen &amp;einfügen</translation>
    </message>
    <message>
        <source>&amp;Copy the picture</source>
        <translation>Bild &amp;kopieren</translation>
    </message>
    <message>
        <source>&amp;Add peak…</source>
        <translation>Peak &amp;hinzufügen…</translation>
    </message>
    <message>
        <source>Reca&amp;librate on this hit</source>
        <translation>An diesem Treffer neu ka&amp;librieren</translation>
    </message>
    <message>
        <source>Remove selected &amp;spectra</source>
        <translation>Ausgewählte &amp;Spektren entfernen</translation>
    </message>
    <message>
        <source>&amp;Search</source>
        <translation>&amp;Suchen</translation>
    </message>
    <message>
        <source>Search &amp;all</source>
        <translation>&amp;Alle suchen</translation>
    </message>
    <message>
        <source>&amp;Cancel</source>
        <translation>A&amp;bbrechen</translation>
    </message>
    <message>
        <source>Search &amp;unmatched peaks</source>
        <translation>&amp;Nicht zugeordnete Peaks suchen</translation>
    </message>
    <message>
        <source>Compare two &amp;hits…</source>
        <translation>Zwei &amp;Treffer vergleichen…</translation>
    </message>
    <message>
        <source>Check against a se&amp;quence…</source>
        <translation>Mit einer Se&amp;quenz vergleichen…</translation>
    </message>
    <message>
        <source>Score digests &amp;together…</source>
        <translation>Verdaue &amp;gemeinsam bewerten…</translation>
    </message>
    <message>
        <source>&amp;Databases…</source>
        <translation>&amp;Datenbanken…</translation>
    </message>
    <message>
        <source>&amp;Enzymes and modifications…</source>
        <translation>&amp;Enzyme und Modifikationen…</translation>
    </message>
    <message>
        <source>Di&amp;gest statistics…</source>
        <translation>&amp;Verdaustatistik…</translation>
    </message>
    <message>
        <source>First select between 2 and %1 spectra in the list, with Ctrl and a click.</source>
        <translation>Wählen Sie zuerst mit Strg und Klick 2 bis %1 Spektren in der Liste aus.</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ansicht</translation>
    </message>
    <message>
        <source>&amp;Spectrum</source>
        <translation>&amp;Spektrum</translation>
    </message>
    <message>
        <source>&amp;Plate</source>
        <translation>&amp;Platte</translation>
    </message>
    <message>
        <source>&amp;Next spectrum</source>
        <translation>&amp;Nächstes Spektrum</translation>
    </message>
    <message>
        <source>P&amp;revious spectrum</source>
        <translation>V&amp;origes Spektrum</translation>
    </message>
    <message>
        <source>Zoom &amp;in</source>
        <translation>Ver&amp;größern</translation>
    </message>
    <message>
        <source>Zoom &amp;out</source>
        <translation>Ver&amp;kleinern</translation>
    </message>
    <message>
        <source>Zoom to the pea&amp;k</source>
        <translation>Auf den Peak &amp;zoomen</translation>
    </message>
    <message>
        <source>&amp;Whole spectrum</source>
        <translation>G&amp;anzes Spektrum</translation>
    </message>
    <message>
        <source>&amp;Measure</source>
        <translation>&amp;Messen</translation>
    </message>
    <message>
        <source>Click two peaks to see the distance between them.</source>
        <translation>Klicken Sie auf zwei Peaks, um ihren Abstand zu sehen.</translation>
    </message>
    <message>
        <source>&amp;Appearance</source>
        <translation>&amp;Erscheinungsbild</translation>
    </message>
    <message>
        <source>As the &amp;system</source>
        <translation>Wie das &amp;System</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation>&amp;Hell</translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation>&amp;Dunkel</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>Sp&amp;rache</translation>
    </message>
    <message>
        <source>The language changes when Whorl is next started.</source>
        <translation>Die Sprache wechselt beim nächsten Start von Whorl.</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Hilfe</translation>
    </message>
    <message>
        <source>&amp;About Whorl</source>
        <translation>Über &amp;Whorl</translation>
    </message>
    <message>
        <source>Toolbar</source>
        <translation>Werkzeugleiste</translation>
    </message>
    <message>
        <source>Report</source>
        <translation>Bericht</translation>
    </message>
    <message>
        <source>Undone: %1</source>
        <translation>Rückgängig gemacht: %1</translation>
    </message>
    <message>
        <source>Open ta&amp;ble…</source>
        <translation>&amp;Tabelle öffnen…</translation>
    </message>
    <message>
        <source>Open a table and choose its layout</source>
        <translation>Eine Tabelle öffnen und ihre Anordnung wählen</translation>
    </message>
    <message>
        <source>MS/MS pepti&amp;des (CSV)…</source>
        <translation>MS/MS-Pept&amp;ide (CSV)…</translation>
    </message>
    <message>
        <source>&amp;Inclusion list for MS/MS (CSV)…</source>
        <translation>I&amp;nklusionsliste für MS/MS (CSV)…</translation>
    </message>
    <message>
        <source>Attach MS/MS to the pea&amp;k…</source>
        <translation>&amp;MS/MS an den Peak anhängen…</translation>
    </message>
    <message>
        <source>Attach an MS/MS spectrum</source>
        <translation>MS/MS-Spektrum anhängen</translation>
    </message>
    <message>
        <source>&amp;Guide</source>
        <translation>&amp;Anleitung</translation>
    </message>
    <message>
        <source>Copy the se&amp;quence</source>
        <translation>Se&amp;quenz kopieren</translation>
    </message>
    <message>
        <source>&amp;Exclude or restore peaks</source>
        <translation>Peaks a&amp;usschließen oder zurückholen</translation>
    </message>
    <message>
        <source>Re&amp;move peaks</source>
        <translation>&amp;Peaks entfernen</translation>
    </message>
    <message>
        <source>Digest a &amp;protein…</source>
        <translation>&amp;Protein verdauen…</translation>
    </message>
    <message>
        <source>&amp;Print…</source>
        <translation>&amp;Drucken…</translation>
    </message>
    <message>
        <source>Print the whole p&amp;late…</source>
        <translation>Ganze &amp;Platte drucken…</translation>
    </message>
    <message>
        <source>Summar&amp;y (PDF)…</source>
        <translation>Übe&amp;rsicht (PDF)…</translation>
    </message>
    <message>
        <source>&amp;One row for each spot (xlsx, CSV)…</source>
        <translation>Eine Zeile je Sp&amp;ot (xlsx, CSV)…</translation>
    </message>
    <message>
        <source>Compariso&amp;n…</source>
        <translation>&amp;Vergleich…</translation>
    </message>
    <message>
        <source>Sa&amp;mples</source>
        <translation>&amp;Proben</translation>
    </message>
    <message>
        <source>Read a sample &amp;sheet…</source>
        <translation>&amp;Probenliste einlesen…</translation>
    </message>
    <message>
        <source>Read a sample sheet</source>
        <translation>Probenliste einlesen</translation>
    </message>
    <message>
        <source>&amp;Filter the plate</source>
        <translation>Platte &amp;filtern</translation>
    </message>
    <message>
        <source>&amp;Accept</source>
        <translation>&amp;Akzeptieren</translation>
    </message>
    <message>
        <source>Accept</source>
        <translation>Akzeptieren</translation>
    </message>
    <message>
        <source>&amp;Reject</source>
        <translation>A&amp;blehnen</translation>
    </message>
    <message>
        <source>Reject</source>
        <translation>Ablehnen</translation>
    </message>
    <message>
        <source>&amp;Choose the selected hit</source>
        <translation>Diesen Treffer &amp;wählen</translation>
    </message>
    <message>
        <source>Select a hit with the arrow keys, and press C again.</source>
        <translation>Markieren Sie einen Treffer mit den Pfeiltasten, und drücken Sie erneut C.</translation>
    </message>
    <message>
        <source>Choose hit</source>
        <translation>Treffer wählen</translation>
    </message>
    <message>
        <source>A&amp;verage the selected spectra</source>
        <translation>Ausgewählte Spektren &amp;mitteln</translation>
    </message>
    <message>
        <source>No protein is named here, so there is none to reject.</source>
        <translation>Hier ist kein Protein genannt, das sich ablehnen ließe.</translation>
    </message>
    <message>
        <source>%1: %2 spectra</source>
        <translation>%1: %2 Spektren</translation>
    </message>
    <message>
        <source>&amp;Compare</source>
        <translation>&amp;Vergleich</translation>
    </message>
    <message>
        <source>&amp;Join the selected MS/MS to the selected spot</source>
        <translation>Gewählte MS/MS dem gewählten Spot &amp;zuordnen</translation>
    </message>
    <message>
        <source>Try &amp;other settings after a search</source>
        <translation>Nach der Suche andere E&amp;instellungen versuchen</translation>
    </message>
    <message>
        <source>Export one row for each spot</source>
        <translation>Eine Zeile je Spot exportieren</translation>
    </message>
    <message>
        <source>One ro&amp;w for each sample (xlsx, CSV)…</source>
        <translation>Eine Zeile &amp;je Probe (xlsx, CSV)…</translation>
    </message>
    <message>
        <source>Export one row for each sample</source>
        <translation>Eine Zeile je Probe exportieren</translation>
    </message>
    <message>
        <source>samples</source>
        <translation>proben</translation>
    </message>
    <message>
        <source>Tables (*.xlsx *.xls *.csv *.tsv *.txt)</source>
        <translation>Tabellen (*.xlsx *.xls *.csv *.tsv *.txt)</translation>
    </message>
    <message>
        <source>Assi&amp;gn the peak…</source>
        <translation>Den Peak &amp;zuordnen…</translation>
    </message>
    <message>
        <source>Fa&amp;cility</source>
        <translation>&amp;Labor</translation>
    </message>
    <message>
        <source>&amp;Watch a folder…</source>
        <translation>Ordner &amp;überwachen…</translation>
    </message>
    <message>
        <source>Watch the instrument&apos;s folder</source>
        <translation>Den Ordner des Geräts überwachen</translation>
    </message>
    <message>
        <source>&amp;Stop watching</source>
        <translation>Überwachung &amp;beenden</translation>
    </message>
    <message>
        <source>Watching %1</source>
        <translation>Überwacht: %1</translation>
    </message>
    <message>
        <source>Export for a &amp;customer…</source>
        <translation>Für einen &amp;Kunden exportieren…</translation>
    </message>
    <message>
        <source>&amp;Facility and reports…</source>
        <translation>&amp;Labor und Berichte…</translation>
    </message>
    <message>
        <source>&amp;Archive and quality control…</source>
        <translation>&amp;Archiv und Qualitätskontrolle…</translation>
    </message>
    <message>
        <source>&amp;Merge a workspace into this one…</source>
        <translation>Arbeitsbereich &amp;hinzufügen…</translation>
    </message>
    <message>
        <source>Merge a workspace</source>
        <translation>Arbeitsbereich hinzufügen</translation>
    </message>
    <message>
        <source>Whorl workspace (*.whorl)</source>
        <translation>Whorl-Arbeitsbereich (*.whorl)</translation>
    </message>
    <message>
        <source>Search a&amp;gain and compare…</source>
        <translation>Erneut suchen und &amp;vergleichen…</translation>
    </message>
    <message>
        <source>For a paper</source>
        <translation>Für eine Veröffentlichung</translation>
    </message>
    <message>
        <source>Copy a methods &amp;paragraph</source>
        <translation>&amp;Methodenabsatz kopieren</translation>
    </message>
    <message>
        <source>Copied the methods paragraph</source>
        <translation>Der Methodenabsatz wurde kopiert</translation>
    </message>
    <message>
        <source>P&amp;roteins by spots (xlsx, CSV)…</source>
        <translation>&amp;Proteine nach Spots (xlsx, CSV)…</translation>
    </message>
    <message>
        <source>Export proteins by spots</source>
        <translation>Proteine nach Spots exportieren</translation>
    </message>
    <message>
        <source>proteins</source>
        <translation>Proteine</translation>
    </message>
    <message>
        <source>m&amp;zIdentML with its peak lists…</source>
        <translation>m&amp;zIdentML mit seinen Peaklisten…</translation>
    </message>
    <message>
        <source>Show the hit at &amp;UniProt or NCBI</source>
        <translation>Den Treffer bei &amp;UniProt oder NCBI zeigen</translation>
    </message>
    <message>
        <source>This accession is neither UniProt&apos;s nor NCBI&apos;s.</source>
        <translation>Diese Accession stammt weder von UniProt noch vom NCBI.</translation>
    </message>
    <message>
        <source>Collagen mar&amp;kers (xlsx, CSV)…</source>
        <translation>&amp;Kollagenmarker (xlsx, CSV)…</translation>
    </message>
    <message>
        <source>Export the table of markers</source>
        <translation>Die Markertabelle exportieren</translation>
    </message>
    <message>
        <source>markers</source>
        <translation>Marker</translation>
    </message>
    <message>
        <source>Name, &amp;gel mass, organism…</source>
        <translation>Name, &amp;Gelmasse, Organismus …</translation>
    </message>
    <message>
        <source>&amp;Undo the review</source>
        <translation>Prüfung &amp;zurücknehmen</translation>
    </message>
    <message>
        <source>Undo the review</source>
        <translation>Prüfung zurücknehmen</translation>
    </message>
    <message>
        <source>&amp;Next spot to review</source>
        <translation>&amp;Nächster zu prüfender Spot</translation>
    </message>
    <message>
        <source>&amp;Previous spot to review</source>
        <translation>Vorheriger zu &amp;prüfender Spot</translation>
    </message>
    <message>
        <source>No spot needs review.</source>
        <translation>Kein Spot ist mehr zu prüfen.</translation>
    </message>
    <message>
        <source>Spots that need review: %1</source>
        <translation>Zu prüfende Spots: %1</translation>
    </message>
    <message>
        <source>&amp;Enlarge the pane</source>
        <translation>&amp;Bereich vergrößern</translation>
    </message>
    <message>
        <source>Lets the pane that you last clicked fill the window (F11).</source>
        <translation>Lässt den zuletzt angeklickten Bereich das Fenster füllen (F11).</translation>
    </message>
    <message>
        <source>S&amp;how</source>
        <translation>&amp;Einblenden</translation>
    </message>
    <message>
        <source>Peak la&amp;bels</source>
        <translation>Peak-Besc&amp;hriftung</translation>
    </message>
    <message>
        <source>&amp;Residues</source>
        <translation>&amp;Reste</translation>
    </message>
    <message>
        <source>&amp;Sequence</source>
        <translation>&amp;Sequenz</translation>
    </message>
</context>
<context>
    <name>whorl::ui::ComparisonPage</name>
    <message>
        <source>Peaks that differ</source>
        <translation>Abweichende Peaks</translation>
    </message>
    <message>
        <source>Align</source>
        <translation>Ausrichten</translation>
    </message>
    <message>
        <source>Average</source>
        <translation>Mitteln</translation>
    </message>
    <message>
        <source>Arrangement</source>
        <translation>Anordnung</translation>
    </message>
    <message>
        <source>Overlay</source>
        <translation>Überlagert</translation>
    </message>
    <message>
        <source>Stack</source>
        <translation>Gestapelt</translation>
    </message>
    <message>
        <source>Mirror</source>
        <translation>Gespiegelt</translation>
    </message>
    <message>
        <source>Takes out the differences of calibration, by the peaks that the spectra share.</source>
        <translation>Gleicht Unterschiede der Kalibrierung anhand der gemeinsamen Peaks aus.</translation>
    </message>
    <message>
        <source>Aligns the selected spectra, and adds their mean as a new spectrum.</source>
        <translation>Richtet die ausgewählten Spektren aus und fügt ihr Mittel als neues Spektrum hinzu.</translation>
    </message>
    <message>
        <source>Select two or more spectra.</source>
        <translation>Wählen Sie mindestens zwei Spektren aus.</translation>
    </message>
    <message>
        <source>Hold Ctrl or Shift, and click them in the list.</source>
        <translation>Klicken Sie sie mit gedrückter Strg- oder Umschalttaste in der Liste an.</translation>
    </message>
    <message>
        <source>%1 spectra differ in %2 of %3 masses.</source>
        <translation>%1 Spektren unterscheiden sich in %2 von %3 Massen.</translation>
    </message>
    <message>
        <source>Listed are the peaks that one spectrum lacks, or that differ threefold or more.</source>
        <translation>Aufgeführt sind Peaks, die in einem Spektrum fehlen oder höchstens ein Drittel so stark sind wie in einem anderen.</translation>
    </message>
    <message>
        <source>Not aligned, because too few peaks are shared with the first: %1.</source>
        <translation>Nicht ausgerichtet, da zu wenige Peaks mit dem ersten Spektrum übereinstimmen: %1.</translation>
    </message>
    <message>
        <source>The first %1 of %2 are shown; an average takes them all.</source>
        <translation>Gezeigt werden die ersten %1 von %2; gemittelt werden alle.</translation>
    </message>
</context>
<context>
    <name>whorl::ui::ComparisonPlot</name>
    <message>
        <source>Compared spectra</source>
        <translation>Verglichene Spektren</translation>
    </message>
    <message>
        <source>Relative intensity</source>
        <translation>Relative Intensität</translation>
    </message>
</context>
<context>
    <name>whorl::ui::ContextMenus</name>
    <message>
        <source>&amp;Copy the picture</source>
        <translation>Bild &amp;kopieren</translation>
    </message>
    <message>
        <source>&amp;Save the picture…</source>
        <translation>Bild &amp;speichern…</translation>
    </message>
    <message>
        <source>Add a peak at %1</source>
        <translation>Peak bei %1 hinzufügen</translation>
    </message>
</context>
<context>
    <name>whorl::ui::CoverageMap</name>
    <message>
        <source>Sequence coverage</source>
        <translation>Sequenzabdeckung</translation>
    </message>
</context>
<context>
    <name>whorl::ui::CoveragePanel</name>
    <message>
        <source>List the peptides that were not seen</source>
        <translation>Nicht gefundene Peptide zeigen</translation>
    </message>
    <message>
        <source>Peptides that were not seen</source>
        <translation>Nicht gefundene Peptide</translation>
    </message>
    <message>
        <source>The most detectable come first. Those whose residues other peptides cover are faint.</source>
        <translation>Die am besten nachweisbaren stehen oben. Blass sind die, deren Reste andere Peptide abdecken.</translation>
    </message>
    <message>
        <source>Copy the sequence</source>
        <translation>Sequenz kopieren</translation>
    </message>
    <message>
        <source>There is no hit to show.</source>
        <translation>Es gibt keinen Treffer zu zeigen.</translation>
    </message>
</context>
<context>
    <name>whorl::ui::CurvePlot</name>
    <message>
        <source>Database</source>
        <translation>Datenbank</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modell</translation>
    </message>
</context>
<context>
    <name>whorl::ui::Document</name>
    <message>
        <source>Remove spectra</source>
        <translation>Spektren entfernen</translation>
    </message>
    <message>
        <source>Change search settings</source>
        <translation>Sucheinstellungen ändern</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Suche</translation>
    </message>
</context>
<context>
    <name>whorl::ui::Exporter</name>
    <message>
        <source>plate</source>
        <translation>Platte</translation>
    </message>
    <message>
        <source>Wrote %1</source>
        <translation>%1 wurde geschrieben</translation>
    </message>
    <message>
        <source>CSV (*.csv)</source>
        <translation>CSV (*.csv)</translation>
    </message>
    <message>
        <source>CSV with semicolons and decimal commas (*.csv)</source>
        <translation>CSV mit Semikolons und Dezimalkommas (*.csv)</translation>
    </message>
    <message>
        <source>Export hits</source>
        <translation>Treffer exportieren</translation>
    </message>
    <message>
        <source>hits</source>
        <translation>Treffer</translation>
    </message>
    <message>
        <source>Export peak matches</source>
        <translation>Peakzuordnungen exportieren</translation>
    </message>
    <message>
        <source>peaks</source>
        <translation>Peaks</translation>
    </message>
    <message>
        <source>Export mzIdentML</source>
        <translation>mzIdentML exportieren</translation>
    </message>
    <message>
        <source>Export a peak list for Mascot</source>
        <translation>Peakliste für Mascot exportieren</translation>
    </message>
    <message>
        <source>Text (*.txt)</source>
        <translation>Text (*.txt)</translation>
    </message>
    <message>
        <source>PNG image (*.png)</source>
        <translation>PNG-Bild (*.png)</translation>
    </message>
    <message>
        <source>SVG drawing (*.svg)</source>
        <translation>SVG-Zeichnung (*.svg)</translation>
    </message>
    <message>
        <source>PDF drawing (*.pdf)</source>
        <translation>PDF-Zeichnung (*.pdf)</translation>
    </message>
    <message>
        <source>Export picture</source>
        <translation>Bild exportieren</translation>
    </message>
    <message>
        <source>Copied the picture</source>
        <translation>Das Bild wurde kopiert</translation>
    </message>
    <message>
        <source>PDF, A4 paper (*.pdf)</source>
        <translation>PDF, Papier A4 (*.pdf)</translation>
    </message>
    <message>
        <source>PDF, Letter paper (*.pdf)</source>
        <translation>PDF, Papier Letter (*.pdf)</translation>
    </message>
    <message>
        <source>Export report</source>
        <translation>Bericht exportieren</translation>
    </message>
    <message>
        <source>Writing the report</source>
        <translation>Der Bericht wird geschrieben</translation>
    </message>
    <message>
        <source>Export MS/MS peptides</source>
        <translation>MS/MS-Peptide exportieren</translation>
    </message>
    <message>
        <source>peptides</source>
        <translation>Peptide</translation>
    </message>
    <message>
        <source>Export an inclusion list</source>
        <translation>Inklusionsliste exportieren</translation>
    </message>
    <message>
        <source>precursors</source>
        <translation>Vorläuferionen</translation>
    </message>
    <message>
        <source>Excel workbook (*.xlsx)</source>
        <translation>Excel-Mappe (*.xlsx)</translation>
    </message>
    <message>
        <source>summary</source>
        <translation>Übersicht</translation>
    </message>
    <message>
        <source>Choose an empty folder for mzIdentML and its peak lists</source>
        <translation>Leeren Ordner für mzIdentML und seine Peaklisten wählen</translation>
    </message>
    <message>
        <source>%1 of the exported spectra have not been searched with the present settings. To change that, choose &quot;Search all&quot; and export again.</source>
        <translation>%1 der exportierten Spektren wurden nicht mit den jetzigen Einstellungen gesucht. Wählen Sie dazu „Alle suchen“ und exportieren Sie erneut.</translation>
    </message>
    <message>
        <source>%1 gets separate files for: %2.</source>
        <translation>%1 erhält getrennte Dateien für: %2.</translation>
    </message>
</context>
<context>
    <name>whorl::ui::FragmentPanel</name>
    <message>
        <source>Precursor</source>
        <translation>Vorläuferion</translation>
    </message>
    <message>
        <source>not significant</source>
        <translation>nicht signifikant</translation>
    </message>
    <message>
        <source>This spot has no MS/MS spectrum. Drop one on its peak.</source>
        <translation>Dieser Spot hat kein MS/MS-Spektrum. Ziehen Sie eines auf seinen Peak.</translation>
    </message>
    <message>
        <source>Candidate peptides</source>
        <translation>Mögliche Peptide</translation>
    </message>
</context>
<context>
    <name>whorl::ui::FragmentPlot</name>
    <message>
        <source>MS/MS spectrum</source>
        <translation>MS/MS-Spektrum</translation>
    </message>
</context>
<context>
    <name>whorl::ui::HitsPanel</name>
    <message>
        <source>Ranked hits</source>
        <translation>Rangliste der Treffer</translation>
    </message>
    <message>
        <source>Hits that chance can explain: %1</source>
        <translation>Treffer, die Zufall sein können: %1</translation>
    </message>
</context>
<context>
    <name>whorl::ui::JobStrip</name>
    <message>
        <source>Progress</source>
        <translation>Fortschritt</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
</context>
<context>
    <name>whorl::ui::MainWindow</name>
    <message>
        <source>Whorl starts with its defaults, and leaves that file as it is.</source>
        <translation>Whorl startet mit seinen Standardwerten und lässt diese Datei unverändert.</translation>
    </message>
    <message>
        <source>A workspace opens by itself, so the other files were left out.</source>
        <translation>Ein Arbeitsbereich wird allein geöffnet, daher wurden die anderen Dateien ausgelassen.</translation>
    </message>
    <message>
        <source>Simulated albumin digest</source>
        <translation>Simulierter Albumin-Verdau</translation>
    </message>
    <message>
        <source>workspace</source>
        <translation>Arbeitsbereich</translation>
    </message>
    <message>
        <source>Save workspace</source>
        <translation>Arbeitsbereich speichern</translation>
    </message>
    <message>
        <source>Whorl workspace (*.whorl)</source>
        <translation>Whorl-Arbeitsbereich (*.whorl)</translation>
    </message>
    <message>
        <source>Save the spectra, edits and results in a workspace first?</source>
        <translation>Spektren, Änderungen und Ergebnisse zuerst in einem Arbeitsbereich speichern?</translation>
    </message>
    <message>
        <source>Whorl did not close properly, and has unsaved work from %1.</source>
        <translation>Whorl wurde nicht richtig beendet und hat ungespeicherte Arbeit vom %1.</translation>
    </message>
    <message>
        <source>Recover</source>
        <translation>Wiederherstellen</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Verwerfen</translation>
    </message>
    <message>
        <source>Pasted masses</source>
        <translation>Eingefügte Massen</translation>
    </message>
    <message>
        <source>Search all with %1</source>
        <translation>Alle mit %1 suchen</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Einstellungen</translation>
    </message>
    <message>
        <source>List of spectra</source>
        <translation>Liste der Spektren</translation>
    </message>
    <message>
        <source>Spectrum</source>
        <translation>Spektrum</translation>
    </message>
    <message>
        <source>Proteins</source>
        <translation>Proteine</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>Details</translation>
    </message>
    <message>
        <source>Map of the plate</source>
        <translation>Karte der Platte</translation>
    </message>
    <message>
        <source>Spectrum of the selected spot</source>
        <translation>Spektrum des gewählten Spots</translation>
    </message>
    <message>
        <source>Table of the plate</source>
        <translation>Tabelle der Platte</translation>
    </message>
</context>
<context>
    <name>whorl::ui::MarkerPanel</name>
    <message>
        <source>Collagen markers</source>
        <translation>Kollagenmarker</translation>
    </message>
</context>
<context>
    <name>whorl::ui::ModificationChooser</name>
    <message>
        <source>None</source>
        <translation>Keine</translation>
    </message>
    <message>
        <source>Search by name or mass</source>
        <translation>Nach Name oder Masse suchen</translation>
    </message>
    <message>
        <source>Also called</source>
        <translation>Auch genannt</translation>
    </message>
    <message>
        <source>The common ones come first, then all of Unimod. A mass with its sites, such as +14.016 (K), can be ticked too.</source>
        <translation>Zuerst kommen die gängigen, dann ganz Unimod. Auch eine Masse mit ihren Stellen, etwa +14.016 (K), lässt sich ankreuzen.</translation>
    </message>
    <message>
        <source>The arrow keys move, and Space ticks.</source>
        <translation>Pfeiltasten wechseln den Eintrag, die Leertaste hakt ihn an.</translation>
    </message>
</context>
<context>
    <name>whorl::ui::NoticeBar</name>
    <message>
        <source>Show all…</source>
        <translation>Alle zeigen…</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>Messages</source>
        <translation>Meldungen</translation>
    </message>
</context>
<context>
    <name>whorl::ui::OpinionPanel</name>
    <message>
        <source>Method</source>
        <translation>Methode</translation>
    </message>
    <message>
        <source>Rank</source>
        <translation>Rang</translation>
    </message>
    <message>
        <source>Expect</source>
        <translation>E-Wert</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Befund</translation>
    </message>
    <message>
        <source>Score</source>
        <translation>Score</translation>
    </message>
    <message>
        <source>The paper&apos;s own figures</source>
        <translation>Kennzahlen des Artikels</translation>
    </message>
    <message>
        <source>Run on</source>
        <translation>Grundlage</translation>
    </message>
    <message>
        <source>Each score gets as many of the strongest peaks, and proteins as large, as its paper made it for.</source>
        <translation>Jeder Score erhält so viele der stärksten Peaks und so große Proteine, wie seine Veröffentlichung vorsieht.</translation>
    </message>
    <message>
        <source>Published scores</source>
        <translation>Publizierte Scores</translation>
    </message>
</context>
<context>
    <name>whorl::ui::PeaksPanel</name>
    <message>
        <source>Peaks</source>
        <translation>Peaks</translation>
    </message>
    <message>
        <source>Add peak…</source>
        <translation>Peak hinzufügen…</translation>
    </message>
    <message>
        <source>Which peaks to list</source>
        <translation>Welche Peaks aufgelistet werden</translation>
    </message>
    <message>
        <source>Suggestions for the selected peak</source>
        <translation>Vorschläge für den gewählten Peak</translation>
    </message>
    <message>
        <source>Accept</source>
        <translation>Akzeptieren</translation>
    </message>
    <message>
        <source>Picked peaks</source>
        <translation>Erkannte Peaks</translation>
    </message>
    <message>
        <source>Unmatched peaks</source>
        <translation>Nicht zugeordnete</translation>
    </message>
    <message>
        <source>With isotopes and weak peaks</source>
        <translation>Mit Isotopen und schwachen</translation>
    </message>
    <message>
        <source>No suggestion</source>
        <translation>Kein Vorschlag</translation>
    </message>
    <message>
        <source>What the selected peak could be, and how often a mass near it would get such a suggestion by chance. Only MS/MS can confirm one.</source>
        <translation>Was der gewählte Peak sein könnte, und wie oft eine Masse in seiner Nähe zufällig einen solchen Vorschlag bekäme. Nur MS/MS kann ihn bestätigen.</translation>
    </message>
</context>
<context>
    <name>whorl::ui::PlateMap</name>
    <message>
        <source>Plate map</source>
        <translation>Plattenkarte</translation>
    </message>
    <message>
        <source>Rejected</source>
        <translation>Abgelehnt</translation>
    </message>
    <message>
        <source>Reviewed</source>
        <translation>Durchgesehen</translation>
    </message>
    <message>
        <source>The larger the disc, the higher the value, up to %1.</source>
        <translation>Je größer die Scheibe, desto höher der Wert, bis %1.</translation>
    </message>
</context>
<context>
    <name>whorl::ui::PlatePage</name>
    <message>
        <source>%1 of %2</source>
        <translation>%1 von %2</translation>
    </message>
    <message>
        <source>Summary of all spectra</source>
        <translation>Übersicht aller Spektren</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Anzeigen</translation>
    </message>
    <message>
        <source>Filter by well, name, protein or organism</source>
        <translation>Nach Position, Name, Protein oder Organismus filtern</translation>
    </message>
    <message>
        <source>Search all</source>
        <translation>Alle suchen</translation>
    </message>
    <message>
        <source>Decoy search</source>
        <translation>Decoy-Suche</translation>
    </message>
    <message>
        <source>Searches shuffled sequences, where every hit is false.</source>
        <translation>Durchsucht gemischte Sequenzen, in denen jeder Treffer falsch ist.</translation>
    </message>
    <message>
        <source>All spots</source>
        <translation>Alle Spots</translation>
    </message>
    <message>
        <source>With a protein</source>
        <translation>Mit Protein</translation>
    </message>
    <message>
        <source>Without a protein</source>
        <translation>Ohne Protein</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>Filter</translation>
    </message>
    <message>
        <source>Double-click a spot to look at it closely.</source>
        <translation>Doppelklicken Sie auf einen Spot, um ihn genau zu betrachten.</translation>
    </message>
    <message>
        <source>One row for each sample</source>
        <translation>Eine Zeile je Probe</translation>
    </message>
    <message>
        <source>What the map shows</source>
        <translation>Was die Karte zeigt</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Befund</translation>
    </message>
    <message>
        <source>The standard %1 passes.</source>
        <translation>Der Standard %1 besteht.</translation>
    </message>
    <message>
        <source>The standard %1 fails: %2.</source>
        <translation>Der Standard %1 besteht nicht: %2.</translation>
    </message>
    <message>
        <source>Needs review</source>
        <translation>Zu prüfen</translation>
    </message>
    <message>
        <source>Reviewed</source>
        <translation>Durchgesehen</translation>
    </message>
    <message>
        <source>Not reviewed</source>
        <translation>Nicht geprüft</translation>
    </message>
    <message>
        <source>The clearly identified spots are of %1. Tick &quot;%2&quot; to identify more of the weak ones.</source>
        <translation>Die klar identifizierten Spots stammen von %1. Wählen Sie „%2“, um mehr der schwachen zu identifizieren.</translation>
    </message>
    <message>
        <source>Map: %1</source>
        <translation>Karte: %1</translation>
    </message>
</context>
<context>
    <name>whorl::ui::ProcessingPanel</name>
    <message>
        <source>Change threshold</source>
        <translation>Schwelle ändern</translation>
    </message>
    <message>
        <source>Change peak picking</source>
        <translation>Peakerkennung ändern</translation>
    </message>
    <message>
        <source>Apply to all spectra</source>
        <translation>Auf alle Spektren anwenden</translation>
    </message>
    <message>
        <source>More settings</source>
        <translation>Weitere Einstellungen</translation>
    </message>
    <message>
        <source>Data</source>
        <translation>Daten</translation>
    </message>
    <message>
        <source>Whorl tells a raw profile from a peak list by the spacing of the points. Set it here if that went wrong.</source>
        <translation>Whorl unterscheidet ein Rohprofil von einer Peakliste am Abstand der Punkte. Stellen Sie es hier ein, falls das misslang.</translation>
    </message>
    <message>
        <source>As detected</source>
        <translation>Wie erkannt</translation>
    </message>
    <message>
        <source>Profile</source>
        <translation>Profil</translation>
    </message>
    <message>
        <source>Peak list</source>
        <translation>Peakliste</translation>
    </message>
    <message>
        <source>Use the stored peak list</source>
        <translation>Gespeicherte Peakliste nutzen</translation>
    </message>
    <message>
        <source>The peaks that the instrument&apos;s software picked, in place of Whorl&apos;s.</source>
        <translation>Die Peaks, die die Gerätesoftware erkannt hat, statt der von Whorl.</translation>
    </message>
    <message>
        <source>Lowest S/N</source>
        <translation>Kleinstes S/R</translation>
    </message>
    <message>
        <source>The lowest signal-to-noise ratio of a peak. You can also drag the dashed line in the spectrum.</source>
        <translation>Das kleinste Signal-Rausch-Verhältnis eines Peaks. Sie können auch die gestrichelte Linie im Spektrum ziehen.</translation>
    </message>
    <message>
        <source>Calibrate on</source>
        <translation>Kalibrieren auf</translation>
    </message>
    <message>
        <source>Corrects the masses by peaks whose true masses are known. The default score does not need this.</source>
        <translation>Korrigiert die Massen anhand von Peaks bekannter Masse. Der Standard-Score braucht das nicht.</translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation>Nichts</translation>
    </message>
    <message>
        <source>Trypsin peaks</source>
        <translation>Trypsin-Peaks</translation>
    </message>
    <message>
        <source>Standard mix</source>
        <translation>Standardmischung</translation>
    </message>
    <message>
        <source>My list…</source>
        <translation>Eigene Liste…</translation>
    </message>
    <message>
        <source>The selected hit</source>
        <translation>Gewählten Treffer</translation>
    </message>
    <message>
        <source>Recalibrate</source>
        <translation>Neu kalibrieren</translation>
    </message>
    <message>
        <source>Calibrants</source>
        <translation>Kalibranten</translation>
    </message>
    <message>
        <source>Deisotope</source>
        <translation>Deisotopieren</translation>
    </message>
    <message>
        <source>Automatic leaves a list alone if it holds only monoisotopic peaks.</source>
        <translation>„Automatisch“ lässt eine Liste unverändert, wenn sie nur monoisotopische Peaks enthält.</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>Always</source>
        <translation>Immer</translation>
    </message>
    <message>
        <source>Never</source>
        <translation>Nie</translation>
    </message>
    <message>
        <source>Baseline</source>
        <translation>Basislinie</translation>
    </message>
    <message>
        <source>The window over which the baseline is estimated. It widens by itself where peaks are broad.</source>
        <translation>Das Fenster, in dem die Basislinie geschätzt wird. Bei breiten Peaks wächst es von selbst.</translation>
    </message>
    <message>
        <source>Noise</source>
        <translation>Rauschen</translation>
    </message>
    <message>
        <source>The window over which the noise is estimated.</source>
        <translation>Das Fenster, in dem das Rauschen geschätzt wird.</translation>
    </message>
    <message>
        <source>Smoothing</source>
        <translation>Glättung</translation>
    </message>
    <message>
        <source>The width of the smoothing as a share of the peak width.</source>
        <translation>Die Breite der Glättung als Anteil der Peakbreite.</translation>
    </message>
    <message>
        <source>Resolution</source>
        <translation>Auflösung</translation>
    </message>
    <message>
        <source>m/z over the width of a peak at half its height.</source>
        <translation>m/z durch die Breite eines Peaks auf halber Höhe.</translation>
    </message>
    <message>
        <source>Learned</source>
        <translation>Gelernt</translation>
    </message>
    <message>
        <source>How far from its true mass to look for a calibrant.</source>
        <translation>Wie weit von seiner wahren Masse ein Kalibrant gesucht wird.</translation>
    </message>
</context>
<context>
    <name>whorl::ui::SearchPanel</name>
    <message>
        <source>More settings</source>
        <translation>Weitere Einstellungen</translation>
    </message>
    <message>
        <source>Not changed: %1</source>
        <translation>Nicht geändert: %1</translation>
    </message>
    <message>
        <source>Preset</source>
        <translation>Vorlage</translation>
    </message>
    <message>
        <source>All settings but the database and the organism.</source>
        <translation>Alle Einstellungen außer Datenbank und Organismus.</translation>
    </message>
    <message>
        <source>Custom</source>
        <translation>Eigene</translation>
    </message>
    <message>
        <source>Save these settings as a preset…</source>
        <translation>Diese Einstellungen als Vorlage speichern…</translation>
    </message>
    <message>
        <source>Delete this preset</source>
        <translation>Diese Vorlage löschen</translation>
    </message>
    <message>
        <source>Save preset</source>
        <translation>Vorlage speichern</translation>
    </message>
    <message>
        <source>Name:</source>
        <translation>Name:</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keine</translation>
    </message>
    <message>
        <source>Starter (standards)</source>
        <translation>Start (Standards)</translation>
    </message>
    <message>
        <source>Get a database…</source>
        <translation>Datenbank holen…</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Alle</translation>
    </message>
    <message>
        <source>Also search</source>
        <translation>Außerdem</translation>
    </message>
    <message>
        <source>A second database, such as your own constructs.</source>
        <translation>Eine zweite Datenbank, etwa Ihre eigenen Konstrukte.</translation>
    </message>
    <message>
        <source>Use the file&apos;s settings</source>
        <translation>Angaben der Datei verwenden</translation>
    </message>
    <message>
        <source>From this spectrum&apos;s file: %1.</source>
        <translation>Aus der Datei dieses Spektrums: %1.</translation>
    </message>
    <message>
        <source>Yours overrule the file&apos;s: %1.</source>
        <translation>Ihre Wahl geht der Datei vor: %1.</translation>
    </message>
    <message>
        <source>This score does not use: %1.</source>
        <translation>Dieser Score verwendet nicht: %1.</translation>
    </message>
    <message>
        <source>Choose from the tree of life</source>
        <translation>Aus dem Stammbaum des Lebens wählen</translation>
    </message>
    <message>
        <source>For this sample: %1.</source>
        <translation>Für diese Probe: %1.</translation>
    </message>
    <message>
        <source>Changed under &quot;More settings&quot;: %1.</source>
        <translation>Unter „Weitere Einstellungen“ geändert: %1.</translation>
    </message>
</context>
<context>
    <name>whorl::ui::SequenceField</name>
    <message>
        <source>Find by accession or name</source>
        <translation>Nach Accession oder Name suchen</translation>
    </message>
    <message>
        <source>Paste a protein sequence in one-letter code, with or without a FASTA header.</source>
        <translation>Fügen Sie eine Proteinsequenz im Einbuchstabencode ein, mit oder ohne FASTA-Kopfzeile.</translation>
    </message>
    <message>
        <source>Find</source>
        <translation>Finden</translation>
    </message>
    <message>
        <source>Open…</source>
        <translation>Öffnen…</translation>
    </message>
    <message>
        <source>Open a sequence</source>
        <translation>Eine Sequenz öffnen</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Alle Dateien (*)</translation>
    </message>
    <message>
        <source>It is too large for one protein.</source>
        <translation>Für ein Protein ist sie zu groß.</translation>
    </message>
</context>
<context>
    <name>whorl::ui::Session</name>
    <message>
        <source>Add peak</source>
        <translation>Peak hinzufügen</translation>
    </message>
    <message>
        <source>Remove peak</source>
        <translation>Peak entfernen</translation>
    </message>
    <message>
        <source>Exclude peak</source>
        <translation>Peak ausschließen</translation>
    </message>
    <message>
        <source>Restore peak</source>
        <translation>Peak zurückholen</translation>
    </message>
    <message>
        <source>Change threshold</source>
        <translation>Schwelle ändern</translation>
    </message>
    <message>
        <source>Recalibrate</source>
        <translation>Neu kalibrieren</translation>
    </message>
    <message>
        <source>Apply sample sheet</source>
        <translation>Probenliste anwenden</translation>
    </message>
    <message>
        <source>Select one fingerprint, and the MS/MS spectra that belong to it.</source>
        <translation>Wählen Sie einen Fingerprint und die MS/MS-Spektren, die dazu gehören.</translation>
    </message>
    <message>
        <source>Join MS/MS</source>
        <translation>MS/MS zuordnen</translation>
    </message>
    <message>
        <source>Spectra added from that workspace: %1.</source>
        <translation>Aus diesem Arbeitsbereich hinzugefügte Spektren: %1.</translation>
    </message>
    <message>
        <source>Assign peak</source>
        <translation>Peak zuordnen</translation>
    </message>
    <message>
        <source>Check against a sequence</source>
        <translation>Mit einer Sequenz vergleichen</translation>
    </message>
</context>
<context>
    <name>whorl::ui::Sidebar</name>
    <message>
        <source>Spectrum</source>
        <translation>Spektrum</translation>
    </message>
    <message>
        <source>Protein</source>
        <translation>Protein</translation>
    </message>
    <message>
        <source>Spectra</source>
        <translation>Spektren</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Einstellungen</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Suche</translation>
    </message>
    <message>
        <source>Peak picking</source>
        <translation>Peakerkennung</translation>
    </message>
</context>
<context>
    <name>whorl::ui::SignificancePanel</name>
    <message>
        <source>Decoy search</source>
        <translation>Decoy-Suche</translation>
    </message>
    <message>
        <source>Searches shuffled sequences, where every hit is false.</source>
        <translation>Durchsucht gemischte Sequenzen, in denen jeder Treffer falsch ist.</translation>
    </message>
    <message>
        <source>Simulate…</source>
        <translation>Simulieren…</translation>
    </message>
    <message>
        <source>Searches many lists of random masses, and draws their best scores over the model.</source>
        <translation>Sucht viele Listen zufälliger Massen und zeichnet ihre besten Scores über das Modell.</translation>
    </message>
    <message>
        <source>Critical scores: %1 at 5%, %2 at 1%, %3 at 0.1%.</source>
        <translation>Kritische Scores: %1 bei 5 %, %2 bei 1 %, %3 bei 0.1 %.</translation>
    </message>
    <message>
        <source>No decoy is significant; the best has expect %1.</source>
        <translation>Kein Decoy ist signifikant; der beste hat den E-Wert %1.</translation>
    </message>
    <message>
        <source>A decoy is significant, with expect %1. Distrust hits that are no better.</source>
        <translation>Ein Decoy ist signifikant, mit dem E-Wert %1. Misstrauen Sie Treffern, die nicht besser sind.</translation>
    </message>
    <message>
        <source>Simulate chance</source>
        <translation>Zufall simulieren</translation>
    </message>
    <message>
        <source>Masses</source>
        <translation>Massen</translation>
    </message>
    <message>
        <source>Random peptide maps (Eriksson &amp; Fenyö)</source>
        <translation>Zufällige Peptidkarten (Eriksson &amp; Fenyö)</translation>
    </message>
    <message>
        <source>Uniform (Gonnet &amp; Cannarozzi)</source>
        <translation>Gleichverteilt (Gonnet &amp; Cannarozzi)</translation>
    </message>
    <message>
        <source>Searches</source>
        <translation>Suchen</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Startwert</translation>
    </message>
    <message>
        <source>The same seed gives the same result.</source>
        <translation>Derselbe Startwert ergibt dasselbe Ergebnis.</translation>
    </message>
    <message>
        <source>The best of %1 random searches scored %2 ± %3. This hit lies %4 standard deviations above; %5 of them reached it.</source>
        <translation>Die Besten aus %1 Zufallssuchen erreichten %2 ± %3. Dieser Treffer liegt %4 Standardabweichungen darüber; %5 davon erreichten ihn.</translation>
    </message>
    <message>
        <source>Published scores</source>
        <translation>Publizierte Scores</translation>
    </message>
    <message>
        <source>How the published scores rank the selected hit. On Swiss-Prot this takes a few seconds.</source>
        <translation>Wie die veröffentlichten Scores den gewählten Treffer einstufen. Mit Swiss-Prot dauert das einige Sekunden.</translation>
    </message>
    <message>
        <source>Scored on the %1 peaks that the other proteins do not match.</source>
        <translation>Bewertet an den %1 Peaks, die nicht zu den anderen Proteinen passen.</translation>
    </message>
</context>
<context>
    <name>whorl::ui::SignificancePlot</name>
    <message>
        <source>Scores against chance</source>
        <translation>Scores gegen den Zufall</translation>
    </message>
    <message>
        <source>Proteins</source>
        <translation>Proteine</translation>
    </message>
    <message>
        <source>Score</source>
        <translation>Score</translation>
    </message>
    <message>
        <source>Best of a search: model</source>
        <translation>Bester einer Suche: Modell</translation>
    </message>
    <message>
        <source>Best of a search: simulated</source>
        <translation>Bester einer Suche: simuliert</translation>
    </message>
    <message>
        <source>Best candidates</source>
        <translation>Beste Kandidaten</translation>
    </message>
    <message>
        <source>Expected by chance</source>
        <translation>Zufällig erwartet</translation>
    </message>
    <message>
        <source>Decoy search</source>
        <translation>Decoy-Suche</translation>
    </message>
    <message>
        <source>Significant from %1</source>
        <translation>Signifikant ab %1</translation>
    </message>
    <message>
        <source>This hit: %1</source>
        <translation>Dieser Treffer: %1</translation>
    </message>
</context>
<context>
    <name>whorl::ui::SpectrumPage</name>
    <message>
        <source>Details</source>
        <translation>Details</translation>
    </message>
    <message>
        <source>Peaks</source>
        <translation>Peaks</translation>
    </message>
    <message>
        <source>Significance</source>
        <translation>Signifikanz</translation>
    </message>
    <message>
        <source>Organism</source>
        <translation>Organismus</translation>
    </message>
    <message>
        <source>MS/MS</source>
        <translation>MS/MS</translation>
    </message>
    <message>
        <source>Intact masses</source>
        <translation>Intakte Massen</translation>
    </message>
    <message>
        <source>Sequence</source>
        <translation>Sequenz</translation>
    </message>
</context>
<context>
    <name>whorl::ui::SpectrumPlot</name>
    <message>
        <source>Spectrum</source>
        <translation>Spektrum</translation>
    </message>
    <message>
        <source>Intensity</source>
        <translation>Intensität</translation>
    </message>
    <message>
        <source>Predicted</source>
        <translation>Erwartet</translation>
    </message>
    <message>
        <source>Signal-to-noise threshold %1. Drag it to pick more or fewer peaks.</source>
        <translation>Signal-Rausch-Schwelle %1. Ziehen Sie sie, um mehr oder weniger Peaks zu erkennen.</translation>
    </message>
    <message>
        <source>Predicted at m/z %1, not found</source>
        <translation>Vorhergesagt bei m/z %1, nicht gefunden</translation>
    </message>
</context>
<context>
    <name>whorl::ui::SpotPreview</name>
    <message>
        <source>Spectrum of the selected spot</source>
        <translation>Spektrum des gewählten Spots</translation>
    </message>
    <message>
        <source>Not searched yet.</source>
        <translation>Noch nicht gesucht.</translation>
    </message>
</context>
<context>
    <name>whorl::ui::Table</name>
    <message>
        <source>Copy the &amp;rows</source>
        <translation>Ze&amp;ilen kopieren</translation>
    </message>
    <message>
        <source>&amp;Fit the widths</source>
        <translation>&amp;Breiten anpassen</translation>
    </message>
</context>
<context>
    <name>whorl::ui::TaxonPanel</name>
    <message>
        <source>Taxa</source>
        <translation>Taxa</translation>
    </message>
    <message>
        <source>Deciding peaks</source>
        <translation>Entscheidende Peaks</translation>
    </message>
    <message>
        <source>No peak tells %1 from %2.</source>
        <translation>Kein Peak unterscheidet %1 von %2.</translation>
    </message>
    <message>
        <source>The peaks that tell %1 from %2:</source>
        <translation>Die Peaks, die %1 von %2 unterscheiden:</translation>
    </message>
    <message>
        <source>The database has no other organism to compare with.</source>
        <translation>Die Datenbank hat keinen anderen Organismus zum Vergleich.</translation>
    </message>
</context>
<context>
    <name>whorl::ui::TrendPlot</name>
    <message>
        <source>Trend of the standards</source>
        <translation>Verlauf der Standards</translation>
    </message>
    <message>
        <source>Passes</source>
        <translation>Bestanden</translation>
    </message>
    <message>
        <source>Fails</source>
        <translation>Nicht bestanden</translation>
    </message>
</context>
<context>
    <name>whorl::ui::VerdictBar</name>
    <message>
        <source>Search again</source>
        <translation>Erneut suchen</translation>
    </message>
    <message>
        <source>Expect: %1</source>
        <translation>E-Wert: %1</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>Suche läuft…</translation>
    </message>
    <message>
        <source>Not searched yet.</source>
        <translation>Noch nicht gesucht.</translation>
    </message>
    <message>
        <source>Use the collagen preset</source>
        <translation>Vorlage „Kollagen“ verwenden</translation>
    </message>
    <message>
        <source>Changed since this search: %1.</source>
        <translation>Seit dieser Suche geändert: %1.</translation>
    </message>
    <message>
        <source>Search with %1</source>
        <translation>Mit %1 suchen</translation>
    </message>
    <message>
        <source>Get the collagens…</source>
        <translation>Die Kollagene holen…</translation>
    </message>
    <message>
        <source>Other samples with this protein, here and in the archive: %1.</source>
        <translation>Andere Proben mit diesem Protein, hier und im Archiv: %1.</translation>
    </message>
    <message>
        <source>Why?</source>
        <translation>Warum?</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Notizen</translation>
    </message>
    <message>
        <source>Your notes on this spectrum. They are saved in the workspace and printed in the report.</source>
        <translation>Ihre Notizen zu diesem Spektrum. Sie werden im Arbeitsbereich gespeichert und im Bericht gedruckt.</translation>
    </message>
    <message>
        <source>Why? (+%1)</source>
        <translation>Warum? (+%1)</translation>
    </message>
    <message>
        <source>These settings have changed, for the next spectra too: %1. Choose a preset to go back.</source>
        <translation>Diese Einstellungen sind geändert, auch für die nächsten Spektren: %1. Eine Vorlage stellt die üblichen wieder her.</translation>
    </message>
</context>
<context>
    <name>whorl::ui::Watcher</name>
    <message>
        <source>%1 cannot be reached. Whorl keeps trying.</source>
        <translation>%1 ist nicht erreichbar. Whorl versucht es weiter.</translation>
    </message>
    <message>
        <source>%1 can be reached again.</source>
        <translation>%1 ist wieder erreichbar.</translation>
    </message>
    <message>
        <source>Attach MS/MS</source>
        <translation>MS/MS anhängen</translation>
    </message>
</context>
<context>
    <name>whorl::ui::WelcomePage</name>
    <message>
        <source>Open</source>
        <translation>Öffnen</translation>
    </message>
    <message>
        <source>A raw spectrum or a peak list. You can also drop files and folders here, or paste masses.</source>
        <translation>Ein Rohspektrum oder eine Peakliste. Sie können auch Dateien und Ordner hier ablegen oder Massen einfügen.</translation>
    </message>
    <message>
        <source>Try the example</source>
        <translation>Beispiel ausprobieren</translation>
    </message>
    <message>
        <source>A simulated digest of bovine albumin. It needs no download.</source>
        <translation>Ein simulierter Verdau von Rinderalbumin. Er braucht keinen Download.</translation>
    </message>
    <message>
        <source>Get a database</source>
        <translation>Datenbank holen</translation>
    </message>
    <message>
        <source>Swiss-Prot, your organism&apos;s proteome, or a FASTA file of your own.</source>
        <translation>Swiss-Prot, das Proteom Ihres Organismus oder eine eigene FASTA-Datei.</translation>
    </message>
    <message>
        <source>Identify proteins from MALDI peptide mass fingerprints</source>
        <translation>Proteine anhand von MALDI-Peptidmassen-Fingerprints identifizieren</translation>
    </message>
    <message>
        <source>Recent</source>
        <translation>Zuletzt geöffnet</translation>
    </message>
</context>
</TS>
