#include "system/sha256.h"

#include <QCryptographicHash>

#ifdef WHORL_HAS_OPENSSL
#include <openssl/evp.h>
#endif

namespace whorl {

#ifdef WHORL_HAS_OPENSSL

struct Sha256::State {
    std::unique_ptr<EVP_MD_CTX, decltype(&EVP_MD_CTX_free)> context{EVP_MD_CTX_new(), EVP_MD_CTX_free};
};

namespace {

void requireDigestStep(int outcome) {
    if (outcome != 1)
        throw std::runtime_error("OpenSSL: SHA-256");
}

} // namespace

Sha256::Sha256() : m_state(std::make_shared<State>()) {
    requireDigestStep(EVP_DigestInit_ex(m_state->context.get(), EVP_sha256(), nullptr));
}

void Sha256::add(std::string_view bytes) {
    requireDigestStep(EVP_DigestUpdate(m_state->context.get(), bytes.data(), bytes.size()));
}

std::string Sha256::hexDigest() const {
    const State copy;
    QByteArray digest(EVP_MD_size(EVP_sha256()), '\0');
    requireDigestStep(EVP_MD_CTX_copy_ex(copy.context.get(), m_state->context.get()));
    requireDigestStep(
        EVP_DigestFinal_ex(copy.context.get(), reinterpret_cast<unsigned char*>(digest.data()), nullptr));
    return digest.toHex().toStdString();
}

#else

struct Sha256::State {
    QCryptographicHash hash{QCryptographicHash::Sha256};
};

Sha256::Sha256() : m_state(std::make_shared<State>()) {}

void Sha256::add(std::string_view bytes) {
    m_state->hash.addData(QByteArrayView(bytes.data(), std::ssize(bytes)));
}

std::string Sha256::hexDigest() const {
    return m_state->hash.result().toHex().toStdString();
}

#endif

} // namespace whorl
