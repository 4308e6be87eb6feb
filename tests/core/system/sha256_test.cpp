#include "support/testing.h"
#include "system/sha256.h"

namespace whorl::test {

class Sha256Test : public QObject {
    Q_OBJECT

private slots:
    /// The digests of nothing and of FIPS 180's first example.
    void aDigestCanBeAskedForAtAnyTime() {
        Sha256 hash;
        QCOMPARE(toQt(hash.hexDigest()), "e3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855");
        hash.add("a");
        hash.add("bc");
        QCOMPARE(toQt(hash.hexDigest()), "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad");
    }
};

WHORL_TEST(Sha256Test);

} // namespace whorl::test

#include "sha256_test.moc"
