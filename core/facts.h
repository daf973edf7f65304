#pragma once

#include "core/fact.h"

namespace auricle {

/// Every kind of fact that a study can keep. A key and the types of its arguments never change once
/// they are released, and the wording may.
class Facts {
public:
    struct Entry {
        FactKind kind;
        /// Empty values of the arguments' types.
        std::vector<Fact::Argument> arguments;
    };

private:
    /// Each kind below adds itself, so this comes first.
    std::vector<Entry> m_all{{Fact::kVerbatim, {std::string()}}};

    template <typename... Values>
    class Kind {
    public:
        Kind(Facts* facts, std::string_view key, Text english,
             std::string (*say)(const Fact&) = nullptr)
            : m_kind{key, english.english(), say} {
            facts->m_all.push_back({m_kind, {Fact::argument(Values())...}});
        }

        Fact operator()(const Values&... values) const {
            return {m_kind, {Fact::argument(values)...}};
        }
        /// With the arguments of a fact whose kind has the same ones.
        Fact inPlaceOf(const Fact& twin) const { return {m_kind, twin.arguments()}; }
        bool describes(const Fact& fact) const { return fact.kind().key == m_kind.key; }

    private:
        FactKind m_kind;
    };

    using Count = std::int64_t;
    using Name = std::string;
    using List = std::vector<Fact>;

    static std::string sayCalibration(const Fact& fact);
    static std::string sayMeter(const Fact& fact);

public:
    const std::vector<Entry>& all() const { return m_all; }

    // Parts of sentences.
    Kind<Count> samples{this, "samples", marked("{} sample"), sayCount};
    Kind<Count> channels{this, "channels", marked("{} channel"), sayCount};
    Kind<Count> seatings{this, "seatings", marked("{} seating"), sayCount};
    Kind<Fact, double> stretch{this, "stretch", marked("{} ({:.2f} ms)")};
    Kind<> theStart{this, "the-start", marked("the start")};
    Kind<> theEnd{this, "the-end", marked("the end")};
    Kind<> theStimulus{this, "the-stimulus", marked("The stimulus")};
    Kind<> theReference{this, "the-reference", marked("The reference")};
    /// The level of a full-scale sine, and the key of the sound field.
    Kind<Decibels, Name> calibration{this, "calibration", "{} {}", sayCalibration};

    // Reading and aligning.
    Kind<> reordered{this, "reordered", marked("channels put from Ogg's order into WAV's")};
    Kind<Name> laidOut{this, "laid-out", marked("has its channels for the loudspeakers {}")};
    Kind<Count, Count> resampled{this, "resampled", marked("resampled from {} to {} Hz")};
    Kind<Fact> delayRemoved{this, "delay-removed", marked("delay of {} removed")};
    Kind<Fact> leadRemoved{this, "lead-removed", marked("lead of {} removed")};
    Kind<Fact> byEnvelope{this, "by-envelope", marked("{}, going by the envelope")};
    Kind<Fact, Fact> cut{this, "cut", marked("{} cut from {} to match lengths")};
    Kind<Fact, Fact> cutAudible{this, "cut-audible",
                                marked("{} of audible sound cut from {} to match lengths")};
    Kind<double> keptWhole{this, "kept-whole",
                           marked("keeps its own timing and its length of {:.2f} s")};
    Kind<> silent{this, "silent", marked("is silent; check that it is the right file")};
    Kind<double> unrelated{this, "unrelated",
                           marked("does not resemble the reference at any delay up to {} s, so its "
                                  "timing is unchanged; check that it is the right file")};
    Kind<> inverted{this, "inverted", marked("has inverted polarity, which is left as it is")};
    Kind<Fact, Count> otherChannels{this, "other-channels",
                                    marked("has {} where the reference has {}")};
    Kind<Count> deadChannel{this, "dead-channel",
                            marked("is silent in channel {}, which sounds in the reference")};
    Kind<Count> invertedChannel{
        this, "inverted-channel",
        marked("has inverted polarity in channel {} alone, which is left as it is")};
    Kind<Count, Count> shiftedChannel{
        this, "shifted-channel",
        marked("has channel {} shifted by {:+} samples against channel 1, which is left as it is")};
    Kind<Count> misplacedChannel{this, "misplaced-channel",
                                 marked("has in channel {} what the reference has in another; "
                                        "check the order of its channels")};
    Kind<double, double> covers{this, "covers",
                                marked("covers only {:.2f} s of the reference's {:.2f} s")};
    Kind<Fact> cutsItem{this, "cuts-item", marked("{}, so the whole item is cut short")};

