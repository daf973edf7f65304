#include "db/study/sqlite.h"

#include "core/language.h"

#include <fmt/format.h>
#include <sqlite3.h>

#include <fmt/ranges.h>
#include <map>
#include <vector>

namespace auricle {
namespace {

constexpr Text kDamaged = marked("the study file is damaged. Restore it from a copy.");

std::string explainFailure(int resultCode, sqlite3* handle) {
    switch (resultCode) {
    case SQLITE_FULL:
        return phrase("the disk is full. Free some space, then try again.");
    case SQLITE_READONLY:
    case SQLITE_PERM:
        return phrase(
            "the study file or its folder is read-only. Make both writable, then try again.");
    case SQLITE_CANTOPEN:
        return phrase(
            "the study file cannot be opened or written. Check that it is still there, that "
            "its folder is writable and that the disk has room, then try again.");
    case SQLITE_IOERR:
        return phrase(
            "the disk refused to read or write. Check that it is connected and not full, then "
            "try again.");
    case SQLITE_BUSY:
        return phrase(
            "another program is holding the study file. Close that program, then try again.");
    case SQLITE_NOTADB:
        return phrase("this is not an Auricle study. Name a file made by 'auricle new'.");
    case SQLITE_CORRUPT:
        return translated(kDamaged);
    default:
        return phrase("the study file refused the operation ({}). Nothing was changed.",
                      sqlite3_errmsg(handle));
    }
}

} // namespace

struct Database::Connection {
    std::unique_ptr<sqlite3, decltype(&sqlite3_close)> handle{nullptr, &sqlite3_close};
    std::map<std::string, std::unique_ptr<sqlite3_stmt, decltype(&sqlite3_finalize)>, std::less<>>
        statements;
};

void Statement::Resetter::operator()(sqlite3_stmt* statement) const {
    sqlite3_reset(statement);
    sqlite3_clear_bindings(statement);
}

bool Statement::step() {
    const int result = sqlite3_step(m_statement.get());
    m_database->check(result);
    return result == SQLITE_ROW;
}

bool Statement::isNull(int column) const {
    return sqlite3_column_type(m_statement.get(), column) == SQLITE_NULL;
}

std::int64_t Statement::integer(int column) const {
    return sqlite3_column_int64(m_statement.get(), column);
}

double Statement::real(int column) const {
    return sqlite3_column_double(m_statement.get(), column);
}

std::optional<double> Statement::optionalReal(int column) const {
    return isNull(column) ? std::nullopt : std::optional(real(column));
}

std::string Statement::text(int column) const {
    const std::span<const std::byte> bytes = blob(column);
    return bytes.empty() ? std::string()
                         : std::string(reinterpret_cast<const char*>(bytes.data()), bytes.size());
}

std::span<const std::byte> Statement::blob(int column) const {
    const auto* bytes =
        static_cast<const std::byte*>(sqlite3_column_blob(m_statement.get(), column));
    return {bytes, static_cast<std::size_t>(sqlite3_column_bytes(m_statement.get(), column))};
}

void Statement::bindInteger(std::int64_t value) {
    m_database->check(sqlite3_bind_int64(m_statement.get(), ++m_bound, value));
}

void Statement::bindReal(double value) {
    m_database->check(sqlite3_bind_double(m_statement.get(), ++m_bound, value));
}

void Statement::bindText(std::string_view value) {
    // A null pointer would bind NULL instead of an empty text.
    m_database->check(sqlite3_bind_text64(m_statement.get(), ++m_bound,
                                          value.empty() ? "" : std::to_address(value.begin()),
                                          value.size(), SQLITE_TRANSIENT, SQLITE_UTF8));
}

void Statement::bindBlob(std::span<const std::byte> value) {
    m_database->check(sqlite3_bind_blob64(m_statement.get(), ++m_bound, value.data(), value.size(),
                                          SQLITE_TRANSIENT));
}

void Statement::bindNull() {
    m_database->check(sqlite3_bind_null(m_statement.get(), ++m_bound));
}

// Absolute, so that a name like "file:x" or ":memory:" is only a name.
Database::Database(const std::filesystem::path& path)
    : Database(path, std::filesystem::absolute(path).string()) {}

Database Database::scratchBeside(const std::filesystem::path& path) {
    Database scratch(path, "");
    scratch.run("ATTACH ? AS original", std::filesystem::absolute(path).string());
    return scratch;
}

Database::Database(std::filesystem::path path, const std::string& opened)
    : m_path(std::move(path)), m_connection(std::make_unique<Connection>()) {
    constexpr int kBusyTimeoutMs = 15'000;
    sqlite3* handle = nullptr;
    const int result = sqlite3_open_v2(opened.c_str(), &handle, SQLITE_OPEN_READWRITE, nullptr);
    m_connection->handle.reset(handle);
    check(result);
    sqlite3_busy_timeout(handle, kBusyTimeoutMs);
    // With the default rollback journal, EXTRA makes a commit outlast a power cut. On macOS that
    // also takes fullfsync.
    runScript("PRAGMA foreign_keys = ON; PRAGMA synchronous = EXTRA; PRAGMA trusted_schema = OFF; "
              "PRAGMA secure_delete = ON; PRAGMA fullfsync = ON");
}

Database::Database(Database&&) noexcept = default;
Database& Database::operator=(Database&&) noexcept = default;
Database::~Database() = default;

void Database::runScript(const std::string& sql) {
    check(sqlite3_exec(m_connection->handle.get(), sql.c_str(), nullptr, nullptr, nullptr));
}

std::optional<std::int64_t> Database::insertUnlessPresent(std::string_view table,
                                                          const Statement& row,
                                                          const Substitutes& substitutes) {
    const int columns = sqlite3_column_count(row.m_statement.get());
    Statement insertion = query(fmt::format("INSERT INTO {} VALUES ({}) ON CONFLICT DO NOTHING",
                                            table, fmt::join(std::vector(columns, '?'), ", ")));
    for (int column = 0; column < columns; ++column) {
        const auto substitute =
            substitutes.find(sqlite3_column_name(row.m_statement.get(), column));
        if (substitute == substitutes.end() || row.isNull(column)) {
            check(sqlite3_bind_value(insertion.m_statement.get(), ++insertion.m_bound,
                                     sqlite3_column_value(row.m_statement.get(), column)));
        } else {
            std::visit([&](const auto& value) { insertion.bind(value); },
                       substitute->second(row, column));
        }
    }
    insertion.step();
    return changes() > 0 ? std::optional(lastRowId()) : std::nullopt;
}

void Database::replaceWith(Database& other) {
    sqlite3_backup* const backup = sqlite3_backup_init(m_connection->handle.get(), "main",
                                                       other.m_connection->handle.get(), "main");
    const int result = backup ? sqlite3_backup_step(backup, -1) : SQLITE_ERROR;
    sqlite3_backup_finish(backup);
    check(result);
}

void Database::failAsDamaged() const {
    throw StorageError(m_path, translated(kDamaged));
}

sqlite3_stmt* Database::prepared(std::string_view sql) {
    auto& statements = m_connection->statements;
    if (const auto known = statements.find(sql); known != statements.end()) {
        return known->second.get();
    }
    sqlite3_stmt* statement = nullptr;
    check(sqlite3_prepare_v2(m_connection->handle.get(), sql.data(), static_cast<int>(sql.size()),
                             &statement, nullptr));
    statements.try_emplace(std::string(sql), statement, &sqlite3_finalize);
    return statement;
}

std::int64_t Database::changes() const {
    return sqlite3_changes64(m_connection->handle.get());
}

std::int64_t Database::lastRowId() const {
    return sqlite3_last_insert_rowid(m_connection->handle.get());
}

void Database::check(int resultCode) const {
    if (resultCode != SQLITE_OK && resultCode != SQLITE_ROW && resultCode != SQLITE_DONE) {
        throw StorageError(m_path, explainFailure(resultCode, m_connection->handle.get()));
    }
}

std::string peekThroughSqlite(const std::filesystem::path& path, int bytes) {
    if (std::error_code ignored; !is_regular_file(path, ignored)) {
        return {};
    }
    sqlite3* opened = nullptr;
    const int result =
        sqlite3_open_v2(absolute(path).string().c_str(), &opened, SQLITE_OPEN_READONLY, nullptr);
    const std::unique_ptr<sqlite3, decltype(&sqlite3_close)> handle(opened, &sqlite3_close);
    // Reading by SQL would wait for a writer, and roll a journal back.
    sqlite3_file* file = nullptr;
    std::string head(bytes, '\0');
    const bool isRead = result == SQLITE_OK &&
                        sqlite3_file_control(opened, "main", SQLITE_FCNTL_FILE_POINTER,
                                             static_cast<void*>(&file)) == SQLITE_OK &&
                        file->pMethods != nullptr &&
                        file->pMethods->xRead(file, head.data(), bytes, 0) == SQLITE_OK;
    return isRead ? head : "";
}

Transaction::Transaction(Database& database) : m_uncommitted(&database) {
    database.runScript("BEGIN IMMEDIATE");
}

Transaction::~Transaction() {
    if (m_uncommitted) {
        // This fails harmlessly when the error has already made SQLite roll back.
        sqlite3_exec(m_uncommitted->m_connection->handle.get(), "ROLLBACK", nullptr, nullptr,
                     nullptr);
    }
}

void Transaction::commit() {
    m_uncommitted->runScript("COMMIT");
    m_uncommitted = nullptr;
}

} // namespace auricle
