#include "support/testing.h"

int main(int argc, char** argv) {
    whorl::test::isolateFromUser();
    const QCoreApplication application(argc, argv);
    return whorl::test::runTests(QCoreApplication::arguments());
}
