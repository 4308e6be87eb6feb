#include "window/exporter.h"

#include "export/csv.h"
#include "export/csv_writer.h"
#include "export/fragment_export.h"
#include "export/mascot_list.h"
#include "export/mzidentml.h"
#include "report/report.h"
#include "system/qt_text.h"
#include "system/write_file.h"
#include "widgets/file_dialogs.h"
#include "workspace/analysis.h"

#include <QApplication>
#include <QClipboard>
#include <QFileInfo>
#include <QSemaphore>

namespace whorl::ui {

Exporter::Exporter(QWidget* window, Session& session)
    : QObject(window), m_window(window), m_session(session) {}

QString Exporter::baseName(Scope scope) const {
    if (scope == Scope::All)
        return m_session.files.path().isEmpty() ? tr("plate")
                                                : QFileInfo(m_session.files.path()).completeBaseName();
    const Spectrum& spectrum = *m_session.selection.view().sample.spectrum;
    const QString file = QFileInfo(toQt(spectrum.source)).baseName();
    return spectrum.spot.empty() ? file : file + u'-' + toQt(spectrum.spot);
}

void Exporter::write(const QString& path, const std::function<QByteArray()>& content) {
    const auto work = [path, content](const Job&) {
        writeFileAtomically(path, content());
        return true;
    };
    m_session.jobs.run({QStringLiteral("export ") + path, this}, work,
                       [this, path](bool) { emit said(tr("Wrote %1").arg(path)); });
}

std::function<QByteArray()> Exporter::fromResults(Scope scope, const Tabulate& make) const {
    return [make, samples = scope == Scope::All ? m_session.document.samples()
                                                : std::vector{m_session.selection.view().sample}] {
        std::vector<const Result*> results;
        for (const Sample& sample : samples) {
            if (sample.result)
                results.push_back(sample.result.get());
        }
        return make(results);
    };
}

void Exporter::table(Scope scope, const QString& title, const QString& suffix, const Tabulate& make) {
    const QStringList filters{tr("CSV (*.csv)"), tr("CSV with semicolons and decimal commas (*.csv)")};
    chooseTarget(m_window, title, baseName(scope) + u'-' + suffix, filters,
                 [this, csv = fromResults(scope, make)](const QString& path, qsizetype filter) {
                     write(path, [csv, filter] { return forSpreadsheet(csv(), filter == 1); });
                 });
}

void Exporter::hits(Scope scope) {
    table(scope, tr("Export hits"), tr("hits"), hitsCsv);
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
                 [this, content = fromResults(scope, resultsMzIdentMl)](const QString& path, qsizetype) {
                     write(path, content);
                 });
}

void Exporter::mascotList() {
    chooseTarget(m_window, tr("Export a peak list for Mascot"),
                 baseName(Scope::Current) + QStringLiteral("-mascot"), {tr("Text (*.txt)")},
                 [this, sample = m_session.selection.view().sample](const QString& path, qsizetype) {
                     write(path, [sample] {
                         return mascotPeakList(sample.spectrum->label(), sample.processed->peaks);
                     });
                 });
}

void Exporter::picture(Picture* picture) {
    const QStringList filters{tr("PNG image (*.png)"), tr("SVG drawing (*.svg)"), tr("PDF drawing (*.pdf)")};
    chooseTarget(m_window, tr("Export picture"), baseName(Scope::Current), filters,
                 [this, picture](const QString& path, qsizetype filter) {
                     // A typed suffix says more than the filter that happened to be showing.
                     const qsizetype typed =
                         QStringList{"png", "svg", "pdf"}.indexOf(QFileInfo(path).suffix().toLower());
                     const auto format = static_cast<PictureFormat>(typed >= 0 ? typed : filter);
                     if (format != PictureFormat::Png) {
                         write(path, [drawing = pictureFile(*picture, format)] { return drawing; });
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
    chooseTarget(m_window, tr("Export report"), baseName(scope), filters,
                 [this, scope, papers](const QString& path, qsizetype filter) {
                     const QPageSize::PageSizeId paper = papers.at(static_cast<std::size_t>(filter));
                     try {
                         writeReport(path, scope == Scope::All
                                               ? std::make_shared<Report>(m_session.document.samples(), paper)
                                               : std::make_shared<Report>(m_session.selection.view(), paper));
                     } catch (const Error& error) {
                         emit m_session.jobs.failed(toQt(error.what()));
                     }
                 });
}

void Exporter::writeReport(const QString& path, std::shared_ptr<Report> report) {
    // A job paces the steps, which gives them progress and cancel like any other work.
    struct Pace {
        QSemaphore stepDone;
        double progress = 0;
        QByteArray pdf;
    };
    const QString channel = QStringLiteral("export ") + path;
    const std::weak_ptr weak = report;
    m_reports[channel] = std::move(report);
    const auto onFailure = [this, channel](const QString& message) {
        m_reports.erase(channel);
        if (!message.isEmpty())
            emit m_session.jobs.failed(message);
    };
    m_session.jobs.stream({channel, this, onFailure},
                          [this, path, channel, weak,
                           pace = std::make_shared<Pace>()](const Job& job, const JobRunner::Post& post) {
                              while (pace->pdf.isEmpty()) {
                                  job.report(tr("Writing the report").toStdString(), pace->progress);
                                  post([this, channel, weak, pace] {
                                      const auto steps = weak.lock();
                                      pace->progress = steps->progress();
                                      if (!steps->writeNext()) {
                                          pace->pdf = steps->finish();
                                          m_reports.erase(channel);
                                      }
                                      pace->stepDone.release();
                                  });
                                  while (!pace->stepDone.tryAcquire(1, 20))
                                      job.throwIfStopped();
                              }
                              writeFileAtomically(path, pace->pdf);
                              post([this, path] { emit said(tr("Wrote %1").arg(path)); });
                          });
}

} // namespace whorl::ui
