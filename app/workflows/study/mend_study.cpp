#include "app/workflows/study/mend_study.h"

#include "app/workflows/panel/manage_panel.h"
#include "db/study/amendment_store.h"
#include "db/study/material_store.h"
#include "db/study/panel_store.h"
#include "db/study/study_file.h"
#include <set>

namespace auricle {
namespace {

std::vector<std::string> namesIn(const Study& study, Subject subject) {
    std::set<std::string> names;
    for (const auto& [stimulus, place] : study.places) {
        names.insert(subject == Subject::Item ? place.item : place.condition);
    }
    return {names.begin(), names.end()};
}

/// As the study spells it.
std::string knownName(Database& file, const Study& study, Subject subject, std::string_view typed) {
    if (subject == Subject::Listener) {
        return memberCalled(file, study, typed).name;
    }
    const std::vector<std::string> names = namesIn(study, subject);
    auto found = std::ranges::find(names, normalName(typed));
    found = found != names.end()
                ? found
                : std::ranges::find(names, asciiLower(normalName(typed)), asciiLower);
    if (found == names.end()) {
        throw Error(subject == Subject::Item
                        ? phrase("{}: it has no item '{}'. Choose among {}.", file.path().string(),
                                 typed, listed(names))
                        : phrase("{}: it has no condition '{}'. Choose among {}.",
                                 file.path().string(), typed, listed(names)));
    }
    return *found;
}

void checkDispensable(Database& file, const Study& study, const std::string& condition) {
    for (const StudyPart& part : study.parts) {
        const bool isOwn = std::ranges::any_of(
            part.items, [&](const StudyItem& item) { return item.find(condition) != nullptr; });
        if (isOwn && (part.settings.baseline == condition ||
                      (condition == kReference && part.settings.needsReference()))) {
            fail("{}: every trial of a part needs '{}', so it cannot be excluded. Replace its "
                 "files, or exclude the items in which it is wrong.",
                 file.path().string(), condition);
        }
    }
}

} // namespace

std::string requiredReason(std::string_view reason) {
    if (normalName(reason).empty()) {
        fail("An amendment needs a reason, which the report prints. Give one.");
    }
    return normalName(reason);
}

Amendment excludeMaterial(const ExcludeRequest& request) {
    using Kind = Amendment::Kind;
    Database file = openStudy(request.study);
    Transaction transaction(file);
    const Study study = loadWholeStudy(file);
    const std::string name = knownName(file, study, request.subject, request.name);
    const bool isItem = request.subject == Subject::Item;
    const Exclusions excluded = exclusionsAfter(study.amendments);
    if ((isItem ? excluded.items : excluded.conditions).contains(name) != request.undo) {
        throw Error(request.undo
                        ? phrase("{}: '{}' is not excluded, so there is nothing to undo.",
                                 request.study.string(), name)
                        : phrase("{}: '{}' is excluded already.", request.study.string(), name));
    }
    if (!isItem && !request.undo) {
        checkDispensable(file, study, name);
    }
    const auto [out, back] = isItem ? std::pair(Kind::ExcludeItem, Kind::RestoreItem)
                                    : std::pair(Kind::ExcludeCondition, Kind::RestoreCondition);
    Amendment amendment{request.undo ? back : out,
                        request.undo ? normalName(request.reason) : requiredReason(request.reason),
                        name};
    storeAmendment(file, amendment);
    applyAmendments(file);
    if (std::ranges::all_of(loadStudy(file).parts,
                            [](const StudyPart& part) { return part.testItems().empty(); })) {
        fail("{}: without '{}' no trial would be left. Replace its files instead.",
             request.study.string(), name);
    }
    transaction.commit();
    return amendment;
}

Amendment renameInStudy(const RenameRequest& request) {
    using Kind = Amendment::Kind;
    Database file = openStudy(request.study);
    Transaction transaction(file);
    const Study study = loadWholeStudy(file);
    const std::string name = knownName(file, study, request.subject, request.name);
    const std::string newName = normalName(request.newName);
    const bool isListener = request.subject == Subject::Listener;
    const bool isTaken = isListener ? loadMember(file, study, newName).has_value()
                                    : std::ranges::count(namesIn(study, request.subject),
                                                         asciiLower(newName), asciiLower) > 0;
    if (newName.empty() || newName == name ||
        (isTaken && asciiLower(newName) != asciiLower(name))) {
        fail("The name '{}' is empty or taken. Choose another.", newName);
    }
    if (request.subject == Subject::Condition &&
        (isReservedCondition(name) || isReservedCondition(newName) ||
         servesAsReference(file, name))) {
        fail("{}: the reference and the standard anchors keep their names, and no other condition "
             "can take them.",
             request.study.string());
    }
    // In the order of Subject.
    constexpr std::array kKinds{Kind::RenameItem, Kind::RenameCondition, Kind::RenameListener};
    Amendment amendment{kKinds.at(static_cast<std::size_t>(request.subject)),
                        normalName(request.reason), name, newName, isListener ? newName : ""};
    if (isListener) {
        storeListenerName(file, name, newName);
    } else if (request.subject == Subject::Condition) {
        Study renamed = study;
        renamed.details.conditions.rename(name, newName);
        updateTexts(file, renamed);
    }
    storeAmendment(file, amendment);
    applyAmendments(file);
    transaction.commit();
    return amendment;
}

} // namespace auricle
