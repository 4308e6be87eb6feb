#include "formats/tables/xls.h"

#include "base/text.h"
#include "formats/io/compound_file.h"
#include "formats/tables/number_format.h"
#include "system/qt_text.h"
#include "system/read_file.h"

#include <QHash>
#include <QtEndian>

#include <bit>
#include <map>

namespace whorl {
namespace {

enum class XlsRecord : std::uint16_t {
    Formula = 0x06,
    End = 0x0A,
    Date1904 = 0x22,
    Password = 0x2F,
    Continue = 0x3C,
    Sheet = 0x85,
    SmallNumbers = 0xBD,
    Style = 0xE0,
    Merged = 0xE5,
    SharedStrings = 0xFC,
    SharedLabel = 0xFD,
    Number = 0x203,
    Label = 0x204,
    FormulaText = 0x207,
    SmallNumber = 0x27E,
    Format = 0x41E,
    Begin = 0x809
};

/// Steps through the records, each with its continuations.
class XlsWalk {
public:
    explicit XlsWalk(std::string_view stream) : m_stream(stream) {}

    XlsRecord nextRecord() {
        do {
            m_body = {};
            takeBody();
        } while (m_type == XlsRecord::Continue);
        return m_type;
    }

    /// Of the record that comes next.
    [[nodiscard]] std::size_t position() const { return m_next; }
    [[nodiscard]] std::size_t bytesLeft() const { return m_body.size(); }

    template <class Number>
    Number number() {
        std::array<char, sizeof(Number)> bytes{};
        for (char& byte : bytes) {
            continueIfEmpty();
            byte = m_body.front();
            m_body.remove_prefix(1);
        }
        return qFromLittleEndian<Number>(bytes.data());
    }

    void skip(std::size_t bytes) {
        for (; bytes > 0; --bytes)
            number<quint8>();
    }

    QString text(qsizetype length) {
        auto flags = number<quint8>();
        const std::size_t formatRuns = (flags & 8U) != 0 ? number<quint16>() : 0;
        const std::size_t readingBytes = (flags & 4U) != 0 ? number<quint32>() : 0;
        QString letters;
        while (letters.size() < length) {
            // A continuation says anew how wide its letters are.
            flags = m_body.empty() ? number<quint8>() : flags;
            letters += QChar((flags & 1U) != 0 ? number<quint16>() : quint16{number<quint8>()});
        }
        skip(4 * formatRuns + readingBytes);
        return letters.simplified();
    }

private:
    void takeBody() {
        const std::size_t size =
            m_next + 4 <= m_stream.size() ? qFromLittleEndian<quint16>(&m_stream[m_next + 2]) : 0;
        if (m_next + 4 + size > m_stream.size())
            fail(Text::tr("The file is damaged or cut short."));
        m_type = static_cast<XlsRecord>(qFromLittleEndian<quint16>(&m_stream[m_next]));
        m_body = m_stream.substr(m_next + 4, size);
        m_next += 4 + size;
    }

    void continueIfEmpty() {
        while (m_body.empty()) {
            takeBody();
            if (m_type != XlsRecord::Continue)
                fail(Text::tr("The file is damaged or cut short."));
        }
    }

    std::string_view m_stream;
    std::string_view m_body;
    std::size_t m_next = 0;
    XlsRecord m_type = XlsRecord::End;
};

/// 30 bits of an integer or of a double, perhaps times 100.
double unpackSmallNumber(quint32 packed) {
    const double number = (packed & 2U) != 0 ? static_cast<double>(static_cast<qint32>(packed) >> 2)
                                             : std::bit_cast<double>(quint64{packed & ~3U} << 32U);
    return (packed & 1U) != 0 ? number / 100 : number;
}

class XlsReader {
public:
    XlsReader(std::string_view stream, const Job& job) : m_walk(stream), m_job(job) {}

