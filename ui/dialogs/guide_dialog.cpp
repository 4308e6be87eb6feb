#include "dialogs/dialogs.h"
#include "system/qt_text.h"
#include "system/read_file.h"
#include "widgets/settings_form.h"

#include <QApplication>
#include <QDesktopServices>
#include <QDialog>
#include <QFileInfo>
#include <QLineEdit>
#include <QListWidget>
#include <QRegularExpression>
#include <QScrollBar>
#include <QTextBlock>
#include <QTextBrowser>
#include <QTextTable>

namespace whorl::ui {
namespace {

constexpr QLatin1String settingsPage("settings");
constexpr QLatin1String keysPage("keys");

QString tableOf(const QList<QStringList>& rows) {
    QString html = QStringLiteral("<table cellpadding='5'>");
    for (const QStringList& cells : rows) {
        html += QStringLiteral("<tr><td><b>%1</b></td>").arg(cells.front().toHtmlEscaped());
        for (const QString& cell : cells.mid(1))
            html += QStringLiteral("<td>%1</td>").arg(cell.toHtmlEscaped());
        html += QStringLiteral("</tr>");
    }
    return html + QStringLiteral("</table>");
}

QString mouseAndKeys(const QWidget& window) {
    QList<QStringList> commands;
    for (const QAction* action : window.findChildren<QAction*>()) {
        if (!action->shortcut().isEmpty() && !action->objectName().isEmpty())
            commands.append({action->iconText(), action->shortcut().toString(QKeySequence::NativeText)});
    }
    return QStringLiteral("<h2>%1</h2>%2<h2>%3</h2>%4")
        .arg(Text::tr("Mouse and keys in the spectrum"),
             tableOf({{Text::tr("Select a peak"), Text::tr("Click it"), QStringLiteral("← →")},
                      {Text::tr("Zoom"), Text::tr("Wheel, or Ctrl and drag"), QStringLiteral("↑ ↓  + −")},
                      {Text::tr("Zoom to a peak"), Text::tr("Double-click it"), Text::tr("Enter")},
                      {Text::tr("Move along"), Text::tr("Drag, or click the overview strip"),
                       Text::tr("Page Up, Page Down")},
                      {Text::tr("See all"), Text::tr("Double-click"), Text::tr("Home")},
                      {Text::tr("Measure a distance"), Text::tr("Shift and click a second peak"),
                       Text::tr("Shift and ← →")},
                      {Text::tr("Exclude or restore a peak"), Text::tr("Right-click it"),
                       Text::tr("Delete", "the key")},
                      {Text::tr("Add a peak"), Text::tr("Right-click at its place"), Text::tr("Insert")},
                      {Text::tr("Change the threshold"), Text::tr("Drag the dashed line"),
                       Text::tr("The Peak picking tab")}}),
             Text::tr("Commands"), tableOf(commands));
}

/// Empty unless it is a setting's field.
QString fieldTitle(const QWidget& field) {
    const auto* box = qobject_cast<const QCheckBox*>(&field);
    return field.property(fieldHelpProperty).toString().isEmpty() ? QString()
           : box                                                  ? box->text()
                                                                  : field.accessibleName();
}

/// From the fields themselves, so that none can be missing.
QString helpOfSettings(const QWidget& window) {
    QString html = QStringLiteral("<h2>%1</h2>").arg(Text::tr("Settings"));
    for (const QWidget* field : window.findChildren<QWidget*>()) {
        if (const QString title = fieldTitle(*field); !title.isEmpty())
            html += QStringLiteral("<h4>%1</h4><p>%2</p>")
                        .arg(title.toHtmlEscaped(),
                             field->property(fieldHelpProperty).toString().toHtmlEscaped());
    }
    return html;
}

QString anchorOf(const QString& heading) {
    static const QRegularExpression punctuation(QStringLiteral(R"([^\w -])"),
                                                QRegularExpression::UseUnicodePropertiesOption);
    return heading.toLower().remove(punctuation).replace(u' ', u'-');
}

class GuideDialog final : public QDialog {
public:
    explicit GuideDialog(QWidget* window)
        : QDialog(window), m_pages(named(new QListWidget, QStringLiteral("guidePages"), Text::tr("Pages"))),
          m_text(named(new QTextBrowser, QStringLiteral("guideText"), Text::tr("Guide"))) {
        setObjectName(QStringLiteral("guideDialog"));
        setWindowTitle(Text::tr("Guide"));
        for (const auto& [page, title] : std::initializer_list<std::pair<QString, QString>>{
                 {"guide.md", Text::tr("Guide")},
                 {"mascot.md", Text::tr("Coming from Mascot")},
                 {"troubleshooting.md", Text::tr("Troubleshooting")},
                 {"glossary.md", Text::tr("Glossary")},
                 {settingsPage, Text::tr("Settings")},
                 {keysPage, Text::tr("Mouse and keys")},
                 {"plates.md", Text::tr("Plates and replicates")},
                 {"constructs.md", Text::tr("Constructs")},
                 {"findings.md", Text::tr("Ends, glycans, intact mass")},
                 {"bones.md", Text::tr("Bone and parchment")},
                 {"rescue.md", Text::tr("Nothing identified")},
                 {"facility.md", Text::tr("In a facility")},
                 {"databases.md", Text::tr("Databases")},
                 {"formats.md", Text::tr("File formats")},
                 {"picking.md", Text::tr("Peak picking")},
                 {"taxa.md", Text::tr("Organisms")},
                 {"fragments.md", Text::tr("MS/MS")},
                 {"scores.md", Text::tr("Scores")},
                 {"published-scores.md", Text::tr("Published scores")},
                 {"windows.md", QStringLiteral("Windows")},
                 {"command-line.md", Text::tr("Command line")},
                 {"columns.md", Text::tr("Output columns")},
                 {"references.md", Text::tr("References")}})
            (new QListWidgetItem(title, m_pages))->setData(Qt::UserRole, page);
        m_pages->setFixedWidth(m_pages->sizeHintForColumn(0) + 30);
        m_text->setOpenLinks(false);
        m_text->document()->setDocumentMargin(16);
        QLineEdit* wanted =
            named(new QLineEdit, QStringLiteral("guideSearch"), Text::tr("Find on this page"));
        wanted->setPlaceholderText(wanted->accessibleName());
        //: Another language says here that only the pages on settings and keys are translated.
        QLabel* language = hintLabel(Text::tr("Press F1 in any setting to see its help."));
        setLayout(
            column({row({m_pages, m_text}, 1),
                    row({wanted, language,
                         makeButton(Text::tr("Close"), QStringLiteral("closeGuide"), [this] { reject(); })},
                        1)},
                   0));
        resize(QSize(1080, 760).boundedTo(window->size()));

        connect(m_pages, &QListWidget::currentItemChanged, this, [this](const QListWidgetItem* item) {
            if (item)
                showPage(item->data(Qt::UserRole).toString());
        });
        connect(m_text, &QTextBrowser::anchorClicked, this, [this](const QUrl& link) { follow(link); });
        connect(wanted, &QLineEdit::returnPressed, this, [this, wanted] {
            if (!m_text->find(wanted->text())) {
                m_text->moveCursor(QTextCursor::Start);
                m_text->find(wanted->text());
            }
        });
    }

