#include "formats/spectra/spectrum_input.h"
#include "search/search.h"
#include "support/search_inputs.h"
#include "workspace/workspace_file.h"

namespace whorl::test {

class PathsTest : public QObject {
    Q_OBJECT

private slots:
    void aWholeAnalysisWorksInAnyScript_data() {
        QTest::addColumn<QString>("name");
        QTest::newRow("accents") << "Größe é";
        QTest::newRow("Cyrillic and Japanese") << "Проба 試料";
        QTest::newRow("beyond 16 bits") << "𠮷";
        QTest::newRow("marks of addresses") << "50% #1 & 'more'";
    }

    void aWholeAnalysisWorksInAnyScript() {
        QFETCH(QString, name);
        const QString stem = name + u'/' + name;
        const QString list = writeScratch(stem + ".txt", toText(albuminDigest({.peptides = 25})));
        const ReadOutcome read = readSpectra(list);
        QCOMPARE(read.spectra.size(), 1U);
        QCOMPARE(toQt(read.spectra[0].source), list);

        SpaceProvider own(Library(scratchPath(stem + " library")),
                          TableCache(scratchPath(stem + " cache"), 1 << 30));
        own.library().add(writeScratch(stem + ".fasta", toFasta({starterProtein("P02769")})), {}, {});
        QCOMPARE(own.library().entries().size(), 1U);
        QCOMPARE(toQt(own.library().entries()[0].info.name), name);

        Workspace workspace{defaultSearchSettings(), {processedSample(1, read.spectra[0])}, 1};
        workspace.settings.databases = {name.toStdString()};
        searchSamples(workspace.samples, workspace.settings, own, {});
        QVERIFY(!own.cache().filesOf(TableCache::Kind::Table).isEmpty());

        const QString path = scratchPath(stem + ".whorl");
        // The second time replaces the file.
        for (int time = 0; time < 2; ++time)
            saveWorkspace(path, workspace);
        QVERIFY(isWorkspaceFile(path));
        const Sample loaded = loadWorkspace(path).samples.at(0);
        QCOMPARE(toQt(loaded.spectrum->source), list);
        QCOMPARE(identifiedIn(*loaded.result), "P02769");
    }
};

WHORL_TEST(PathsTest);

} // namespace whorl::test

#include "paths_test.moc"
