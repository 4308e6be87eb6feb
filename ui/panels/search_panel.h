#pragma once

#include "session/session.h"
#include "settings/setting_table.h"
#include "widgets/settings_form.h"

namespace whorl::ui {

/// The search settings. Each change searches the current spectrum again.
class SearchPanel : public QWidget {
    Q_OBJECT

public:
    explicit SearchPanel(Session& session);

signals:
    void databasesRequested();

private:
    void addFields(Setting::Place place);
    void addPreset();
    void addDatabase(const FieldText& text, std::size_t position);
    void addOrganism(const FieldText& text);

    [[nodiscard]] std::vector<Preset> presets() const;
    void savePreset();
    /// The document's, with what the current spectrum's file states.
    [[nodiscard]] SearchSettings shown() const;
    /// Changes what is shown. The settings that it touches become the user's.
    void apply(const SettingsForm<SearchSettings>::Change& change);
    /// Unless they are invalid.
    void adopt(const SearchSettings& settings);
    [[nodiscard]] std::vector<const Setting*> overrulingFile() const;
    void showRemarks(const SearchSettings& settings);
    void reload();

    Session& m_session;
    SettingsForm<SearchSettings> m_form;
    QLabel* m_problem;
    QLabel* m_remarks;
    QPushButton* m_useFile;
};

} // namespace whorl::ui
