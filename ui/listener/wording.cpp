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
        if (last >= first + 2) {
            names.back() += "–" + Wording::signalName(method, numbers[last]);
            first = last;
        }
    }
    return names.join(", ");
}

} // namespace

QString Wording::signalName(Method method, int signal) {
    if (method == Method::Bs1116) {
        return QChar('A' + signal);
    }
    return signal == 0 ? tr("Reference") : QString::number(signal);
}

QStringList Wording::scaleLabels(Method method) {
    if (method == Method::Bs1116) {
        return {tr("Imperceptible"), tr("Perceptible, but not annoying"), tr("Slightly annoying"),
                tr("Annoying"), tr("Very annoying")};
    }
    return {tr("Excellent"), tr("Good"), tr("Fair"), tr("Poor"), tr("Bad")};
}

QString Wording::grade(const Scale& scale, double value) {
    return QString::number(value, 'f', scale.decimals);
}

QString Wording::omissions(Method method, const Omissions& omissions) {
    QStringList sentences;
    if (!omissions.unheard.empty()) {
        sentences << tr("Still to hear and grade: %1.").arg(signalNames(method, omissions.unheard));
    }
    if (!omissions.ungraded.empty()) {
        sentences << tr("Still to grade: %1.").arg(signalNames(method, omissions.ungraded));
    }
    if (sentences.isEmpty() && omissions.lacksTopGrade) {
        sentences << (method == Method::Bs1116
                          ? tr("One of B and C is the reference: give it 5.0.")
                          : tr("One signal is the reference: give at least one of them 100."));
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

Message Wording::instructions(const StudyPart& part, Stage nextStage, TrialNumber next) {
    Message message{.title = tr("How this test works"), .offersSetup = true};
    if (!part.settings.instructions.empty()) {
        message.paragraphs << toQString(part.settings.instructions);
    }
    if (part.settings.method == Method::Bs1116) {
        message.paragraphs
            << tr("In each trial you hear one excerpt as A, B and C. A is the reference. One of B "
                  "and C is the same as A; the other may be impaired.")
            << tr("Give 5.0 to the one that you take for the reference, and grade the other by how "
                  "much it differs from A. Any difference counts as an impairment.");
    } else {
        message.paragraphs
            << tr("In each trial you hear a reference and several numbered versions of it. Grade "
                  "each version from 0 to 100 by how close it comes to the reference.")
            << tr("One of the versions is the reference itself, so give 100 to at least one.");
    }
    message.paragraphs << tr("Switch between the signals as often as you like, and take your time. "
                             "You can move only the slider of the signal you are hearing.");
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
                         : tr("That was the whole rehearsal. None of its grades was saved.")},
            tr("Close")};
}

Message Wording::problem(const QString& explanation) {
    return {tr("The test cannot go on yet"),
            {tr("Please call the person who is running the test. Your grades so far are saved.")},
            tr("Try again"),
            tr("The cause: %1").arg(explanation)};
}

} // namespace auricle
