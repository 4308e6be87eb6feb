#pragma once

#include "session/session.h"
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
    void addPreset();
    void addDatabase(const FieldText& text, std::size_t position);
    void addOrganism();
    void addEnzyme();
    void addModifications(const FieldText& text, std::vector<Modification> SearchSettings::* list);

    [[nodiscard]] std::vector<Preset> presets() const;
    void savePreset();
    void apply(const SettingsForm<SearchSettings>::Change& change);
    void reload();

    Session& m_session;
    SettingsForm<SearchSettings> m_form;
    QLabel* m_problem;
};

} // namespace whorl::ui
