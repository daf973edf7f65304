#include "db/study/panel_store.h"

#include "core/text.h"
#include "db/study/session_store.h"

#include <algorithm>

namespace auricle {
namespace {

/// Everyone, or the one with this name.
std::vector<PanelMember> loadMembers(Database& file, const Study& study,
                                     std::optional<std::string_view> name) {
    const bool qualifies = study.hasQualification();
    std::vector<PanelMember> members;
    Statement row = file.query(
        R"(
        SELECT name, count(completed_at), count(trial.id), withdrawn, consented_at, answered_at,
            listener.id
        FROM listener LEFT JOIN trial ON listener_id = listener.id AND stage = 'test'
        WHERE name = coalesce(?, name) GROUP BY listener.id)",
        name);
    while (row.step()) {
        PanelMember& member = members.emplace_back(PanelMember{row.text(0),
                                                               row.smallInteger(1),
                                                               row.smallInteger(2),
                                                               {},
                                                               row.flag(3),
                                                               row.text(4),
                                                               row.text(5)});
        if (qualifies) {
            member.qualification = qualificationOf(study, loadTrials(file, member.name));
        }
        Statement answer =
            file.query("SELECT question, answer FROM response WHERE listener_id = ?", row.text(6));
        while (answer.step()) {
            member.answers[answer.text(0)] = answer.text(1);
        }
    }
    std::ranges::sort(members, naturalLess, &PanelMember::name);
    return members;
}

void deleteListener(Database& file, const std::string& id) {
    for (const std::string_view sql :
         {"DELETE FROM rating WHERE trial_id IN (SELECT id FROM trial WHERE listener_id = ?)",
          "DELETE FROM trial WHERE listener_id = ?", "DELETE FROM response WHERE listener_id = ?",
          "DELETE FROM overruling WHERE listener_id = ?",
          "DELETE FROM imported_check WHERE listener_id = ?",
          "DELETE FROM event WHERE listener_id = ?", "DELETE FROM listener WHERE id = ?"}) {
        file.run(sql, id);
    }
}

} // namespace

std::vector<PanelMember> loadPanel(Database& file, const Study& study) {
    return loadMembers(file, study, std::nullopt);
}

std::optional<PanelMember> loadMember(Database& file, const Study& study,
                                      std::string_view listener) {
    const std::vector<PanelMember> members = loadMembers(file, study, listener);
    return members.empty() ? std::nullopt : std::optional(members.front());
}

std::size_t countListeners(Database& file) {
    return file.integer("SELECT count(*) FROM listener");
}

bool hasSubmittedTrials(Database& file) {
    return file.integer("SELECT 1 FROM trial WHERE stage = 'test' AND completed_at IS NOT NULL") !=
           0;
}

void storeConsent(Database& file, std::string_view listener) {
    file.run("UPDATE listener SET consented_at = coalesce(consented_at, "
             "strftime('%Y-%m-%dT%H:%M:%fZ')) WHERE name = ?",
             listener);
}

void storeQuestionnaire(Database& file, std::string_view listener,
                        const QuestionnaireAnswers& answers) {
    for (const auto& [question, answer] : answers) {
        file.run("INSERT OR REPLACE INTO response VALUES ((SELECT id FROM listener WHERE name = "
                 "?), ?, ?)",
                 listener, question, answer);
    }
    file.run("UPDATE listener SET answered_at = strftime('%Y-%m-%dT%H:%M:%fZ') WHERE name = ?",
             listener);
}

void storeWithdrawal(Database& file, std::string_view listener, bool withdrawn) {
    file.run("UPDATE listener SET withdrawn = ?, withdrawal_changed_at = "
             "strftime('%Y-%m-%dT%H:%M:%fZ') WHERE name = ?",
             withdrawn, listener);
}

void eraseListener(Database& file, std::string_view listener) {
    eraseListenerById(file, file.text("SELECT id FROM listener WHERE name = ?", listener));
}

void eraseListenerById(Database& file, const std::string& id) {
    deleteListener(file, id);
    file.run("INSERT OR IGNORE INTO erased_listener VALUES (?)", id);
}

void clearPanel(Database& file) {
    while (countListeners(file) > 0) {
        deleteListener(file, file.text("SELECT id FROM listener"));
    }
}

} // namespace auricle
