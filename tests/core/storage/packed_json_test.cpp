#include "storage/packed_json.h"
#include "support/sample_files.h"
#include "support/simulator.h"
#include "support/testing.h"

namespace whorl::test {

class PackedJsonTest : public QObject {
    Q_OBJECT

    static QJsonObject varied() {
        const QJsonObject hit{{"sequence", 5}, {"mz", 927.4934}};
        return {{"", QJsonValue()},
                {"yes", true},
                {"no", false},
                {"text", QString("Größe 試料 𠮷") + QChar(u'\0')},
                {"empty", QJsonArray{"", QJsonArray(), QJsonObject()}},
                {"protein", QJsonObject{{"sequence", "MKWVTF"}, {"hits", QJsonArray{hit, hit}}}}};
    }

    static bool isRefused(const QByteArray& packed) {
        return !errorOf([&] { std::ignore = JsonPacker().unpack(viewOf(packed)); }).isEmpty();
    }

    /// A frame that states its size, with one block that is not compressed.
    static QByteArray sizedFrameOf(const char* hex) {
        const QByteArray content = QByteArray::fromHex(hex);
        return zstdFrameOf(content).replace(4, 2, QByteArray(" ") + static_cast<char>(content.size()));
    }

private slots:
    void everyKindOfValueComesBack() {
        JsonPacker packer;
        for (const QJsonObject& object : {QJsonObject(), varied()})
            QCOMPARE(packer.unpack(viewOf(packer.pack(object))), object);
    }

    void numbersComeBackToTheLastBit() {
        std::vector<double> numbers{0,          1,
                                    127,        128,
                                    -1,         0.1,
                                    0.1 + 0.2,  1e-8,
                                    1e-9,       999'999'999'999,
                                    1e12,       1e300,
                                    5e-324,     1.1F,
                                    -1606.8547, std::numeric_limits<double>::max()};
        Random random(1);
        for (int i = 0; i < 3000; ++i) {
            const double number = random.uniform(0, 5000);
            const double places = std::pow(10, i % 11);
            numbers.insert(numbers.end(),
                           {number, static_cast<float>(number), std::round(number * places) / places});
        }
        QJsonArray array;
        for (const double number : numbers)
            array.append(number);
        JsonPacker packer;
        const QJsonArray back =
            packer.unpack(viewOf(packer.pack({{"numbers", array}}))).value("numbers").toArray();
        std::vector<double> unpacked;
        for (const QJsonValue value : back)
            unpacked.push_back(value.toDouble());
        QVERIFY(unpacked == numbers);
    }

    void aPrimerSavesRoomAndIsNeededAgain() {
        Random random(2);
        const QJsonObject typical{{"sequence", toQt(randomSequence(2000, random))}, {"score", 1}};
        QJsonObject similar = typical;
        similar["score"] = 2;
        const QByteArray primer = JsonPacker::primerFrom(typical);
        const QByteArray packed = JsonPacker(primer).pack(similar);
        QVERIFY(10 * packed.size() < JsonPacker().pack(similar).size());
        QCOMPARE(JsonPacker(primer).unpack(viewOf(packed)), similar);
        QVERIFY(isRefused(packed));
    }

    void damageIsNeverReadAsOtherContent() {
        JsonPacker packer;
        const QByteArray whole = packer.pack(varied());
        for (qsizetype at = 0; at < whole.size(); ++at) {
            QVERIFY(isRefused(whole.left(at)));
            QByteArray changed = whole;
            changed[at] = static_cast<char>(~whole[at]);
            QVERIFY(isRefused(changed) || packer.unpack(viewOf(changed)) == varied());
        }
    }

    void aSoundFrameWithUnsoundContentIsRefused() {
        // The five streams' sizes, and then their bytes. The first is an empty object.
        QVERIFY(!isRefused(sizedFrameOf("0200000000 0700")));
        for (const char* content : {"", "0900000000 0700", "0100000000 08", "0100000000 02",
                                    "0200000000 0705", "0501000000 0701016103 03", "ffffffffffffffffffffff"})
            QVERIFY2(isRefused(sizedFrameOf(content)), content);
    }
};

WHORL_TEST(PackedJsonTest);

} // namespace whorl::test

#include "packed_json_test.moc"
