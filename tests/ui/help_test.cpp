#include "settings/setting_table.h"
#include "ui/driver.h"

namespace whorl::test {

class HelpTest : public QObject {
    Q_OBJECT

private slots:

    void everyPageOfTheGuideOpensInside() {
        Driver driver;
        driver.press(Qt::Key_F1);
        auto* pages = driver.find<QListWidget>("guidePages");
        QSet<QString> texts;
        for (int page = 0; page < pages->count(); ++page) {
            pages->scrollToItem(pages->item(page));
            QTest::mouseClick(pages->viewport(), Qt::LeftButton, {},
                              pages->visualItemRect(pages->item(page)).center());
            texts.insert(driver.find<QTextBrowser>("guideText")->toPlainText());
        }
        QVERIFY(pages->count() > 8);
        QCOMPARE(texts.size(), pages->count());
    }

    void f1InASettingOpensItsHelp() {
        Driver driver;
        driver.trigger("example");
        driver.find<QWidget>("missed")->setFocus();
        driver.press(Qt::Key_F1);
        const QTextBlock heading = driver.find<QTextBrowser>("guideText")->textCursor().block();
        QCOMPARE(heading.text(), toQt(settingNamed("missed").label.text()));
        VERIFY_CONTAINS(heading.next().text(), toQt(settingNamed("missed").help.text()));
    }

    void saysWhatIsSearchedUnasked() {
        Driver driver;
        driver.trigger("example");
        VERIFY_CONTAINS(driver.text("unaskedForms"), "pyro-Glu");
        driver.choose("score", "MOWSE");
        QVERIFY(driver.find<QLabel>("unaskedForms")->isHidden());
    }

    void namesTheSettingThatMadeAResultStale() {
        Driver driver;
        driver.drop(writeSimulatedPlate("stale", 3));
        driver.trigger("showSpectrum");
        driver.type("missed", "2");
        driver.clickRow("spectra", 2, 0);
        VERIFY_CONTAINS(driver.reasons(),
                        "Changed since this search: " + toQt(settingNamed("missed").label.text()));
    }

    void enzymesHaveReadableNames() {
        Driver driver;
        driver.trigger("example");
        driver.choose("enzyme", "Glu-C in phosphate");
        QCOMPARE(driver.view().result->settings.enzyme.name, "V8PhosphateBuffer");
        QVERIFY(driver.find<QComboBox>("enzyme")->findText("Chemical cleavage") > 0);
    }

    void spaceTicksAModification() {
        Driver driver;
        driver.trigger("example");
        driver.find<QComboBox>("variable")->showPopup();
        auto* search = driver.find<QLineEdit>("variableSearch");
        QTest::keyClick(search, Qt::Key_Space);
        QTest::keyClick(search, Qt::Key_Enter);
        driver.settle();
        // Oxidation comes first, and was ticked.
        QVERIFY(driver.view().result->settings.variable.empty());
    }

    void everyLinkOfTheManualLeadsSomewhere() {
        static const QRegularExpression link(R"(\]\(([\w./-]*)(?:#([\w-]+))?\))");
        static const QRegularExpression punctuation(R"([^\w -])");
        QStringList broken;
        const QStringList pages = QDir(":/docs").entryList({"*.md"});
        QVERIFY(pages.size() > 20);
        for (const QString& page : pages) {
            for (const QRegularExpressionMatch& found :
                 link.globalMatch(QString::fromUtf8(contentOf(":/docs/" + page)))) {
                const QString target = ":/docs/" + (found.captured(1).isEmpty() ? page : found.captured(1));
                QStringList anchors{QString()};
                for (const QString& line : QString::fromUtf8(contentOf(target)).split(u'\n')) {
                    if (line.startsWith(u'#'))
                        anchors.append(line.toLower().remove(punctuation).trimmed().replace(u' ', u'-'));
                }
                if (!QFile::exists(target) || !anchors.contains(found.captured(2)))
                    broken.append(page + found.captured());
            }
        }
        QCOMPARE(broken, QStringList());
    }
};

WHORL_TEST(HelpTest);

} // namespace whorl::test

#include "help_test.moc"
