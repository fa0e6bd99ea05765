"""For reviewers: verify, explain and diff. The files come from other people, and are trusted in nothing."""
