#include "formats/sequences/sequence_input.h"

#include "base/limits.h"
#include "base/text.h"
#include "chemistry/genetic_code.h"
#include "formats/io/text_encoding.h"
#include "formats/sequences/fasta_header.h"
#include "system/qt_text.h"

#include <QFileInfo>

#include <cstring>
#include <set>

namespace whorl {
namespace {

/// Titles and comments above the first entry.
constexpr std::size_t mostLeadingLines = 1000;

SequenceEntry startEntry(std::string_view header) {
    if (header.size() > limits::headerBytes)
        fail(whorl::Text::tr("A line is longer than the limit of %1 characters.").arg(limits::headerBytes));
    const std::vector<std::string_view> titles = titlesIn(header);
    SequenceEntry entry{parseFastaHeader(titles.front()), findDecoyMark(identifierOf(header))};
    std::set<std::string> organisms;
    for (const std::string_view title : std::span(titles).subspan(1)) {
        ProteinRecord other = parseFastaHeader(title);
        if (!other.organism.empty() && other.organism != entry.record.organism &&
            organisms.size() < limits::organismsOfOneEntry && organisms.insert(other.organism).second)
            entry.otherTitles.push_back(std::move(other));
    }
    return entry;
}

/// In NBRF/PIR files, ">P1;NAME" is followed by a line of description.
bool isPirHeader(std::string_view header) {
    return header.starts_with(">P1;") || header.starts_with(">F1;");
}

/// Where the next file starts in a line, if files were joined and one lacked its last line break.
std::size_t startOfJoinedFile(std::string_view line) {
    const std::size_t header = line.find('>');
    const bool isHeader = header == 0 || (header < line.size() - 1 && !isSpace(line[header + 1]));
    return std::min({isHeader ? header : line.size(), line.find("# PEFF"), line.size()});
}

/// Eight bytes at a time, since nearly every line of a database is.
bool isAllCapitals(std::string_view line) {
    constexpr std::uint64_t ones = 0x0101010101010101;
    if (line.size() < sizeof(ones))
        return std::ranges::all_of(line, isUpper);
    // A byte's top bit tells whether it lies below A, above Z, or outside ASCII.
    const auto faultsAt = [&](std::size_t first) {
        std::uint64_t bytes = 0;
        std::memcpy(&bytes, &line[first], sizeof(bytes));
        return (bytes - 'A' * ones) | (bytes + (0x7F - 'Z') * ones) | bytes;
    };
    std::uint64_t faults = faultsAt(line.size() - sizeof(ones));
    for (std::size_t first = 0; first + sizeof(ones) < line.size(); first += sizeof(ones))
        faults |= faultsAt(first);
    return (faults & 0x80 * ones) == 0;
}

void readFasta(std::string_view firstHeader, LineStream& lines, const EntrySink& sink) {
    constexpr std::string_view byteOrderMark = "\xEF\xBB\xBF";
    SequenceEntry entry = startEntry(firstHeader.substr(1));
    bool awaitsDescription = isPirHeader(firstHeader);
    while (const auto line = lines.next()) {
        if (!awaitsDescription && isAllCapitals(*line) &&
            entry.record.sequence.size() + line->size() <= limits::contigBases) {
            entry.record.sequence += *line;
            continue;
        }
        std::string_view text = trimmed(*line);
        if (std::exchange(awaitsDescription, false) && !text.starts_with('>')) {
            const std::string& code = entry.record.accession;
            entry = startEntry(code.substr(code.find(';') + 1) + ' ' + std::string(text));
            continue;
        }
        // Files joined end to end bring their byte-order marks along.
        text.remove_prefix(text.starts_with(byteOrderMark) ? byteOrderMark.size() : 0);
        if (text.empty() || text.starts_with(';') || text.starts_with('#'))
            continue;
        std::string_view residues = text.substr(0, startOfJoinedFile(text));
        text.remove_prefix(residues.size());
        residues.remove_suffix(residues.ends_with(byteOrderMark) ? byteOrderMark.size() : 0);
        appendResidues(residues, lines.lineNumber(), entry.record.sequence);
        if (text.starts_with('>')) {
            sink(std::move(entry));
            entry = startEntry(text.substr(1));
            awaitsDescription = isPirHeader(text);
        }
    }
    sink(std::move(entry));
}

/// A stop at the end closes the only chain, or the last.
void dropFinalStops(std::string& sequence) {
    sequence.erase(sequence.find_last_not_of('*') + 1);
}

/// Holds the first entries back until it is clear whether the file has proteins or nucleotides.
class EntryFilter {
public:
    explicit EntryFilter(const EntrySink& sink) : m_sink(sink) {}

    void add(SequenceEntry&& entry) {
        constexpr std::size_t lettersToJudge = 20000;
        std::string& sequence = entry.record.sequence;
        dropFinalStops(sequence);
        if (sequence.empty()) {
            ++m_facts.emptyEntries;
        } else if (m_decided) {
            pass(std::move(entry));
        } else {
            m_letters += sequence.substr(0, lettersToJudge);
            m_held.push_back(std::move(entry));
            if (m_letters.size() >= lettersToJudge)
                decide();
        }
    }

    SequenceFileFacts finish(SequenceFormat format) {
        m_facts.format = format;
        if (!m_decided)
            decide();
        return m_facts;
    }

private:
    void decide() {
        m_decided = true;
        m_facts.isTranslated = looksLikeNucleotides(m_letters);
        for (SequenceEntry& entry : std::exchange(m_held, {}))
            pass(std::move(entry));
    }

