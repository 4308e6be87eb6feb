// One libFuzzer program for all parsers. WHORL_FUZZ names the one to run.

#include "chemistry/digester.h"
#include "chemistry/enzyme.h"
#include "chemistry/tolerance.h"
#include "choices/presets.h"
#include "explain/construct.h"
#include "export/csv.h"
#include "export/fragment_export.h"
#include "export/json.h"
#include "export/mzidentml.h"
#include "formats/io/compound_file.h"
#include "formats/reading/binary_array.h"
#include "formats/reading/stated_place.h"
#include "formats/reading/zstd_array.h"
#include "formats/sequences/ncbi_taxonomy.h"
#include "formats/sequences/sequence_input.h"
#include "formats/spectra/bruker.h"
#include "formats/spectra/spectrum_input.h"
#include "formats/tables/marker_table.h"
#include "formats/tables/number_format.h"
#include "formats/tables/plain_profile.h"
#include "formats/tables/xls.h"
#include "formats/tables/xlsx.h"
#include "fragments/fragment_scorer.h"
#include "search/search.h"
#include "spectrum/precursors.h"
#include "spectrum/processing.h"
#include "storage/packed_json.h"
#include "storage/stored_result.h"
#include "system/natural_order.h"
#include "system/qt_text.h"
#include "target/well.h"
#include "taxonomy/taxonomy.h"
#include "taxonomy/taxonomy_text.h"
#include "uniprot/uniprot.h"
#include "uniprot/uniprot_release.h"
#include "wording/methods.h"
#include "workspace/sample_sheet.h"
#include "workspace/spot_tables.h"
#include "workspace/spots.h"
#include "workspace/workspace_file.h"

#include <QBuffer>
#include <QJsonDocument>
#include <QTemporaryFile>

#include <zstd.h>

