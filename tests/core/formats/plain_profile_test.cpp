#include "formats/spectra/spectrum_input.h"
#include "formats/tables/plain_profile.h"
#include "support/testing.h"

namespace whorl::test {

class PlainProfileTest : public QObject {
    Q_OBJECT

    static constexpr int lineCount = 8000;

    static QByteArray massAt(int line) { return QByteArray::number(800 + 0.0173 * line, 'f', 5); }
    static QByteArray intensityAt(int line) {
        const double value = 1000 * std::sin(line);
        return QByteArray::number(value, line % 7 == 0 ? 'e' : 'f', line % 18);
    }

    static QByteArray table(char separator = '\t', const QByteArray& lineEnd = "\n") {
        QByteArray text;
        for (int line = 0; line < lineCount; ++line)
            text += massAt(line) + separator + intensityAt(line) + lineEnd;
        return text;
    }

private slots:
    void readsEveryNumberAsQtDoes() {
        for (const QByteArray& text :
             {table(), table(' ', "\r\n"), "m/z,intensity\n" + table(',').trimmed()}) {
            QVERIFY(findPlainProfile(viewOf(text), {}));
            const Profile points = readSpectraFrom(text, "long").spectra.at(0).points;
            QCOMPARE(points.size(), std::size_t{lineCount});
            for (int line = 0; line < lineCount; ++line) {
                QVERIFY(points.mz[static_cast<std::size_t>(line)] == massAt(line).toDouble());
                QVERIFY(points.intensity[static_cast<std::size_t>(line)] == intensityAt(line).toDouble());
            }
        }
    }

    void leavesAnythingElseToTheReaderOfLayouts() {
        for (const QByteArray& end :
             {QByteArray("990.5\t3\t7\n"), QByteArray("700.5\t3\n"), QByteArray("Spot B2\n"),
              QByteArray("990.5\n"), QByteArray("990.5\t3e\n"), QByteArray("990.5\t3e1-2\n"),
              QByteArray("990.5\t-\n"), QByteArray("990.5\t3,5\n")})
            QVERIFY2(!findPlainProfile(viewOf(table() + end), {}), end);
        QCOMPARE(readSpectraFrom("Spot A1\n" + table() + "\nSpot B2\n" + table(), "stacked").spectra.size(),
                 2U);
    }

    void theHeadStillSpeaks() {
        QVERIFY(readSpectraFrom("CHARGE=1-\n" + table(), "negative").spectra.at(0).isNegative);
        // A rising first column that is not the mass.
        QByteArray numbered = "Index\tm/z\n";
        for (int line = 0; line < lineCount; ++line)
            numbered += QByteArray::number(line + 1) + '\t' + massAt(line) + '\n';
        QCOMPARE(readSpectraFrom(numbered, "numbered").spectra.at(0).points.mz.back(),
                 massAt(lineCount - 1).toDouble());
    }
};

WHORL_TEST(PlainProfileTest);

} // namespace whorl::test

#include "plain_profile_test.moc"