    void pass(SequenceEntry&& entry) {
        ProteinRecord& record = entry.record;
        if (m_facts.isTranslated) {
            passReadingFrames(entry);
            return;
        }
        if (record.sequence.size() > limits::proteinResidues)
            fail(Text::tr("The entry %1 is longer than the limit of %2 residues.")
                     .arg(excerpt(record.accession))
                     .arg(limits::proteinResidues));
        std::erase_if(record.removed, [&](Stretch stretch) { return stretch.end > record.sequence.size(); });
        std::vector<ProteinRecord> others = std::exchange(entry.otherTitles, {});
        for (ProteinRecord& other : others)
            other.sequence = record.sequence;
        const DecoyMark mark = others.empty() ? DecoyMark() : entry.decoyMark;
        m_sink(std::move(entry));
        for (ProteinRecord& other : others)
            m_sink({std::move(other), mark});
    }

    void passReadingFrames(const SequenceEntry& entry) {
        const ProteinRecord& contig = entry.record;
        forEachReadingFrame(contig.sequence, [&](ReadingFrame frame) {
            frame.protein.resize(std::min(frame.protein.size(), limits::proteinResidues));
            const std::string place = std::to_string(frame.firstBase) + '-' + std::to_string(frame.lastBase);
            m_sink({{contig.accession + ':' + place,
                     {},
                     contig.description,
                     contig.organism,
                     std::move(frame.protein),
                     {},
                     contig.taxonId},
                    entry.decoyMark});
        });
    }

    const EntrySink& m_sink;
    std::vector<SequenceEntry> m_held;
    std::string m_letters;
    bool m_decided = false;
    SequenceFileFacts m_facts;
};

} // namespace

void appendResidues(std::string_view line, std::size_t lineNumber, std::string& sequence) {
    if (sequence.size() + line.size() > limits::contigBases)
        fail(Text::tr("A sequence is longer than the limit of %1 letters.").arg(limits::contigBases));
    if (isAllCapitals(line)) {
        sequence += line;
        return;
    }
    for (const char c : line) {
        if (isUpper(c) || c == '*')
            sequence += c;
        else if (isLower(c))
            sequence += static_cast<char>(c - 'a' + 'A');
        else if (c == '?')
            sequence += 'X';
        else if (!isSpace(c) && !isDigit(c) && !contains("-./\x1A\xC2\xA0", {&c, 1}))
            fail(Text::tr("Line %1 (\"%2\") is neither a header nor a sequence.")
                     .arg(lineNumber)
                     .arg(excerpt(line)));
    }
}

bool isSequenceFile(const QString& path) {
    constexpr qint64 sniffedBytes = 1 << 14;
    QFile file(path);
    const QByteArray head =
        QFileInfo(path).isFile() && file.open(QIODevice::ReadOnly) ? file.read(sniffedBytes) : QByteArray();
    std::string_view text = viewOf(head);
    try {
        Inflater inflater;
        const std::string_view unpacked = isGzip(text) ? inflater.next(text) : text;
        return startsLikeSequences(viewOf(narrowText(QByteArray(unpacked.data(), std::ssize(unpacked)))));
    } catch (const Error&) {
        return false;
    }
}

bool startsLikeSequences(std::string_view head) {
    return trimmed(head).starts_with('>') || (head.starts_with("ID   ") && contains(head, " AA.")) ||
           head.starts_with("# PEFF");
}

ProteinRecord parsePastedSequence(std::string_view text) {
    text = trimmed(text);
    ProteinRecord protein =
        text.starts_with('>') ? parseFastaHeader(takeLine(text).substr(1)) : ProteinRecord{};
    if (protein.accession.empty())
        protein.accession = Text::tr("Pasted sequence").toStdString();
    for (std::size_t lineNumber = 1; !text.empty(); ++lineNumber)
        appendResidues(takeLine(text), lineNumber, protein.sequence);
    dropFinalStops(protein.sequence);
    protein.removed.clear();
    // An accession has a few letters, and digits are skipped.
    constexpr std::size_t fewestResidues = 6;
    if (protein.sequence.size() < fewestResidues)
        fail(Text::tr("This is too short for a protein. Paste its sequence, not its accession."));
    if (protein.sequence.size() > limits::proteinResidues)
        fail(Text::tr("Paste one protein sequence of at most %1 residues, in one-letter code.")
                 .arg(limits::proteinResidues));
    return protein;
}

SequenceFileFacts readSequences(LineStream& lines, const EntrySink& sink) {
    EntryFilter filter(sink);
    const EntrySink add = [&](SequenceEntry&& entry) { filter.add(std::move(entry)); };
    bool isPeff = false;
    while (const auto line = lines.next()) {
        const std::string first(trimmed(*line));
        isPeff |= first.starts_with("# PEFF");
        if (first.starts_with('>')) {
            readFasta(first, lines, add);
            return filter.finish(isPeff ? SequenceFormat::Peff : SequenceFormat::Fasta);
        }
        if (first.starts_with("ID   ")) {
            readUniProtFlatFile(first, lines, add);
            return filter.finish(SequenceFormat::UniProtText);
        }
        if (first.starts_with('<') || (lines.lineNumber() > mostLeadingLines && !first.starts_with('#')))
            break;
    }
    if (lines.lineNumber() == 0)
        fail(Text::tr("The file is empty."));
    fail(Text::tr("It holds no sequences. A database must be FASTA, where each entry starts with \">\", or "
                  "PEFF or a UniProt flat file."));
}

} // namespace whorl
