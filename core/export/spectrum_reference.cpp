#include "export/spectrum_reference.h"

#include "base/limits.h"
#include "formats/io/inflate.h"
#include "system/qt_text.h"
#include "system/read_file.h"

#include <QDirIterator>
#include <QRegularExpression>
#include <QXmlStreamReader>

namespace whorl {
namespace {

using FileContent = SpectrumReferences::Content;

constexpr PsiTerm singleListId{1000775, "single peak list nativeID format"};
constexpr PsiTerm noNativeId{1000824, "no nativeID format"};
constexpr PsiTerm multipleListsId{1000774, "multiple peak list nativeID format"};
constexpr PsiTerm mzmlFile{1000584, "mzML format"};
constexpr PsiTerm mzxmlFile{1000566, "ISB mzXML format"};
constexpr PsiTerm mzdataFile{1000564, "PSI mzData format"};
constexpr PsiTerm mzmlId{1001530, "mzML unique identifier"};

/// The file or folder, and what the label names within it. Both can hold a "#" themselves.
std::pair<QString, QString> splitLabel(const QString& label) {
    for (qsizetype end = label.size(); end > 0; end = label.lastIndexOf(u'#', end - 1)) {
        if (const QFileInfo source(label.left(end)); source.exists())
            return {source.absoluteFilePath(), label.mid(end + 1)};
    }
    static const QRegularExpression fileAndId(QStringLiteral(R"(^(.*?\.\w+)#(.*)$)"));
    const QRegularExpressionMatch parts = fileAndId.match(label);
    return parts.hasMatch() ? std::pair(parts.captured(1), parts.captured(2)) : std::pair(label, QString());
}

/// The window names what it derives from a spectrum "name, unmatched peaks".
bool isNameOf(const QString& named, const QString& own) {
    return named == own || named.startsWith(own + QStringLiteral(", "));
}

/// A label names a folder only for Bruker's acquisitions. The `fid` of the one that `inside` names, or of the
/// only one; empty if neither is there.
QString fidIn(const QString& folder, const QString& inside) {
    constexpr int mostVisited = 10'000;
    for (QString named = inside; !named.isEmpty(); named.truncate(named.lastIndexOf(u", "))) {
        if (const QFileInfo fid(folder + u'/' + named + QStringLiteral("/fid")); fid.isFile())
            return fid.absoluteFilePath();
    }
    QStringList fids;
    QDirIterator members(folder, QDir::AllEntries | QDir::NoDotAndDotDot, QDirIterator::Subdirectories);
    for (int visited = 0; members.hasNext() && visited < mostVisited; ++visited) {
        if (const QFileInfo member(members.next()); member.fileName() == u"fid")
            fids.append(member.filePath());
    }
    return fids.size() == 1 && !members.hasNext() ? fids.front() : QString();
}

/// The level that this element gives its spectrum; 0 if it gives none.
int msLevelOf(const QXmlStreamReader& xml) {
    const QXmlStreamAttributes attributes = xml.attributes();
    return attributes.value(QLatin1String("accession")) == u"MS:1000511"
               ? attributes.value(QLatin1String("value")).toInt()
               : attributes.value(QLatin1String("msLevel")).toInt();
}

FileContent listXmlSpectra(const QByteArray& bytes) {
    FileContent content{{}, singleListId, {}};
    bool lastIsKept = false;
    QXmlStreamReader xml(bytes);
    const auto isIn = [&](PsiTerm format) {
        return content.format && content.format->accession == format.accession;
    };
    const auto add = [&](const QString& name, const QString& id) {
        content.spectra.emplace_back(name, id);
        lastIsKept = true;
    };
    while (!xml.atEnd() &&
           !(xml.readNext() == QXmlStreamReader::DTD && !xml.entityDeclarations().isEmpty())) {
        if (!xml.isStartElement())
            continue;
        const QString id = xml.attributes().value(QLatin1String("id")).toString();
        if (xml.name() == u"mzML") {
            content = {mzmlFile, mzmlId, {}};
        } else if (xml.name() == u"mzXML" || xml.name() == u"msRun") {
            content = {mzxmlFile, {1000776, "scan number only nativeID format"}, {}};
        } else if (xml.name() == u"mzData") {
            content = {mzdataFile, {1000777, "spectrum identifier nativeID format"}, {}};
        } else if (xml.name() == u"pklist") {
            content.format = PsiTerm{1001247, "Bruker XML format"};
        } else if (xml.name() == u"spectrum" && (isIn(mzmlFile) || isIn(mzdataFile))) {
            add(id, isIn(mzdataFile) ? QStringLiteral("spectrum=") + id : id);
        } else if (xml.name() == u"scan" && isIn(mzxmlFile)) {
            const QString scan =
                QStringLiteral("scan=") + xml.attributes().value(QLatin1String("num")).toString();
            add(scan, scan);
        }
        if (msLevelOf(xml) > 1 && std::exchange(lastIsKept, false))
            content.spectra.pop_back();
    }
    return content;
}

/// PSI counts all blocks from 0. A label has the title, or counts from 1.
FileContent listMgfSpectra(const QString& text) {
    static const QRegularExpression title(QStringLiteral(R"(^\s*TITLE=(.*\S))"),
                                          QRegularExpression::CaseInsensitiveOption |
                                              QRegularExpression::MultilineOption);
    static const QRegularExpression precursor(QStringLiteral(R"(PEPMASS=\s*0*\.?0*[1-9])"),
                                              QRegularExpression::CaseInsensitiveOption);
    FileContent content{PsiTerm{1001062, "Mascot MGF format"}, multipleListsId, {}};
    const QStringList blocks =
        text.split(QStringLiteral("BEGIN IONS"), Qt::KeepEmptyParts, Qt::CaseInsensitive);
    for (qsizetype number = 1; number < blocks.size(); ++number) {
        const QString name = title.match(blocks[number]).captured(1);
        if (!blocks[number].contains(precursor))
            content.spectra.emplace_back(name.isEmpty() ? QString::number(number) : name,
                                         QStringLiteral("index=%1").arg(number - 1));
    }
    return content;
}

FileContent listSpectra(const QString& path) {
    const QFileInfo file(path);
    try {
        QByteArray bytes = file.isFile() ? readFile(path) : QByteArray();
        if (isGzip(viewOf(bytes)))
            bytes = inflateAll(viewOf(bytes), limits::fileBytes);
        const QByteArray head = bytes.left(1 << 16).toUpper();
        if (head.left(16).contains('<'))
            return listXmlSpectra(bytes);
        if (head.contains("BEGIN IONS"))
            return listMgfSpectra(QString::fromUtf8(bytes));
        const bool isText = !head.isEmpty() && !head.contains('\0');
        return {isText ? std::optional(PsiTerm{1001369, "text format"}) : std::nullopt, singleListId, {}};
    } catch (const Error&) {
        return {{}, singleListId, {}};
    }
}

} // namespace

SpectrumReference SpectrumReferences::of(const std::string& label) {
    auto [path, inside] = splitLabel(toQt(label));
    if (const QString fid = QFileInfo(path).isDir() ? fidIn(path, inside) : QString(); !fid.isEmpty())
        path = fid;
    if (QFileInfo(path).fileName() == u"fid")
        return {path, PsiTerm{1000825, "Bruker FID format"}, {1000773, "Bruker FID nativeID format"}, {}};
    const Content& content = contentOf(path);
    // Loose masses beside an MGF file's blocks are one more spectrum, which has no id.
    const bool canBeOnlyOne = inside.isEmpty() || content.idFormat.accession != multipleListsId.accession;
    // Of two with one name, the label does not tell which.
    QStringList ids;
    for (const auto& [name, id] : content.spectra) {
        if (isNameOf(inside, name) || (content.spectra.size() == 1 && canBeOnlyOne))
            ids.append(id);
    }
    if (ids.size() == 1)
        return {path, content.format, content.idFormat, ids.front()};
    return {path, content.format, inside.isEmpty() ? singleListId : noNativeId, inside};
}

const FileContent& SpectrumReferences::contentOf(const QString& path) {
    if (!m_files.contains(path))
        m_files.emplace(path, listSpectra(path));
    return m_files.at(path);
}

SpectrumReference SpectrumReferences::of(const FragmentResult& spectrum) {
    auto [path, inside] = splitLabel(toQt(spectrum.spectrum));
    if (const QString fid = QFileInfo(path).isDir() ? fidIn(path, inside) : QString(); !fid.isEmpty())
        return {fid, PsiTerm{1000825, "Bruker FID format"}, {1000773, "Bruker FID nativeID format"}, {}};
    const Content& content = contentOf(path);
    const QString id = toQt(spectrum.nativeId);
    if (id.isEmpty())
        return {path, content.format, inside.isEmpty() ? singleListId : noNativeId, inside};
    if (content.idFormat.accession != singleListId.accession)
        return {path, content.format, content.idFormat, id};
    // PKL and DTA look like any text, and the file may be gone.
    const std::optional format =
        path.endsWith(u".pkl", Qt::CaseInsensitive)   ? PsiTerm{1000565, "Micromass PKL format"}
        : path.endsWith(u".dta", Qt::CaseInsensitive) ? PsiTerm{1000613, "DTA format"}
                                                      : content.format;
    return {path, format, id.startsWith(u"index=") ? multipleListsId : noNativeId, id};
}

} // namespace whorl
