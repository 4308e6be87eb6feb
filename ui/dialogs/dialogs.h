#pragma once

// The larger dialogs. Each function opens one and returns at once.

#include "session/session.h"

class QWidget;

namespace whorl::ui {

/// Shows the start of a table, and what each choice of its layout would make of it.
void chooseColumns(QWidget* parent, JobRunner& jobs, const ReadFailure& failure,
                   const std::function<void(const TableChoice&)>& chosen);

void manageDatabases(QWidget* parent, Session& session);
void downloadDatabase(QWidget* parent, Session& session);
/// The same with the collagens chosen. Once they have come, their preset is used too.
void downloadCollagens(QWidget* parent, Session& session);
/// `chosen` gets the text for SearchSettings::organism.
void chooseTaxa(QWidget* parent, Session& session, const SearchSettings& settings,
                const std::function<void(const std::string&)>& chosen);
void editChemistry(QWidget* parent, Session& session);

/// The selected hit beside another.
void compareHits(QWidget* parent, const ResultView& view);
void showDigestStatistics(QWidget* parent, Session& session);
/// Asks for each spectrum's enzyme, and searches them together.
void combineDigests(QWidget* parent, Session& session, const std::vector<int>& sampleIds);

/// The name, gel mass, pI and organism. With several samples, only what the user changes applies to all.
void editSamples(QWidget* parent, Session& session, const std::vector<int>& sampleIds);
/// It starts with the selected hit's sequence, if there is one.
void showDigest(QWidget* parent, Session& session);
/// For the selected peak.
void askForAssignment(QWidget* parent, Session& session);
/// The letterhead, the sections of reports and the limits of standards.
void editFacility(QWidget* parent, Session& session);
/// `open` gets a workspace and the id of a sample in it.
void showArchive(QWidget* parent, Session& session, const std::function<void(const QString&, int)>& open);
/// With the present settings. Nothing is replaced until the user has seen the changes.
void searchAgainAndCompare(QWidget* parent, Session& session);

/// What to write for whom.
struct Delivery {
    enum class File : std::uint8_t { Report, Spots, Workspace };

    /// The samples of each file, by the text that names it.
    std::map<QString, std::vector<int>> groups;
    std::vector<File> files;
    /// Empty to print the first group.
    QString folder;
};
void askForDelivery(QWidget* parent, Session& session, const std::vector<int>& selected,
                    const std::vector<int>& filtered, const std::function<void(const Delivery&)>& chosen);
void askForConstruct(QWidget* parent, Session& session);

/// At the help of the setting that has the focus, if one has.
void showGuide(QWidget* window);
void showAbout(QWidget* parent);

} // namespace whorl::ui
