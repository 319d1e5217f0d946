// What the everyday words in a name say about a file or folder. Only English is known, so a name
// that says nothing here must lead to a question for the instructor, not to a guess.
#pragma once

#include <string>
#include <string_view>

namespace deltahat::classroom {

// In lower case: what stands before the number of an assignment, and of one of its exercises.
bool is_sheet_word(std::string_view word);
bool is_question_word(std::string_view word);

// `hw1`, `old`, `Homework fixed`: what a student calls a folder inside their own.
bool is_usual_subfolder(std::string_view name);
// `sec1`, `Section B`, `late submissions`: what an instructor calls a folder of students.
bool is_section_name(std::string_view name);
// `README.md`, `LICENSE`.
bool is_paperwork(std::string_view file_name);
// `q1_old.jff`, `draft2`, `template.yaml`. Words that are also in `innocent` do not count.
bool is_draft_name(std::string_view name, std::string_view innocent);

// "Jane Doe" for "Jane Doe_hw1_". Empty if nothing else is there.
std::string without_course_words(std::string_view text);
// The same, and also without the likes of "final" and "v2", which follow an exercise's name.
std::string without_remarks(std::string_view text);

}  // namespace deltahat::classroom
