#include "support/testing.h"

#include "scoring/scores.h"
#include "search/search.h"
#include "system/start_up.h"

namespace whorl::test {
namespace {

std::map<QString, QObject* (*)()>& registeredTests() {
    static std::map<QString, QObject* (*)()> tests;
    return tests;
}

} // namespace

bool registerTest(const char* sourceFile, QObject* (*make)()) noexcept {
    registeredTests()[QString::fromUtf8(sourceFile).section(u'/', -1).section(u'.', 0, 0)] = make;
    return true;
}

int runTests(QStringList arguments) {
    const QString wanted = arguments.size() > 1 ? arguments.takeAt(1) : QString();
    if (!wanted.isEmpty() && !registeredTests().contains(wanted))
        qFatal("There is no test named %s", qPrintable(wanted));
    int failures = 0;
    for (const auto& [name, make] : registeredTests()) {
        if (wanted.isEmpty() || name == wanted)
            failures += QTest::qExec(std::unique_ptr<QObject>(make()).get(), arguments);
    }
    return failures == 0 ? 0 : 1;
}

void isolateFromUser() {
    qputenv("WHORL_HOME", scratchPath("home-of-tests").toLocal8Bit());
    qputenv("WHORL_LANGUAGE", "en");
    qputenv("LC_ALL", "C.UTF-8");

    // No test may reach the real service: this scheme has no handler.
    qputenv("WHORL_UNIPROT_URL", "unset:");
    if (qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM"))
        qputenv("QT_QPA_PLATFORM", "offscreen");
    startUp();
}

QString scratchPath(const QString& name) {
    static const QTemporaryDir folder;
    QString path = folder.filePath(name);
    QDir().mkpath(QFileInfo(path).path());
    return path;
}

QString writeScratch(const QString& name, const QByteArray& content) {
    QFile file(scratchPath(name));
    if (!file.open(QIODevice::WriteOnly) || file.write(content) != content.size())
        qFatal("Cannot write %s", qPrintable(file.fileName()));
    return file.fileName();
}

QByteArray contentOf(const QString& path) {
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

QString fixturePath(const QString& name) {
    return QStringLiteral(WHORL_FIXTURES "/") + name;
}

QString realData(const QString& name) {
    const QString root = qEnvironmentVariable("WHORL_REAL_DATA");
    return root.isEmpty() ? root : root + u'/' + name;
}

QString errorOf(const std::function<void()>& work) {
    try {
        work();
    } catch (const Error& error) {
        return toQt(error.what());
    }
    return {};
}

SpaceProvider& provider() {
    static const auto standard = SpaceProvider::standard();
    return *standard;
}

ProteinRecord starterProtein(const std::string& accession) {
    const auto space = provider().open(defaultSearchSettings(), {});
    ProteinRecord found;
    space->forEachSearched([&](ProteinId id) {
        if (space->record(id).accession == accession)
            found = space->record(id);
    });
    return found;
}

Result searchPeaks(const PeakList& peaks, const SearchSettings& settings, unsigned threads) {
    return search({"test", peaks}, settings, *provider().open(settings, {.threads = 2}),
                  {.threads = threads});
}

QString identifiedIn(const Result& result) {
    QStringList accessions;
    for (const Hit* hit : result.identified())
        accessions.append(toQt(hit->protein.accession));
    accessions.sort();
    return accessions.join(u' ');
}

SearchSettings settingsForScore(const std::string& score) {
    SearchSettings settings = defaultSearchSettings();
    settings.score = score;
    settings.scoring.driftPpm = scoreInfo(score).defaultDriftPpm;
    return settings;
}

} // namespace whorl::test
