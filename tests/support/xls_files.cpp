#include "support/xls_files.h"

#include <QDataStream>
#include <QIODevice>

namespace whorl::test {
namespace {

template <class... Numbers>
QByteArray littleEndian(Numbers... numbers) {
    QByteArray bytes;
    QDataStream stream(&bytes, QIODevice::WriteOnly);
    stream.setByteOrder(QDataStream::LittleEndian);
    (stream << ... << numbers);
    return bytes;
}

template <class... Numbers>
QByteArray shorts(Numbers... numbers) {
    return littleEndian(static_cast<quint16>(numbers)...);
}

QByteArray xlsRecord(int type, const QByteArray& body = {}) {
    return shorts(type, body.size()) + body;
}

QByteArray xlsText(const QByteArray& text) {
    return shorts(text.size()) + '\0' + text;
}

QByteArray xlsLabel(int row, int column, const QByteArray& text) {
    return xlsRecord(0x204, shorts(row, column, 0) + xlsText(text));
}

QByteArray xlsRecordsAround(const QByteArray& globals, const QByteArray& cells) {
    const auto substream = [](int kind, const QByteArray& records) {
        return xlsRecord(0x809, shorts(0x600, kind)) + records + xlsRecord(0x0A);
    };
    const QByteArray hidden = substream(0x10, xlsLabel(0, 0, "Well"));
    const auto head = [&](qsizetype size) {
        const auto sheet = [](qsizetype position, int state, const QByteArray& name) {
            return xlsRecord(0x85, shorts(position, 0, state, name.size()) + name);
        };
        return substream(5, sheet(size, 1, "old") + sheet(size + hidden.size(), 0, "B2") + globals);
    };
    return head(head(0).size()) + hidden + substream(0x10, cells);
}

} // namespace

QByteArray xlsRecordsOfPeaks() {
    const auto whole = [](int number) { return littleEndian(number * 4 + 2); };
    const QByteArray strings =
        xlsRecord(0xFC, littleEndian(2, 2) + xlsText("m/z") + shorts(7) + '\0' + "Int") +
        xlsRecord(0x3C, '\1' + shorts('e', 'n', 's', '.'));
    return xlsRecordsAround(strings, xlsRecord(0xFD, shorts(0, 0, 0, 0, 0)) +
                                         xlsRecord(0xFD, shorts(0, 1, 0, 1, 0)) +
                                         xlsRecord(0x203, shorts(1, 0, 0) + littleEndian(842.5094)) +
                                         xlsRecord(0x27E, shorts(1, 1, 0) + whole(12)) +
                                         xlsRecord(0xBD, shorts(2, 0, 0) + littleEndian(104556 * 4 + 3) +
                                                             shorts(0) + whole(30) + shorts(1)) +
                                         xlsRecord(0x06, shorts(3, 0, 0) + littleEndian(1479.7954)) +
                                         xlsRecord(0x27E, shorts(3, 1, 0) + whole(7)) +
                                         // The upper half of the double 2048.5.
                                         xlsRecord(0x27E, shorts(4, 0, 0) + littleEndian(0x40A00100)) +
                                         xlsRecord(0x27E, shorts(4, 1, 0) + whole(9)));
}

QByteArray xlsRecordsOfSamples() {
    return xlsRecordsAround(xlsRecord(0x41E, shorts(164) + xlsText("000")) + xlsRecord(0xE0, shorts(0, 0)) +
                                xlsRecord(0xE0, shorts(0, 164)),
                            xlsLabel(0, 0, "Well") + xlsLabel(0, 1, "Name") + xlsLabel(1, 0, "A1") +
                                xlsRecord(0x203, shorts(1, 1, 1) + littleEndian(7.0)) + xlsLabel(2, 0, "A2") +
                                xlsRecord(0xE5, shorts(1, 1, 2, 1, 1)));
}

QByteArray compoundFileOf(const QString& name, const QByteArray& stream) {
    constexpr int endOfChain = -2;
    const QByteArray header = QByteArray::fromHex("D0CF11E0A1B11AE1").leftJustified(24, '\0') +
                              shorts(0x3E, 3, 0xFFFE, 9, 6, 0, 0, 0) +
                              littleEndian(0, 1, 1, 0, 4096, endOfChain, 0, endOfChain, 0, 0);
    const QByteArray links = littleEndian(-3, endOfChain, 3, 4, 5, 6, 7, 8, 9, endOfChain);
    const QByteArray entry =
        QByteArray(reinterpret_cast<const char*>(name.utf16()), 2 * name.size()).leftJustified(116, '\0') +
        littleEndian(2, 4096);
    return header.leftJustified(512, '\xFF') + links.leftJustified(512, '\xFF') +
           (QByteArray(128, '\0') + entry).leftJustified(512, '\0') + stream.leftJustified(4096, '\0');
}

} // namespace whorl::test