    void follow(const QUrl& link) {
        if (link.scheme() == u"https") {
            QDesktopServices::openUrl(link);
            return;
        }
        if (const QString page = link.fileName(); !page.isEmpty()) {
            const QModelIndexList listed = m_pages->model()->match(m_pages->model()->index(0, 0),
                                                                   Qt::UserRole, page, 1, Qt::MatchExactly);
            m_pages->setCurrentRow(listed.isEmpty() ? -1 : listed.front().row());
            if (listed.isEmpty())
                showPage(page);
        }
        for (QTextBlock block = m_text->document()->begin(); link.hasFragment() && block.isValid();
             block = block.next()) {
            if (block.blockFormat().headingLevel() > 0 && anchorOf(block.text()) == link.fragment()) {
                m_text->moveCursor(QTextCursor::End);
                m_text->setTextCursor(QTextCursor(block));
                return;
            }
        }
    }

private:
    void showPage(const QString& page) {
        if (page == settingsPage || page == keysPage) {
            m_text->setHtml(page == keysPage ? mouseAndKeys(*parentWidget())
                                             : helpOfSettings(*parentWidget()));
        } else if (const QString path = QStringLiteral(":/docs/") + page; QFileInfo(path).isFile()) {
            m_text->setMarkdown(QString::fromUtf8(readFile(path)));
            restyle();
        }
        m_text->verticalScrollBar()->setValue(0);
    }

    /// Qt's Markdown has no spacing, heavy tables, and pictures at their full size.
    void restyle() {
        QTextDocument* document = m_text->document();
        QTextCursor editor(document);
        editor.beginEditBlock();
        for (QTextBlock block = document->begin(); block.isValid(); block = block.next()) {
            if (QTextBlockFormat format = block.blockFormat(); format.headingLevel() > 1) {
                format.setTopMargin(18);
                format.setBottomMargin(6);
                QTextCursor(block).setBlockFormat(format);
            }
            for (const QTextLayout::FormatRange& range : block.textFormats()) {
                editor.setPosition(block.position() + range.start);
                editor.setPosition(block.position() + range.start + range.length, QTextCursor::KeepAnchor);
                if (range.format.isImageFormat())
                    addPicture(range.format.toImageFormat().name());
                if (QTextCharFormat link; range.format.isAnchor()) {
                    link.setForeground(palette().link());
                    editor.mergeCharFormat(link);
                }
            }
        }
        for (QTextFrame* frame : document->rootFrame()->childFrames()) {
            if (auto* table = qobject_cast<QTextTable*>(frame)) {
                QTextTableFormat format = table->format();
                format.setBorderCollapse(true);
                format.setBorderBrush(palette().mid());
                format.setCellPadding(4);
                format.setTopMargin(6);
                format.setBottomMargin(6);
                table->setFormat(format);
            }
        }
        editor.endEditBlock();
    }

    void addPicture(const QString& name) {
        QImage picture(QStringLiteral(":/docs/") + name);
        const int widthPx = std::min(picture.width(), width() - m_pages->width() - 100);
        picture =
            picture.scaledToWidth(static_cast<int>(widthPx * devicePixelRatioF()), Qt::SmoothTransformation);
        picture.setDevicePixelRatio(devicePixelRatioF());
        m_text->document()->addResource(QTextDocument::ImageResource, QUrl(name), picture);
    }

    QListWidget* m_pages;
    QTextBrowser* m_text;
};

} // namespace

void showGuide(QWidget* window) {
    QString setting;
    for (const QWidget* field = window->focusWidget(); field && setting.isEmpty();
         field = field->parentWidget())
        setting = fieldTitle(*field);
    // It stays open beside the work, and there is only one.
    delete window->findChild<QDialog*>(QStringLiteral("guideDialog"));
    auto* dialog = new GuideDialog(window);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->show();
    dialog->follow(
        QUrl(setting.isEmpty() ? QStringLiteral("guide.md") : settingsPage + u'#' + anchorOf(setting)));
}

} // namespace whorl::ui