    // Versions made from the reference.
    Kind<double> lowPassed{this, "low-passed", marked("the reference, low-passed at {} Hz")};
    Kind<Count, double> noAnchor{
        this, "no-anchor",
        marked("has a rate of {} Hz, too low for the {} Hz anchor, which is left out")};
    Kind<Name> filtered{this, "filtered", marked("the reference, filtered by {}")};
    Kind<List> widened{this, "widened", marked("the reference, widened by {}")};
    Kind<> shiftedByTable{this, "shifted-by-table", marked("phase shifting by the paper's table")};
    Kind<double> shifted{this, "shifted", marked("phase shifting with k = {}")};
    Kind<double, Decibels> precedence{
        this, "precedence",
        marked("precedence with the front {:.1f} ms late and the sides at {:+} dB")};
    Kind<Fact, double> withCrossover{this, "with-crossover",
                                     marked("{}, with a crossover at {} Hz")};
    Kind<double, double> room{
        this, "room", marked("for loudspeakers {} m from the listener and {} m from the walls")};
    Kind<> matchedAtEars{
        this, "matched-at-ears",
        marked("matched by the sound that the loudspeakers are predicted to make at the ears")};

    // Levels.
    Kind<Decibels> amplified{this, "amplified", marked("level changed by {:+} dB")};
    Kind<Decibels, double, Name> matched{this, "matched", marked("{:+.2f} dB, to {:.1f} {}")};
    /// The key of the model, and the two arguments of `calibration`.
    Kind<Name, Decibels, Name> matchedBy{this, "matched-by", "{} {} {}", sayMeter};
    /// The same two where nobody stated the calibration.
    Kind<Decibels, double, Name> matchedAssumed{this, "matched-assumed",
                                                marked("{:+.2f} dB, to an assumed {:.1f} {}")};
    Kind<Name, Decibels, Name> matchedByAssumed{this, "matched-by-assumed", "{} {} {}", sayMeter};
    Kind<Fact> matchWarning{this, "match-warning", marked("was matched with a warning: {}")};
    Kind<double, Name, Name, double, Name> lowered{
        this, "lowered",
        marked("At {:.1f} {} {} would clip, so the whole set was lowered to {:.1f} {}.")};
    Kind<Decibels, Decibels, Decibels> harmful{
        this, "harmful",
        marked("The matched sound averages up to {:.0f} dB SPL, if a full-scale sine is {:.0f} dB. "
               "Long listening at {} dB or more endangers hearing; choose a lower level.")};

    // Earphones.
    Kind<> recorded{this, "recorded", marked("recorded on an artificial ear")};
    Kind<Count> recordedAtRate{this, "recorded-at-rate",
                               marked("recorded on an artificial ear, and resampled from {} Hz")};
    Kind<> convolved{this, "convolved",
                     marked("the reference, convolved with the impulse response")};
    Kind<> equalised{this, "equalised",
                     marked("the reference, filtered by the curve with minimum phase")};
    Kind<Fact, Fact> monitorRemoved{
        this, "monitor-removed",
        marked("filtered by the inverse of the monitor headphone ({}; {})")};
    Kind<double, double, Count, Fact, Decibels> inverseFilter{
        this, "inverse-filter", marked("{:g} to {:g} Hz, {} taps, {}, boost up to {:g} dB")};
    Kind<> minimumPhase{this, "minimum-phase", marked("minimum phase")};
    Kind<> linearPhase{this, "linear-phase", marked("linear phase")};
    Kind<> complexPhase{this, "complex-phase", marked("complex phase")};
    Kind<double> foundAt{this, "found-at",
                         marked("aligned with the reference, which begins at {:.4f} s")};
    Kind<double> control{this, "control",
                         marked("within {:.2f} dB of the reference in the corrected band")};

