#include "facility/for_the_paper.h"
#include "facility/handing_on.h"
#include "report/printing.h"
#include "report/report.h"
#include "widgets/file_dialogs.h"
#include "window/exporter.h"
#include "workspace/spot_tables.h"
#include "workspace/workspace_file.h"

#include <QDir>

namespace whorl::ui {

void Exporter::deliver(const Delivery& delivery) {
    const auto work = [delivery, whole = m_session.document.workspace()](const Job&) {
        std::vector<Workspace> parts;
        parts.reserve(delivery.groups.size());
        for (const auto& group : delivery.groups)
            parts.push_back(handedOn(whole, group.second));
        return parts;
    };
    m_session.jobs.run(
        {QStringLiteral("deliver"), this}, work, [this, delivery](const std::vector<Workspace>& parts) {
            if (delivery.folder.isEmpty()) {
                layOutReport(
                    [&] {
                        return std::make_shared<Report>(parts.front(), Paper{usualPaper(), true},
                                                        Report::Extent::Whole, m_session.facility());
                    },
                    QStringLiteral("print"),
                    [this](const Report& report, const QByteArray&) {
                        previewPages(m_window, report.flow());
                    });
                return;
            }
            QStringList texts;
            for (const auto& group : delivery.groups)
                texts.append(group.first);
            for (auto part = parts.begin(); const QString& name : fileNamesFor(texts))
                deliverOne(*part++, QDir(delivery.folder).filePath(name), delivery.files);
            warnOfOutdated();
            if (texts.size() > 1)
                emit m_session.analyst.noted(
                    {tr("%1 gets separate files for: %2.").arg(delivery.folder, texts.join(u", "))});
        });
}

void Exporter::deliverOne(const Workspace& own, const QString& base,
                          const std::vector<Delivery::File>& files) {
    // Nobody was asked about these names, so no file is replaced.
    const auto pathWith = [&](const char* suffix) {
        QString path = base + QLatin1String(suffix);
        for (int number = 2; QFileInfo::exists(path); ++number)
            path = base + QStringLiteral(" (%1)").arg(number) + QLatin1String(suffix);
        return path;
    };
    for (const Delivery::File file : files) {
        if (file == Delivery::File::Spots) {
            write(pathWith(".xlsx"), [own] { return spotSheet(own.samples).xlsx(QStringLiteral("Whorl")); });
        } else if (file == Delivery::File::Report) {
            layOutReport(
                [&] {
                    return std::make_shared<Report>(own, Paper{usualPaper()}, Report::Extent::Whole,
                                                    m_session.facility());
                },
                QStringLiteral("report ") + base,
                [this, path = pathWith(".pdf")](const Report&, const QByteArray& pdf) {
                    write(path, [pdf] { return pdf; });
                });
        } else {
            const QString path = pathWith(".whorl");
            m_session.jobs.run(
                {QStringLiteral("export ") + path, this},
                [own, path](const Job& job) {
                    saveWorkspace(path, own, job);
                    return true;
                },
                [this, path](bool) { emit said(tr("Wrote %1").arg(path)); });
        }
    }
}

void Exporter::submission() {
    chooseFolder(m_window, tr("Choose an empty folder for mzIdentML and its peak lists"),
                 [this](const QString& folder) {
                     const auto work = [folder, workspace = m_session.document.workspace(),
                                        facility = m_session.facility()](const Job&) {
                         writeSubmission(folder, workspace, facility);
                         return true;
                     };
                     m_session.jobs.run({QStringLiteral("export ") + folder, this}, work,
                                        [this, folder](bool) { emit said(tr("Wrote %1").arg(folder)); });
                 });
}

} // namespace whorl::ui
