#pragma once

#include "catalogue/catalogue.h"
#include "choices/presets.h"
#include "support/appearance.h"
#include "support/peak_labels.h"

#include <QStringList>

namespace whorl::ui {

/// What the window remembers between runs.
struct Preferences {
    SearchSettings search = defaultSearchSettings();
    std::vector<Preset> presets;
    std::vector<QString> recentFiles;
    Appearance appearance = Appearance::System;
    PeakLabels peakLabels = PeakLabels::Mz;
    /// Try other settings where nothing is identified.
    bool rescues = true;
    /// Empty for the system's.
    QString language;
    /// In base64, as QWidget and QSplitter give them.
    QString geometry;
    std::vector<QString> splitters;
    /// A table's name, and what Table gives.
    std::vector<QString> hiddenColumns;

    std::vector<QString> hiddenPanes;
    /// Why the stored file could not be read. While this is set, it is left as it is.
    QString fault;

    static Preferences load();
    /// Throws Error if the file cannot be written.
    void save() const;

    void addRecentFile(const QString& path);
};

} // namespace whorl::ui