    Workbook read() && {
        constexpr quint16 excel97 = 0x600;
        if (m_walk.nextRecord() != XlsRecord::Begin || m_walk.number<quint16>() != excel97)
            fail(Text::tr("This workbook is older than Excel 97. Save it as .xlsx or CSV."));
        for (XlsRecord type = m_walk.nextRecord(); type != XlsRecord::End; type = m_walk.nextRecord())
            readGlobal(type);
        for (const auto& [position, sheet] : m_sheetsByPosition) {
            while (m_walk.position() < position)
                m_walk.nextRecord();
            readSheet(m_workbook.sheets[sheet]);
        }
        return std::move(m_workbook);
    }

private:
    void readGlobal(XlsRecord type) {
        if (type == XlsRecord::Password) {
            fail(Text::tr("The workbook is protected by a password."));
        } else if (type == XlsRecord::Date1904) {
            m_workbook.styles.countsFrom1904 = m_walk.number<quint16>() != 0;
        } else if (type == XlsRecord::Format) {
            const auto id = m_walk.number<quint16>();
            m_formats.insert(id, m_walk.text(m_walk.number<quint16>()));
        } else if (type == XlsRecord::Style) {
            m_walk.skip(2);
            const auto id = m_walk.number<quint16>();
            m_workbook.styles.formats.append(m_formats.value(id, builtInNumberFormat(id)));
        } else if (type == XlsRecord::Sheet) {
            m_sheetsByPosition.emplace(m_walk.number<quint32>(), m_workbook.sheets.size());
            const bool isHidden = (m_walk.number<quint16>() & 3U) != 0;
            m_workbook.sheets.push_back({m_walk.text(m_walk.number<quint8>()), isHidden});
        } else if (type == XlsRecord::SharedStrings) {
            m_walk.skip(4);
            for (auto count = m_walk.number<quint32>(); count > 0; --count)
                m_strings.append(m_walk.text(m_walk.number<quint16>()).toUtf8());
        }
    }

    void readSheet(Worksheet& sheet) {
        // A chart within a sheet has a beginning and an end of its own, and copies of cells.
        int depth = 0;
        do {
            m_job.throwIfStopped();
            const XlsRecord type = m_walk.nextRecord();
            depth += type == XlsRecord::Begin ? 1 : type == XlsRecord::End ? -1 : 0;
            if (depth == 1)
                readCells(type, sheet);
        } while (depth > 0);
        for (SheetRow& row : sheet.rows)
            std::ranges::stable_sort(row, {}, &SheetCell::column);
    }

    void readCells(XlsRecord type, Worksheet& sheet) {
        using enum XlsRecord;
        if (type == Merged) {
            for (auto count = m_walk.number<quint16>(); count > 0; --count)
                sheet.merged.push_back({m_walk.number<quint16>(), m_walk.number<quint16>(),
                                        m_walk.number<quint16>(), m_walk.number<quint16>()});
        } else if (type == FormulaText) {
            add(sheet, m_walk.text(m_walk.number<quint16>()).toUtf8(), false);
        } else if (std::ranges::count(
                       std::array{Formula, SmallNumbers, SharedLabel, Number, Label, SmallNumber}, type) >
                   0) {
            m_row = m_walk.number<quint16>();
            m_column = m_walk.number<quint16>();
            readValue(type, sheet);
            while (type == SmallNumbers && m_walk.bytesLeft() > 2) {
                ++m_column;
                readValue(type, sheet);
            }
        }
    }

    void readValue(XlsRecord type, Worksheet& sheet) {
        using enum XlsRecord;
        m_style = m_walk.number<quint16>();
        if (type == SharedLabel) {
            add(sheet, m_strings.value(m_walk.number<quint32>()), false);
        } else if (type == Label) {
            add(sheet, m_walk.text(m_walk.number<quint16>()).toUtf8(), false);
        } else {
            const double value = type == Number || type == Formula
                                     ? std::bit_cast<double>(m_walk.number<quint64>())
                                     : unpackSmallNumber(m_walk.number<quint32>());
            // A formula that gives no number stores a NaN, and its text in the next record.
            if (std::isfinite(value))
                add(sheet, QByteArray::fromStdString(formatShortest(value)), true);
        }
    }

    void add(Worksheet& sheet, const QByteArray& text, bool isNumber) {
        const std::size_t rows = std::max(sheet.rows.size(), m_row + 1);
        checkFileSize(m_bytes += m_column + text.size() +
                                 static_cast<qint64>((rows - sheet.rows.size()) * sizeof(SheetRow)));
        sheet.rows.resize(rows);
        if (!text.isEmpty())
            sheet.rows[m_row].push_back({m_column, text, isNumber, m_style});
    }

    XlsWalk m_walk;
    const Job& m_job;
    Workbook m_workbook;
    QHash<int, QString> m_formats;
    QByteArrayList m_strings;
    std::map<std::size_t, std::size_t> m_sheetsByPosition;
    std::size_t m_row = 0;
    qsizetype m_column = 0;
    int m_style = 0;
    qint64 m_bytes = 0;
};

} // namespace

Workbook parseXlsRecords(const QByteArray& stream, const Job& job) {
    return XlsReader(viewOf(stream), job).read();
}

Workbook parseXls(const QByteArray& file, const Job& job) {
    for (const QStringView name : {QStringView(u"Workbook"), QStringView(u"Book")}) {
        if (const std::optional<QByteArray> stream = readCompoundStream(file, name))
            return parseXlsRecords(*stream, job);
    }
    fail(Text::tr(
        "This is no workbook, but a closed format such as .wiff or .dat. Export the spectrum as mzML."));
}

} // namespace whorl
