#include "window/exporter.h"

#include "export/csv.h"
#include "export/csv_writer.h"
#include "export/fragment_export.h"
#include "export/mascot_list.h"
#include "export/mzidentml.h"
#include "export/output_kind.h"
#include "report/printing.h"
#include "report/report.h"
#include "system/qt_text.h"
#include "system/write_file.h"
#include "widgets/file_dialogs.h"
#include "workspace/analysis.h"
#include "workspace/workspace_file.h"

#include <QApplication>
#include <QClipboard>
#include <QFileInfo>

#include <future>

namespace whorl::ui {

Exporter::Exporter(QWidget* window, Session& session)
    : QObject(window), m_window(window), m_session(session) {}

QString Exporter::baseName(Scope scope) const {
    if (scope != Scope::Current)
        return m_session.files.path().isEmpty() ? tr("plate")
                                                : QFileInfo(m_session.files.path()).completeBaseName();
    const Sample& sample = m_session.selection.view().sample;
    if (!sample.facts.name.empty())
        return labelOf(sample);
    const Spectrum& spectrum = *sample.spectrum;
    const QString file =
        QFileInfo(shortLabel({.source = spectrum.source, .format = spectrum.format})).baseName();
    return spectrum.spot.empty() ? file : file + u'-' + toQt(spectrum.spot);
}

void Exporter::write(const QString& path, const std::function<QByteArray()>& content) {
    const auto work = [path, content, workspace = m_session.document.workspace(),
                       watched = m_session.watcher.folder()](const Job&) {
        requireOutsideWatched(path, watched);
        const QByteArray bytes = content();
        requireReplaceable(path, outputKindOf(bytes), inputsOf(workspace));
        writeFileAtomically(path, bytes);
        return true;
    };
    m_session.jobs.run({QStringLiteral("export ") + path, this}, work,
                       [this, path](bool) { emit said(tr("Wrote %1").arg(path)); });
}

std::function<QByteArray()> Exporter::fromResults(Scope scope, const Tabulate& make) const {
    return [make, samples = scope == Scope::All ? m_session.document.samples()
                                                : std::vector{m_session.selection.view().sample}] {
        return make(resultsOf(samples));
    };
}

void Exporter::warnOfOutdated() {
    const auto work = [workspace = m_session.document.workspace()](const Job&) {
        return std::ranges::count_if(workspace.samples, [&](const Sample& sample) {
            return !sample.result || !settingsChangedSince(sample, workspace.settings).empty();
        });
    };
    m_session.jobs.run({QStringLiteral("outdated"), this, {}, true}, work, [this](std::ptrdiff_t count) {
        if (count > 0)
            emit m_session.analyst.noted(
                {tr("%1 of the exported spectra have not been searched with the present settings. To change "
                    "that, choose \"Search all\" and export again.")
                     .arg(count)});
    });
}

void Exporter::table(Scope scope, const QString& title, const QString& suffix, const Tabulate& make) {
    const QStringList filters{tr("CSV (*.csv)"), tr("CSV with semicolons and decimal commas (*.csv)")};
    chooseTarget(m_window, title, baseName(scope) + u'-' + suffix, filters,
                 [this, scope, csv = fromResults(scope, make)](const QString& path, qsizetype filter) {
                     if (scope != Scope::Current)
                         warnOfOutdated();
                     write(path, [csv, filter] { return forSpreadsheet(csv(), filter == 1); });
                 });
}

void Exporter::hits(Scope scope) {
    const std::vector<Review> reviews = scope == Scope::All
                                            ? reviewsOf(m_session.document.samples())
                                            : std::vector{m_session.selection.view().sample.review()};
    table(scope, tr("Export hits"), tr("hits"),
          [reviews](Results results) { return hitsCsv(results, reviews); });
}

void Exporter::sheet(const QString& title, const QString& suffix, Sheet (*make)(std::span<const Sample>)) {
    const QStringList filters{tr("Excel workbook (*.xlsx)"), tr("CSV (*.csv)"),
                              tr("CSV with semicolons and decimal commas (*.csv)")};
    chooseTarget(m_window, title, baseName(Scope::All) + suffix, filters,
                 [this, make, samples = m_session.document.samples()](const QString& path, qsizetype filter) {
                     warnOfOutdated();
                     // A typed suffix says more than the filter that happened to be showing.
                     const bool isWorkbook = path.endsWith(u".xlsx", Qt::CaseInsensitive) ||
                                             (filter == 0 && !path.endsWith(u".csv", Qt::CaseInsensitive));
                     write(path, [make, samples, isWorkbook, filter] {
                         const Sheet made = make(samples);
                         return isWorkbook ? made.xlsx(QStringLiteral("Whorl"))
                                           : forSpreadsheet(made.csv(), filter == 2);
                     });
                 });
}

void Exporter::matches(Scope scope) {
    table(scope, tr("Export peak matches"), tr("peaks"),
          [scope, view = m_session.selection.view()](Results results) {
              return matchesCsv(results, scope == Scope::Current ? view.hit : nullptr);
          });
}

void Exporter::peptides() {
    table(Scope::All, tr("Export MS/MS peptides"), tr("peptides"), fragmentsCsv);
}

void Exporter::inclusionList() {
    table(Scope::All, tr("Export an inclusion list"), tr("precursors"),
          [wells = wellsOfSearched(m_session.document.samples())](Results results) {
              return inclusionListCsv(results, wells);
          });
}

void Exporter::mzIdentMl() {
    const Scope scope = m_session.document.samples().size() > 1 ? Scope::All : Scope::Current;
    chooseTarget(m_window, tr("Export mzIdentML"), baseName(scope), {QStringLiteral("mzIdentML (*.mzid)")},
                 [this, samples = m_session.document.samples()](const QString& path, qsizetype) {
                     write(path,
                           [samples] { return resultsMzIdentMl(resultsOf(samples), reviewsOf(samples)); });
                 });
}

void Exporter::mascotList() {
    chooseTarget(
        m_window, tr("Export a peak list for Mascot"), baseName(Scope::Current) + QStringLiteral("-mascot"),
        {tr("Text (*.txt)")}, [this, view = m_session.selection.view()](const QString& path, qsizetype) {
            write(path, [view] { return mascotPeakList(view.sample.spectrum->label(), view.peaks()); });
        });
}

void Exporter::picture(Picture* picture) {
    QStringList filters{tr("PNG image (*.png)"), tr("PDF drawing (*.pdf)")};
    if (canWriteSvg())
        filters.append(tr("SVG drawing (*.svg)"));
    chooseTarget(m_window, tr("Export picture"), baseName(Scope::Current), filters,
                 [this, picture](const QString& path, qsizetype filter) {
                     // A typed suffix says more than the filter that happened to be showing.
                     const qsizetype typed =
                         QStringList{"png", "pdf", "svg"}.indexOf(QFileInfo(path).suffix().toLower());
                     const auto format = static_cast<PictureFormat>(typed >= 0 ? typed : filter);
                     if (format != PictureFormat::Png) {
                         try {
                             write(path, [drawing = pictureFile(*picture, format)] { return drawing; });
                         } catch (const Error& error) {
                             emit m_session.jobs.failed(path + QStringLiteral(": ") + toQt(error.what()));
                         }
                         return;
                     }
                     write(path, [image = pictureImage(*picture)] {
                         QBuffer png;
                         image.save(&png, "PNG");
                         return png.data();
                     });
                 });
}

void Exporter::copyPicture(Picture* picture) {
    QApplication::clipboard()->setImage(pictureImage(*picture));
    emit said(tr("Copied the picture"));
}

void Exporter::report(Scope scope) {
    std::vector papers{QPageSize::A4, QPageSize::Letter};
    QStringList filters{tr("PDF, A4 paper (*.pdf)"), tr("PDF, Letter paper (*.pdf)")};
    if (usualPaper() == QPageSize::Letter) {
        std::ranges::reverse(papers);
        std::ranges::reverse(filters);
    }
    chooseTarget(m_window, tr("Export report"),
                 scope == Scope::Summary ? baseName(scope) + u'-' + tr("summary") : baseName(scope), filters,
                 [this, scope, papers](const QString& path, qsizetype filter) {
                     if (scope != Scope::Current)
                         warnOfOutdated();
                     layOutReport(reportOf(scope, {papers.at(static_cast<std::size_t>(filter))}),
                                  QStringLiteral("report ") + path,
                                  [this, path](const Report&, const QByteArray& pdf) {
                                      write(path, [pdf] { return pdf; });
                                  });
                 });
}

void Exporter::print(Scope scope) {
    layOutReport(reportOf(scope, {usualPaper(), true}), QStringLiteral("print"),
                 [this](const Report& report, const QByteArray&) { previewPages(m_window, report.flow()); });
}

std::function<std::shared_ptr<Report>()> Exporter::reportOf(Scope scope, Paper paper) const {
    return [this, scope, paper] {
        return scope == Scope::Current
                   ? std::make_shared<Report>(m_session.selection.view(), paper, m_session.facility())
                   : std::make_shared<Report>(m_session.document.workspace(), paper,
                                              scope == Scope::All ? Report::Extent::Whole
                                                                  : Report::Extent::Summary,
                                              m_session.facility());
    };
}

void Exporter::layOutReport(const std::function<std::shared_ptr<Report>()>& begin, const QString& channel,
                            const std::function<void(const Report&, const QByteArray&)>& laidOut) {
    m_session.jobs.cancel(channel);
    try {
        m_reports[channel] = begin();
    } catch (const Error& error) {
        emit m_session.jobs.failed(toQt(error.what()));
        return;
    }
    // A job paces the steps, which gives them progress and cancel like any other work. Each step tells its
    // progress, or nothing if it was the last.
    using StepDone = std::promise<std::optional<double>>;
    const auto step = [this, channel, laidOut](StepDone& done) {
        const std::shared_ptr<Report> report = m_reports.at(channel);
        if (report->writeNext()) {
            done.set_value(report->progress());
            return;
        }
        m_reports.erase(channel);
        laidOut(*report, report->finish());
        done.set_value(std::nullopt);
    };
    m_session.jobs.stream({channel, this, [this, channel](const QString&) { m_reports.erase(channel); }},
                          [step](const Job& job, const JobRunner::Post& post) {
                              for (std::optional<double> progress = 0; progress;) {
                                  job.report(tr("Writing the report").toStdString(), *progress);
                                  const auto done = std::make_shared<StepDone>();
                                  auto outcome = done->get_future();
                                  post([step, done] { step(*done); });
                                  while (outcome.wait_for(std::chrono::milliseconds(20)) !=
                                         std::future_status::ready)
                                      job.throwIfStopped();
                                  progress = outcome.get();
                              }
                          });
}

} // namespace whorl::ui
