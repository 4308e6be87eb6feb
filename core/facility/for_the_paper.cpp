#include "facility/for_the_paper.h"

#include "export/mzidentml.h"
#include "facility/handing_on.h"
#include "settings/setting_table.h"
#include "system/qt_text.h"
#include "system/write_file.h"
#include "wording/methods.h"
#include "workspace/spots.h"

#include <QDir>
#include <QRegularExpression>

namespace whorl {
namespace {

QByteArray peakLines(const PeakList& peaks) {
    QByteArray lines;
    for (const Peak& peak : peaks) {
        if (peak.status == PeakStatus::Used)
            lines +=
                QByteArray::number(peak.mz, 'f', 5) + ' ' + QByteArray::number(peak.intensity, 'g', 7) + '\n';
    }
    return lines;
}

} // namespace

QString methodsParagraph(std::span<const Sample> samples) {
    const auto first =
        std::ranges::find_if(samples, [](const Sample& sample) { return sample.result != nullptr; });
    if (first == samples.end())
        return {};
    Result result = *first->result;
    for (DatabaseInfo& database : result.databases)
        database.checksum.clear();
    result.context.statements.clear();
    const Acquisition& stated = first->spectrum->acquisition;
    const QString instrument = stated.instrument.empty() ? Text::tr("[instrument]") : toQt(stated.instrument);
    QStringList sentences{
        (stated.mode == "linear"      ? Text::tr("MALDI-TOF spectra were acquired on %1 in linear mode.")
         : stated.mode == "reflector" ? Text::tr("MALDI-TOF spectra were acquired on %1 in reflector mode.")
                                      : Text::tr("MALDI-TOF spectra were acquired on %1."))
            .arg(instrument),
        processingMethods(first->processing, *first->processed), searchMethods(result),
        Text::tr("Peptide mass fingerprinting follows Pappin et al. (1993, Curr. Biol. 3, 327), and the "
                 "isotope model Senko et al. (1995, J. Am. Soc. Mass Spectrom. 6, 229).")};
    if (result.question == QuestionKind::Animal)
        sentences.append(
            Text::tr("Collagen markers follow Buckley et al. (2009, Rapid Commun. Mass Spectrom. 23, 3843) "
                     "and are named after Brown et al. (2021, J. Proteomics 235, 104041)."));
    if (std::ranges::any_of(samples, [&](const Sample& other) {
            return other.result && !differingSettings(other.result->settings, result.settings).empty();
        }))
        sentences.append(
            Text::tr("[Some spectra were searched with other settings; the report lists them.]"));
    return sentences.join(u' ').simplified();
}

QUrl addressOf(const ProteinRecord& protein) {
    static const QRegularExpression uniProt(
        QStringLiteral(R"(\A([OPQ]\d[A-Z\d]{3}\d|[A-NR-Z]\d([A-Z][A-Z\d]{2}\d){1,2})(-\d+)?\z)"));
    static const QRegularExpression ncbi(QStringLiteral(R"(\A([ANWXY]P_\d+|[A-Z]{3}\d{5,7})(\.\d+)?\z)"));
    const QString accession = toQt(protein.accession).section(u'+', 0, 0);
    if (accession.contains(uniProt))
        return {QStringLiteral("https://www.uniprot.org/uniprotkb/") + accession};
    return accession.contains(ncbi)
               ? QUrl(QStringLiteral("https://www.ncbi.nlm.nih.gov/protein/") + accession)
               : QUrl();
}

void writeSubmission(const QString& folder, const Workspace& workspace, const Facility& facility) {
    const QDir target(folder);
    if (!target.mkpath(QStringLiteral(".")) || !target.isEmpty())
        fail(Text::tr("%1: Name a new or an empty folder.").arg(folder));
    std::vector<Sample> samples = workspace.samples;
    const std::vector<Review> reviews = reviewsOf(samples);
    std::erase_if(samples, [](const Sample& sample) { return !sample.result; });
    QStringList labels;
    for (const Sample& sample : samples)
        labels.append(labelOf(sample));
    const QStringList names = fileNamesFor(labels);
    for (qsizetype i = 0; Sample & sample : samples) {
        Result result = *sample.result;
        const QString base = target.absoluteFilePath(names[i++]);
        result.spectrum = base.toStdString() + ".txt";
        writeFileAtomically(toQt(result.spectrum), peakLines(result.peaks));
        QByteArray mgf;
        for (int index = 0; FragmentResult & fragments : result.fragments) {
            mgf +=
                "BEGIN IONS\nPEPMASS=" + QByteArray::number(fragments.precursorMz, 'f', 5) + "\nCHARGE=1+\n";
            for (std::size_t peak = 0; peak < fragments.peaks.size(); ++peak)
                mgf += peakLines({{fragments.peaks.mz[peak], fragments.peaks.intensity[peak]}});
            mgf += "END IONS\n";
            fragments.spectrum = base.toStdString() + ".mgf";
            fragments.nativeId = "index=" + std::to_string(index++);
        }
        if (!mgf.isEmpty())
            writeFileAtomically(base + QStringLiteral(".mgf"), mgf);
        for (DatabaseInfo& database : result.databases)
            database.source =
                database.source.find("://") == std::string::npos ? database.name : database.source;
        sample.result = std::make_shared<Result>(std::move(result));
    }
    writeFileAtomically(
        target.filePath(QStringLiteral("results.mzid")),
        resultsMzIdentMl(resultsOf(samples), reviews,
                         Submission{target.absolutePath(), facility.whoOperates(), facility.name}));
}

} // namespace whorl
