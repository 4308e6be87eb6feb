#include "support/testing.h"

#include <QApplication>

int main(int argc, char** argv) {
    whorl::test::isolateFromUser();
    const QApplication application(argc, argv);
    return whorl::test::runTests(QCoreApplication::arguments());
}
