#include "storage/config_file.h"
#include "support/testing.h"
#include "system/folders.h"

namespace whorl::test {

class FoldersTest : public QObject {
    Q_OBJECT

    QByteArray m_home;

private slots:
    void init() { m_home = qgetenv("WHORL_HOME"); }
    void cleanup() { qputenv("WHORL_HOME", m_home); }

    void oneVariableMovesThemAll() {
        const QString home = scratchPath("moved home");
        qputenv("WHORL_HOME", home.toLocal8Bit());
        QCOMPARE(dataFolder(), home + "/data");
        QCOMPARE(cacheFolder(), home + "/cache");
        QCOMPARE(configFolder(), home + "/config");
        QCOMPARE(SpaceProvider::standard()->library().folder(), home + "/data/databases");
        writeConfigFile("moved.json", 1, {{"key", 1}});
        QVERIFY(QFile::exists(home + "/config/moved.json"));
    }

    void aRelativeHomeStartsAtTheCurrentFolder() {
        qputenv("WHORL_HOME", "beside");
        QCOMPARE(dataFolder(), QDir::currentPath() + "/beside/data");
    }

    void withoutItTheyAreTheSystemsAndDoNotRoam() {
        qunsetenv("WHORL_HOME");
        if (QFile::exists(QCoreApplication::applicationDirPath() + "/whorl-data"))
            QSKIP("This is a portable copy");
        QCOMPARE(dataFolder(), QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation));
        QCOMPARE(cacheFolder(), QStandardPaths::writableLocation(QStandardPaths::CacheLocation));
        QCOMPARE(configFolder(), QStandardPaths::writableLocation(QStandardPaths::AppConfigLocation));
    }
};

WHORL_TEST(FoldersTest);

} // namespace whorl::test

#include "folders_test.moc"
