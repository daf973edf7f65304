#include "ui/listener/wording.h"

#include "ui/widgets.h"

namespace auricle {
namespace {

/// Such as "1, 2, 5–14".
QString signalNames(Method method, const std::vector<int>& numbers) {
    QStringList names;
    for (std::size_t first = 0; first < numbers.size(); ++first) {
        names << Wording::signalName(method, numbers[first]);
        std::size_t last = first;
        while (last + 1 < numbers.size() && numbers[last + 1] == numbers[last] + 1) {
            ++last;
        }
        if (last >= first + 2 && isMultiStimulus(method)) {
            names.back() += "–" + Wording::signalName(method, numbers[last]);
            first = last;
        }
    }
    return names.join(", ");
}

} // namespace

QString Wording::signalName(Method method, int signal) {
    if (isMultiStimulus(method)) {
        return signal == 0 ? tr("Reference") : QString::number(signal);
    }
    return QString(method == Method::Bs1116 ? "ABC" : "XAB").mid(signal, 1);
}

QString Wording::grade(const Scale& scale, double value) {
    // An even number of steps about zero lies on halves.
    const int decimals = std::max(scale.decimals, scale.bottom == std::round(scale.bottom) ? 0 : 1);
    const QString number = QString::number(std::abs(value), 'f', decimals);
    if (value < 0) {
        return "−" + number;
    }
    return scale.bottom < 0 && value > 0 ? '+' + number : number;
}

QString Wording::judgement(const TrialRules& rules, const Answer& answer) {
    const std::optional<double> second = answer.hidden.back().grade;
    if (rules.method == Method::Abx) {
        return second ? tr("You take X for %1.").arg(signalName(Method::Abx, *second == 1 ? 2 : 1))
                      : tr("Decide whether X is A or B.");
    }
    if (!second) {
        return tr("Grade the one that you hear against the other.");
    }
    const auto label = static_cast<std::size_t>(qRound(rules.grading.scale.top - *second));
    return tr("B, compared with A: %1.")
        .arg(label < rules.grading.labels.size() ? toQString(rules.grading.labels[label])
                                                 : grade(rules.grading.scale, *second));
}

QString Wording::status(const TrialRules& rules, const Answer& answer, const Omissions& omissions) {
    const Method method = rules.method;
    if (hasOneJudgement(method)) {
        return omissions.unheard.empty()
                   ? judgement(rules, answer)
                   : tr("Still to hear: %1.").arg(signalNames(method, omissions.unheard));
    }
    QStringList sentences;
    if (!omissions.unheard.empty()) {
        sentences << tr("Still to hear and grade: %1.").arg(signalNames(method, omissions.unheard));
    }
    if (!omissions.ungraded.empty()) {
        sentences << tr("Still to grade: %1.").arg(signalNames(method, omissions.ungraded));
    }
    if (sentences.isEmpty() && omissions.lacksTopGrade) {
        const Scale& scale = rules.grading.scale;
        sentences << (method == Method::Bs1116
                          ? tr("One of B and C is the reference: give it 5.0.")
                          : tr("One signal is the reference: give at least one of them %1.")
                                .arg(grade(scale, scale.top)));
    }
    return sentences.isEmpty() ? tr("Everything is graded.") : sentences.join(' ');
}

QString Wording::unheard(const Omissions& omissions) {
    return omissions.unheard.empty()
               ? tr("You have heard every version.")
               : tr("Still to hear: %1.").arg(signalNames(Method::Mushra, omissions.unheard));
}

QString Wording::trialHeading(Stage stage, TrialNumber number) {
    if (stage == Stage::Practice) {
        return tr("Practice trial");
    }
    return (stage == Stage::Test ? tr("Trial %1 of %2") : tr("Training: excerpt %1 of %2"))
        .arg(number.number)
        .arg(number.of);
}

QString Wording::continueAction(Stage stage, TrialNumber number) {
    const bool isLast = number.number == number.of;
    if (stage == Stage::Familiarisation) {
        return isLast ? tr("Go to the practice trial") : tr("Next excerpt");
    }
    if (stage == Stage::Practice) {
        return tr("Start the test");
    }
    return isLast ? tr("Submit") : tr("Next trial");
}

QStringList Wording::task(const TrialRules& rules) {
    const Scale& scale = rules.grading.scale;
    switch (rules.method) {
    case Method::Bs1116:
        return {
            tr("In each trial you hear one excerpt as A, B and C. A is the reference. One of B "
               "and C is the same as A; the other may be impaired."),
            tr("Give 5.0 to the one that you take for the reference, and grade the other by how "
               "much it differs from A. Any difference counts as an impairment.")};
    case Method::Abx:
        return {tr("In each trial you hear one excerpt as A, B and X. A and B are two versions of "
                   "it, and X is the same as one of them."),
                tr("Decide which one that is. If you cannot tell, guess.")};
    case Method::Paired:
        return {tr("In each trial you hear two versions of one excerpt, A and B."),
                tr("Grade the one that you are hearing against the other. The other's slider moves "
                   "the opposite way by itself.")};
    default:
        return {tr("In each trial you hear a reference and several numbered versions of it. Grade "
                   "each version from %1 to %2 by how close it comes to the reference.")
                    .arg(grade(scale, scale.bottom), grade(scale, scale.top)),
                tr("One of the versions is the reference itself, so give %1 to at least one.")
                    .arg(grade(scale, scale.top))};
    }
}

Message Wording::instructions(const StudyPart& part, Stage nextStage, TrialNumber next) {
    Message message{.title = tr("How this test works"), .offersSetup = true};
    if (!part.settings.instructions.empty()) {
        message.paragraphs << toQString(part.settings.instructions);
    }
    message.paragraphs << task(part.settings.rules());
    const QString advice =
        tr("Switch between the signals as often as you like, and take your time.");
    message.paragraphs
        << (part.settings.method == Method::Abx
                ? advice
                : advice + ' ' + tr("You can move only the slider of the signal you are hearing."));
    if (nextStage != Stage::Test) {
        message.paragraphs << tr("First you get to know the material and try one trial for "
                                 "practice. Nothing in that training counts.");
        message.action = tr("Start the training");
    } else if (next.number > 1) {
        message.paragraphs << tr("Welcome back. Your grades are saved, and you go on with trial %1 "
                                 "of %2.")
                                  .arg(next.number)
                                  .arg(next.of);
        message.action = tr("Continue the test");
    } else {
        message.action = tr("Start the test");
    }
    return message;
}

Message Wording::rest(Seconds sitting) {
    const int minutes = std::max(qRound(sitting.count() / 60), 1);
    return {tr("Time for a rest"),
            {tr("You have been listening for %1 min. Tired ears miss things, so take off the "
                "headphones and have a break.")
                 .arg(minutes),
             tr("Your grades so far are saved.")},
            tr("Continue the test")};
}

Message Wording::thanks(bool gradesCount) {
    return {tr("Thank you"),
            {gradesCount ? tr("You have finished, and all your grades are saved. Please tell the "
                              "person who is running the test.")
                         : tr("That was the whole session. None of its grades was saved.")},
            tr("Close")};
}

Message Wording::farewell() {
    return {tr("Thank you for coming"),
            {tr("You are not taking part, and nothing has been stored.")},
            tr("Close")};
}

Message Wording::problem(const QString& explanation) {
    return {tr("The test cannot go on yet"),
            {tr("Please call the person who is running the test. Your grades so far are saved.")},
            tr("Try again"),
            tr("The cause: %1").arg(explanation)};
}

} // namespace auricle
