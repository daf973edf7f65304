#include "core/random.h"

#include <boost/random/normal_distribution.hpp>
#include <boost/random/uniform_real_distribution.hpp>

#include <array>
#include <random>

namespace auricle {
namespace {

Seed seedFromWords(std::uint32_t high, std::uint32_t low) {
    return static_cast<Seed>((std::uint64_t{high} << 32U | low) >> 1U);
}

} // namespace

Seed freshSeed() {
    std::random_device entropy;
    return seedFromWords(entropy(), entropy());
}

Seed deriveSeed(Seed parent, std::string_view name) {
    std::vector<std::uint32_t> words{static_cast<std::uint32_t>(parent),
                                     static_cast<std::uint32_t>(parent >> 32)};
    for (const char byte : name) {
        words.push_back(static_cast<unsigned char>(byte));
    }
    std::array<std::uint32_t, 2> mixed{};
    std::seed_seq(words.begin(), words.end()).generate(mixed.begin(), mixed.end());
    return seedFromWords(mixed[0], mixed[1]);
}

double Random::uniform(double low, double high) {
    return boost::random::uniform_real_distribution<double>(low, high)(*this);
}

double Random::normal(double mean, double sd) {
    return boost::random::normal_distribution<double>(mean, sd)(*this);
}

} // namespace auricle
