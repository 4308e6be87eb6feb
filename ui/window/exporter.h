#pragma once

#include "dialogs/dialogs.h"
#include "export/sheet.h"
#include "report/page_flow.h"
#include "session/session.h"

namespace whorl::ui {

class Report;

/// Asks where, and writes reports, tables and pictures without holding up the window.
class Exporter : public QObject {
    Q_OBJECT

public:
    /// A summary is of all spectra.
    enum class Scope : std::uint8_t { Current, All, Summary };

    Exporter(QWidget* window, Session& session);

    void report(Scope scope);
    void print(Scope scope);
    /// Of all samples, as xlsx or CSV.
    void sheet(const QString& title, const QString& suffix, Sheet (*make)(std::span<const Sample>));
    void hits(Scope scope);
    void matches(Scope scope);
    void peptides();
    void inclusionList();
    void mzIdentMl();
    void mascotList();
    void deliver(const Delivery& delivery);
    void submission();
    void picture(Picture* picture);
    void copyPicture(Picture* picture);

signals:
    void said(const QString& message);

private:
    /// For an export of all spectra.
    void warnOfOutdated();
    using Tabulate = std::function<QByteArray(Results)>;

    [[nodiscard]] QString baseName(Scope scope) const;
    /// The content of the scope's results, made on another thread.
    [[nodiscard]] std::function<QByteArray()> fromResults(Scope scope, const Tabulate& make) const;
    void table(Scope scope, const QString& title, const QString& suffix, const Tabulate& make);
    void write(const QString& path, const std::function<QByteArray()>& content);
    [[nodiscard]] std::function<std::shared_ptr<Report>()> reportOf(Scope scope, Paper paper) const;
    /// `base` is the path without a suffix.
    void deliverOne(const Workspace& own, const QString& base, const std::vector<Delivery::File>& files);
    /// `laidOut` is called on the window's thread with the whole report, and its PDF unless it was recorded.
    void layOutReport(const std::function<std::shared_ptr<Report>()>& begin, const QString& channel,
                      const std::function<void(const Report&, const QByteArray&)>& laidOut);

    QWidget* m_window;
    Session& m_session;
    /// Those being written, by their job's channel. They hold widgets, so no other thread may own one.
    std::map<QString, std::shared_ptr<Report>> m_reports;
};

} // namespace whorl::ui
