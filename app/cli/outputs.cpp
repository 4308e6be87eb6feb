#include "cli/outputs.h"

#include "cli/console.h"
#include "cli/option_values.h"
#include "cli/output_check.h"
#include "cli/search_options.h"
#include "database/space_provider.h"
#include "export/csv.h"
#include "export/findings_sheet.h"
#include "export/fragment_export.h"
#include "export/json.h"
#include "export/mzidentml.h"
#include "facility/archive.h"
#include "facility/for_the_paper.h"
#include "facility/handing_on.h"
#include "report/report.h"
#include "wording/plate_wording.h"
#include "workspace/analysis.h"
#include "workspace/marker_sheet.h"
#include "workspace/spot_tables.h"
#include "workspace/workspace_file.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace whorl::cli {
namespace {

QByteArray resultTable(const Sample& sample, std::optional<double> qValue) {
    const Result& result = *sample.result;
    const VerdictText verdict = reviewedVerdict(sample, qValue);
    QList<QStringList> lines{
        {toQt(result.spectrum + (sample.facts.name.empty() ? "" : " · " + sample.facts.name))},
        {verdict.headline}};
    if (!verdict.advice().isEmpty())
        lines.append({verdict.advice()});
    QList<QStringList> rows{{Text::tr("Rank"), Text::tr("Accession"), Text::tr("Score"), Text::tr("Expect"),
                             Text::tr("Peaks"), Text::tr("Coverage"), Text::tr("Status"),
                             Text::tr("Protein")}};
    for (const auto [hit, lead] : listHits(result)) {
        rows.append({QString::number(rows.size()), toQt(hit->protein.accession),
                     QString::number(hit->score, 'f', 1), formatExpect(hit->expect),
                     QString::number(hit->matches.size()),
                     QStringLiteral("%1%").arg(std::lround(hit->coveragePercent)),
                     hitStatus(result, {hit, lead}, qValue),
                     titleAndOrganism(hit->protein) +
                         (hit->figures.empty() ? QString()
                                               : QStringLiteral(" (%1)").arg(figuresText(hit->figures)))});
    }
    return alignColumns(lines) + (rows.size() > 1 ? '\n' + alignColumns(rows) : QByteArray()) + '\n';
}

} // namespace

Options Outputs::options() {
    return {
        {"format", "table|csv|json|mzid", Text::tr("Default: table."),
         intoChoice(m_format, {"table", "csv", "json", "mzid"})},
        {"brief", "", Text::tr("In JSON, list the matches only of the proteins that were found."),
         intoSwitch(m_isBrief), false, "format"},
        outputOption(m_main),
        outputOption(
            m_spots, "spots",
            Text::tr("Also write one row for each spot, as xlsx if the name ends so and else as CSV.")),
        outputOption(m_samples, "samples", Text::tr("Also write one row for each sample name, likewise.")),
        outputOption(m_markers, "markers", Text::tr("Also write the table of collagen markers, likewise.")),
        outputOption(
            m_findings, "findings",
            Text::tr("Also write the ends, glycans, labels and modifications that were found as CSV.")),
        outputOption(m_matches, "matches", Text::tr("Also write every searched peak and its match as CSV.")),
        outputOption(m_unseen, "unseen",
                     Text::tr("Also write the best hit's predicted peptides that were not seen as CSV.")),
        outputOption(m_peptides, "peptides",
                     Text::tr("Also write the peptides of the MS/MS spectra as CSV.")),
        outputOption(m_inclusionList, "inclusion-list",
                     Text::tr("Also write the peaks that are worth fragmenting next as CSV.")),
        outputOption(m_proteins, "proteins",
                     Text::tr("Also write a table of proteins by spots, as xlsx or CSV.")),
        {"submission", "FOLDER", Text::tr("Also write mzIdentML with its peak lists into a new folder."),
         intoText(m_submission)},
        outputOption(m_methods, "methods", Text::tr("Also write a methods paragraph for a paper.")),
        {"only", "COLUMN=VALUE",
         Text::tr("Only the samples with this value in the sample sheet, and nothing of the others."),
         [this](const QString& text) {
             if (text.indexOf(u'=') < 1)
                 fail(Text::tr("Write it as COLUMN=VALUE."));
             m_only.append(text);
         },
         true},
        outputOption(m_pdf, "pdf", Text::tr("Also write the window's report.")),
        outputOption(m_summary, "summary", Text::tr("Also write a PDF with only the plate's map and table.")),
        {"paper", "a4|letter", Text::tr("Default: as is usual in your country."),
         intoChoice(m_paper, {"a4", "letter"})},
        outputOption(m_workspace, "workspace",
                     Text::tr("Also save all of it as a workspace that the window opens.")),
    };
}

