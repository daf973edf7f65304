#pragma once

#include "core/fact.h"
#include "core/units.h"

#include <map>
#include <optional>
#include <span>
#include <string>
#include <vector>

namespace auricle {

/// How a quantity is spread over the ear's frequency scale.
struct Pattern {
    std::vector<double> places{};
    /// As ModelDescription::pattern lists them, each with a value for every place.
    std::vector<std::vector<double>> columns{};
    /// If it belongs to one instant.
    std::optional<Seconds> time{};
};

struct Reading {
    /// By the keys of ModelDescription::values. One that does not exist is left out, with a
    /// warning.
    std::map<std::string_view, double> values{};
    Pattern pattern{};
    /// The centres of the bands that cause roughness, the strongest first.
    std::vector<double> contributingBark{};
    /// So many bands are rough that none is named.
    bool isSpread = false;
    std::vector<Fact> warnings{};

    std::optional<double> find(std::string_view key) const {
        const auto found = values.find(key);
        return found == values.end() ? std::nullopt : std::optional(found->second);
    }
};

/// Rows of the quantities that ModelDescription::curve lists, one after another. With
/// MeterSettings::withBandLevels, each goes on with the level of every band.
using CurveRows = std::vector<std::optional<float>>;

/// A model that sound is streamed through. Its memory does not grow with the sound's length, and
/// its results do not depend on how the sound is cut into blocks.
class Meter {
public:
    virtual ~Meter() = default;

    /// Takes interleaved pascals at the model's rate, and appends the rows that are complete.
    virtual void push(std::span<const float> pascals, CurveRows& curve) = 0;
    virtual Reading finish(CurveRows& curve) = 0;
    virtual Seconds timeOfRow(std::int64_t row) const = 0;
};

/// Collects samples for a stage that works in whole steps.
class StepBuffer {
public:
    explicit StepBuffer(std::ptrdiff_t step) : m_step(step) {}

    /// The whole steps that there are now, valid until the next call.
    std::span<const double> take(std::span<const float> samples) {
        m_samples.erase(m_samples.begin(), m_samples.end() - std::ssize(m_samples) % m_step);
        m_samples.insert(m_samples.end(), samples.begin(), samples.end());
        return std::span(m_samples).first(m_samples.size() / m_step * m_step);
    }

private:
    std::ptrdiff_t m_step;
    std::vector<double> m_samples;
};

} // namespace auricle
