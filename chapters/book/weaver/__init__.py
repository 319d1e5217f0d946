"""Weaves the chapters, their records and the exercises into the book. See docs/book.md."""