void Outputs::writeNothing() const {
    if (m_format == u"csv" && m_main.isEmpty())
        writeOutput({}, hitsCsv({}));
}

QStringList Outputs::paths() const {
    QStringList all{m_main,       m_spots,   m_samples,  m_markers,       m_findings,
                    m_matches,    m_unseen,  m_peptides, m_inclusionList, m_proteins,
                    m_submission, m_methods, m_pdf,      m_summary,       m_workspace};
    all.removeAll(QString());
    return all;
}

bool Outputs::isSequential() const {
    return m_format != u"mzid" && m_only.isEmpty() && paths().size() == (m_main.isEmpty() ? 0 : 1);
}

void Outputs::writeSequentially(
    std::span<const Sample> samples,
    const std::function<std::shared_ptr<const Result>(std::size_t)>& resultOf) const {
    const std::vector<std::optional<double>> qValues = qValuesOf(samples);
    writeOutputInPieces(m_main, [&](const std::function<void(const QByteArray&)>& write) {
        const QByteArray header = hitsCsv({});
        std::optional<ResultsJsonWriter> json;
        if (m_format == u"json")
            json.emplace(m_isBrief, write);
        else if (m_format == u"csv")
            write(header);
        for (std::size_t i = 0; i < samples.size(); ++i) {
            if (!samples[i].result)
                continue;
            Sample sample = samples[i];
            sample.result = resultOf(i);
            Review review = sample.review();
            review.qValue = qValues[i];
            if (json)
                json->add(*sample.result, review);
            else
                write(m_format == u"csv"
                          ? hitsCsv(std::array{sample.result.get()}, {&review, 1}).sliced(header.size())
                          : resultTable(sample, qValues[i]));
        }
        if (json)
            json->finish();
    });
}

void Outputs::write(const Workspace& work) const {
    if (m_only.isEmpty()) {
        writeAll(work);
        return;
    }
    std::vector<int> ids;
    for (const Sample& sample : work.samples) {
        if (std::ranges::all_of(m_only, [&](const QString& each) {
                return valueIn(sample, each.section(u'=', 0, 0)) == each.section(u'=', 1);
            }))
            ids.push_back(sample.id);
    }
    if (ids.empty())
        fail(Text::tr("No sample has %1. The columns are: %2.")
                 .arg(m_only.join(u", "), columnTitlesOf(work.samples).join(u", ")));
    writeAll(handedOn(work, ids));
}

