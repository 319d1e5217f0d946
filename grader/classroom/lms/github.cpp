// GitHub Classroom's roster. Its repositories are plain folders, <assignment>-<user or team>.
#include "grader/classroom/lms/lms.hpp"

namespace deltahat::classroom {
namespace {

// Every student has an identifier, but a user name only once they have linked an account.
std::optional<std::size_t> github_id_column(const Spreadsheet& sheet, std::size_t header) {
  const auto user = sheet.column_headed(header, {"github username"});
  if (!user) return std::nullopt;
  return sheet.column_headed(header, {"identifier", "roster identifier"}).value_or(*user);
}

}  // namespace

extern const Lms github_lms{
    .title = "GitHub Classroom",
    .gradebook = {
        .name = "roster", .id_heading = "github_username", .id_column = github_id_column}};

}  // namespace deltahat::classroom
