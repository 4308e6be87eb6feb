#pragma once

#include "base/error.h"
#include "catalogue/catalogue.h"
#include "choices/presets.h"
#include "database/space_provider.h"
#include "result/result.h"
#include "system/qt_text.h"

#include <QTest>
#include <QtCore>

#include <functional>
#include <set>

namespace whorl::test {

bool registerTest(const char* sourceFile, QObject* (*make)()) noexcept;

/// Runs the test of the file named by the first argument, or all of them.
int runTests(QStringList arguments);

/// Moves the user's folders to a temporary one, and the display off screen. Call before all else.
void isolateFromUser();

/// A path in a folder that goes when the program ends. Its parent folders exist.
QString scratchPath(const QString& name);
QString writeScratch(const QString& name, const QByteArray& content);
QByteArray contentOf(const QString& path);
QString fixturePath(const QString& name);

/// Empty where WHORL_REAL_DATA is unset.
QString realData(const QString& name = {});

/// The message of the Error that `work` throws; empty if it throws none.
QString errorOf(const std::function<void()>& work);

SpaceProvider& provider();
ProteinRecord starterProtein(const std::string& accession);
Result searchPeaks(const PeakList& peaks, const SearchSettings& settings = defaultSearchSettings(),
                   unsigned threads = 1);
/// The accessions of the components that are no contaminants, sorted, with spaces between.
QString identifiedIn(const Result& result);
/// With the score's own default drift.
SearchSettings settingsForScore(const std::string& score);

} // namespace whorl::test

#define WHORL_TEST(Class)                                                                                    \
    const bool registered##Class =                                                                           \
        whorl::test::registerTest(__FILE__, []() -> QObject* { return new (Class); })

// It evaluates its arguments more than once.
#define VERIFY_NEAR(actual, expected, tolerance)                                                             \
    QVERIFY2(std::abs((actual) - (expected)) <= (tolerance),                                                 \
             qPrintable(QStringLiteral("%1, expected %2")                                                    \
                            .arg(static_cast<double>(actual), 0, 'g', 10)                                    \
                            .arg(static_cast<double>(expected), 0, 'g', 10)))

#define VERIFY_CONTAINS(text, part)                                                                          \
    QVERIFY2(QString(text).contains(part), qPrintable(QString(text).left(600)))

#define SKIP_WITHOUT_REAL_DATA()                                                                             \
    if (whorl::test::realData().isEmpty())                                                                   \
    QSKIP("WHORL_REAL_DATA is not set")

#define SKIP_WITHOUT_PROGRAM(name)                                                                           \
    if (QStandardPaths::findExecutable(name).isEmpty())                                                      \
    QSKIP("The rest of this test needs the program " name)
