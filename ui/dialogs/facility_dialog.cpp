#include "dialogs/dialogs.h"
#include "system/qt_text.h"
#include "system/read_file.h"
#include "widgets/controls.h"
#include "widgets/file_dialogs.h"

#include <QBuffer>
#include <QCheckBox>
#include <QDialog>
#include <QDoubleSpinBox>
#include <QFormLayout>
#include <QGroupBox>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

namespace whorl::ui {
namespace {

/// As a small PNG in base64.
QString logoFrom(const QString& path) {
    constexpr QSize largest(800, 200);
    const QImage image = aboutFile(path, [&] { return QImage::fromData(readFile(path)); });
    if (image.isNull())
        fail(Text::tr("%1: It is no PNG or JPEG picture.").arg(path));
    QBuffer png;
    image.scaled(largest.boundedTo(image.size()), Qt::KeepAspectRatio, Qt::SmoothTransformation)
        .save(&png, "PNG");
    return QString::fromLatin1(png.data().toBase64());
}

QGroupBox* groupOf(const QString& title, QLayout* content) {
    auto* group = new QGroupBox(title);
    group->setLayout(content);
    return group;
}

QLayout* letterheadFields(QDialog* dialog, Session& session, const std::shared_ptr<Facility>& edited) {
    auto* form = new QFormLayout;
    const auto addText = [&](const QString& name, const QString& title, QString Facility::* member) {
        QLineEdit* field = named(new QLineEdit((*edited).*member), name, title);
        QObject::connect(field, &QLineEdit::textChanged, dialog,
                         [edited, member](const QString& text) { (*edited).*member = text.simplified(); });
        form->addRow(title, field);
    };
    addText(QStringLiteral("facilityName"), Text::tr("Facility"), &Facility::name);
    addText(QStringLiteral("operatorName"), Text::tr("Operator"), &Facility::operatorName);
    auto* shown = new QLabel;
    const auto setLogo = [edited, shown](const QString& logo) {
        edited->logo = logo;
        const QImage image = QImage::fromData(QByteArray::fromBase64(logo.toLatin1()));
        shown->setPixmap(image.isNull() ? QPixmap()
                                        : QPixmap::fromImage(image.scaled(120, 30, Qt::KeepAspectRatio,
                                                                          Qt::SmoothTransformation)));
    };
    setLogo(edited->logo);
    QPushButton* choose = makeButton(Text::tr("Choose…"), QStringLiteral("chooseLogo"), [=, &session] {
        chooseFiles(dialog, Text::tr("Logo"), {Text::tr("Pictures (*.png *.jpg *.jpeg)")},
                    [=, &session](const QStringList& paths) {
                        session.jobs.run(
                            {QStringLiteral("logo"), dialog},
                            [path = paths.front()](const Job&) { return logoFrom(path); }, setLogo);
                    });
    });
    form->addRow(Text::tr("Logo"),
                 row({shown, choose,
                      makeButton(Text::tr("None"), QStringLiteral("removeLogo"), [setLogo] { setLogo({}); })},
                     0));
    return form;
}

} // namespace

void editFacility(QWidget* parent, Session& session) {
    auto* dialog = new QDialog(parent);
    dialog->setWindowTitle(Text::tr("Facility and reports"));
    const auto edited = std::make_shared<Facility>(session.facility());
    QBoxLayout* sections = column({});
    // In the order of Section.
    for (std::uint8_t index = 0;
         const QString& title :
         {Text::tr("Spectrum"), Text::tr("Best hits"), Text::tr("Sequence coverage"),
          Text::tr("Significance"), Text::tr("Peaks"), Text::tr("Search"), Text::tr("Methods")}) {
        const auto section = static_cast<Section>(index++);
        QCheckBox* box = named(new QCheckBox(title), QStringLiteral("section%1").arg(index), title);
        box->setChecked(edited->prints(section));
        QObject::connect(box, &QCheckBox::toggled, dialog, [edited, section](bool prints) {
            std::erase(edited->omitted, section);
            if (!prints)
                edited->omitted.push_back(section);
        });
        sections->addWidget(box);
    }
    auto* limits = new QFormLayout;
    for (std::size_t index = 0; const MeasureInfo& measure : measureInfos()) {
        QDoubleSpinBox* box = named(makeSpinBox(0, 1e6, 0), QLatin1String(measure.key), measure.title);
        box->setSpecialValueText(Text::tr("No limit"));
        box->setPrefix(measure.isBetterHigh ? QStringLiteral("≥ ") : QStringLiteral("≤ "));
        box->setToolTip(plainToolTip(measure.help));
        box->setValue(edited->limits[index]);
        QObject::connect(box, &QDoubleSpinBox::valueChanged, dialog,
                         [edited, index](double value) { edited->limits[index] = value; });
        limits->addRow(measure.title, box);
        ++index;
    }
    QDialogButtonBox* buttons = dialogButtons(dialog, QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    QObject::connect(buttons, &QDialogButtonBox::accepted, dialog, &QDialog::accept);
    QObject::connect(dialog, &QDialog::accepted, &session,
                     [&session, edited] { session.setFacility(*edited); });
    dialog->setLayout(
        column({groupOf(Text::tr("At the head of each report"), letterheadFields(dialog, session, edited)),
                row({groupOf(Text::tr("A report holds"), sections),
                     groupOf(Text::tr("A standard passes with"), limits)}),
                buttons}));
    openDialog(dialog);
}

} // namespace whorl::ui
