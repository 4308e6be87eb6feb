#pragma once

#include "database/database.h"
#include "result/result.h"
#include "settings/setting_table.h"
#include "spectrum/processing.h"

#include <QList>
#include <QStringList>

namespace whorl {

/// The settings of a search as translated pairs of name and value.
QList<std::pair<QString, QString>> settingsTable(const Result& result, bool withLessons = true);

/// What the spectrum's file stated, and what became of it, in a sentence for each outcome.
QStringList describeStatements(const SearchContext& context);

/// Such as "Enzyme, Tolerance".
QString titlesOf(const std::vector<const Setting*>& settings);

/// Together, a paragraph for a paper's methods, with all that is needed to repeat the search.
QString processingMethods(const ProcessingSettings& processing, const Processed& processed);
QString searchMethods(const Result& result);
/// The spectra that it is the mean of, with their shifts; empty unless it is an average.
QString describeAverage(const Spectrum& spectrum);

/// What is searched beyond the user's modifications, by the score's or the reagent's doing.
QStringList unaskedForms(const SearchSettings& settings);

/// Its size, release, decoys and translation, in a few words.
QString describeDatabase(const DatabaseInfo& info);

/// What the user should know of a database that was just added.
QString describeImport(const Database& database);

/// Empty where the instrument states nothing.
QString describeAcquisition(const Acquisition& stated);

} // namespace whorl