void Outputs::writeAll(const Workspace& work) const {
    const std::vector<const Result*> results = resultsOf(work.samples);
    tellOf(results);
    if (const QStringList lessons = describePlateLessons(results); !lessons.isEmpty())
        printMessage(lessons.join(u' '));
    if (!m_paper.isEmpty() && m_pdf.isEmpty() && m_summary.isEmpty())
        printMessage(Text::tr("--%1 has no effect without --%2.").arg(u"paper", u"pdf"));
    if (m_format == u"mzid")
        writeOutput(m_main, resultsMzIdentMl(results, reviewsOf(work.samples)));
    else if (m_printsUnasked || paths().isEmpty() || !m_format.isEmpty() || !m_main.isEmpty())
        writeSequentially(work.samples, [&](std::size_t i) { return work.samples[i].result; });
    const auto writeIfAsked = [](const QString& path, const std::function<QByteArray()>& content) {
        if (!path.isEmpty())
            writeOutput(path, content());
    };
    const auto writeSheet = [&](const QString& path, Sheet (*make)(std::span<const Sample>)) {
        writeIfAsked(path, [&] {
            const Sheet sheet = make(work.samples);
            return path.endsWith(u".xlsx", Qt::CaseInsensitive) ? sheet.xlsx(QStringLiteral("Whorl"))
                                                                : sheet.csv();
        });
    };
    writeSheet(m_spots, spotSheet);
    writeSheet(m_samples, replicateSheet);
    if (!m_markers.isEmpty() && std::ranges::none_of(results, [](const Result* result) {
            return result->question == QuestionKind::Animal;
        }))
        printMessage(Text::tr("--%1 has no effect without --%2.").arg(u"markers", u"preset collagen"));
    writeSheet(m_markers, markerSheet);
    writeSheet(m_proteins, proteinSheet);
    writeIfAsked(m_methods, [&] { return methodsParagraph(work.samples).toUtf8() + '\n'; });
    const Facility facility = (m_pdf + m_summary + m_submission).isEmpty() ? Facility() : Facility::load();
    if (!m_submission.isEmpty())
        writeSubmission(m_submission, work, facility);
    writeIfAsked(m_findings, [&] { return findingsSheet(results).csv(); });
    writeIfAsked(m_matches, [&] { return matchesCsv(results); });
    writeIfAsked(m_unseen, [&] { return unseenCsv(results); });
    writeIfAsked(m_peptides, [&] { return fragmentsCsv(results); });
    writeIfAsked(m_inclusionList, [&] { return inclusionListCsv(results, wellsOfSearched(work.samples)); });
    if (!m_workspace.isEmpty()) {
        keepReviewedWorkspace(m_workspace);
        saveWorkspace(m_workspace, work);
        if (m_only.isEmpty())
            printMessage(addToArchive(m_workspace, work, SpaceProvider::standard()->library()));
    }
    const ui::Paper paper{m_paper.isEmpty()  ? ui::usualPaper()
                          : m_paper == u"a4" ? QPageSize::A4
                                             : QPageSize::Letter};
    writeIfAsked(m_pdf,
                 [&] { return ui::Report(work, paper, ui::Report::Extent::Whole, facility).finish(); });
    writeIfAsked(m_summary,
                 [&] { return ui::Report(work, paper, ui::Report::Extent::Summary, facility).finish(); });
}

Option sheetFormatOption(QString& format) {
    return {"format", "table|csv|json", Text::tr("Default: table."),
            intoChoice(format, {"table", "csv", "json"})};
}

QByteArray formatSheet(const Sheet& sheet, const QString& format) {
    if (format == u"csv")
        return sheet.csv();
    QList<QStringList> lines(1);
    for (const std::string& title : sheet.header)
        lines.front().append(toQt(title));
    QJsonArray objects;
    for (const std::vector<Sheet::Value>& row : sheet.rows) {
        QJsonObject object;
        QStringList line;
        for (const Sheet::Value& value : row) {
            const auto* text = std::get_if<std::string>(&value);
            const auto* number = std::get_if<double>(&value);
            object[lines.front()[line.size()]] = text     ? QJsonValue(toQt(*text))
                                                 : number ? QJsonValue(*number)
                                                          : QJsonValue();
            line.append(text ? toQt(*text) : number ? QString::number(*number, 'g', 8) : QString());
        }
        objects.append(object);
        lines.append(line);
    }
    return format == u"json" ? QJsonDocument(objects).toJson() : alignColumns(lines);
}

} // namespace whorl::cli
