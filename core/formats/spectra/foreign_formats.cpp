#include "formats/spectra/foreign_formats.h"

#include "base/text.h"
#include "formats/sequences/sequence_input.h"
#include "system/qt_text.h"

#include <QRegularExpression>
#include <QSet>

namespace whorl {
namespace {

using namespace std::string_view_literals;

/// These hold spectra, so a folder's reader reports them rather than passing over them.
void refuseClosedSpectra(const FileHead& head) {
    const std::string_view text = head.text;
    if (text.size() > 8 && text.substr(4).starts_with("\x34\x12\x5A\xA5"))
        fail(Text::tr("This is a Sciex .t2d file, a closed format. Export it as text or mzML from Data "
                      "Explorer or the 4000 Series Explorer, or convert it with ProteoWizard."));
    if (text.starts_with("\x01\xA1\x46\0i\0n\0n"sv))
        fail(Text::tr("This is a Thermo .raw file, a closed format. Convert it to mzML with ProteoWizard."));
    if (!head.xmlRoot.isEmpty() && !head.xmlRoot.contains(u"mz", Qt::CaseInsensitive) &&
        head.xmlRoot != u"msRun" && head.xmlRoot != u"mSD" &&
        (contains(lowerAscii(text), "shimadzu") || contains(lowerAscii(text), "kratos")))
        fail(Text::tr("This is Shimadzu's own XML, a closed format. Export it as mzXML or ASCII from the "
                      "Launchpad or MALDI Solutions software."));
    if (text.starts_with("\x89HDF"))
        fail(Text::tr("This is an HDF5 file such as mzMLb or mz5. Convert it to mzML with ProteoWizard."));
    if (text.starts_with("7z\xBC\xAF") || text.starts_with("Rar!") || text.starts_with("BZh") ||
        text.starts_with("\xFD\x37zXZ") || (text.size() > 262 && text.substr(257).starts_with("ustar")))
        fail(Text::tr("Whorl opens zip and gzip archives only. Unpack this one first."));
}

QString brukerFolderCause() {
    return Text::tr("This is a Bruker .d data set, a closed format. Export the spectrum from DataAnalysis as "
                    "mzML or ASCII, or convert it with ProteoWizard.");
}

} // namespace

std::vector<ClosedFolder> findClosedFolders(const FileTree& tree) {
    static const QRegularExpression marker(
        QStringLiteral(
            R"((?<![^/])(?:(analysis\.(?:baf|tdf|tsf|yep)|[^/]+\.m/apexAcquisition\.method)|(AcqData/MSScan\.bin)|(_FUNC001\.DAT))$|(?<=\.d/)(?:ser|[^/]+\.(?:baf|yep))$)"),
        QRegularExpression::CaseInsensitiveOption);
    std::vector<ClosedFolder> folders;
    QSet<QString> seen;
    for (const QString& path : tree.paths()) {
        const QRegularExpressionMatch match = marker.match(path);
        const QString folder = path.left(match.capturedStart());
        if (!match.hasMatch() || seen.contains(folder))
            continue;
        seen.insert(folder);
        folders.push_back(
            {folder, match.hasCaptured(2)   ? Text::tr("This is an Agilent .d data set, a closed format. "
                                                         "Convert it to mzML with ProteoWizard.")
                     : match.hasCaptured(3) ? Text::tr("This is a Waters .raw data set, a closed format. "
                                                       "Convert it to mzML with ProteoWizard.")
                                            : brukerFolderCause()});
    }
    return folders;
}

void refuseImaging() {
    fail(Text::tr("This is imzML, an image with a spectrum for each pixel. Export the mean spectrum of a "
                  "region as mzML or text from your imaging software."));
}

void refuseForeignFormat(const FileHead& head) {
    refuseClosedSpectra(head);
    if (head.text.starts_with("SQLite format 3") && contains(head.text, "GlobalMetadata"))
        fail(brukerFolderCause());
    if (head.xmlRoot.compare(u"MzIdentML", Qt::CaseInsensitive) == 0)
        throw NotASpectrum(Text::tr(
            "This is mzIdentML, the result of a search. Open the spectrum or peak list that was searched."));
    if (head.text.starts_with("SQLite format 3"))
        throw NotASpectrum(Text::tr(
            "This is an SQLite file, not a spectrum. If it is a Whorl workspace, open it in the window."));
    if (head.text.starts_with("%PDF"))
        throw NotASpectrum(Text::tr("This is a PDF document, not a spectrum."));
    if (startsLikeSequences(head.text))
        throw NotASpectrum(
            Text::tr("This is a sequence database, not a spectrum. Choose it as the database to search."));
}

} // namespace whorl
