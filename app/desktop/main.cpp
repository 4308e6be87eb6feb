#include "system/qt_text.h"
#include "system/start_up.h"
#include "system/wildcards.h"
#include "window/main_window.h"

#include <QApplication>
#include <QCommandLineParser>

#include <cstdio>

int main(int argc, char** argv) {
    whorl::startUp();
    // Neither needs a display.
    const std::string_view first = argc > 1 ? argv[1] : "";
    const bool onlyPrints = first == "--version" || first == "-v" || first == "--help" || first == "-h";
    const std::unique_ptr<QCoreApplication> application(onlyPrints ? new QCoreApplication(argc, argv)
                                                                   : new QApplication(argc, argv));
    whorl::ui::Preferences preferences = whorl::ui::Preferences::load();
    whorl::installTranslations(preferences.language);

    QCommandLineParser parser;
    parser.setApplicationDescription(
        whorl::Text::tr("Identify proteins from MALDI peptide mass fingerprints"));
    parser.addHelpOption();
    parser.addVersionOption();
    parser.addPositionalArgument(
        QStringLiteral("FILE"),
        whorl::Text::tr("Spectra, folders of spectra, sequence databases or a workspace."),
        QStringLiteral("[FILE...]"));
    parser.process(*application);

    QGuiApplication::setDesktopFileName(QStringLiteral("io.github.whorl.Whorl"));
    whorl::ui::applyAppearance(preferences.appearance);
    whorl::ui::MainWindow window(std::move(preferences), whorl::SpaceProvider::standard());
    window.show();
    if (!parser.positionalArguments().isEmpty())
        window.openPaths(whorl::expandWildcards(parser.positionalArguments()));
    return QApplication::exec();
}
