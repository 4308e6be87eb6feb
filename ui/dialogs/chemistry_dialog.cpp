#include "dialogs/dialogs.h"
#include "models/rows_model.h"
#include "system/qt_text.h"
#include "widgets/controls.h"
#include "widgets/table.h"

#include <QDialog>
#include <QLineEdit>
#include <QTabWidget>

namespace whorl::ui {
namespace {

/// What differs between editing enzymes and editing modifications. Both are a name and a definition.
template <class Item>
struct ItemKind {
    QString objectName;
    QString definitionTitle;
    QString help;
    std::vector<Item> (Catalogue::*all)() const;
    std::vector<Item> Catalogue::* own;
    std::string Item::* definition;
    /// Throws Error.
    Item (*define)(const std::string& name, const std::string& definition);
    QString (*remark)(const Item&);
};

template <class Item>
class ItemEditor final : public QWidget {
public:
    ItemEditor(Session& session, ItemKind<Item> kind)
        : m_session(session), m_kind(std::move(kind)),
          m_model(new RowsModel(
              {{Text::tr("Name")}, {m_kind.definitionTitle}, {Text::tr("Origin")}, {Text::tr("Remark")}},
              this)),
          m_table(new Table(m_kind.objectName + u's', m_kind.definitionTitle, m_model)),
          m_name(named(new QLineEdit, m_kind.objectName + "Name", Text::tr("Name"))),
          m_definition(named(new QLineEdit, m_kind.objectName + "Definition", m_kind.definitionTitle)),
          m_message(hintLabel(m_kind.help, m_kind.objectName + "Message")),
          m_delete(
              makeButton(Text::tr("Delete"), m_kind.objectName + "Delete", [this] { store(std::nullopt); })) {
        m_name->setPlaceholderText(Text::tr("Name"));
        m_definition->setPlaceholderText(m_kind.definitionTitle);
        m_delete->setEnabled(false);
        setLayout(column(
            {m_table,
             row({m_name, m_definition,
                  makeButton(Text::tr("Add or change"), m_kind.objectName + "Save", [this] { save(); }),
                  m_delete}),
             m_message},
            0));
        connect(&session, &Session::catalogueChanged, this, [this] { reload(); });
        connect(m_table->selectionModel(), &QItemSelectionModel::currentRowChanged, this,
                [this](const QModelIndex& index) {
                    m_name->setText(index.siblingAtColumn(0).data().toString());
                    m_definition->setText(index.siblingAtColumn(1).data().toString());
                });
        connect(m_name, &QLineEdit::textChanged, this,
                [this](const QString& name) { m_delete->setEnabled(isOwn(name.toStdString())); });
        reload();
    }

private:
    [[nodiscard]] bool isOwn(const std::string& name) const {
        return std::ranges::any_of(m_session.catalogue().*m_kind.own,
                                   [&](const Item& item) { return item.name == name; });
    }

    void reload() {
        std::vector<Row> rows;
        for (const Item& item : (m_session.catalogue().*m_kind.all)())
            rows.push_back({.cells = {toQt(item.name), toQt(item.*m_kind.definition),
                                      isOwn(item.name) ? Text::tr("Yours") : QStringLiteral("Whorl"),
                                      m_kind.remark(item)}});
        m_model->setRows(std::move(rows));
    }

    void save() {
        try {
            if (m_name->text().trimmed().isEmpty())
                fail(Text::tr("It needs a name."));
            store(
                m_kind.define(m_name->text().simplified().toStdString(), m_definition->text().toStdString()));
        } catch (const Error& error) {
            m_message->setText(toQt(error.what()));
        }
    }

    /// In the place of the user's own item of the typed name; without an item, that one is deleted.
    void store(std::optional<Item> item) {
        Catalogue catalogue = m_session.catalogue();
        std::erase_if(catalogue.*m_kind.own,
                      [&](const Item& own) { return toQt(own.name) == m_name->text().simplified(); });
        if (item)
            (catalogue.*m_kind.own).push_back(*item);
        m_session.setCatalogue(catalogue);
        m_message->setText(m_kind.help);
        m_delete->setEnabled(item.has_value());
        if (item)
            m_table->setCurrentIndex(m_model->index(m_model->rowCount() - 1, 0));
    }

    Session& m_session;
    ItemKind<Item> m_kind;
    RowsModel* m_model;
    QTreeView* m_table;
    QLineEdit* m_name;
    QLineEdit* m_definition;
    QLabel* m_message;
    QPushButton* m_delete;
};

ItemKind<Enzyme> enzymeKind() {
    return {"enzyme",
            Text::tr("Cleavage rule"),
            Text::tr("[KR]|{P} cuts after K or R unless P follows; [X]|[D] cuts before D. Separate several "
                     "rules by semicolons."),
            &Catalogue::enzymes,
            &Catalogue::userEnzymes,
            &Enzyme::ruleText,
            [](const std::string& name, const std::string& rules) { return Enzyme::define(name, rules); },
            [](const Enzyme& enzyme) { return toQt(enzyme.cautionText()); }};
}

ItemKind<Modification> modificationKind() {
    return {
        "modification",
        Text::tr("Formula or mass"),
        Text::tr("The name ends in the sites, as in Acetyl (K) or Formyl (N-term). The change is a formula "
                 "such as C2 H2 O or H-1 N-1 O, or a mass such as +42.0106.") +
            u' ' + Text::tr("The lists in the search settings also offer all of Unimod."),
        &Catalogue::modifications,
        &Catalogue::userModifications,
        &Modification::change,
        [](const std::string& name, const std::string& change) { return Modification::define(name, change); },
        [](const Modification& modification) {
            return QString::asprintf("%+.4f Da", modification.delta.monoisotopicDa);
        }};
}

} // namespace

void editChemistry(QWidget* parent, Session& session) {
    auto* dialog = new QDialog(parent);
    dialog->setWindowTitle(Text::tr("Enzymes and modifications"));
    QTabWidget* tabs = named(new QTabWidget, QStringLiteral("chemistryTabs"), dialog->windowTitle());
    tabs->addTab(new ItemEditor(session, enzymeKind()), Text::tr("Enzymes"));
    tabs->addTab(new ItemEditor(session, modificationKind()), Text::tr("Modifications"));
    dialog->setLayout(column({tabs, dialogButtons(dialog, QDialogButtonBox::Close)}));
    dialog->resize(860, 540);
    openDialog(dialog);
}

} // namespace whorl::ui
