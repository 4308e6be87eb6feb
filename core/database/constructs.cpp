#include "database/constructs.h"

#include "base/text.h"
#include "formats/io/text_encoding.h"
#include "formats/sequences/sequence_input.h"
#include "system/qt_text.h"
#include "system/read_file.h"
#include "system/write_file.h"

#include <QDir>
#include <QLockFile>

namespace whorl {
namespace {

constexpr std::size_t mostConstructs = 10000;

QString constructsPathOf(const Library& library) {
    return library.folder() + QStringLiteral("/constructs.fasta");
}

} // namespace

std::string constructName(const ProteinRecord& construct) {
    return construct.description.starts_with(construct.accession)
               ? construct.description
               : std::string(trimmed(construct.accession + ' ' + construct.description));
}

std::vector<ProteinRecord> readConstructs(const QString& path) {
    return aboutFile(path, [&] {
        const QByteArray content = narrowText(readFile(path));
        std::vector<ProteinRecord> constructs;
        for (std::string_view text = trimmed(viewOf(content)); !text.empty();) {
            if (constructs.size() == mostConstructs)
                fail(Text::tr("It has more than %1 sequences. Add it as a database.").arg(mostConstructs));
            const std::size_t end = std::min(text.find("\n>"), text.size());
            constructs.push_back(parsePastedSequence(text.substr(0, end)));
            text = trimmed(text.substr(end));
        }
        if (constructs.empty())
            fail(Text::tr("It holds no sequence."));
        return constructs;
    });
}

std::vector<ProteinRecord> keptConstructs(const Library& library) {
    return QFile::exists(constructsPathOf(library)) ? readConstructs(constructsPathOf(library))
                                                    : std::vector<ProteinRecord>();
}

void keepConstructs(std::span<const ProteinRecord> constructs, const Library& library) {
    QDir().mkpath(library.folder());
    QLockFile lock(constructsPathOf(library) + QStringLiteral(".lock"));
    lock.lock();
    std::vector<ProteinRecord> kept = keptConstructs(library);
    for (const ProteinRecord& construct : constructs) {
        std::erase_if(
            kept, [&](const ProteinRecord& each) { return constructName(each) == constructName(construct); });
        kept.push_back(construct);
    }
    std::string text;
    for (const ProteinRecord& each : kept)
        text += '>' + constructName(each) + '\n' + each.sequence + '\n';
    writeFileAtomically(constructsPathOf(library), QByteArray::fromStdString(text));
}

const ProteinRecord* constructNamed(std::span<const ProteinRecord> constructs, std::string_view name) {
    const std::string wanted = lowerAscii(trimmed(name));
    const auto hasWord = [&](const ProteinRecord& each) { return lowerAscii(each.accession) == wanted; };
    auto found = std::ranges::find(constructs, wanted,
                                   [](const ProteinRecord& each) { return lowerAscii(constructName(each)); });
    if (found == constructs.end() && std::ranges::count_if(constructs, hasWord) == 1)
        found = std::ranges::find_if(constructs, hasWord);
    return found == constructs.end() ? nullptr : &*found;
}

} // namespace whorl
