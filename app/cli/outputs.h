#pragma once

#include "cli/command.h"
#include "export/sheet.h"
#include "workspace/workspace.h"

namespace whorl::cli {

/// With --format table, csv or json, into `format`.
Option sheetFormatOption(QString& format);
QByteArray formatSheet(const Sheet& sheet, const QString& format);

/// Where the results go.
class Outputs {
public:
    Options options();

    /// A spectrum's points are needed only to draw or to save it, and for the deamidation.
    [[nodiscard]] bool needsPoints() const { return !(m_pdf + m_workspace + m_markers).isEmpty(); }
    /// A script that reads CSV from standard output still finds its header.
    void writeNothing() const;
    void write(const Workspace& work) const;
    /// Whether all that is asked for can be written one spectrum at a time.
    [[nodiscard]] bool isSequential() const;
    /// That, for samples whose results `resultOf` gives by their index.
    void writeSequentially(std::span<const Sample> samples,
                           const std::function<std::shared_ptr<const Result>(std::size_t)>& resultOf) const;
    /// Every file and folder that is named.
    [[nodiscard]] QStringList paths() const;
    [[nodiscard]] const QString& workspacePath() const { return m_workspace; }
    /// Where files are named, the hits go to standard output only if --format asks for them.
    void writeFilesOnly() { m_printsUnasked = false; }

private:
    void writeAll(const Workspace& work) const;

    QString m_format;
    QString m_main;
    QString m_matches;
    QString m_peptides;
    QString m_unseen;
    QString m_inclusionList;
    QString m_spots;
    QString m_samples;
    QString m_markers;
    QString m_findings;
    QString m_proteins;
    QString m_methods;
    QString m_submission;
    QStringList m_only;
    QString m_pdf;
    QString m_summary;
    QString m_paper;
    QString m_workspace;
    bool m_printsUnasked = true;
    bool m_isBrief = false;
};

} // namespace whorl::cli
