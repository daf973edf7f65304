#include "core/language.h"

#include <utility>

namespace auricle {
namespace {

thread_local const Catalogue* threadCatalogue = nullptr;

std::string lookUp(const char* english) {
    const std::string translation = threadCatalogue ? threadCatalogue->find(english) : "";
    return translation.empty() ? english : translation;
}

} // namespace

LanguageScope::LanguageScope(const Catalogue* catalogue)
    : m_outer(std::exchange(threadCatalogue, catalogue)) {}

LanguageScope::~LanguageScope() {
    threadCatalogue = m_outer;
}

const Catalogue* LanguageScope::current() {
    return threadCatalogue;
}

std::string translated(Text text) {
    return lookUp(text.english());
}

std::string filledIn(const char* english, fmt::format_args values) {
    return fmt::vformat(lookUp(english), values);
}

} // namespace auricle
