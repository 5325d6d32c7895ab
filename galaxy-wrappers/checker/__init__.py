"""Checks the wrappers and workflows without Galaxy. docs/galaxy.md says what that proves."""
