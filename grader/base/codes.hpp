// Every finding's code. Scripts match on them, so one is never renamed. A test holds the tables in
// docs/ to this list.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace deltahat {

#define DELTAHAT_CODES(...)                        \
  enum class Code : std::uint16_t { __VA_ARGS__ }; \
  inline constexpr std::string_view code_enumerators = #__VA_ARGS__;

// clang-format off
DELTAHAT_CODES(
    internal_error,
    // Files and programs
    cannot_read, cannot_run, cannot_write, file_error, file_too_large, mixed_output, no_graphviz,
    no_such_file, output_busy,
    // Expressions, and the limits of the engine
    regex_bounds, regex_class, regex_empty, regex_escape, regex_operand, regex_operator,
    regex_parenthesis, regex_too_deep, regex_too_large, too_many_states, too_much_work,
    assumed_operator, bare_dot, unclear_power, unknown_macro,
    // Text and documents
    alias_loop, ambiguous_dash, assumed_encoding, bad_yaml, duplicate_key, empty_file,
    expected_flag, expected_keys, expected_number, expected_text, hash_comment, missing_comma,
    missing_key, no_automaton, not_an_answer, not_text, several_documents, stray_comma, tight_dash,
    too_deep, too_large, too_many_aliases, two_answers, unclosed_bracket, unclosed_quote,
    uneven_indentation, unknown_key, unknown_value, unsupported_machine,
    // States, symbols and lists
    ambiguous_answers, ambiguous_comma, ambiguous_set, ambiguous_word, assumed_alphabet,
    expected_move, expected_row, expected_set, expected_state, expected_symbol,
    expected_transitions, expected_word, foreign_symbol, missing_target, no_accepting_state,
    no_start_state, several_start_states, too_many_answers, too_many_moves, unclear_range,
    unknown_state,
    // Tables, editors and AT&T text
    att_line, att_start, att_state, att_transducer, att_weight, att_wildcard, att_zero, bad_label,
    bad_state_id, bad_xml, comma_label, empty_expression, expression_label, ignored_column,
    no_states, no_table_header, not_jflap, range_label, same_name, spaced_label, table_and_keys,
    table_shape, text_below_table, typed_epsilon, unclear_mark, unwritable_symbol,
    // Drawings, documents and moves as lines
    ignored_text, not_understood, other_alphabet, several_drawings, unlabelled_arrow,
    // Specs and assignments
    ambiguous_alphabet, ambiguous_exercise, bad_bound, bad_exercise, bad_penalty, bad_question,
    bad_symbol, bad_term, duplicate_exercise, empty_alphabet, epsilon_in_alphabet, expected_term,
    newer_format, no_exercises, no_files, not_an_exercise, penalty_as_percent, several_terms,
    unknown_exercise, unused_key,
    // Verdicts
    accepting_rule, basis_fails, closure_not_taken, closure_one_step, closure_unfinished,
    complement, conclusion_fails, epsilon_move, expected_yes_or_no, extra_state, incomplete,
    language_undecided, last_step, long_move, mergeable_states, misread_task, missing_invariant,
    missing_move, missing_row, mixed_conventions, more_mistakes, moves_left_out, needless_state,
    no_error, not_a_set, not_a_state, not_deterministic, not_distinguishable, not_minimal,
    only_epsilon, other_states, other_syntax, own_state_left_out, repair_place, repeated_word,
    reversed, right_language, step_fails, swapped_symbols, symbol_for_operator, too_few_words,
    too_many_rows, unanswered, unreachable_state, wrong_accepting, wrong_cell, wrong_column,
    wrong_kind, wrong_language, wrong_shape, wrong_start, wrong_value, wrongly_accepted,
    wrongly_rejected, no_epsilon_move,
    // What is wrong with an answer's idea
    always_accepted, never_accepted, no_loop, other_language, prefix_always_accepted,
    prefix_never_accepted, state_forgets, treated_alike, wrong_exactly_on, wrong_only_on,
    // What `lint` tells an author
    bound_too_high, empty_language, large_language, long_table, max_states_too_small,
    model_answer_fails, no_model_answer, no_proof, nothing_to_do, starter_counts,
    universal_language, unlisted_exercise, wrong_example,
    // A class, its gradebook and its handout
    ambiguous_id, ambiguous_student, answer_kept, bad_score, damaged_archive, damaged_entry,
    duplicate_override, empty_roster, encrypted, extra_cell, extra_credit, gradebook_column,
    gradebook_excused, gradebook_maximum, gradebook_scaled, gradebook_undecided,
    language_is_an_answer, limit_unpacked, matched_by_name, missing_exercise, missing_header,
    missing_student, names_behind, names_joined, no_pdf, no_students, no_submissions, not_a_file,
    not_judged, not_static, only_in_download, only_in_roster, penalty_not_hosted, renamed_folder,
    roster_column, roster_scale, sealed_copy, sealed_without_prompt, section, shared_id,
    shared_name, similar_names, spec_among_submissions, student_message, undecided_answers,
    unknown_column, unknown_file, unknown_roster, unknown_student, unmatched_files,
    unreadable_metadata,
    // Whose a grade is, and whether it is safe to write
    anonymous_ids, answer_by_convert, answer_published, before_upload, folder_as_student,
    gradebook_changed, gradebook_kept, gradebook_locked, gradebook_status, group_members, held,
    held_accepted, identical_answers, name_differs, other_assignment, override_lowers, regraded,
    // Why a file is not graded
    ambiguous, backup, blank, conflicting_key, duplicate, no_exercise, no_student, overridden, spec,
    superseded, unreadable,
    // Commands and the workspace
    bad_call, damaged_progress, no_answer, no_command, no_words, no_workspace, other_exercise,
    out_of_memory, progress_not_saved, several_answers, too_many_steps, unknown_command,
    unknown_format, would_overwrite)
// clang-format on

// As users see them, in the order above: "bad-yaml".
const std::vector<std::string>& code_names();
inline const std::string& name_of(Code code) {
  return code_names()[static_cast<std::size_t>(code)];
}

}  // namespace deltahat
