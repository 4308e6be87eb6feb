// One libFuzzer program for all parsers. WHORL_FUZZ names the one to run.

#include "chemistry/enzyme.h"
#include "chemistry/tolerance.h"
#include "export/csv.h"
#include "formats/bruker_calibration.h"
#include "formats/sequence_input.h"
#include "formats/spectrum_input.h"
#include "formats/xlsx.h"
#include "spectrum/processing.h"
#include "system/qt_text.h"
#include "workspace/workspace_file.h"

#include <QBuffer>
#include <QTemporaryFile>

namespace whorl::test {
namespace {

/// Every part of a workbook is the input, so that the fuzzer need not get past a zip's checksums.
class FuzzedWorkbook final : public FileTree {
public:
    explicit FuzzedWorkbook(QByteArray content) : m_content(std::move(content)) {
        setPaths({"xl/workbook.xml", "xl/_rels/workbook.xml.rels", "xl/sharedStrings.xml",
                  "xl/worksheets/sheet1.xml"});
    }
    QByteArray read(const QString& /*path*/) override { return m_content; }

private:
    QByteArray m_content;
};

void parseSpectra(const QByteArray& input) {
    for (const Spectrum& spectrum : readSpectraFrom(input, "input").spectra)
        process(spectrum, {});
}

void parseWorkbook(const QByteArray& input) {
    FuzzedWorkbook workbook(input);
    const Job job;
    Reading reading(job, {});
    readWorkbook(workbook, reading);
}

void parseBruker(const QByteArray& input) {
    static_cast<void>(BrukerCalibration(BrukerParameters(input)).masses(50));
}

void parseSequences(const QByteArray& input) {
    QBuffer buffer;
    buffer.setData(input);
    buffer.open(QIODevice::ReadOnly);
    LineStream lines(buffer, {}, {});
    readSequences(lines, [](SequenceEntry&&) {});
}

void parseChemistry(const QByteArray& input) {
    const QList<QByteArray> lines = input.split('\n');
    Tolerance::parse(viewOf(lines.value(0)));
    Enzyme::define("name", viewOf(lines.value(1)));
    Modification::define(viewOf(lines.value(2)), viewOf(lines.value(3)));
}

void parseWorkspace(const QByteArray& input) {
    QTemporaryFile file;
    file.open();
    file.write(input);
    file.flush();
    for (const Sample& sample : loadWorkspace(file.fileName()).samples) {
        if (sample.result)
            matchesCsv(std::vector{sample.result.get()});
    }
}

} // namespace
} // namespace whorl::test

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace whorl::test;
    static const auto parse =
        std::map<QByteArray, void (*)(const QByteArray&)>{
            {"text", parseSpectra},        {"xml", parseSpectra},        {"archives", parseSpectra},
            {"workbook", parseWorkbook},   {"bruker", parseBruker},      {"sequences", parseSequences},
            {"chemistry", parseChemistry}, {"workspace", parseWorkspace}}
            .at(qgetenv("WHORL_FUZZ"));
    try {
        parse(QByteArray(reinterpret_cast<const char*>(data), static_cast<qsizetype>(size)));
    } catch (const whorl::Error&) {
        // A refusal with a message is the right answer to bad input.
        return 0;
    }
    return 0;
}