    // Amendments.
    Kind<Name, Name> cell{this, "cell", "{} / {}"};
    Kind<List> itemsAdded{this, "items-added", marked("Added as items: {}.")};
    Kind<List> versionsAdded{this, "versions-added", marked("Added as versions: {}.")};
    Kind<List> versionsReplaced{this, "versions-replaced", marked("Replaced the audio of {}.")};

    // Why a meter's value is missing or doubtful.
    Kind<> digitalSilence{this, "digital-silence", marked("It is digital silence.")};
    Kind<> underOneFrame{this, "under-one-frame",
                         marked("It is shorter than the model's frame of 2 ms.")};
    Kind<double> underOneBlock{this, "under-one-block",
                               marked("It is shorter than the model's block of {:.0f} ms.")};
    Kind<> inaudible{this, "inaudible",
                     marked("It has no level in phon, as it is below the threshold of hearing.")};
    Kind<> mostlyInaudible{
        this, "mostly-inaudible",
        marked("It has no level in phon, as it is inaudible 95 % of the time; see the maximum.")};
    Kind<> noSharpness{this, "no-sharpness",
                       marked("It has no sharpness, as it stays under 0.1 sone.")};
    Kind<> beyondIsoTables{
        this, "beyond-iso-tables",
        marked("A band up to 250 Hz exceeds 120 dB, where the tables of ISO 532-1 end, so the "
               "result is an extrapolation. Check the calibration.")};
    Kind<Fact, double, Fact> beyondAir{
        this, "beyond-air",
        marked("{}: it peaks at {:.0f} dB SPL, which air cannot carry, if {}. Check the "
               "calibration and the scale of the samples.")};

    // The same for PEAQ.
    Kind<Fact, double, double> beyondPeaq{
        this, "beyond-peaq",
        marked("{}: it reaches {:.0f} dB SPL, and PEAQ takes up to {}. Check the calibration and "
               "the scale of the samples.")};
    Kind<Fact, Count> notStereo{this, "not-stereo",
                                marked("{}: it has {} channels, and PEAQ is defined for mono and "
                                       "stereo. Grade a downmix, or pairs of channels.")};
    Kind<Fact, Fact, Fact, Count> unequalChannels{
        this, "unequal-channels",
        marked("{}: it has {}, and the reference {} has {}. Give both the same channels.")};
    Kind<Count> silentChannel{
        this, "silent-channel",
        marked("Channel {} is silent in both files, so the other is graded alone.")};
    Kind<Fact> faultyChannel{this, "faulty-channel",
                             marked("The test signal {}. PEAQ grades the channels one by one and "
                                    "may miss this, so do not rely on the grade.")};
    Kind<double> dithered{
        this, "dithered",
        marked("Faint noise above 21.6 kHz, such as a decoder's shaped dither, narrows the "
               "measured bandwidths; without it the grade would be about {:.1f}. Grade the coded "
               "file itself, or decode it to floating point.")};
    Kind<> noBandwidth{
        this, "no-bandwidth",
        marked(
            "Above 8.1 kHz the reference never stands clear of the test signal's noise, so BS.1387 "
            "defines no bandwidths. Both are taken as 8.1 kHz; treat the grade with care.")};
    Kind<Name, List> untrained{
        this, "untrained",
        marked("The {} grade may mislead, as its network was not trained on values like {}.")};
    Kind<Name> atFloor{
        this, "at-floor",
        marked("The {} grade is at its floor, where PEAQ cannot tell bad from worse.")};
    Kind<Name, double> variable{this, "variable", "{} ({:.1f})"};
    Kind<Fact> noGrade{this, "no-grade", marked("There is no grade: {}")};
    Kind<> silentReference{
        this, "silent-reference",
        marked("the reference is silent, or under about -58 dB full scale throughout.")};
    Kind<> tooShortToGrade{
        this, "too-short-to-grade",
        marked("the sound is too short. PEAQ leaves out the first 0.5 s, and needs 0.1 s more.")};
    Kind<> silentTest{
        this, "silent-test",
        marked("the test signal is silent or inaudible wherever the reference sounds.")};
    Kind<> bothSilent{this, "both-silent", marked("both signals are nearly silent.")};
};

const Facts& facts();

struct MeterSettings;
/// The model and the calibration that a fact of the kind `matchedBy`, or its twin, names.
MeterSettings meterIn(const Fact& matchedBy);

} // namespace auricle
