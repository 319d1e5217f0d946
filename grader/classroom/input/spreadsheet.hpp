// A CSV file from a spreadsheet or an LMS, which can be changed cell by cell.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "grader/formats/csv.hpp"

namespace deltahat::classroom {

class Spreadsheet {
 public:
  // Throws a Failure without a file.
  explicit Spreadsheet(std::string bytes);

  const std::vector<CsvRow>& rows() const { return rows_; }
  const std::vector<Finding>& findings() const { return findings_; }
  // Empty past the end of a short row.
  const std::string& text(std::size_t row, std::size_t column) const;
  // The first column of `row` whose words are one of `headings`, given in lower case.
  std::optional<std::size_t> column_headed(std::size_t row,
                                           const std::vector<std::string_view>& headings) const;

  // The file's own bytes, in its own encoding, but for one column of the rows in `cells`. Anything
  // but ASCII is written as UTF-8 or, in a UTF-16 file, as UTF-16.
  std::string with_column(std::size_t column,
                          const std::map<std::size_t, std::string>& cells) const;

 private:
  std::string bytes_;
  char separator_ = ',';
  std::vector<CsvRow> rows_;
  std::vector<Finding> findings_;
};

// "7.5" or "7,5". With both marks, as in "1,000.00", the last is the decimal one.
std::optional<double> parse_sheet_number(std::string_view text);

}  // namespace deltahat::classroom
