"""Run by test-book.sh."""