namespace whorl::test {
namespace {

/// Every file of it is the input, so that the fuzzer need not get past a zip's checksums.
class FuzzedTree final : public FileTree {
public:
    FuzzedTree(QByteArray content, QStringList paths) : m_content(std::move(content)) {
        setPaths(std::move(paths));
    }
    QByteArray read(const QString& /*path*/) override { return m_content; }

private:
    QByteArray m_content;
};

/// For SQLite, which wants a file.
struct InputFile : QTemporaryFile {
    explicit InputFile(const QByteArray& content) {
        open();
        write(content);
        flush();
    }
};

void parseSpectra(const QByteArray& input) {
    readSpectraFrom(input, "input");
}

/// The input is the end of a table that is long enough to be read as a plain profile.
void parseLongTable(const QByteArray& input) {
    static const QByteArray start = [] {
        QByteArray text;
        for (int line = 0; line < 2000; ++line)
            text += QByteArray::number(800 + 0.01 * line, 'f', 20) + "\t1.0000000000000000\n";
        return text;
    }();
    findPlainProfile(viewOf(start + input), {});
}

/// The first three bytes are the user's choice of layout.
void parseChosenTable(const QByteArray& input) {
    const QByteArray head = input.leftJustified(3, '\0');
    const auto byte = [&](qsizetype i) -> std::size_t { return static_cast<unsigned char>(head[i]); };
    const auto column = [](std::size_t code) { return code == 0 ? std::nullopt : std::optional(code - 1); };
    readSpectraFrom(input.mid(3), "input",
                    {.massColumn = column(byte(1) % 8),
                     .intensityColumn = column(byte(1) / 8 % 8),
                     .decimalComma = byte(1) / 64 < 2 ? std::nullopt : std::optional(byte(1) / 64 == 2),
                     .flow = static_cast<TableChoice::Flow>(byte(0) % 5),
                     .split = static_cast<TableChoice::Split>(byte(0) / 5 % 6),
                     .nameColumn = byte(2) % 8,
                     .wantsPreview = byte(2) > 240});
}

/// Apart from the readers, which it would slow a hundredfold.
void pickPeaks(const QByteArray& input) {
    for (const Spectrum& spectrum : readSpectraFrom(input, "input").spectra) {
        // A wide gap is filled with up to two million zeros, which tells nothing new and takes long.
        if (spectrum.kind == PointKind::Peaks || spectrum.points.mz.back() - spectrum.points.mz.front() < 300)
            process(spectrum, {});
    }
}

/// Whatever is read as MS/MS must be safe to pick and to score.
void parseFragments(const QByteArray& input) {
    const DigestSettings digest{.enzyme = Enzyme::define("Trypsin", "[KR]|{P}")};
    FragmentScorer::Scratch scratch(digest);
    for (const Spectrum& spectrum : readSpectraFrom(input, "input").spectra) {
        for (const FragmentSpectrum& fragments : spectrum.fragments) {
            if (fragments.kind == PointKind::Peaks && fragments.precursorMz < 5000)
                static_cast<void>(FragmentScorer(pickFragments(fragments, {}), fragments.precursorMz)
                                      .score("FPER", std::vector{147.07, 97.05, 129.04, 156.1}, scratch));
        }
    }
}

void walkTaxonomy(std::string_view text) {
    const Taxonomy taxonomy(writeToMemory([&](const ByteSink& sink) { writeTaxonomyTable(text, sink); }));
    static_cast<void>(taxonomy.withNumber(21));
}

/// Whorl's own text, NCBI's three tables with "#" between them, or an archive of those.
void parseTaxonomy(const QByteArray& input) {
    const QList<QByteArray> tables = input.split('#');
    if (viewOf(input).starts_with(taxonomyHeading))
        walkTaxonomy(viewOf(input));
    else
        walkTaxonomy(taxonomyText(
            tables.size() > 1 ? TaxonomyDump{tables[0], tables[1], tables.value(2)}
                              : readTaxonomyDump(InputFile(input).fileName(), {}),
            "source", input.size() % 2 == 0 ? TaxonomyExtent::Whole : TaxonomyExtent::Compact, {}));
}

void parseWorkbook(const QByteArray& input) {
    FuzzedTree workbook(input, {"xl/workbook.xml", "xl/_rels/workbook.xml.rels", "xl/sharedStrings.xml",
                                "xl/worksheets/sheet1.xml"});
    const Job job;
    Reading reading(job, {});
    const Workbook parsed = parseXlsx(workbook, job);
    shownCells(parsed, 200);
    readWorkbook(parsed, reading);
}

/// The input is a whole file, or only its records.
void parseOldWorkbook(const QByteArray& input) {
    const Job job;
    Reading reading(job, {});
    const Workbook parsed =
        isCompoundFile(viewOf(input)) ? parseXls(input, job) : parseXlsRecords(input, job);
    shownCells(parsed, 200);
    readWorkbook(parsed, reading);
}

void parseBruker(const QByteArray& input) {
    FuzzedTree folder(input.leftJustified((input.size() + 3) / 4 * 4, '\n'),
                      {"acqu", "fid", "pdata/1/peaklist.xml"});
    const Job job;
    Reading reading(job, {});
    readBrukerAcquisition(folder, {}, reading);
}

/// The first byte chooses the encoding.
void parseArray(const QByteArray& input) {
    const auto choice = static_cast<unsigned char>(*input.constData());
    decodeArray(QString::fromLatin1(input.mid(1).toBase64()),
                {(choice & 1U) != 0 ? 64 : 32, (choice & 2U) != 0, (choice & 4U) != 0, (choice & 8U) != 0,
                 static_cast<ArrayEncoding::Numpress>(choice / 16 % 4), ArrayEncoding::Zstd::None,
                 static_cast<ArrayEncoding::Prediction>(choice / 64 % 3)},
                std::nullopt);
}

/// The first byte chooses the step, so that the fuzzer need not get past the compression to reach the others.
void parseZstdArray(const QByteArray& input) {
    const auto choice = static_cast<unsigned char>(*input.constData());
    const QByteArray rest = input.mid(1);
    const std::size_t bytesEach = (choice & 4U) != 0 ? 8 : 4;
    if (choice % 4 == 0)
        decodeArray(QString::fromLatin1(rest.toBase64()),
                    {.zstd = static_cast<ArrayEncoding::Zstd>(1 + choice / 8 % 3)}, std::nullopt);
    else if (choice % 4 == 1)
        unshuffle(viewOf(rest), bytesEach);
    else
        expandDictionary(viewOf(rest), bytesEach,
                         choice % 4 == 2 ? std::nullopt : std::optional<std::size_t>(choice / 8));
}

void parseSequences(const QByteArray& input) {
    QBuffer buffer;
    buffer.setData(input);
    buffer.open(QIODevice::ReadOnly);
    LineStream lines(buffer, {}, {});
    readSequences(lines, [](SequenceEntry&&) {});
}

/// What is typed, pasted or answered in a line or two.
void parseSnippet(const QByteArray& input) {
    const QList<QByteArray> lines = input.split('\n');
    Tolerance::parse(viewOf(lines.value(0)));
    findWell(viewOf(input), target1536);
    shownNumber(45537.5, QString::fromUtf8(input), false);
    findSpotFolder(QString::fromUtf8(input));
    naturalKey(QString::fromUtf8(input));
    parseProteomes(input);
    parseMetalink(input, "uniprot_sprot.fasta.gz");
    Enzyme::define("name", viewOf(lines.value(1)));
    Modification::define(viewOf(lines.value(2)), viewOf(lines.value(3)));
    parseResidues(viewOf(lines.value(5)), parsePastedSequence(viewOf(lines.value(4))).sequence);
}

/// Settings that pass their checks must be safe to search with.
void parseSettings(const QByteArray& input) {
    const auto settings = fromJson<SearchSettings>(QJsonDocument::fromJson(input).object());
    settings.validate();
    const ProteinRecord protein{
        .sequence = "MKWVTFISLLLLFSSAYSRGVFRRDTHKSEIAHRFKDLGEEHFKGLVLIAFSQYLQQCPFDEHVKLVNELTEFAK"};
    const SearchSpace space(settings.digest(), {makeMemoryPart({protein}, settings.digest())});
    search({.peaks = {{470.2}, {478.28}, {500.25}, {508.29}}}, settings, space);
}

void parseLibrary(const QByteArray& input) {
    const InputFile file(input);
    const auto database = Database::open(file.fileName());
    static_cast<void>(database->organisms());
    const ProteinSet proteins(
        writeToMemory([&](const ByteSink& sink) { database->writeProteinSet(sink, {}); }));
    Digester digester({.enzyme = Enzyme::define("Trypsin", "[KR]|{P}"), .naturalForms = true});
    for (std::uint32_t protein = 0; protein < proteins.size(); ++protein) {
        static_cast<void>(database->describe(protein));
        digester.digest(proteins.view(protein));
    }
}

void parseSampleSheet(const QByteArray& input) {
    SampleSheet::parse(input);
}

/// The input is what a frame holds, so that the fuzzer need not get past the compression.
void parsePackedJson(const QByteArray& input) {
    QByteArray frame(static_cast<qsizetype>(ZSTD_compressBound(static_cast<std::size_t>(input.size()))),
                     '\0');
    frame.resize(
        static_cast<qsizetype>(ZSTD_compress(frame.data(), static_cast<std::size_t>(frame.size()),
                                             input.data(), static_cast<std::size_t>(input.size()), 1)));
    static JsonPacker packer;
    fromJson<Result>(packer.unpack(viewOf(frame)));
}

/// A workspace that opens must be safe to show and export.
void parseWorkspace(const QByteArray& input) {
    const InputFile file(input);
    for (const Sample& sample : loadWorkspace(file.fileName()).samples) {
        process(*sample.spectrum, sample.processing);
        if (!sample.result)
            continue;
        const std::vector results{sample.result.get()};
        searchMethods(*sample.result);
        hitsCsv(results);
        resultsJson(results);
        resultsMzIdentMl(results);
        fragmentsCsv(results);
        matchesCsv(results);
        reviewedVerdict(sample, std::nullopt);
        spotSheet(std::span(&sample, 1));
    }
}

} // namespace
} // namespace whorl::test

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace whorl::test;
    static const auto parse = std::map<QByteArray, void (*)(const QByteArray&)>{
        {"text", parseSpectra},
        {"tables", parseChosenTable},
        {"mascot", parseSpectra},
        {"dataanalysis", parseSpectra},
        {"zstd", parseZstdArray},
        {"xml", parseSpectra},
        {"archives", parseSpectra},
        {"picking", pickPeaks},
        {"workbook", parseWorkbook},
        {"bruker", parseBruker},
        {"arrays", parseArray},
        {"sequences", parseSequences},
        {"snippets", parseSnippet},
        {"settings", parseSettings},
        {"library", parseLibrary},
        {"workspace", parseWorkspace},
        {"fragments", parseFragments},
        {"taxonomy", parseTaxonomy},
        {"samples", parseSampleSheet},
        {"packed", parsePackedJson},
        {"profiles", parseLongTable},
        {"xls", parseOldWorkbook},
        {"markers", [](const QByteArray& input) {
             whorl::parseMarkerTable(input);
         }}}.at(qgetenv("WHORL_FUZZ"));
    try {
        parse(QByteArray(reinterpret_cast<const char*>(data), static_cast<qsizetype>(size)));
    } catch (const whorl::Error&) {
        // A refusal with a message is the right answer to bad input.
        return 0;
    }
    return 0;
}
